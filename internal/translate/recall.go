package translate

import (
	"slices"

	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/translate/chart"
	"github.com/alewright/alewright/internal/translate/fuzzy"
)

// This file adds the translation memory to the approved grammar: past sentences that match
// exactly but for their numbers and codes. It needs nothing that the model does not hold anyway.

// Open returns a project's model.
func Open(p *project.Project, o Options) (*Model, error) {
	m, err := load(p, o)
	if err == nil {
		m.recalls = o.Memory && len(o.Only) == 0 // past sentences belong to no group
	}
	return m, err
}

// usesBank reports whether past sentences may stand in a translation.
func (m *Model) usesBank() bool { return m.Draft || m.recalls }

// recall notes whether the bank has a sentence, and returns the offers of its past translations if the model is to use them.
func (m *Model) recall(out *Outcome, in chart.Input) []chart.Offer {
	near := out.Neighbours
	if near == nil { // a grammar with nothing learned in it has not looked
		near = m.Memory.Nearest(in.Sentence)
	}
	same := slices.DeleteFunc(slices.Clone(near), func(n fuzzy.Neighbour) bool { return n.Likeness < 1 })
	if out.Remembered = len(same) > 0; !m.recalls || m.Draft {
		return nil
	}
	return m.respectTerms(m.Memory.Lend(in, same, &m.Grammar.Symbols), in.Words)
}
