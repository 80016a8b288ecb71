package learn

import (
	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/generalise"
	"github.com/alewright/alewright/internal/translate"
	"github.com/alewright/alewright/internal/translate/rank"
	"github.com/alewright/alewright/split"
)

// induce runs the stages from linked pairs to candidates, and gives each its weight.
func induce(pairs []align.Pair, approved *translate.Material, weights rank.Vector) generalise.Grammar {
	entries := split.Entries(pairs, split.Learn(pairs))
	grammar := generalise.Entries(entries, approved.From, approved.To)
	rank.SetWeights(grammar.Candidates, weights)
	return grammar
}
