package generalise

import (
	"slices"

	"github.com/alewright/alewright/classify"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/container"
)

// rule is an entry in the making: a shape, with one way to write the words that it spells out.
type rule struct {
	*shape
	nodes []*node // latest first
	// inflected says, for each side and member, whether a word that the rule spells out is written as a lexeme.
	inflected [2][]bool
	fills     bool // what it matches fills some slot
	term      bool // it is short and has no slot, so it is a row of the lexicon

	weight, matched, borne float64 // of its uses; of the places that its source matches; of those that bear it out
	counterExamples        []int64
	evidence               candidate.Evidence
	dropped                bool
}

func (r *rule) first() *node { return r.nodes[0] }

// spelled reports whether a member of a node is a word of its rule.
func (n *node) spelled(member int) bool { return member >= len(n.children) || n.children[member].fixed }

func (n *node) hasSlot() bool {
	return slices.ContainsFunc(n.children, func(c *node) bool { return !c.fixed })
}

// makeRules divides the uses of each shape that is kept by the forms of the words that it spells out.
func (in *induction) makeRules() {
	fills := map[*shape]bool{}
	for n := range in.nodes {
		for _, c := range n.slots {
			fills[c.shape] = fills[c.shape] || n.shape.kept
		}
	}
	byKey, lexemes := map[uint64]*rule{}, map[*shape][2][]bool{}
	for n := range in.nodes {
		term := !n.hasSlot() && n.head != nil && classify.IsTerm(n.Pair, n.Block) && in.isTerm(n)
		if !n.shape.kept && !term {
			continue
		}
		if _, ok := lexemes[n.shape]; !ok {
			lexemes[n.shape] = in.wordsToInflect(n, fills[n.shape])
		}
		r := &rule{shape: n.shape, fills: fills[n.shape], term: term}
		key := container.Mix(1, uint64(n.shape.number))
		for side := range 2 {
			for member, u := range n.members() {
				inflected := lexemes[n.shape][side][member] && !term && in.morphology.Regular(u, side)
				if r.inflected[side] = append(r.inflected[side], inflected); inflected {
					key = container.Mix(key, uint64(in.morphology.Headword(u)))
				} else if n.spelled(member) {
					key = container.Mix(key, container.Hash(u.Forms[side]))
				}
			}
		}
		if byKey[key] == nil {
			byKey[key], in.rules = r, append(in.rules, r)
		}
		n.rule = byKey[key]
		n.rule.nodes, n.rule.weight = append(n.rule.nodes, n), n.rule.weight+n.weight
	}
	in.dropRules(func(r *rule) bool {
		return len(r.nodes) < len(r.shape.nodes) && (len(r.nodes) < 2 || r.weight*oddFillerLength*float64(r.first().size()) < length(r.first().size())) || !in.sound(r)
	})
}

func (in *induction) dropRules(unfit func(*rule) bool) {
	in.rules = slices.DeleteFunc(in.rules, func(r *rule) bool {
		if r.dropped = unfit(r); r.dropped {
			for _, n := range r.nodes {
				n.rule = nil
			}
		}
		return r.dropped
	})
}

// wordsToInflect returns, for each side, the members that a node's rule spells out and that must be
// lexemes: those that agree, those that others agree with, and a regent that stands for the whole in a slot.
func (in *induction) wordsToInflect(n *node, fills bool) (inflected [2][]bool) {
	members := n.members()
	inflected = [2][]bool{make([]bool, len(members)), make([]bool, len(members))}
	needs := func(member int) {
		if n.spelled(member) {
			inflected[source][member], inflected[target][member] = true, true
		}
	}
	if fills && n.regent != none {
		needs(n.regent)
	}
	for side := range 2 {
		for member, u := range members {
			d := in.morphology.Demand(n.shape.entry, member, side)
			if len(d.Agreements) == 0 || n.spelled(member) && (u.Forms[side] == "" && member >= len(n.children) && !n.hasAlternant(side, u) || !in.changes(n.shape, member, side)) {
				continue
			}
			if n.spelled(member) && n.spelled(d.With) && (d.With != n.regent || !fills) {
				continue // the two never change
			}
			inflected[side][member] = n.spelled(member)
			needs(d.With)
		}
	}
	return inflected
}

func (n *node) hasAlternant(side int, u *classify.Use) bool {
	for _, own := range n.alternants[side] {
		if own == u {
			return true
		}
	}
	return false
}

// changes reports whether a word that a shape spells out has several forms: in its uses, or in the lexicon if it modifies the regent.
func (in *induction) changes(s *shape, member, side int) bool {
	first := s.nodes[0].members()[member]
	h := in.morphology.Headwords[in.morphology.Headword(first)]
	listed := slices.ContainsFunc(h.Forms, func(f lexicon.Form) bool { return f.Lang == in.Languages[side].Code && f.Text != f.Lexeme })
	return listed || slices.ContainsFunc(s.nodes, func(n *node) bool { return n.members()[member].Forms[side] != first.Forms[side] })
}

const (
	// minContext is how many source words a rule needs around a value that it does not copy.
	// With fewer, a number would turn into another wherever it stood.
	minContext = 3
	// minHabit is how many different sentences must show a rule that adds or drops a value.
	minHabit = 3
)

// sound reports whether a rule says something, and changes no value without good cause.
func (in *induction) sound(r *rule) bool {
	n := r.first()
	var words, constituents int
	var ones, others [2]int // values that are not copied
	for side := range 2 {
		for e := range n.elements(side) {
			w := wordsOf(n.Pair, side)[e.at]
			if side == source {
				if constituents++; w.Kind == token.Word && (e.child == none || n.children[e.child].fixed) {
					words++
				}
			}
			switch value := n.value(side, e.at); {
			case e.child != none:
			case w.Open() && (value == none || !n.ownsValue(value)):
				others[side]++
			case w.Kind == token.Value && !w.Open():
				ones[side]++
			}
		}
	}
	if constituents == 1 && (n.hasSlot() || words == 0) {
		return false
	}
	if others == [2]int{} && ones[target] <= ones[source] {
		return true
	}
	converts := others[source] > 0 && others[target] > 0
	return words >= minContext && (converts || len(r.nodes) >= minHabit)
}

// ownsValue reports whether both ends of a copied value are among a node's own words.
func (n *node) ownsValue(value int) bool {
	for side, at := range [...]int{n.values[value].Source, n.values[value].Target} {
		if !slices.Contains(slices.Collect(n.elements(side)), element{at, none}) {
			return false
		}
	}
	return true
}
