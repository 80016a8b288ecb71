// Package sentence aligns the sentences of a bitext.
//
// A bitext and its items go in, and a path of beads for each item comes out. Each round searches
// with the model and then fits the model to the beads found: a glossary, the ratio and variance of
// lengths, how sentences open and end, and how common each shape is. A long item is searched coarse
// to fine: a chain of rare words, a sketch around the chain, and posteriors around the sketch.
package sentence

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/alewright/alewright/align/internal/bitext"
	"github.com/alewright/alewright/align/internal/glossary"
	"github.com/alewright/alewright/align/internal/lattice"
	"github.com/alewright/alewright/internal/parallel"
)

// Item is the sentences between two nodes, which no bead may leave.
type Item struct{ First, Last lattice.Node }

const (
	// maxRounds bounds the time spent on a text that never settles.
	maxRounds = 6
	// settled is the share of beads that a round may change and still be the last, and
	// unsettled the share from which the next round sketches afresh.
	settled   = 0.015
	unsettled = 0.03
	// teaching is the posterior from which the glossary learns from a bead.
	teaching = 0.5
)

// Align returns each item's beads, and whether the text seems to be a translation at all.
func Align(text *bitext.Bitext, items []Item, known []glossary.Pair) (paths [][]lattice.Bead, related bool) {
	learner := glossary.NewLearner(text, known)
	m := &model{text: text, lengths: newLengths(text)}
	paths = make([][]lattice.Bead, len(items))
	for round, change := 0, 1.0; round < maxRounds && change > settled; round++ {
		var passages []glossary.Passage
		for bead := range pairs(paths) {
			if bead.Posterior >= teaching {
				passages = append(passages, m.passage(bead))
			}
		}
		m.glossary = learner.Learn(passages)
		m.estimate(paths)
		if round == 0 {
			m.guessRatio(items)
		}
		before := slices.Clone(paths)
		m.search(items, paths, round, change > unsettled)
		change = changed(before, paths)
	}
	return paths, m.audit(paths)
}

// guessRatio sets the ratio of lengths to the guess with which the long items sketch best.
func (m *model) guessRatio(items []Item) {
	guesses, long := m.lengths.guesses(m.text), slices.DeleteFunc(slices.Clone(items), Item.small)
	best, highest, scores := guesses[0], math.Inf(-1), make([]float64, len(long))
	if len(guesses) > 1 {
		for _, guess := range guesses {
			m.lengths.ratio = guess
			m.share(len(long), func(w *worker, n int) { _, scores[n] = w.sketch(long[n]) })
			if total := floats.Sum(scores); total > highest {
				best, highest = guess, total
			}
		}
	}
	m.lengths.ratio = best
}

// changed returns the share of two-sided beads that end at a node at which none did before.
func changed(before, after [][]lattice.Bead) float64 {
	var moved, beads int
	for n, path := range after {
		old := before[n]
		for _, bead := range path {
			for len(old) > 0 && old[0].End.I+old[0].End.J < bead.End.I+bead.End.J {
				old = old[1:]
			}
			if bead.Shape < lattice.Paired {
				continue
			}
			if beads++; len(old) == 0 || old[0].End != bead.End {
				moved++
			}
		}
	}
	return float64(moved) / float64(max(beads, 1))
}

// search replaces each item's path by a better one. A long item is refined in stretches, around
// its last path or, if afresh is set, around a new sketch.
func (m *model) search(items []Item, paths [][]lattice.Bead, round int, afresh bool) {
	m.share(len(items), func(w *worker, n int) {
		if items[n].small() {
			paths[n] = w.whole(items[n])
		} else if afresh {
			paths[n], _ = w.sketch(items[n])
		}
	})
	var cut [][]lattice.Bead
	starts := make([]int, len(items)+1)
	for n, item := range items {
		if !item.small() {
			cut = append(cut, stretches(paths[n], round%2*stretchBeads/2)...)
		}
		starts[n+1] = len(cut)
	}
	m.share(len(cut), func(w *worker, n int) { cut[n] = w.refine(cut[n]) })
	for n, item := range items {
		if !item.small() {
			paths[n] = slices.Concat(cut[starts[n]:starts[n+1]]...)
		}
	}
}

// share spreads a number of jobs over the cores, each of which has a worker.
func (m *model) share(jobs int, do func(w *worker, job int)) {
	parallel.With(jobs, func(w *worker, job int) {
		if w.scorer == nil {
			w.scorer = newScorer(m)
		}
		do(w, job)
	})
}
