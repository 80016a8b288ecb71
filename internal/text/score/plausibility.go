package score

import (
	"math"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/internal/container"
)

// Plausibility gives, for each word of a pair, the log probability of that word given those that
// it is linked to, or given none. Summed over a phrase these are Koehn's lexical weights, which
// tell a sound rare phrase from an accident of alignment.
type Plausibility struct{ Source, Target []float32 }

const (
	nothing  = -1 // what a word without links is linked to
	anything = -2 // stands for all the words of a side, so that its counts are totals
)

// linkCounts holds how often each two words are linked.
type linkCounts struct {
	index  container.Table
	counts []float64
}

func (c *linkCounts) add(source, target int32, weight float64) {
	for _, key := range [...]uint64{container.Pair(source, target), container.Pair(source, anything), container.Pair(anything, target)} {
		n, isNew := c.index.Number(key)
		if isNew {
			c.counts = append(c.counts, 0)
		}
		c.counts[n] += weight
	}
}

func (c *linkCounts) count(source, target int32) float64 {
	return c.counts[c.index.Get(container.Pair(source, target))]
}

// Plausibilities returns the plausibility of each pair, from the links of them all.
func Plausibilities(pairs []align.Pair) []Plausibility {
	var names [2]container.Names
	var counts linkCounts
	numbered := make([][2][]int32, len(pairs))
	for i := range pairs {
		p := &pairs[i]
		for side, words := range [...][]phrase.Word{p.Source, p.Target} {
			for _, w := range words {
				numbered[i][side] = append(numbered[i][side], names[side].Add(w.Shape()))
			}
		}
		weight := p.Novelty()
		eachLink(p, numbered[i], func(_ align.Link, source, target int32) { counts.add(source, target, weight) })
	}
	found := make([]Plausibility, len(pairs))
	for i := range pairs {
		p := &pairs[i]
		sums := [2][]mean{make([]mean, len(p.Source)), make([]mean, len(p.Target))}
		eachLink(p, numbered[i], func(l align.Link, source, target int32) {
			n := counts.count(source, target)
			if source != nothing {
				sums[0][l.Source].add(n / counts.count(anything, target))
			}
			if target != nothing {
				sums[1][l.Target].add(n / counts.count(source, anything))
			}
		})
		found[i] = Plausibility{logs(sums[0]), logs(sums[1])}
	}
	return found
}

// eachLink calls visit with each link and the numbers of its words, and then with each word that has none.
func eachLink(p *align.Pair, numbers [2][]int32, visit func(l align.Link, source, target int32)) {
	for _, l := range p.Links {
		visit(l, numbers[0][l.Source], numbers[1][l.Target])
	}
	reach := p.Reach()
	for at, r := range reach.Source {
		if r.Len() == 0 {
			visit(align.Link{Source: at}, numbers[0][at], nothing)
		}
	}
	for at, r := range reach.Target {
		if r.Len() == 0 {
			visit(align.Link{Target: at}, nothing, numbers[1][at])
		}
	}
}

type mean struct{ sum, n float64 }

func (m *mean) add(x float64) { m.sum, m.n = m.sum+x, m.n+1 }

func logs(means []mean) []float32 {
	const least = 1e-4 // keeps one word from outvoting all the others
	values := make([]float32, len(means))
	for i, m := range means {
		values[i] = float32(math.Log(max(least, m.sum/m.n)))
	}
	return values
}

// knee is the log probability beyond which further improbable words count less and less.
const knee = 4.0

// Lexical turns the sum of the plausibilities of a phrase's words into its lexical weight. A long
// phrase would otherwise be improbable for its length alone.
func Lexical(sum float32) float32 { return float32(-knee * math.Log1p(-float64(sum)/knee)) }
