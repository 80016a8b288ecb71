package generalise

import (
	"math"
	"slices"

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
	// minSentenceFit is the least fit of a pair seen once that may become an entry. Below it the
	// two sides are more often misaligned than freely translated.
	minSentenceFit = 0.15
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
	covers bool    // they make one derivation
	worth  float64 // the weight of the future sentences that the example stands for, if this way reaches them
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
		r := &rule{key: u.key, from: e, shape: u.shape, fillers: u.fillers}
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
	again := newRecurrence(examples)
	parallel.Ordered(len(examples), func(d *deriver, i int) explained {
		found := explained{derivations: d.derive(&examples[i], &t)}
		found.words = d.recurringWords()
		found.whole = d.instances[slices.IndexFunc(d.instances, func(in instance) bool { return int(in.unit) == len(d.units)-1 })].key
		return found
	}, func(i int, found explained) {
		e := &examples[i]
		recurs := again.expected(e)
		if (e.Fit >= minSentenceFit || len(e.Occurrences) > 1) && e.single() && !e.outvoted {
			needed := need(found.derivations[0])
			g.credit(e, use{key: found.whole, shape: shape{Block: e.Whole()}}, sentenceUse*recurs*needed)
			g.find(found.whole).recurs = recurs * needed
			g.ways[i] = append(g.ways[i], way{rules: []uint64{found.whole}, worth: recurs})
		}
		for _, d := range found.derivations {
			if e.trusted() && len(d.uses) > 0 {
				g.ways[i] = append(g.ways[i], g.creditAll(e, d, recurs, again.unseen(e)))
			}
		}
		for _, word := range found.words {
			g.credit(e, word, 0)
		}
	})
	return g
}

func (g *grammar) creditAll(e *example, d derivation, recurs, unseen float64) way {
	w := way{covers: !d.joined}
	for _, u := range d.uses {
		utility := e.weight
		if u.isNew {
			utility *= newUse / float64(u.shape.Source.Len())
			unseen = 0
		}
		g.credit(e, u, utility)
		if !slices.Contains(w.rules, u.key) {
			w.rules = append(w.rules, u.key)
		}
	}
	w.worth = recurs + unseen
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

// recurrence is the Good-Turing estimate of how often a sentence will come again.
type recurrence struct{ once, discount float64 }

func newRecurrence(examples []example) recurrence {
	once, twice := 1.0, 0.0
	for i := range examples {
		switch len(examples[i].Occurrences) {
		case 1:
			once++
		case 2:
			twice++
		}
	}
	const leastRate = 0.01 // even where nothing has come twice, a sentence may
	return recurrence{once: min(0.9, max(leastRate, 2*twice/once)), discount: once / (once + 2*twice)}
}

// expected returns the weight of an example's recurrences in as much text again.
func (r recurrence) expected(e *example) float64 {
	n := float64(len(e.Occurrences))
	return e.Weight() / n * max(r.once, n-r.discount)
}

// unseen returns the weight of the unseen sentences that an example stands for. One that
// occurred once was itself unseen when it came.
func (r recurrence) unseen(e *example) float64 {
	if len(e.Occurrences) > 1 {
		return 0
	}
	return e.weight
}

func (g *grammar) keep(rules []*rule) {
	g.rules, g.index = rules, container.Table{}
	for _, r := range rules {
		g.index.Number(r.key)
	}
}
