package translate

import (
	"slices"

	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate/chart"
)

// Reach returns the translations of a sentence that spell a goal, and the parts of it that units give.
func (m *Model) Reach(out *Outcome, goal segment.Sentence) ([]Translation, []chart.Part) {
	reach := m.Grammar.Reach(out.input, goal, nil)
	return m.write(out, reach.Derivations), reach.Parts
}

// Patterns prepares the material that the model was built from for [Model.Misses].
func (m *Model) Patterns(material *Material) *chart.Patterns {
	return chart.NewPatterns(chart.Source{From: m.From, To: m.To, Entries: material.Entries, Lexicon: m.Lexicon()})
}

// Misses returns the entries that nearly match in a sentence, nearest first.
func (m *Model) Misses(sentence segment.Sentence, patterns *chart.Patterns) []chart.Miss {
	in := m.Parsing(m.From, sentence)
	in.To = m.To.Language
	return m.Grammar.Misses(in, patterns)
}

// ReachByRules is like Reach for a draft, but needs as few pending candidates as it can. It first
// takes from the outcome all that past sentences lend.
func (m *Model) ReachByRules(out *Outcome, goal segment.Sentence, pending map[chart.Origin]bool) []Translation {
	out.input.Offers = slices.DeleteFunc(out.input.Offers, func(o chart.Offer) bool { return o.Flaws&chart.Loaned != 0 })
	out.Offers = out.input.Offers
	return m.write(out, m.Grammar.Reach(out.input, goal, pending).Derivations)
}
