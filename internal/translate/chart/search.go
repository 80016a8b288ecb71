package chart

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/alewright/alewright/internal/translate/rank"
)

// Beam bounds the search. Wider finds better translations and more alternatives, and is slower.
type Beam struct {
	Margin float64 // how far below the best estimate an edge may be
	Size   int     // translations tried for each node
}

// DefaultBeam is wide enough that a wider one changes hardly any translation.
var DefaultBeam = Beam{Margin: 11, Size: 15}

// RivalsBeam also finds the translations that come close to winning.
var RivalsBeam = Beam{Margin: 13, Size: 30}

// checkingBeam is enough to find the best translations that the grammar alone gives.
var checkingBeam = Beam{Margin: 6, Size: 6}

// hypothesis is one translation of a node.
type hypothesis struct {
	fragment
	score float64
	rules float64 // the part of the score that the rules give
	// entries sums the places of its entries in the grammar. Each entry above them counts them
	// again, so the earlier of two entries is best applied innermost.
	entries float64
	// pooled is the log of the summed probabilities of its node's derivations with the same words,
	// and consensus how much of that has been credited to it and to its children.
	pooled, consensus float64
	edge              *edge
	rule              int32
	turned            int32 // the last dimension of the cube in which it was advanced: 0 for the rule, then the children
	children          []*hypothesis
	ranks             []int32 // of the children among their nodes' translations
	missing           int32   // forms that the tables lack
	asked             float32 // the depth of the narrowest class that its entries ask of its head
	flaws             Flaws
	// cleanest has the same words and the fewest flaws, so a sentence counts as covered if any
	// derivation covers it.
	cleanest    *hypothesis
	inflections *inflection // of its words under the features that entries above have given it
}

// searcher finds the best distinct translations of each node by cube pruning (Chiang, 2007).
type searcher struct {
	parser
	scorer
	beam        Beam
	threshold   float64
	root        int32
	realiser    realiser
	heap        []*hypothesis
	hypotheses  arena[hypothesis]
	pointers    arena[*hypothesis]
	numbers     arena[int32]
	inflections arena[inflection]
}

// arena hands out slices from blocks that it reuses for every sentence.
type arena[T any] struct {
	blocks     [][]T
	block, off int
}

func (a *arena[T]) take(n int) []T {
	const blockSize = 2048
	if a.block < len(a.blocks) && a.off+n > len(a.blocks[a.block]) {
		a.block, a.off = a.block+1, 0
	}
	if a.block == len(a.blocks) || n > len(a.blocks[a.block]) {
		a.blocks = slices.Insert(a.blocks, a.block, make([]T, max(n, blockSize)))
	}
	a.off += n
	return a.blocks[a.block][a.off-n : a.off : a.off]
}

func (a *arena[T]) reset() { a.block, a.off = 0, 0 }

// search returns the translations of the sentence, best first.
func (s *searcher) search() []*hypothesis {
	s.addRoot()
	best := s.searchWithout(0)
	if !s.learned() {
		return best
	}
	if !best[0].derived() { // pieces may outscore the grammar's own derivations so far that the beam loses those
		s.beam, best = checkingBeam, slices.Clone(best)
		for _, own := range s.searchWithout(^Flaws(0)) {
			if n := slices.IndexFunc(best, func(h *hypothesis) bool { return h.hash == own.hash }); n < 0 {
				best = append(best, own)
			} else if own.derived() {
				best[n].cleanest = own.cleanest
			}
		}
	}
	for _, h := range best {
		if h.derived() {
			h.score += s.Weights[rank.Derived]
		}
	}
	slices.SortStableFunc(best, func(a, b *hypothesis) int { return cmp.Compare(b.score, a.score) })
	return best
}

// derived reports whether the grammar gives a hypothesis's words, with no flaw and no guessed form.
func (h *hypothesis) derived() bool { return h.cleanest.flaws == 0 && h.cleanest.missing == 0 }

// searchWithout returns the translations that have none of some flaws, best first.
func (s *searcher) searchWithout(banned Flaws) []*hypothesis {
	if s.estimate(s.root, banned); math.IsInf(s.nodes[s.root].inside, -1) {
		return nil
	}
	s.threshold = s.nodes[s.root].inside - s.beam.Margin
	return s.best(s.root)
}

// addRoot starts a search at the node of the sentence, with or without its final punctuation.
func (s *searcher) addRoot() {
	s.hypotheses.reset()
	s.pointers.reset()
	s.numbers.reset()
	s.inflections.reset()
	n := len(s.words)
	s.root = s.newNode(Span{0, n}, nil)
	s.addEdge(s.root, s.pass, s.items, s.store(s.cell(0, s.body).row))
	if row := s.cell(0, n).row; n > s.body && row != none {
		s.addEdge(s.root, s.pass, s.items, s.store(row))
	}
}

// promising reports whether an edge is within the beam's margin, or is the best of its node.
func (s *searcher) promising(n *node, e *edge) bool {
	const rounding = 1e-6
	return e.inside+n.outside >= s.threshold || e.inside >= n.inside-rounding
}

// best returns the translations of a node, finding them if need be.
func (s *searcher) best(index int32) []*hypothesis {
	n := &s.nodes[index]
	if n.best != nil {
		return n.best
	}
	edges := 0
	for i := n.edge; i != none; i = s.edges[i].next {
		if e := &s.edges[i]; s.promising(n, e) {
			edges++
			for _, child := range s.childrenOf(e) {
				s.best(child)
			}
		}
	}
	s.heap = s.heap[:0]
	for i := n.edge; i != none; i = s.edges[i].next {
		if e := &s.edges[i]; s.promising(n, e) {
			if edges == 1 && index != s.root && e.rules[0].Origin.Kind == passing {
				n.best = s.nodes[s.childrenOf(e)[0]].best
				return n.best
			}
			ranks := s.numbers.take(len(s.childrenOf(e)))
			clear(ranks)
			s.push(s.combine(e, 0, ranks, 0))
		}
	}
	whole := n.Len() >= s.body
	if n.best = s.popBest(whole); whole {
		s.credit(n.best)
	}
	slices.SortStableFunc(n.best, func(a, b *hypothesis) int { return cmp.Compare(b.score, a.score) })
	return n.best
}

const (
	// nodeMargin is the share of the margin by which a translation may fall behind the best of its own node.
	nodeMargin = 0.6
	// popsPerPlace is how many hypotheses are tried for each place in the beam, since many have the
	// same words. More finds more alternatives, and is slower.
	popsPerPlace = 3
)

// popBest takes translations from the heap, and puts the neighbours of each in its place.
// If pool is set, it sums the derivations of each.
func (s *searcher) popBest(pool bool) []*hypothesis {
	size := s.beam.Size
	best := s.pointers.take(size)[:0]
	top := s.heap[0].score
	for pops := 0; len(s.heap) > 0 && len(best) < size && pops < popsPerPlace*size; pops++ {
		h := s.pop()
		if top = max(top, h.score); h.score < top-s.beam.Margin*nodeMargin {
			break
		}
		s.advance(h)
		h.pooled = h.score
		n := slices.IndexFunc(best, func(other *hypothesis) bool { return other.hash == h.hash })
		if n < 0 {
			best = append(best, h)
			continue
		}
		kept, other := best[n], h
		if h.score > kept.score {
			kept, other, best[n] = h, kept, h
		}
		if pool {
			kept.pooled = floats.LogSumExp([]float64{kept.pooled, other.pooled})
		}
		if other.cleanest.flaws < kept.cleanest.flaws {
			kept.cleanest = other.cleanest
		}
	}
	return best
}

// credit rewards translations that several derivations arrive at. It is for whole sentences only:
// inside one it would favour the words that happen to be cut in many ways.
func (s *searcher) credit(translations []*hypothesis) {
	for _, h := range translations {
		gain := h.pooled - h.score
		points := s.Weights[rank.Consensus] * gain
		h.consensus, h.rules, h.score = h.consensus+gain, h.rules+points, h.score+points
	}
}

// advance pushes the hypotheses that differ from h by one step. Each is reached in only one way,
// because dimensions are advanced in order.
func (s *searcher) advance(h *hypothesis) {
	e := h.edge
	if h.turned == 0 && int(h.rule)+1 < len(e.rules) {
		s.push(s.combine(e, h.rule+1, h.ranks, 0))
	}
	children := s.childrenOf(e)
	for k := max(0, int(h.turned)-1); k < len(children); k++ {
		if e.uses(k) && int(h.ranks[k])+1 < len(s.nodes[children[k]].best) {
			ranks := s.numbers.take(len(children))
			copy(ranks, h.ranks)
			ranks[k]++
			s.push(s.combine(e, h.rule, ranks, int32(k+1)))
		}
	}
}

// combine applies one of an edge's rules to one translation of each child.
func (s *searcher) combine(e *edge, rule int32, ranks []int32, turned int32) *hypothesis {
	r, h := &e.rules[rule], &s.hypotheses.take(1)[0]
	*h = hypothesis{
		fragment: emptyFragment, rules: r.Score + s.placement(e, r), flaws: r.Flaws, cleanest: h,
		edge: e, rule: rule, ranks: ranks, turned: turned, children: s.pointers.take(len(ranks)),
	}
	for k, child := range s.childrenOf(e) {
		h.children[k] = s.nodes[child].best[ranks[k]]
	}
	inflects := r.Detail != none && s.Details[r.Detail].Inflects && s.realiser.work < maxRealising
	for _, it := range e.items[r.Target.Start:r.Target.End] {
		if it >= 0 {
			if !inflects {
				s.addWord(&h.fragment, it, s.local.class(int32(it)))
			}
			continue
		}
		child := h.children[^it]
		h.rules, h.missing, h.flaws = h.rules+child.rules, h.missing+child.missing, h.flaws|child.cleanest.flaws
		h.entries, h.consensus = h.entries+child.entries, h.consensus+child.consensus
		if !inflects {
			s.addFragment(&h.fragment, &child.fragment)
		}
	}
	if r.Origin.Kind == FromEntry && r.Features[rank.Order] > 0 {
		h.rules += s.Weights[rank.Order] * h.entries
		h.entries += float64(r.Features[rank.Order])
	}
	if d := s.detail(r); d != nil && d.Regent != none {
		h.asked, h.rules = max(d.RegentDepth, h.children[d.Regent].asked), h.rules-s.Weights[rank.Depth]*float64(s.askedAgain(h))
	}
	if inflects {
		h.fragment, h.missing = s.inflectItems(h, context{})
	}
	if e.head == s.root {
		h.fragment = s.sentence(&h.fragment)
	}
	w := &s.Weights
	h.score = h.rules + w[rank.Words]*float64(h.length) + w[rank.Fluency]*float64(h.fluency) +
		w[rank.Shapes]*float64(h.shapes) + w[rank.Echo]*float64(h.echo) + w[rank.Context]*float64(h.lift) + w[rank.Guesses]*float64(h.missing)
	return h
}

// askedAgain returns the depth of what a hypothesis's rule asks of its regent, as far as an entry inside that has asked it already.
func (f *forest) askedAgain(h *hypothesis) float32 {
	if d := f.detail(&h.edge.rules[h.rule]); d != nil && d.Regent != none {
		return min(d.RegentDepth, h.children[d.Regent].asked)
	}
	return 0
}

// The heap is written out, since container/heap would cost an interface call for each comparison.

func (s *searcher) push(h *hypothesis) {
	s.heap = append(s.heap, h)
	for i := len(s.heap) - 1; i > 0 && s.heap[(i-1)/2].score < h.score; i = (i - 1) / 2 {
		s.heap[i], s.heap[(i-1)/2] = s.heap[(i-1)/2], h
	}
}

func (s *searcher) pop() *hypothesis {
	top, last := s.heap[0], len(s.heap)-1
	s.heap[0], s.heap = s.heap[last], s.heap[:last]
	for i, child := 0, 1; child < last; i, child = child, 2*child+1 {
		if child+1 < last && s.heap[child+1].score > s.heap[child].score {
			child++
		}
		if s.heap[i].score >= s.heap[child].score {
			break
		}
		s.heap[i], s.heap[child] = s.heap[child], s.heap[i]
	}
	return top
}
