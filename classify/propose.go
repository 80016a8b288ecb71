package classify

import (
	"slices"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/text/featuretree"
)

// leastWeight is that of a guessed translation for which nothing speaks.
const leastWeight = 0.01

// propose returns the candidate for a word, or nil if nothing is guessed of it.
func (s *study) propose(w *Word) *candidate.Candidate {
	c := candidate.Candidate{Kind: candidate.NewWord, From: s.Language.Code, To: s.To, Support: w.Count, Confidence: 1}
	row := lexicon.Row{Words: []lexicon.Word{{Lang: c.From, Text: w.Text}}}
	switch learned := s.learned[w.key]; {
	case learned != nil:
		c, row = *learned, *learned.Row
		row.Words = slices.Clone(row.Words)
	case w.Translation != "":
		// The weight keeps a guess that is approved in bulk from outranking what past sentences show.
		row.Words = append(row.Words, lexicon.Word{Lang: s.To, Text: w.Translation})
		row.Weights = []lexicon.Weight{{Value: max(leastWeight, w.TranslationConfidence)}}
		c.Confidence = w.TranslationConfidence
	case w.Class == "":
		return nil
	}
	if w.Class != "" {
		row.Class, c.Features = w.Class, featuretree.Union(c.Features, s.tree.Lineage(w.Class))
		if c.Kind == candidate.NewWord {
			c.Confidence *= w.Suggestions[0].Confidence
		}
	}
	// Only the user's own paradigms are extended. An induced ending means nothing in translation,
	// so a form made with one would be translated as its lexeme.
	if row.POS = w.POS; w.POS != "" {
		for _, p := range w.Paradigms {
			i := slices.IndexFunc(row.Words, func(w lexicon.Word) bool { return w.Lang == p.Lang })
			row.Words[i].Inherent = p.Inherent
			for _, f := range p.Forms {
				c.Forms = append(slices.Clip(c.Forms), lexicon.Form{Lang: p.Lang, Lexeme: row.Words[i].Text, Features: f.Features, Text: f.Text})
			}
		}
	}
	if c.Row = &row; c.ID == "" {
		c.ID = c.Identify()
	}
	return &c
}
