package generalise

import (
	"math"
	"slices"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/container"
	"github.com/alewright/alewright/internal/parallel"
)

// This file tries each rule on all past sentences. Where its source pattern matches, with units of
// the right classes in its slots, the sentence bears it out if the translation has its target pattern.

const (
	// doubt is the weight of the contrary evidence that every rule is assumed to have. Higher
	// trusts rare and old rules less.
	doubt              = 0.05
	maxExamples        = 5
	maxCounterExamples = 3
)

const (
	// minPrecision is the least share of the places that its source matches which must bear a rule out.
	minPrecision = 0.2
)

func logRatio(a, b float64) float32 {
	const least = 1e-4 // keeps one measure from outvoting all the others
	return float32(math.Log(min(1, max(least, a/b))))
}

// trial is one rule, ready to be matched.
type trial struct {
	*rule
	patterns [2][]element
	anchor   int // the constituent of the source whose place identifies a match: its first word, or else its last slot
}

// outcome is a place where a rule's source matches.
type outcome struct {
	*rule
	anchor int
	borne  bool
}

// matcher matches the rules in one example.
type matcher struct {
	*induction
	*example
	trial
	startAt  []int // for each source word, the first unit that starts there or later
	children []unit
	places   []int // of each constituent of the source
	found    []outcome
}

func (in *induction) test() {
	byWord := map[uint64][]trial{}
	var open []trial // those that have no word of their own
	for _, r := range in.rules {
		n := r.first()
		t := trial{rule: r, patterns: [2][]element{slices.Collect(n.elements(source)), slices.Collect(n.elements(target))}}
		t.anchor = slices.IndexFunc(t.patterns[source], func(e element) bool { return e.child == none || n.children[e.child].fixed })
		if t.anchor == none {
			t.anchor = len(t.patterns[source]) - 1
			open = append(open, t)
		} else if e := t.patterns[source][t.anchor]; e.child == none {
			byWord[n.symbols[source][e.at]] = append(byWord[n.symbols[source][e.at]], t)
		} else {
			byWord[n.children[e.child].sourceKey] = append(byWord[n.children[e.child].sourceKey], t)
		}
	}
	parallel.Ordered(len(in.examples), func(m *matcher, i int) []outcome {
		e := &in.examples[i]
		if e.root == nil {
			return nil
		}
		*m = matcher{induction: in, example: e, startAt: m.startAt[:0], children: m.children, places: m.places}
		for at, next := 0, 0; at <= len(e.Source); at++ {
			for next < len(e.units) && e.units[next].Source.Start < at {
				next++
			}
			m.startAt = append(m.startAt, next)
		}
		keys := slices.Clone(e.symbols[source])
		for _, u := range e.units {
			if u.leaf {
				_, key := in.wordKeys(u.head)
				keys = append(keys, key)
			}
		}
		slices.Sort(keys)
		m.try(open)
		for _, key := range slices.Compact(keys) {
			m.try(byWord[key])
		}
		return m.found
	}, func(i int, found []outcome) {
		e := &in.examples[i]
		for _, o := range found {
			if o.matched += e.weight; o.borne {
				o.rule.borne += e.weight
			} else if id := e.Occurrences[0].ID; len(o.counterExamples) < maxCounterExamples && !slices.Contains(o.counterExamples, id) &&
				!slices.ContainsFunc(found, func(other outcome) bool { return other.rule == o.rule && other.borne }) {
				o.counterExamples = append(o.counterExamples, id)
			}
		}
	})
	in.weighRules()
	in.dropRules(func(r *rule) bool { return float64(r.evidence[candidate.Precision]) < math.Log(minPrecision) })
}

func (m *matcher) try(trials []trial) {
	for _, m.trial = range trials {
		m.children, m.places = container.Resize(m.children, len(m.first().children)), container.Resize(m.places, len(m.patterns[source]))
		for start := range m.Source {
			m.match(0, start)
		}
	}
}

// match goes on matching the source pattern from one of its constituents, at a word.
func (m *matcher) match(constituent, at int) {
	if constituent == len(m.patterns[source]) {
		o := outcome{m.rule, m.places[m.anchor], m.bears()}
		n := slices.IndexFunc(m.found, func(other outcome) bool { return other.rule == o.rule && other.anchor == o.anchor })
		if n < 0 {
			m.found = append(m.found, o)
		} else {
			m.found[n].borne = m.found[n].borne || o.borne
		}
		return
	}
	if m.places[constituent] = at; at == len(m.Source) {
		return
	}
	n, e := m.first(), m.patterns[source][constituent]
	if e.child == none {
		if m.symbols[source][at] == n.symbols[source][e.at] {
			m.match(constituent+1, at+1)
		}
		return
	}
	for _, u := range m.units[m.startAt[at]:m.startAt[at+1]] {
		if m.admits(e.child, u) {
			m.children[e.child] = u
			m.match(constituent+1, u.Source.End)
		}
	}
}

// admits reports whether a unit may be one of the rule's children.
func (m *matcher) admits(child int, u unit) bool {
	switch own, class := m.first().children[child], m.shape.classes[child]; {
	case u.head == nil:
		return class == clauseGroup
	case !own.fixed:
		return m.classes.Under(m.Lexemes[u.head.Lexeme].Class, class)
	case !m.inflected[source][child]:
		return u.leaf && u.head.Forms[source] == own.head.Forms[source]
	default:
		_, key := m.wordKeys(u.head)
		return u.leaf && key == own.sourceKey
	}
}

// bears reports whether the translation has the target pattern, around the children that have matched.
func (m *matcher) bears() bool {
	pattern := m.patterns[target]
	first := slices.IndexFunc(pattern, func(e element) bool { return e.child != none })
	if first != none {
		return m.bearsFrom(m.children[pattern[first].child].Target.Start - first)
	}
	for start := range m.Target {
		if m.bearsFrom(start) {
			return true
		}
	}
	return false
}

func (m *matcher) bearsFrom(at int) bool {
	n := m.first()
	for _, e := range m.patterns[target] {
		switch {
		case at < 0 || at >= len(m.Target):
			return false
		case e.child == none:
			if at++; m.symbols[target][at-1] != n.symbols[target][e.at] {
				return false
			}
		default:
			own, u := n.children[e.child], m.children[e.child]
			if u.Target.Start != at || own.fixed && (u.head.Lexeme != own.head.Lexeme || !m.inflected[target][e.child] && u.head.Forms[target] != own.head.Forms[target]) {
				return false
			}
			at = u.Target.End
		}
	}
	return true
}

// weighRules sets the evidence of each rule. Its rivals are the uses of its source pattern that it
// could have matched, whatever their translation.
func (in *induction) weighRules() {
	bySource, byTarget := map[uint64][]*node{}, map[uint64]float64{}
	targetKey := func(n *node) uint64 {
		key := n.hashSide(target, func(at int) uint64 { return n.symbols[target][at] })
		for _, c := range n.children {
			if c.fixed {
				key = container.Mix(key, container.Hash(in.Lexemes[c.head.Lexeme].Forms[target]))
			} else {
				key = container.Mix(key, container.Hash(in.class(c)))
			}
		}
		return key
	}
	for n := range in.nodes {
		bySource[n.sourceKey] = append(bySource[n.sourceKey], n)
		byTarget[targetKey(n)] += n.weight
	}
	parallel.For(len(in.rules), func(i int) {
		r := in.rules[i]
		m := matcher{induction: in, trial: trial{rule: r}}
		var rivals, backward, recency float64
		for _, n := range bySource[r.first().sourceKey] {
			admitted := len(n.children) == len(r.first().children)
			for child, c := range n.children {
				admitted = admitted && m.admits(child, unit{c.Block, c.head, c.leaf})
			}
			if admitted || n.rule == r {
				rivals += n.weight
			}
		}
		var keys []uint64
		for _, n := range r.nodes {
			if key := targetKey(n); !slices.Contains(keys, key) {
				keys, backward = append(keys, key), backward+byTarget[key]
			}
			recency = max(recency, latest(n.Pair))
		}
		r.evidence[candidate.Forward] = logRatio(r.weight, rivals+doubt)
		r.evidence[candidate.Backward] = logRatio(r.weight, backward+doubt)
		r.evidence[candidate.Precision] = logRatio(max(r.borne, r.weight), max(r.matched, r.weight)+doubt)
		r.evidence[candidate.Recency] = logRatio(recency, 1)
	})
}

// latest returns how much the weightiest occurrence of a pair counts.
func latest(p *align.Pair) (weight float64) {
	for _, o := range p.Occurrences {
		weight = max(weight, o.Weight)
	}
	return weight
}
