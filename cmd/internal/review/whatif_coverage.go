package review

import (
	"context"

	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/translate"
)

// testCatalogue is a text cut into sentences, ready to be measured again and again.
type testCatalogue struct {
	distinct []translate.Piece
	copies   []int // of each
}

// newTestCatalogue cuts texts into sentences.
func newTestCatalogue(texts []string, lang *token.Language) *testCatalogue {
	c, places := &testCatalogue{}, map[string]int{}
	for _, text := range texts {
		for _, p := range translate.Pieces(lang, text) {
			key := text[p.Span().Start:p.Span().End]
			if _, seen := places[key]; !seen {
				places[key] = len(c.distinct)
				c.distinct, c.copies = append(c.distinct, p), append(c.copies, 0)
			}
			c.copies[places[key]]++
		}
	}
	return c
}

// Coverage counts sentences by their status.
type Coverage struct {
	Sentences int `json:"sentences"`
	Covered   int `json:"covered"`
	Assembled int `json:"assembled"`
}

// Coverage translates a catalogue.
func (g *testGrammar) Coverage(ctx context.Context, c *testCatalogue) (coverage Coverage, err error) {
	sentences := make([][]token.Token, len(c.distinct))
	for i, p := range c.distinct {
		sentences[i] = p.Tokens
	}
	err = g.translate(ctx, sentences, func(i int, t *translate.Translation) {
		coverage.Sentences += c.copies[i]
		switch c.distinct[i].Status(t) {
		case translate.Covered:
			coverage.Covered += c.copies[i]
		case translate.Assembled:
			coverage.Assembled += c.copies[i]
		}
	})
	return coverage, err
}
