package translate

import (
	"math"

	"github.com/alewright/alewright/engine/phrase"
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
