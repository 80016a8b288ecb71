// Package chart finds the translations of a sentence under a grammar.
//
// Entries and a lexicon are compiled for one direction into a trie of source patterns. A
// sentence goes in as words. A CYK+ parser packs every way in which entries match it into a
// chart, joining units where no entry spans them. Edges that cannot come near the best are
// dropped, and cube pruning finds the best distinct translations under the weights and the
// n-gram model. Out come their derivations, transferred and inflected from the top down.
//
// A unit is some words that one entry, row or offer accounts for. A rule is one compiled source
// pattern with one target pattern, and its children are the units that fill its slots.
//
// With the reference weights the winner is that of the reference algorithm in 3.4.1 of
// Lehtola's thesis, without its exhaustive search.
package chart

import (
	"cmp"
	"slices"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/internal/container"
	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate/rank"
)

// Grammar is the entries and words of one direction, compiled. Its fields are exported so that
// it can be stored with encoding/gob. Once weighed, it is safe for concurrent use.
type Grammar struct {
	Keys    container.Names // source words
	Symbols segment.Symbols

	Arcs   container.Table // from a state and a key or tag to the next state
	States container.Array[state]
	Slots  container.Array[slotArc]

	Rules          container.Array[rule]
	Items          container.Array[item]
	Named          []item // the forms of the lexemes that target patterns name
	Details        []detail
	Constraints    []constraint
	FollowsRegents bool // some target pattern agrees with the regent of an entry around it

	Weights rank.Vector
	NGrams  *rank.NGrams
	Shapes  rank.ShapeModel
}

// extent is a half-open range of an array.
type extent struct{ Start, End int32 }

// state is a node of the trie: the start of some source patterns.
type state struct {
	Plain    extent // of the rules that end here and have no detail and no flaw, best first
	Flawed   extent // the same, of those that have a flaw
	Detailed extent // of the others that end here
	Slots    extent
	// OpenStart and OpenEnd are set if an open slot is at that edge of the pattern, and only learned rules end here.
	OpenStart, OpenEnd bool
	Phrase             bool // the pattern has no slot
}

type slotArc struct{ Constraint, Next int32 }

// unconstrained is the number of the constraint that asks nothing. It alone also takes a row:
// several units side by side.
const unconstrained = 0

// constraint is what a unit must be to fill a slot.
type constraint struct {
	Features []lexicon.Value
	Lexeme   string // if set, the unit is a form of this word
	Group    string // if set, an entry of this group matched the unit, and the features apply inside it
}

// item is a piece of a target pattern: a word's symbol, or ^k for the translation of child k.
// So the negative items are the children.
type item int32

// Flaws are the ways in which a translation falls short of being covered by the grammar.
type Flaws uint8

// The flaws, from the least to the worst.
const (
	Joined      Flaws = 1 << iota // units stand side by side with no entry
	Mistyped                      // a learned entry has a unit of another class in a slot
	Unasked                       // a word has a form that no entry asks for
	Loaned                        // the bank supplied a piece
	Prohibited                    // it was repaired, or has a wording that an entry prohibits
	Unaccounted                   // it and its source differ in a number, a code, a negation or a word
	Guessed                       // a form or a word was made by analogy
	Unknown                       // a word is left as it is
)

// rule is one source pattern with one target pattern.
type rule struct {
	Features [rank.Features]float32
	Score    float64 // of the features
	Estimate float64 // with what its target words are worth out of context
	Target   extent
	Detail   int32 // or none
	Origin   Origin
	Flaws    Flaws
	Crosses  bool // it only moves a modifier to the other side of its regent
}

// none is the index of something that is absent.
const none = -1

// Origin says where a rule comes from.
type Origin struct {
	Kind  OriginKind
	Index int32 // among the entries, rows or offers
}

// OriginKind tells apart the things that make a unit.
type OriginKind uint8

// The kinds of origin.
const (
	FromEntry OriginKind = iota
	FromRow
	FromOffer
	FromCopy   // a mark, a value or an unknown word, as it stands
	FromJoin   // two units side by side, or swapped
	FromLexeme // a word that the entry above it names in both languages
	passing    // a step that stands for its only child
)

// detail is what a rule has beyond words and open slots.
type detail struct {
	Prohibited  bool
	Hidden      bool              // made for a repetition
	Groups      []string          // the names by which references reach it
	Children    []child           // of the source pattern
	Regent      int               // the child whose features the unit takes, or none
	RegentDepth float32           // of the class that a hand-written entry asks of that child
	Collects    bool              // some reference looks at the words that are bound inside it
	HasRegent   bool              // even if it is a literal
	Bindings    []binding         // of a prohibited pattern
	Repair      []ale.Constituent // likewise

	Lexeme   string      // of a word's reading
	Features lexicon.Set // likewise
	Capitals []string    // the words of a name, whose capitals the source must have too

	Target   []output // one for each item, if any of them inflects
	Head     int      // the output that is the regent, or none
	Inflects bool     // the words of its children may change
}

// child is a source constituent that a unit or a tag fills.
type child struct {
	Agreements []agreement
	Bound      bool // to a variable, so the features on a reference apply to it
	Reference  bool
}

// agreement demands the value of a type that another constituent has.
type agreement struct {
	Type lexicon.Type
	With int // a child or an output, or regent
}

// regent is the constituent that (^) stands for, which may be outside the entry.
const regent = -2

// binding says which words of a match a variable stands for. If Width is 0 they are those of Child.
// Otherwise they are a literal of Width words, Skip words after Child, or after the start if Child is none.
type binding struct {
	Variable           string
	Child, Skip, Width int
}

// output is a target constituent.
type output struct {
	Lexeme     string      // if it is a word to inflect
	Carries    int         // the child whose features it takes over, or none
	Features   lexicon.Set // that it is given
	Agreements []agreement
}

// Weigh scores the rules under a model. The symbols that the n-grams count are those of the grammar.
func (g *Grammar) Weigh(weights rank.Vector, ngrams *rank.NGrams) {
	g.Weights, g.NGrams = weights, ngrams
	for i := range g.Rules {
		r := &g.Rules[i]
		g.weigh(r, g.Items[r.Target.Start:r.Target.End], g.Symbols.Class)
	}
	for _, s := range g.States {
		for _, rules := range [...]extent{s.Plain, s.Flawed} {
			slices.SortStableFunc(g.Rules[rules.Start:rules.End], func(a, b rule) int { return better(&a, &b) })
		}
	}
}

// better orders rules by their estimates, and then as they were written.
func better(a, b *rule) int {
	return cmp.Or(cmp.Compare(b.Estimate, a.Estimate), cmp.Compare(a.Features[rank.Order], b.Features[rank.Order]))
}

// weigh sets the score and the estimate of a rule.
func (g *Grammar) weigh(r *rule, target []item, class func(symbol int32) int32) {
	r.Score = 0
	for f, x := range r.Features {
		if rank.Feature(f) != rank.Order { // which depends on where the rule applies
			r.Score += float64(x) * g.Weights[f]
		}
	}
	r.Estimate = r.Score
	var context rank.State
	for _, it := range target {
		if it < 0 {
			context = 0
		} else if word := class(int32(it)); word != segment.NoClass {
			var p float32
			p, context = g.NGrams.Score(context, word)
			r.Estimate += g.Weights[rank.Words] + g.Weights[rank.Fluency]*float64(p)
		}
	}
}

// ends reports whether some source pattern ends at the state.
func (s *state) ends() bool { return s.Detailed.End > s.Plain.Start }

// step returns the state after a key or a tag, or none.
func (g *Grammar) step(from, label int32) int32 { return g.Arcs.Get(container.Pair(from, label)) }
