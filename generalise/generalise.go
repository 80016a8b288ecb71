// Package generalise turns the trees of sentence pairs into the candidates of a grammar.
//
// [Induce] takes the lexemes that package classify found and the trees of package split. Out come
// rows of the lexicon, entries whose slots have classes, regents and agreement, and the past sentences
// that those do not give. Each has its evidence, and they are in the order in which they repay review.
//
// The method is attribute-oriented induction, steered by description length. It starts from one rule
// for each node of the trees, with all its children as slots. A child is spelled out where that shortens
// the description of the pairs by more than it lengthens the grammar. Each slot then climbs from its
// fillers to the class that describes them best, and a rule that saves nothing is dropped.
//
// [Entries] finds draft material instead: pieces of any shape, which need not be units of the language.
package generalise

import (
	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/classify"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/generalise/internal/fragment"
	"github.com/alewright/alewright/internal/text/featuretree"
	"github.com/alewright/alewright/split"
)

// Grammar is what the stage found.
type Grammar struct {
	// Candidates are in the order of review. Their entries and rows have no weights yet: those
	// depend on how ranking values each part of the evidence.
	Candidates []candidate.Candidate
	// Considered is how many different rules the pairs showed before any was dropped. A word or a sentence is one.
	Considered int
}

// Entries returns the words, phrases, sentences and templates of some pairs, of which the latest come
// first. Their slots are open, and the most useful come first. Drafts use them where the grammar ends.
func Entries(entries []split.Entry, from, to *token.Language) Grammar {
	fragments, considered := fragment.Find(entries, from, to)
	return Grammar{Candidates: fragments, Considered: considered}
}

// Induce learns a typed grammar. There is a tree for each pair of the vocabulary, and the latest pairs
// come first. It sets the classes of the vocabulary's lexemes. What is known keeps its classes and names.
func Induce(v *classify.Vocabulary, trees []*split.Node, known classify.Known) Grammar {
	in := newInduction(v, trees)
	in.declared = map[string]bool{}
	for name := range featuretree.Of(known.Tables) {
		in.declared[name] = true
	}
	in.findAlternants()
	phrases := in.rehash()
	in.classes = featuretree.Of(lexicon.Tables{Features: v.Classify(in.applications(func(n *node) uint64 { return n.key }), known)})
	in.spellOut()
	in.typeSlots()
	in.morphology = v.Inflect(in.applications(func(n *node) uint64 { return uint64(n.shape.number) }), known)
	in.makeRules()
	in.test()
	return Grammar{Candidates: in.candidates(), Considered: len(in.morphology.Headwords) + phrases + len(in.examples)}
}

// The two sides of a pair.
const (
	source = iota
	target
)

// none is the place of something that is absent.
const none = split.None

// induction is the state of the stage.
type induction struct {
	*classify.Vocabulary
	examples   []example
	classes    featuretree.Tree
	declared   map[string]bool // the classes that the project has already
	morphology *classify.Morphology
	rules      []*rule
}

func sideOf(b align.Block, side int) align.Range {
	if side == source {
		return b.Source
	}
	return b.Target
}

func wordsOf(p *align.Pair, side int) []phrase.Word {
	if side == source {
		return p.Source
	}
	return p.Target
}
