package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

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
	out := bufio.NewWriter(c.App.Writer)
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	for _, card := range cards {
		if format == "text" {
			printCard(c, out, card)
		} else if err := encoder.Encode(card); err != nil {
			return err
		}
	}
	return out.Flush()
}

// headline is a candidate's wording in each language, on one line.
func headline(card review.Card) string {
	var texts []string
	for _, side := range card.Sides {
		texts = append(texts, side.Text)
	}
	return strings.Join(texts, " → ")
}

func printCard(c *cli.Context, out *bufio.Writer, card review.Card) {
	kind := strings.Join(strings.Fields(string(card.Kind)+" "+card.POS+" "+card.Class), ", ")
	fmt.Fprintf(out, "%s  %s  confidence %.2f  support %d\n", paint(c.App.Writer, bold, card.ID), kind, card.Confidence, card.Support)
	row := func(label, text string) { fmt.Fprintf(out, "  %-9s %s\n", label, text) }
	for _, side := range card.Sides {
		if side.Prohibited {
			side.Lang = "not " + side.Lang
		}
		row(side.Lang, paint(c.App.Writer, bold, side.Reading))
	}
	quote := func(label string, examples []review.Example) {
		for _, example := range examples {
			row(label, example.Source)
			row("", paint(c.App.Writer, faint, example.Target))
		}
	}
	quote("as in", card.Examples)
	quote("but", card.CounterExamples)
	if len(card.Needs) > 0 {
		row("needs", strings.Join(card.Needs, " "))
	}
	if card.Replaces != "" {
		row("replaces", card.Replaces)
	}
	fmt.Fprintln(out)
}
