package generalise

import (
	"cmp"
	"math"
	"slices"

	"github.com/alewright/alewright/internal/candidate"
	"github.com/alewright/alewright/internal/flat"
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
	// A grammar learned from T bytes of distinct sentences may take budgetScale·T^budgetPower bytes.
	// Like a vocabulary, what is worth knowing grows more slowly than the text.
	budgetScale, budgetPower = 145.0, 0.6
	// maxGrowth bounds its size with the sentences that it remembers, against that of the text.
	maxGrowth = 1.3
	// winning is how far a rule's worth falls with its share of its source's translations.
	winning = 0.3
	// minRecurrence is how likely a sentence must be to come again for it to be kept beyond the budget.
	minRecurrence = 0.1
	// minBudget is the room, in bytes, that a grammar has however small its corpus.
	minBudget = 150_000
	// reserved is the share of the budget that remembered sentences cannot crowd out.
	reserved = 0.3
)

// grammar is the rules under consideration.
type grammar struct {
	examples []example
	rules    []*rule
	index    flat.Table
	idle     flat.Table // the rules that only say what the engine does by itself
	ways     [][]way    // for each example
	found    int        // distinct rules that the examples show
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
		whole       uint64
	}
	again := newRecurrence(examples)
	parallel.Ordered(len(examples), func(d *deriver, i int) explained {
		found := explained{derivations: d.derive(&examples[i], &t)}
		found.whole = d.instances[slices.IndexFunc(d.instances, func(in instance) bool { return int(in.unit) == len(d.units)-1 })].key
		return found
	}, func(i int, found explained) {
		e := &examples[i]
		recurs := again.expected(e)
		if (e.Fit >= minSentenceFit || len(e.Occurrences) > 1) && e.single() && !e.outvoted {
			g.credit(e, use{key: found.whole, shape: shape{Block: e.Whole()}}, sentenceUse*recurs*need(found.derivations[0]))
			g.find(found.whole).recurs = recurs * need(found.derivations[0])
			g.ways[i] = append(g.ways[i], way{rules: []uint64{found.whole}, worth: recurs})
		}
		for _, d := range found.derivations {
			if e.trusted() && len(d.uses) > 0 {
				g.ways[i] = append(g.ways[i], g.creditAll(e, d, recurs, again.unseen(e)))
			}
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

// choose keeps every word, then the sentences that are likely to come again, and then the rules
// with the most use for their size, as far as the budget goes.
func (g *grammar) choose() {
	text := 0
	for i := range g.examples {
		for side := range 2 {
			if words := g.examples[i].words(side); len(words) > 0 {
				text += words[len(words)-1].Span.End + 1
			}
		}
	}
	type sized struct {
		*rule
		bytes, worth float64
	}
	ranked := make([]sized, len(g.rules))
	for n, r := range g.rules {
		bytes := float64(r.bytes())
		ranked[n] = sized{r, bytes, r.utility * math.Exp(winning*float64(r.evidence[candidate.Forward])) / bytes}
	}
	slices.SortStableFunc(ranked, func(a, b sized) int { return cmp.Compare(b.worth, a.worth) })
	budget := max(minBudget, budgetScale*math.Pow(float64(text), budgetPower))
	room := maxGrowth * float64(text)
	var kept []*rule
	take := func(most float64, wanted func(*rule) bool) {
		ranked = slices.DeleteFunc(ranked, func(r sized) bool {
			if !wanted(r.rule) || r.bytes > most {
				return false
			}
			kept, most, room = append(kept, r.rule), most-r.bytes, room-r.bytes
			return true
		})
	}
	take(math.Inf(1), func(r *rule) bool { return r.kind == candidate.Word && r.Source.Len() == 1 })
	take(room-budget*reserved, func(r *rule) bool { return r.recurs >= minRecurrence })
	take(min(budget, max(room, minBudget)), func(*rule) bool { return true })
	g.keep(kept)
}

const (
	// minDominance is the least share of its source's translations at which a rule is counted on to win.
	minDominance = 0.7
	// stockSupport is the support from which a sentence is worth an entry although others derive it: one
	// decision then does what would take several.
	stockSupport = 4
)

// dropDerived drops the sentences that a template and its fillers are sure to give anyway.
func (g *grammar) dropDerived() {
	wins := func(key uint64) bool {
		r := g.find(key)
		return g.idle.Get(key) >= 0 || r != nil && r.kind != candidate.Sentence && float64(r.evidence[candidate.Forward]) >= math.Log(minDominance)
	}
	derived := map[*example]bool{}
	for i, ways := range g.ways {
		derived[&g.examples[i]] = slices.ContainsFunc(ways, func(w way) bool {
			return w.covers && !slices.ContainsFunc(w.rules, func(key uint64) bool { return !wins(key) })
		})
	}
	g.keep(slices.DeleteFunc(g.rules, func(r *rule) bool {
		return r.kind == candidate.Sentence && r.support < stockSupport && derived[r.from]
	}))
}

// sift drops the rules that are not fit to propose.
func (g *grammar) sift() {
	g.keep(slices.DeleteFunc(g.rules, func(r *rule) bool {
		if r.idle() {
			g.idle.Number(r.key)
		}
		return r.idle() || !r.sound()
	}))
}

func (g *grammar) keep(rules []*rule) {
	g.rules, g.index = rules, flat.Table{}
	for _, r := range rules {
		g.index.Number(r.key)
	}
}
