package generalise

import (
	"maps"
	"math"
	"slices"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/generalise/internal/fragment"
)

// This file finds the ways in which the candidates give each past sentence, and proposes as it stands a
// sentence that they cannot be counted on to give. So an approved grammar is no worse than a memory.

const (
	// minDominance is the least probability of its translation at which a derivation is counted on to win.
	minDominance = 0.7
	// minRemembered is the least weight of a sentence that is proposed. Where style drifts, older ones have less.
	minRemembered = 0.03
	// stockSupport is the support from which a sentence is worth an entry although others derive it: one
	// decision then does what would take several.
	stockSupport = 0.002
)

const (
	// rivalry is how far a way is discounted by the rivals of its candidates, which may win in its place.
	rivalry = 0.5
	// assembled is the chance that words and phrases side by side are right where a rule is missing.
	assembled = 0.3
)

// derivation is the candidates that give a sentence.
type derivation struct {
	candidates []int32
	gaps       int  // nodes that no rule gives
	irregular  bool // some form is not the one that the lexicon would give
	failed     bool // some word has no row
}

func (p *proposal) derive(n *node, d *derivation) {
	if place, ok := p.verbatims[n]; ok {
		d.candidates = append(d.candidates, int32(place))
		return
	}
	place, ok := p.candidateOf(n)
	switch {
	case ok && !slices.Contains(d.candidates, int32(place)):
		d.candidates = append(d.candidates, int32(place))
	case !ok && n.leaf:
		d.failed = true
	case !ok:
		d.gaps++
	}
	if n.leaf {
		d.irregular = d.irregular || !p.morphology.Regular(n.head, source) || !p.morphology.Regular(n.head, target)
	}
	for member, c := range n.children {
		if !ok || !c.fixed || n.rule.inflected[source][member] {
			p.derive(c, d)
		}
		if ok && !c.fixed && c.head != nil && p.class(c) == "" {
			d.gaps++
		}
	}
}

// sure reports whether a derivation can be counted on to win.
func (p *proposal) sure(d *derivation) bool {
	var forward float64
	for _, n := range d.candidates {
		forward += float64(p.all[n].Evidence[candidate.Forward])
	}
	return !d.failed && !d.irregular && d.gaps == 0 && forward >= math.Log(minDominance)
}

// minUse is the least weight of the sentences that an entry must help to give.
const minUse = 0.9

// loneUse is what a sentence counts for an entry that no other sentence shows.
const loneUse = 0.3

// dropIdle drops the entries that hardly shorten the description, because the sentences that use them
// must be written out anyway. A sentence counts as far as the other candidates are likely to give it.
func (p *proposal) dropIdle() {
	use := make([]float64, len(p.all))
	for i := range p.examples {
		e := &p.examples[i]
		if e.root == nil {
			continue
		}
		units := []*node{e.root}
		for len(units) > 0 { // a clause may come again beside others
			n := units[0]
			units = units[1:]
			var d derivation
			p.derive(n, &d)
			for _, c := range d.candidates {
				if alone := p.all[c].Support <= len(e.Occurrences); !d.failed {
					use[c] += e.weight * p.chance(&d) * math.Pow(loneUse, flag(alone))
				}
			}
			if _, verbatim := p.verbatims[n]; !verbatim && !p.sure(&d) {
				units = append(units, slices.DeleteFunc(slices.Clone(n.children), func(c *node) bool { return c.head != nil })...)
			}
		}
	}
	p.idle = map[int]bool{}
	for n, c := range p.all {
		p.idle[n] = c.Entry != nil && c.Kind != candidate.Sentence && use[n] < minUse
	}
	maps.DeleteFunc(p.ofRule, func(_ *rule, n int) bool { return p.idle[n] })
	maps.DeleteFunc(p.verbatims, func(_ *node, n int) bool { return p.idle[n] })
}

// chance returns how likely a derivation is to give the right translation.
func (p *proposal) chance(d *derivation) float64 {
	chance := math.Pow(assembled, float64(d.gaps)+flag(d.irregular))
	for _, n := range d.candidates {
		chance *= math.Exp(rivalry * float64(p.all[n].Evidence[candidate.Forward]))
	}
	return chance
}

// ways returns, for each example, the sets of candidates that give it. It adds those that are whole sentences.
func (p *proposal) ways() [][]way {
	again := fragment.NewRecurrence(len(p.examples), func(i int) *align.Pair { return p.examples[i].Pair })
	totals, winners := map[uint64]float64{}, map[uint64]*example{}
	var total float64
	for i := range p.examples {
		e := &p.examples[i]
		key := e.whole().verbatim(source)
		totals[key], total = totals[key]+e.Weight(), total+e.Weight()
		if winners[key] == nil || e.Weight() > winners[key].Weight() {
			winners[key] = e
		}
	}
	ways := make([][]way, len(p.examples))
	for i := range p.examples {
		e, recurs := &p.examples[i], again.Expected(p.examples[i].Pair)
		d := derivation{failed: e.root == nil}
		if e.root != nil {
			p.derive(e.root, &d)
		}
		if !d.failed {
			ways[i] = append(ways[i], p.way(e, &d, recurs))
		}
		sure := p.sure(&d)
		stock := e.Weight() >= max(4, stockSupport*total) && len(d.candidates) > 3
		if key := e.whole().verbatim(source); (!sure || stock) && winners[key] == e && e.Weight() >= minRemembered && fragment.Memorable(e.Pair) {
			ways[i] = append(ways[i], way{[]int32{int32(p.addVerbatim(candidate.Sentence, []*node{e.whole()}, e.Weight()/(totals[key]+doubt)))}, recurs})
		}
	}
	return ways
}

// whole returns a node of all an example's words.
func (e *example) whole() *node { return &node{Block: e.Whole(), example: e, regent: none} }

// way returns what a derivation is worth: the sentence's own recurrences, and if it came only once
// and others show all that it needs, the unseen sentences that it stands for.
func (p *proposal) way(e *example, d *derivation, recurs float64) way {
	w := way{d.candidates, recurs}
	if len(e.Occurrences) == 1 && !slices.ContainsFunc(d.candidates, func(n int32) bool { return p.all[n].Support < 2 }) {
		w.worth += e.weight
	}
	w.worth *= p.chance(d)
	return w
}
