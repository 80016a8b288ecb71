package generalise

import (
	"slices"

	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/container"
)

// This file proposes a clause as it stands, if the rules cannot be counted on to give it and it is
// likely to come again beside other clauses.

const (
	// minClauseUse is the least use that a clause is expected to have in as much text again.
	minClauseUse = 0.25
	// minClauseShare is the least share of its source's translations that it needs.
	minClauseShare = 0.25
)

// clause is the translations of one clause of the source.
type clause struct {
	weight  float64
	targets []uint64
	nodes   [][]*node // of each
}

// verbatim hashes the words of a node on one side, whatever its copied values.
func (n *node) verbatim(side int) (hash uint64) {
	r := sideOf(n.Block, side)
	for at, w := range wordsOf(n.Pair, side)[r.Start:r.End] {
		switch {
		case n.value(side, r.Start+at) != none:
			hash = container.Mix(hash+1, container.Hash(w.Shape()))
		case side == source:
			hash = container.Mix(hash+1, container.Hash(w.Key()))
		default:
			hash = container.Mix(hash+1, container.Hash(w.Symbol()))
		}
	}
	return hash
}

// eachClause visits the clauses that stand beside others in a tree, the inner ones first.
func eachClause(n *node, visit func(*node)) {
	for _, c := range n.children {
		if eachClause(c, visit); c.head == nil {
			visit(c)
		}
	}
}

func (p *proposal) addClauses() {
	p.ofClause, p.clauses = map[*node]int{}, map[uint64]*clause{}
	var order []*clause
	for i := range p.examples {
		if p.examples[i].root == nil {
			continue
		}
		eachClause(p.examples[i].root, func(n *node) {
			key, translation := n.verbatim(source), n.verbatim(target)
			if p.clauses[key] == nil {
				p.clauses[key] = &clause{}
				order = append(order, p.clauses[key])
			}
			w := p.clauses[key]
			if w.weight += n.weight; !slices.Contains(w.targets, translation) {
				w.targets, w.nodes = append(w.targets, translation), append(w.nodes, nil)
			}
			at := slices.Index(w.targets, translation)
			w.nodes[at] = append(w.nodes[at], n)
		})
	}
	once, twice := 1.0, 0.0
	for _, w := range order {
		for _, nodes := range w.nodes {
			if len(nodes) == 1 {
				once++
			} else if len(nodes) == 2 {
				twice++
			}
		}
	}
	length := func(w *clause) int { return w.nodes[0][0].Source.Len() }
	slices.SortStableFunc(order, func(a, b *clause) int { return length(a) - length(b) })
	for _, w := range order {
		for _, nodes := range w.nodes {
			// By Good and Turing's estimate, with the discount that Ney derives from it.
			p.addClause(nodes, w.weight, max(2*twice/once, float64(len(nodes))-once/(once+2*twice)))
		}
	}
}

// addClause proposes the uses of one translation of a clause, given the weight of all its translations and how often it will come again.
func (p *proposal) addClause(nodes []*node, total, recurrences float64) {
	var weight float64
	places := make([]place, len(nodes))
	for i, n := range nodes {
		weight, places[i] = weight+n.weight, place{n.example, n.Block}
	}
	first := nodes[0]
	var d derivation
	p.derive(first, &d)
	joins := slices.ContainsFunc(first.children, func(c *node) bool { return c.head == nil })
	verbatim := &rule{nodes: []*node{{Block: first.Block, example: first.example, regent: none}}}
	if p.sure(&d) || joins && len(nodes) == 1 || weight < minClauseShare*total || !p.sound(verbatim) || recurrences*min(1, weight/float64(len(nodes))) < minClauseUse {
		return
	}
	at := p.addVerbatim(candidate.Phrase, places, weight/(total+doubt))
	for _, n := range nodes {
		p.ofClause[n] = at
	}
}
