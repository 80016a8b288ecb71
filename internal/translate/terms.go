package translate

import (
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
		terms := m.Grammar.Terms(w)
		if len(terms) == 0 {
			continue
		}
		loans = slices.DeleteFunc(loans, func(o chart.Offer) bool {
			holds := func(s chart.Span) bool { return s.Start <= at && at < s.End }
			uses := func(p chart.Piece) bool {
				return slices.ContainsFunc(terms, func(term phrase.Word) bool { return strings.HasPrefix(p.Key(), stem(term)) })
			}
			return o.Features[rank.Written] == 0 && holds(o.Span) && !slices.ContainsFunc(o.Holes, holds) && !slices.ContainsFunc(o.Target, uses)
		})
	}
	return loans
}

// stem returns the first two thirds of a word, which its other forms mostly share.
func stem(w phrase.Word) string {
	letters := []rune(w.Key())
	return string(letters[:(2*len(letters)+2)/3])
}
