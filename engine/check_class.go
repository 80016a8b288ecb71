package engine

import (
	"fmt"
	"slices"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/finding"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/translate/chart"
)

// This file finds the word whose class alone keeps a sentence outside a learned grammar. Among many
// learned entries some always come near by chance, so a near miss is put to the test: with a word of
// the class that it asks for in the place, the grammar must derive the whole sentence.

const (
	// maxStandIns is how many forms are tried for a class. More find a rare inflection, and each costs a parse.
	maxStandIns = 8
	// maxSuspects is how many near misses of a sentence are tested.
	maxSuspects = 5
	// minSettled is how many past sentences must bear out an entry for its classes to be held against a
	// text when the checker is not strict. Fewer reports more good sentences.
	minSettled = 20
)

// standIns holds, for each class that a learned entry asks for, written forms that differ in their features.
type standIns map[lexicon.Value][]lexicon.Reading

func newStandIns(lex *lexicon.Lexicon, lang string, entries []*ale.Entry) standIns {
	s := standIns{}
	for _, e := range entries {
		if p := e.Pattern(lang); p != nil && len(e.Weights) > 0 {
			for c := range p.All() {
				for _, f := range c.Features {
					if class, ok := lex.Value(f.Name); ok && class.Type() == lexicon.Class {
						s[class] = nil
					}
				}
			}
		}
	}
	if len(s) == 0 {
		return s
	}
	for _, r := range lex.Readings(lang) {
		alike := func(other lexicon.Reading) bool { return slices.Equal(other.Features, r.Features) }
		for class := r.Features.Get(lexicon.Class); class != lexicon.None; class = lex.Parent(class) {
			if forms, asked := s[class]; asked && len(forms) < maxStandIns && !slices.ContainsFunc(forms, alike) {
				s[class] = append(forms, r)
			}
		}
	}
	return s
}

// wrongClass returns a finding if a sentence has such a word. Unless the checker is strict, it must be
// a single word that has a class, in a settled entry. Otherwise it is more often the grammar that lacks something.
func (c *Checker) wrongClass(text string, r *reading) []finding.Finding {
	if len(c.standIns) == 0 || r.Spans(r.Sentence) {
		return nil
	}
	suspects := slices.DeleteFunc(c.model.Misses(r.Sentence, c.patterns), func(m chart.Miss) bool {
		f, weights := &m.Faults[0], c.entries[m.Entry].Weights
		if len(m.Faults) > 1 || !f.OfClass() || len(weights) == 0 {
			return true
		}
		return !c.strict && (f.Has == lexicon.None || f.Len() > 1 || weights[0].Seen < minSettled)
	})
	lex, whole := c.model.Lexicon(), r.place(chart.Span{End: len(r.Words)})
	for _, miss := range suspects[:min(len(suspects), maxSuspects)] {
		f := miss.Faults[0]
		place := r.place(f.Span)
		n := slices.IndexFunc(c.standIns[f.Wanted], func(standIn lexicon.Reading) bool {
			return c.derives(text[whole.Start:place.Start] + standIn.Text + text[place.End:whole.End])
		})
		if n < 0 {
			continue
		}
		has := "has no class"
		if f.Has != lexicon.None {
			has = "is of the class " + lex.Name(f.Has)
		}
		return []finding.Finding{{Kind: WrongClass, Span: place, Message: fmt.Sprintf("%s expects the class %s here, such as “%s”, and %s %s",
			c.entries[miss.Entry].Name, lex.Name(f.Wanted), c.standIns[f.Wanted][n].Text, quoted(text, place), has)}}
	}
	return nil
}

// derives reports whether a text is one sentence, which one derivation spans.
func (c *Checker) derives(text string) bool {
	readings := c.read(text)
	return len(readings) == 1 && readings[0].Spans(readings[0].Sentence)
}

func quoted(text string, place token.Span) string { return "“" + text[place.Start:place.End] + "”" }
