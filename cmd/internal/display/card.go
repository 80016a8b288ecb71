package display

import (
	"io"
	"strings"

	"github.com/alewright/alewright/cmd/internal/review"
	"github.com/alewright/alewright/cmd/internal/terminal"
)

// Cards writes each candidate with its evidence.
func Cards(w io.Writer, cards []review.Card) error {
	p := page{out: w}
	for _, card := range cards {
		p.card(card)
	}
	return p.flush()
}

// Headline is a candidate's wording in each language, on one line.
func Headline(card review.Card) string {
	var texts []string
	for _, side := range card.Sides {
		texts = append(texts, terminal.Safe(side.Text))
	}
	return strings.Join(texts, " → ")
}

func (p *page) card(card review.Card) {
	kind := strings.Join(strings.Fields(string(card.Kind)+" "+card.POS+" "+card.Class), ", ")
	p.linef("%s  %s  confidence %.2f  support %d", p.paint(Bold, card.ID), kind, card.Confidence, card.Support)
	for _, side := range card.Sides {
		label := side.Lang
		if side.Prohibited {
			label = "not " + label
		}
		p.field(label, p.paint(Bold, terminal.Safe(side.Reading)))
	}
	p.examples("as in", card.Examples)
	p.examples("but", card.CounterExamples)
	p.field("needs", strings.Join(card.Needs, " "))
	p.field("replaces", card.Replaces)
	p.linef("")
}

func (p *page) examples(label string, examples []review.Example) {
	for _, example := range examples {
		p.field(label, terminal.Safe(example.Source))
		p.field("", p.paint(Faint, terminal.Safe(example.Target)))
	}
}
