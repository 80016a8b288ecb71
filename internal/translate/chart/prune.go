package chart

import (
	"math"

	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/translate/rank"
)

// placed returns the features that a rule has by where an edge applies it.
func (f *forest) placed(e *edge, r *rule) (order, whole, wholeWeight float64) {
	order = float64(r.Features[rank.Order])
	if e.whole {
		return order, 1, float64(r.Features[candidate.Forward])
	}
	return order, 0, 0
}

// placement returns the score of those features.
func (f *forest) placement(e *edge, r *rule) float64 {
	order, whole, wholeWeight := f.placed(e, r)
	return order*f.Weights[rank.Order] + whole*f.Weights[rank.Whole] + wholeWeight*f.Weights[rank.WholeWeight] + f.crossings(e, r)*f.Weights[rank.Crossings]
}

// crossings counts the words beyond its head that a modifier passes on its way round its regent. A
// colour belongs beside the noun, and not after all that follows that.
func (f *forest) crossings(e *edge, r *rule) float64 {
	if !r.Crosses {
		return 0
	}
	regent := &f.nodes[f.childrenOf(e)[f.Details[r.Detail].Regent]]
	if regent.seen().lexeme != "" {
		return 0
	}
	return float64(regent.Len() - 1)
}

// estimate sets the inside and outside scores, by which an edge is known to be hopeless before
// the n-gram model is asked about it. Edges with a banned flaw are all hopeless.
func (f *forest) estimate(root int32, banned Flaws) {
	for n := range f.nodes {
		node := &f.nodes[n]
		node.inside, node.outside, node.best = math.Inf(-1), math.Inf(-1), nil
		for i := node.edge; i != none; i = f.edges[i].next {
			e := &f.edges[i]
			if e.inside = math.Inf(-1); e.rules[0].Flaws&banned != 0 {
				continue
			}
			e.inside = e.rules[0].Estimate + f.placement(e, &e.rules[0])
			for k, child := range f.childrenOf(e) {
				if e.uses(k) {
					e.inside += f.nodes[child].inside
				}
			}
			node.inside = max(node.inside, e.inside)
		}
	}
	f.nodes[root].outside = 0
	for n := root; n >= 0; n-- {
		node := &f.nodes[n]
		for i := node.edge; i != none && !math.IsInf(node.outside, -1); i = f.edges[i].next {
			e := &f.edges[i]
			for _, c := range f.childrenOf(e) {
				if child := &f.nodes[c]; !math.IsInf(e.inside, -1) && !math.IsInf(child.inside, -1) {
					child.outside = max(child.outside, node.outside+e.inside-child.inside)
				}
			}
		}
	}
}
