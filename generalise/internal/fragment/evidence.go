package fragment

import (
	"math"
	"slices"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/container"
	"github.com/alewright/alewright/internal/parallel"
)

const (
	// doubt is the weight of the contrary evidence that every rule is assumed to have. Higher
	// trusts rare and old rules less.
	doubt = 0.05
	// minForward is the least share of its source's translations that a rule must have. Rarer
	// ones are mostly slips of alignment, and do harm.
	minForward         = 0.02
	maxShown           = 24 // examples from which a slot's fillers are listed
	maxExamples        = 5
	maxCounterExamples = 3
)

// weigh finds the examples that show each rule, and how they share its source with its rivals.
// It drops the rules that hardly any bear out.
func (g *grammar) weigh() {
	type sighting struct {
		rule      *rule
		sourceKey uint64
		shape     shape
		share     float64
	}
	var sources container.Table
	sourceOf := make(map[*rule]int32, len(g.rules))
	for _, r := range g.rules {
		sourceOf[r], _ = sources.Number(r.sourceKey())
	}
	totals := make([]float64, sources.Len)
	parallel.Ordered(len(g.examples), func(x *extractor, i int) (seen []sighting) {
		x.extract(&g.examples[i], false)
		for _, in := range slices.Backward(x.instances) { // the widest first, whose fillers read best
			if sources.Get(in.sourceKey) < 0 {
				continue
			}
			s := sighting{rule: g.find(in.key), sourceKey: in.sourceKey, share: x.weight}
			if s.rule != nil {
				s.shape = x.shape(in, new([maxSlots]align.Block))
			}
			if int(in.unit) == len(x.units)-1 && in.slots[0] < 0 {
				s.share = x.Weight()
			}
			if !x.repeats(in) {
				seen = append(seen, s)
			}
		}
		return seen
	}, func(i int, seen []sighting) {
		for _, s := range seen {
			if totals[sources.Get(s.sourceKey)] += s.share; s.rule != nil {
				s.rule.show(&g.examples[i], s.shape, s.share)
			}
		}
	})
	g.keep(slices.DeleteFunc(g.rules, func(r *rule) bool {
		total := totals[sourceOf[r]]
		r.evidence[candidate.Forward] = logRatio(r.weight, total+doubt)
		r.evidence[candidate.Recency] = logRatio(r.recency, 1)
		return r.weight < minForward*total && !r.idle()
	}))
}

// repeats reports whether the example has shown the same rule already since it was extracted.
func (x *extractor) repeats(in instance) bool {
	_, isNew := x.seen.Number(in.key)
	return !isNew
}

// sourceKey hashes the rule's source side as the extractor does.
func (r *rule) sourceKey() uint64 {
	var key, run uint64
	for at := r.Source.Start; at < r.Source.End; at++ {
		if slot := r.slot(source, at); slot >= 0 {
			key, run, at = container.Mix(key, run), 0, r.slots[slot].Source.End-1
		} else {
			run = container.Mix(run, uint64(r.from.symbols[source][at]))
		}
	}
	return container.Mix(key, run)
}

func (r *rule) show(e *example, s shape, weight float64) {
	r.weight += weight
	r.support += len(e.Occurrences)
	for _, o := range e.Occurrences {
		r.recency = max(r.recency, o.Weight)
	}
	if len(r.shown) < maxShown {
		r.shown = append(r.shown, shown{e, s})
	}
}

func logRatio(a, b float64) float32 {
	const least = 1e-4 // keeps one measure from outvoting all the others
	return float32(math.Log(min(1, max(least, a/b))))
}

// test tries each rule's patterns on all past sentences, whatever their links say. A sentence
// that its source pattern matches bears it out if its target pattern matches the translation.
func (g *grammar) test() {
	var matchers [2]matcher
	patterns := make([][2]int32, len(g.rules))
	withSource := map[int32][]int{}
	for n, r := range g.rules {
		patterns[n] = [2]int32{matchers[source].add(r, source), matchers[target].add(r, target)}
		withSource[patterns[n][source]] = append(withSource[patterns[n][source]], n)
	}
	matched := [2][]float64{make([]float64, len(matchers[source].ends)), make([]float64, len(matchers[target].ends))}
	borne := make([]float64, len(g.rules))
	inTarget := make([]*example, len(matchers[target].ends))
	parallel.Ordered(len(g.examples), func(_ *struct{}, i int) [2][]int32 {
		e := &g.examples[i]
		return [2][]int32{matchers[source].match(e.symbols[source]), matchers[target].match(e.symbols[target])}
	}, func(i int, found [2][]int32) {
		e := &g.examples[i]
		for _, pattern := range found[target] {
			matched[target][pattern] += e.weight
			inTarget[pattern] = e
		}
		for _, pattern := range found[source] {
			matched[source][pattern] += e.weight
			for _, n := range withSource[pattern] {
				if r := g.rules[n]; inTarget[patterns[n][target]] == e {
					borne[n] += e.weight
				} else if len(r.counterExamples) < maxCounterExamples {
					r.counterExamples = append(r.counterExamples, e)
				}
			}
		}
	})
	for n, r := range g.rules {
		bearing := max(borne[n], r.from.weight) // a slot may be wider than the matcher looks
		r.evidence[candidate.Precision] = logRatio(bearing, matched[source][patterns[n][source]]+doubt)
		r.evidence[candidate.Backward] = logRatio(min(bearing, r.weight), matched[target][patterns[n][target]]+doubt)
		r.confidence = math.Exp(float64(r.evidence[candidate.Precision]+r.evidence[candidate.Forward]) / 2)
	}
}
