package fragment

import (
	"math"
	"slices"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/internal/container"
	"github.com/alewright/alewright/internal/parallel"
)

const (
	// newUse is the use expected of a one-word rule that only one example shows, against one for
	// a rule that explains another example. It is divided by the length of a longer one.
	newUse = 0.5
	// sentenceUse is the worth of remembering a sentence that will come again, on the same scale.
	sentenceUse = 8.0
	// derivedUse is the share of that worth left when one template and its fillers give the sentence anyway.
	derivedUse = 0.3
)

// grammar is the rules under consideration.
type grammar struct {
	examples []example
	rules    []*rule
	index    container.Table
	idle     container.Table // the rules that only say what the engine does by itself
	ways     [][]way         // for each example
	found    int             // distinct rules that the examples show
}

// way is a set of rules that gives an example's translation.
type way struct {
	rules  []uint64
	covers bool // they make one derivation
}

func (g *grammar) find(key uint64) *rule {
	if n := g.index.Get(key); n >= 0 {
		return g.rules[n]
	}
	return nil
}

func (g *grammar) credit(e *example, u use, utility float64) {
	n, isNew := g.index.Number(u.key)
	if isNew {
		r := &rule{key: u.key, from: e, shape: u.shape}
		r.kind = r.classify()
		g.rules = append(g.rules, r)
	}
	g.rules[n].utility += utility
}

// propose explains each example by the rules of the others, and credits the rules that it takes.
func propose(examples []example) *grammar {
	t := tally{examples: len(examples)}
	parallel.Ordered(len(examples), func(x *extractor, i int) []uint64 {
		x.extract(&examples[i], true)
		keys := make([]uint64, len(x.instances))
		for n, in := range x.instances {
			keys[n] = in.key
		}
		return keys
	}, func(i int, keys []uint64) {
		for _, key := range keys {
			t.add(key, i)
		}
	})
	g := &grammar{examples: examples, ways: make([][]way, len(examples)), found: len(t.counts)}
	type explained struct {
		derivations [len(tiers)]derivation
		words       []use
		whole       uint64
	}
	again := NewRecurrence(len(examples), func(i int) *align.Pair { return examples[i].Pair })
	parallel.Ordered(len(examples), func(d *deriver, i int) explained {
		found := explained{derivations: d.derive(&examples[i], &t)}
		found.words = d.recurringWords()
		found.whole = d.instances[slices.IndexFunc(d.instances, func(in instance) bool { return int(in.unit) == len(d.units)-1 })].key
		return found
	}, func(i int, found explained) {
		e := &examples[i]
		recurs := again.Expected(e.Pair)
		if Memorable(e.Pair) && !e.outvoted {
			needed := need(found.derivations[0])
			g.credit(e, use{key: found.whole, shape: shape{Block: e.Whole()}}, sentenceUse*recurs*needed)
			g.find(found.whole).recurs = recurs * needed
			g.ways[i] = append(g.ways[i], way{rules: []uint64{found.whole}})
		}
		for _, d := range found.derivations {
			if e.trusted() && len(d.uses) > 0 {
				g.ways[i] = append(g.ways[i], g.creditAll(e, d))
			}
		}
		for _, word := range found.words {
			g.credit(e, word, 0)
		}
	})
	return g
}

func (g *grammar) creditAll(e *example, d derivation) way {
	w := way{covers: !d.joined}
	for _, u := range d.uses {
		utility := e.weight
		if u.isNew {
			utility *= newUse / float64(u.shape.Source.Len())
		}
		g.credit(e, u, utility)
		if !slices.Contains(w.rules, u.key) {
			w.rules = append(w.rules, u.key)
		}
	}
	return w
}

// need returns how much a sentence needs an entry of its own, given how other rules derive it.
func need(d derivation) float64 {
	if len(d.uses) == 0 || slices.ContainsFunc(d.uses, func(u use) bool { return u.isNew }) {
		return 1
	}
	const fewRules = 3
	return 1 - (1-derivedUse)*math.Pow(0.7, max(0, float64(len(d.uses)-fewRules)))
}

func (g *grammar) keep(rules []*rule) {
	g.rules, g.index = rules, container.Table{}
	for _, r := range rules {
		g.index.Number(r.key)
	}
}
