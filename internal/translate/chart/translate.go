package chart

import (
	"slices"
	"sync"

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate/rank"
)

// Input is a sentence to translate. It has at least one word before its final punctuation.
type Input struct {
	segment.Sentence
	From, To *token.Language
	Morphology
	// KeptCapitals is the chance that a word in capitals stays as it is.
	KeptCapitals float32
	Offers       []Offer
	Echoes       Echoes
	Beam         Beam
	Wanted       int // the most derivations to return
}

// Result is what the grammar makes of a sentence.
type Result struct {
	Derivations []Derivation // with distinct words, best first; there is always one
	Violations  []Violation
}

// Derivation is a translation, with how it was made.
type Derivation struct {
	Words    []phrase.Word // without the final punctuation, unless Ended
	Ended    bool          // an entry accounts for the source's final punctuation
	Score    float64
	Features rank.Vector
	Flaws    Flaws
	Missing  []int // the words that open a guessed form
	Tree     Node
}

// Node is a step of a derivation.
type Node struct {
	Origin         Origin
	Source, Target Span
	Flaws          Flaws   // its own, not its children's
	Score          float64 // likewise, and without the n-gram model's
	Forward        float64 // the log probability that it gives its target
	Children       []Node  // in source order; none if the entry above it drops its words
	Regent         int     // the child that the others depend on, or -1
	Written        bool    // a person wrote its entry or row
	Hidden         bool    // it only lists the members of a repeated constituent
}

var searchers = sync.Pool{New: func() any { return new(searcher) }}

// searcher returns one that has parsed a sentence. The caller gives it back to the pool.
func (g *Grammar) searcher(in Input) *searcher {
	s, _ := searchers.Get().(*searcher)
	s.Grammar, s.beam, s.scorer = g, in.Beam, scorer{g.NGrams, &g.Shapes, &in.Echoes}
	s.realiser.forest, s.realiser.Morphology, s.realiser.work = &s.forest, in.Morphology, 0
	s.realiser.forget(g)
	s.parse(in)
	return s
}

// Translate returns the best translations of a sentence.
func (g *Grammar) Translate(in Input) Result {
	s := g.searcher(in)
	defer searchers.Put(s)
	best := s.search()
	result := Result{Violations: s.violations}
	for _, h := range best[:min(len(best), max(1, in.Wanted))] {
		result.Derivations = append(result.Derivations, s.derivation(h))
	}
	return result
}

func (s *searcher) derivation(h *hypothesis) Derivation {
	d := Derivation{Score: h.score, Flaws: h.cleanest.flaws}
	for i, w := range s.realiser.realise(h, &d.Tree) {
		if d.Words = append(d.Words, w.Word); w.missing {
			d.Missing, d.Flaws = append(d.Missing, i), d.Flaws|Guessed
		}
	}
	d.Ended = d.Tree.Source.End > s.body
	s.addFeatures(h, &d.Features)
	d.Features[rank.Words], d.Features[rank.Fluency], d.Features[rank.Echo] = float64(h.length), float64(h.fluency), float64(h.echo)
	d.Features[rank.Shapes], d.Features[rank.Consensus] = float64(h.shapes), h.consensus
	d.Features[rank.Context] += float64(h.lift)
	d.Features[rank.Guesses] += float64(h.missing)
	if h.derived() {
		d.Features[rank.Derived] = 1
	}
	return d
}

// addFeatures sums the features of the rules in a hypothesis.
func (f *forest) addFeatures(h *hypothesis, sum *rank.Vector) {
	r := &h.edge.rules[h.rule]
	for feature, x := range r.Features[:rank.Order] {
		sum[feature] += float64(x)
	}
	order, whole, wholeWeight := f.placed(h.edge, r)
	if r.Origin.Kind == FromEntry && order > 0 {
		order = h.entries
	}
	sum[rank.Order] += order
	sum[rank.Whole] += whole
	sum[rank.Crossings] += f.crossings(h.edge, r)
	sum[rank.Depth] -= float64(f.askedAgain(h))
	sum[rank.WholeWeight] += wholeWeight
	for k, child := range h.children {
		if slices.Contains(h.edge.items[r.Target.Start:r.Target.End], ^item(k)) {
			f.addFeatures(child, sum)
		}
	}
}

// node returns a step of a derivation. Its children have only their source words until they are generated.
func (f *forest) node(h *hypothesis, r *rule) Node {
	n := Node{
		Origin: r.Origin, Source: f.nodes[h.edge.head].Span, Flaws: r.Flaws, Regent: none,
		Score: r.Score + f.placement(h.edge, r), Forward: float64(r.Features[candidate.Forward]), Written: written(h.edge, r),
	}
	if d := f.detail(r); d != nil {
		n.Regent, n.Hidden = d.Regent, d.Hidden
	}
	for _, child := range h.children {
		h, r := applied(child)
		n.Children = append(n.Children, Node{Origin: r.Origin, Source: f.nodes[h.edge.head].Span, Regent: none})
	}
	return n
}

// Walk calls visit on the node and then on its descendants, in source order.
func (n *Node) Walk(visit func(*Node)) {
	visit(n)
	for i := range n.Children {
		n.Children[i].Walk(visit)
	}
}

// Maker returns the step that wrote a target word: the node, or one of its descendants.
func (n *Node) Maker(at int) *Node {
	for i := range n.Children {
		if child := &n.Children[i]; child.Target.Start <= at && at < child.Target.End {
			return child.Maker(at)
		}
	}
	return n
}

// written reports whether a person wrote a rule that has words of its own, in either language.
func written(e *edge, r *rule) bool {
	return r.Features[rank.Written] > 0 || r.Origin.Kind == FromEntry && r.Features[rank.Entries] == 0 &&
		slices.ContainsFunc(e.items[r.Target.Start:r.Target.End], func(it item) bool { return it >= 0 })
}
