package pipeline

import (
	"math"
	"strconv"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/generalise"
	"github.com/alewright/alewright/internal/candidate"
	"github.com/alewright/alewright/internal/model"
	"github.com/alewright/alewright/internal/rank"
	"github.com/alewright/alewright/internal/wordlink"
	"github.com/alewright/alewright/split"
)

// Induce runs the stages from linked pairs to candidates, and gives each its weight.
func Induce(pairs []wordlink.Pair, approved *model.Material, weights rank.Vector) generalise.Grammar {
	entries := split.Entries(pairs, split.Learn(pairs))
	grammar := generalise.Entries(entries, approved.From, approved.To)
	setWeights(grammar.Candidates, weights)
	return grammar
}

func setWeights(candidates []candidate.Candidate, weights rank.Vector) {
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
