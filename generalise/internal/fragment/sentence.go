package fragment

import (
	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/internal/text"
)

// minSentenceFit is the least fit of a pair seen once that may become an entry. Below it the
// two sides are more often misaligned than freely translated.
const minSentenceFit = 0.15

// Memorable reports whether a pair could be an entry as it stands. Its source must be one sentence,
// since sentences are translated one at a time.
func Memorable(p *align.Pair) bool {
	const longestAbbreviation = 3 // bytes
	for i := 2; i < len(p.Source); i++ {
		if p.Source[i-1].Token().Final() && text.Capitalised(p.Source[i].Text) && len(p.Source[i-2].Text) > longestAbbreviation {
			return false
		}
	}
	return p.Fit >= minSentenceFit || len(p.Occurrences) > 1
}

// Recurrence is the Good-Turing estimate of how often a sentence will come again.
type Recurrence struct{ once, discount float64 }

// NewRecurrence returns the estimate for some distinct pairs.
func NewRecurrence(pairs int, pair func(i int) *align.Pair) Recurrence {
	once, twice := 1.0, 0.0
	for i := range pairs {
		switch len(pair(i).Occurrences) {
		case 1:
			once++
		case 2:
			twice++
		}
	}
	const leastRate = 0.01 // even where nothing has come twice, a sentence may
	return Recurrence{once: min(0.9, max(leastRate, 2*twice/once)), discount: once / (once + 2*twice)}
}

// Expected returns the weight of a pair's recurrences in as much text again.
func (r Recurrence) Expected(p *align.Pair) float64 {
	n := float64(len(p.Occurrences))
	return p.Weight() / n * max(r.once, n-r.discount)
}
