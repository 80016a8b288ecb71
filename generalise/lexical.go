package generalise

import (
	"math"

	"github.com/alewright/alewright/engine/candidate"
	"github.com/alewright/alewright/internal/flat"
)

// nothing is what a word without links is linked to.
const nothing = -1

// linkCounts holds how often each two words are linked.
type linkCounts struct {
	index  flat.Table
	counts []float64
}

// anything stands for all the words of a side, so that its counts are totals.
const anything = -2

func (c *linkCounts) add(pair [2]int32, weight float64) {
	for _, p := range [...][2]int32{pair, {pair[source], anything}, {anything, pair[target]}} {
		n, isNew := c.index.Number(flat.Pair(p[source], p[target]))
		if isNew {
			c.counts = append(c.counts, 0)
		}
		c.counts[n] += weight
	}
}

// probability returns that of the word on one side of a pair, given the other.
func (c *linkCounts) probability(pair [2]int32, side int) float64 {
	n := c.index.Get(flat.Pair(pair[source], pair[target]))
	if n < 0 {
		return 0
	}
	pair[side] = anything
	return c.counts[n] / c.counts[c.index.Get(flat.Pair(pair[source], pair[target]))]
}

// linked calls visit with the pairs of words that a word of an example takes part in.
func (e *example) linked(side, at int, visit func(pair [2]int32)) {
	free := true
	for _, link := range e.Links {
		if side == source && link.Source == at || side == target && link.Target == at {
			free = false
			visit([2]int32{e.symbols[source][link.Source], e.symbols[target][link.Target]})
		}
	}
	if free {
		pair := [2]int32{nothing, nothing}
		pair[side] = e.symbols[side][at]
		visit(pair)
	}
}

// weighWords gives each rule the probability of its words one by one, in both directions:
// Koehn's lexical weights, which tell a sound rare rule from an accident.
func (g *grammar) weighWords() {
	var counts linkCounts
	for i := range g.examples {
		e := &g.examples[i]
		for side := range 2 {
			for at := range e.symbols[side] {
				e.linked(side, at, func(pair [2]int32) {
					if side == source || pair[source] == nothing {
						counts.add(pair, e.weight)
					}
				})
			}
		}
	}
	for _, r := range g.rules {
		r.evidence[candidate.LexicalBackward] = r.lexical(source, &counts)
		r.evidence[candidate.LexicalForward] = r.lexical(target, &counts)
	}
}

func (r *rule) lexical(side int, counts *linkCounts) float32 {
	var sum float32
	for at := range r.from.symbols[side] {
		if !r.literal(side, at) {
			continue
		}
		var total, n float64
		r.from.linked(side, at, func(pair [2]int32) { total, n = total+counts.probability(pair, side), n+1 })
		sum += logRatio(total, n)
	}
	// A long rule would otherwise be improbable for its length alone, and its weight unreadable.
	return -float32(math.Log1p(-float64(sum)/lexicalKnee)) * lexicalKnee
}

// lexicalKnee is the log probability beyond which further improbable words count less and less.
const lexicalKnee = 4
