package main

import (
	"slices"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/display"
	"github.com/alewright/alewright/cmd/internal/review"
	"github.com/alewright/alewright/internal/project"
)

func listFlags() []cli.Flag {
	return append(queueFlags(),
		&cli.BoolFlag{Name: "list", Usage: "print the queue, or the candidates with the given IDs", DisableDefaultText: true},
		&cli.StringFlag{Name: "format", Value: "text", Usage: "list as `FORMAT`: text or jsonl"},
		&cli.IntFlag{Name: "examples", Value: 2, Usage: "list at most `N` examples, and as many counter-examples"},
	)
}

// listQueue is review --list.
func listQueue(c *cli.Context) error {
	format, err := choice(c, "format", "text", "jsonl")
	if err != nil {
		return err
	}
	if c.Int("examples") < 0 {
		return usagef(c, "--examples must be 0 or more")
	}
	p, err := project.Open(c.String("project"))
	if err != nil {
		return err
	}
	named, err := chooseCandidates(c, p)
	if err != nil {
		return err
	}
	cards, err := review.Cards(p, slices.Concat(named.Pending, named.Approved, named.Rejected), c.Int("examples"))
	if err != nil {
		return err
	}
	if len(cards) == 0 {
		nothingChosen(c, p)
	}
	if format == "text" {
		return display.Cards(c.App.Writer, cards)
	}
	return writeJSONLines(c.App.Writer, cards)
}
