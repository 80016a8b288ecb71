package classify

import (
	"slices"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/text/featuretree"
)

// leastWeight is that of a guessed translation for which nothing speaks.
const leastWeight = 0.01

// propose sets the candidate of a word, unless nothing is guessed of it, and the paradigms that come with that.
func (s *study) propose(w *Word, models *models) {
	c := candidate.Candidate{Kind: candidate.NewWord, From: s.Language.Code, To: s.To, Support: w.Count, Confidence: 1}
	row := lexicon.Row{Words: []lexicon.Word{{Lang: c.From, Text: w.Text}}}
	learned := s.learned[w.key]
	switch {
	case learned != nil:
		c, row = *learned, *learned.Row
		row.Words = slices.Clone(row.Words)
	case w.Translation != "":
		// The weight keeps a guess that is approved in bulk from outranking what past sentences show.
		row.Words = append(row.Words, lexicon.Word{Lang: s.To, Text: w.Translation})
		row.Weights = []lexicon.Weight{{Value: max(leastWeight, w.TranslationConfidence)}}
		c.Confidence = w.TranslationConfidence
	case w.Class == "":
		return
	}
	if w.Class != "" {
		row.Class, c.Features = w.Class, featuretree.Union(c.Features, s.tree.Lineage(w.Class))
		if c.Kind == candidate.NewWord {
			c.Confidence *= w.Suggestions[0].Confidence
		}
	}
	if row.POS == "" {
		row.POS = w.POS
	}
	if c.Row, w.POS = &row, row.POS; c.ID == "" {
		c.ID = c.Identify()
	}
	if w.Kind == New || w.Kind == Name && w.Translation != "" {
		w.Paradigms = models.complete(&c)
	}
	w.Candidate = &c
}
