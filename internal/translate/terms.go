package translate

import (
	"math"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/internal/translate/chart"
	"github.com/alewright/alewright/internal/translate/rank"
)

// respectTerms drops the loans that translate a word otherwise than a person's own row or entry
// does. A correction stays, since a person made that too.
func (m *Model) respectTerms(loans []chart.Offer, words []phrase.Word) []chart.Offer {
	for at, w := range words {
		if len(m.Grammar.Terms(w)) == 0 {
			continue
		}
		terms := slices.DeleteFunc(m.Grammar.Lookup(w.Key(), math.MaxInt), func(t chart.Translation) bool { return t.Features[rank.Written] <= 0 })
		loans = slices.DeleteFunc(loans, func(o chart.Offer) bool {
			holds := func(s chart.Span) bool { return s.Start <= at && at < s.End }
			lacks := func(word phrase.Word) bool {
				return !slices.ContainsFunc(o.Target, func(p chart.Piece) bool { return strings.HasPrefix(p.Key(), stem(word)) })
			}
			// It takes every word of a term, or the head of a compound would pass for the whole.
			uses := func(term chart.Translation) bool { return !slices.ContainsFunc(term.Words, lacks) }
			return o.Features[rank.Written] == 0 && holds(o.Span) && !slices.ContainsFunc(o.Holes, holds) && !slices.ContainsFunc(terms, uses)
		})
	}
	return loans
}

// stem returns the first two thirds of a word, which its other forms mostly share.
func stem(w phrase.Word) string {
	letters := []rune(w.Key())
	return string(letters[:(2*len(letters)+2)/3])
}
