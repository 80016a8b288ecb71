// Package align finds which sentences, and which words in them, translate each other.
//
// Items of sentences go in, and beads with their posterior probabilities come out.
package align

import (
	"math"

	"github.com/alewright/alewright/align/internal/lattice"
)

// Item holds the sentences of one catalogue item, paragraph or whole document, and of its
// translation. No bead crosses from one item to the next.
type Item struct{ Source, Target []string }

// Range is a half-open range of an item's sentences on one side.
type Range struct{ Start, End int }

// Len returns how many sentences the range holds.
func (r Range) Len() int { return r.End - r.Start }

// Bead is a group of sentences and their translation. One side is empty where text was left out.
type Bead struct {
	Source, Target Range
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
func Sentences(items []Item, _ Options) Result {
	var (
		search lattice.Search
		band   lattice.Band
		next   lattice.Transitions
		result Result
	)
	for state := range next {
		next[state] = [lattice.States]float64{-4, -4, 0}
	}
	for _, item := range items {
		last := lattice.Node{I: len(item.Source), J: len(item.Target)}
		band.Reset(lattice.Node{}, last)
		band.Add(lattice.Node{}, last, 0)
		band.Seal()
		var beads []Bead
		for _, b := range search.Likeliest(&band, byLength(item), &next) {
			beads = append(beads, Bead{Range{b.Start().I, b.End.I}, Range{b.Start().J, b.End.J}, b.Posterior})
		}
		result.Beads = append(result.Beads, beads)
	}
	return result
}

type byLength Item

func (item byLength) Row(band *lattice.Band, i int, scores []lattice.Scores) {
	length := func(sentences []string) (n float64) {
		for _, s := range sentences {
			n += float64(len(s) + 1)
		}
		return n
	}
	for j := range scores {
		for k, shape := range lattice.Shapes {
			switch {
			case !band.Holds(lattice.Node{I: i, J: j}, shape):
				scores[j][k] = lattice.Impossible
			case k < lattice.Paired:
				scores[j][k] = 0
			default:
				s, t := length(item.Source[i-shape.Source:i]), length(item.Target[j-shape.Target:j])
				scores[j][k] = float32(1 - 3*math.Log1p((s-t)*(s-t)/(17*(s+t))) - 3*float64(shape.Source+shape.Target-2))
			}
		}
	}
}
