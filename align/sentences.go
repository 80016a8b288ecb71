// Package align finds which sentences of a text and its translation belong together, and then which words.
//
// Items of text go into [Sentences], and beads come out with their posterior probabilities. It
// starts from Gale and Church's model of lengths and from the words that both sides spell alike,
// and adds a glossary that it learns from its own confident beads.
//
// [NewPairs] cuts sentence pairs into words, and [Words] links those with a hidden Markov model in
// each direction. The linked [Pair] is what the later stages take. Neither step needs a dictionary or
// knows a language. docs/alignment.md describes the methods.
package align

import (
	"github.com/alewright/alewright/align/internal/bitext"
	"github.com/alewright/alewright/align/internal/glossary"
	"github.com/alewright/alewright/align/internal/lattice"
	"github.com/alewright/alewright/align/internal/sentence"
)

// Item holds the sentences of one catalogue item, paragraph or whole document, and of its
// translation. No bead crosses from one item to the next. Within an item, a sentence that
// ends in a line feed ends a paragraph, which a bead crosses only on strong evidence.
type Item struct{ Source, Target []string }

// Range is the indexes from Start up to, but not including, End.
type Range struct{ Start, End int }

// Len returns how many indexes the range holds.
func (r Range) Len() int { return r.End - r.Start }

// Bead is a group of sentences and their translation. One side is empty where text was left out.
type Bead struct {
	Source, Target Range // of the item's sentences
	// Confidence is the posterior probability that exactly these sentences belong together.
	Confidence float64
}

// Term is a word or short term and its translation.
type Term struct{ Source, Target string }

// Options adjusts sentence alignment. The zero value suits any pair of languages.
type Options struct {
	// Known lists translations to trust from the start, such as a project's lexicon.
	Known []Term
}

// Result is the alignment of some items.
type Result struct {
	// Beads holds each item's beads in order. Every sentence is in exactly one.
	Beads [][]Bead
	// Unrelated is set if the two sides do not seem to be translations of each other.
	Unrelated bool
}

// Sentences aligns the sentences of each item, with one model that it learns from them all.
func Sentences(items []Item, options Options) Result {
	var source, target []string
	bounds := make([]sentence.Item, len(items))
	for n, item := range items {
		bounds[n].First = lattice.Node{I: len(source), J: len(target)}
		source, target = append(source, item.Source...), append(target, item.Target...)
		bounds[n].Last = lattice.Node{I: len(source), J: len(target)}
	}
	text := bitext.New(source, target)
	paths, related := sentence.Align(text, bounds, knownPairs(text, options.Known))
	result := Result{Beads: make([][]Bead, len(items)), Unrelated: !related}
	for n, path := range paths {
		first := bounds[n].First
		result.Beads[n] = make([]Bead, len(path))
		for k, bead := range path {
			result.Beads[n][k] = Bead{
				Source:     Range{bead.Start().I - first.I, bead.End.I - first.I},
				Target:     Range{bead.Start().J - first.J, bead.End.J - first.J},
				Confidence: bead.Posterior,
			}
		}
	}
	return result
}

// knownPairs pairs each word of a term with each word of its translation.
func knownPairs(text *bitext.Bitext, terms []Term) (pairs []glossary.Pair) {
	for _, term := range terms {
		targets := text.Lookup(term.Target)
		for _, source := range text.Lookup(term.Source) {
			for _, target := range targets {
				pairs = append(pairs, glossary.Pair{source, target})
			}
		}
	}
	return pairs
}
