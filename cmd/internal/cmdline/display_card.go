package cmdline

import (
	"io"
	"strings"

	"github.com/alewright/alewright/internal/project/queue"
)

// PrintCards writes each candidate with its evidence.
func PrintCards(w io.Writer, cards []queue.Card) error {
	p := page{out: w}
	for _, card := range cards {
		p.card(card)
	}
	return p.flush()
}

// Headline is a candidate's wording in each language, on one line.
func Headline(card queue.Card) string {
	var texts []string
	for _, side := range card.Sides {
		texts = append(texts, Safe(side.Text))
	}
	return strings.Join(texts, " → ")
}

// NoteLabel is what stands before a note: its language, or else its topic.
func NoteLabel(note queue.Note) string {
	if note.Lang != "" {
		return "in " + note.Lang
	}
	return string(note.Topic)
}

func (p *page) card(card queue.Card) {
	kind := strings.Join(strings.Fields(string(card.Kind)+" "+card.POS+" "+card.Class), ", ")
	p.linef("%s  %s  confidence %.2f  support %d", p.paint(Bold, card.ID), kind, card.Confidence, card.Support)
	for _, side := range card.Sides {
		label := side.Lang
		if side.Prohibited {
			label = "not " + label
		}
		p.field(label, p.paint(Bold, Safe(side.Reading)))
	}
	for _, note := range card.Notes {
		p.field(NoteLabel(note), Safe(note.String()))
	}
	p.examples("as in", card.Examples)
	p.examples("but", card.CounterExamples)
	p.field("needs", strings.Join(card.Needs, " "))
	if card.Upgrade {
		p.field("adds to", card.Replaces)
	} else {
		p.field("replaces", card.Replaces)
	}
	p.linef("")
}

func (p *page) examples(label string, examples []queue.Example) {
	for _, example := range examples {
		p.field(label, Safe(example.Source))
		p.field("", p.paint(Faint, Safe(example.Target)))
	}
}
