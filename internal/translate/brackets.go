package translate

import (
	"cmp"
	"math"
	"slices"

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/internal/translate/chart"
	"github.com/alewright/alewright/internal/translate/rank"
)

// unpaired counts the brackets that a translation leaves without a partner, beyond its source's.
// Pieces of different past sentences can each bring half of a pair.
func unpaired(source, target []phrase.Word) float64 {
	return math.Abs(openBrackets(source) - openBrackets(target))
}

func openBrackets(words []phrase.Word) (open float64) {
	for _, w := range words {
		switch w.Text {
		case "(", "[":
			open++
		case ")", "]":
			open--
		}
	}
	return open
}

// pairBrackets charges each derivation for its unpaired brackets, and returns them all, best first.
func (m *Model) pairBrackets(source []phrase.Word, derivations []chart.Derivation) []Translation {
	translations := make([]Translation, len(derivations))
	for i, d := range derivations {
		n := unpaired(source[:d.Tree.Source.End], d.Words)
		d.Features[rank.Unpaired], d.Score = n, d.Score+m.Grammar.Weights[rank.Unpaired]*n
		translations[i].Derivation = d
	}
	slices.SortStableFunc(translations, func(a, b Translation) int { return cmp.Compare(b.Score, a.Score) })
	return translations
}
