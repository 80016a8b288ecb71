package main

import (
	"cmp"
	"slices"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/queue"
)

var listFormats = formats{corpora.Text, corpora.JSONL}

func listFlags() []cli.Flag {
	return append(queueFlags(),
		boolFlag("list", "print the queue, or the candidates with the given IDs"),
		listFormats.flag("the list", "text"),
		&cli.IntFlag{Name: "examples", Value: 2, Usage: "list at most `N` examples, and as many counter-examples"},
	)
}

// listQueue is review --list.
func listQueue(c *cli.Context) error {
	format, err := listFormats.given(c)
	if err := cmp.Or(err, checkCount(c, "examples", 0)); err != nil {
		return err
	}
	p, err := project.Open(c.String("project"))
	if err != nil {
		return err
	}
	named, err := chooseCandidates(c, p)
	if err != nil {
		return err
	}
	cards, err := annotatedCards(p, slices.Concat(named.Pending, named.Approved, named.Rejected), c.Int("examples"))
	if err != nil {
		return err
	}
	if len(cards) == 0 {
		nothingChosen(c, p)
	}
	if format == corpora.JSONL {
		return writeJSONLines(c.App.Writer, cards)
	}
	return cmdline.PrintCards(c.App.Writer, cards)
}

// annotatedCards returns the cards of some candidates, with their notes.
func annotatedCards(p *project.Project, candidates []candidate.Candidate, examples int) ([]queue.Card, error) {
	all, err := p.Bank().Candidates("", "")
	if err != nil {
		return nil, err
	}
	glossary, err := queue.NewGlossary(p, all)
	if err != nil {
		return nil, err
	}
	cards, err := queue.Cards(p, candidates, examples)
	for i := range cards {
		cards[i].Notes = glossary.Notes(&candidates[i], candidates[i].From)
	}
	return cards, err
}
