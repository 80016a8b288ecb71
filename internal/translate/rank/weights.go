package rank

import (
	"math"
	"strconv"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/generalise/candidate"
)

// SetWeights gives each candidate the one weight that its evidence comes to, as approval writes it.
func SetWeights(candidates []candidate.Candidate, weights Vector) {
	for i := range candidates {
		c := &candidates[i]
		if weight := readable(weights.Weight(c.Evidence)); c.Row != nil {
			c.Row.Weights = []lexicon.Weight{{Value: weight, Seen: c.Support}}
		} else {
			c.Entry.Weights = []ale.Weight{{Value: weight, Seen: c.Support}}
		}
	}
}

// readable rounds a weight to two significant digits.
func readable(weight float64) float64 {
	const least = 0.001
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(math.Max(least, weight), 'g', 2, 64), 64)
	return min(1, rounded)
}

// WithoutBank returns the weights for a model whose n-grams come from the grammar's own words. Those
// say less than past translations do, and the entries' word counts for more.
func (v Vector) WithoutBank() Vector {
	const fluency, derived = 0.6, 2
	v[Fluency], v[Words], v[Shapes] = fluency*v[Fluency], fluency*v[Words], fluency*v[Shapes]
	v[Derived] += derived
	return v
}
