package sentence

import (
	"math"

	"github.com/alewright/alewright/align/internal/bitext"
	"github.com/alewright/alewright/align/internal/lattice"
)

// edges scores how sentences open and end: a question translates a question, a paragraph ends
// where its translation does, and a bead runs on more readily after a semicolon than a full stop.
type edges struct {
	openings [bitext.Openings][bitext.Openings]float32
	endings  [bitext.Endings][bitext.Endings]float32
	// joins is, for each side, the log odds of an ending and the next opening within a bead.
	joins [2][bitext.Endings][bitext.Openings]float32
}

const (
	// caution is added to what was seen and what chance expects, so that a few cases tell little.
	caution = 2.0
	// acrossParagraphs is the log odds that a bead runs on past the end of a paragraph.
	acrossParagraphs = -6
	// matchWeight allows for the words having counted the same punctuation.
	matchWeight = 0.7
)

// within scores the boundaries inside a run of sentences.
func (e *edges) within(text *bitext.Side, side, start, end int) (score float32) {
	for i := start + 1; i < end; i++ {
		score += e.joins[side][text.Endings[i-1]][text.Openings[i]]
		if text.Endings[i-1].Paragraph() {
			score += acrossParagraphs
		}
	}
	return score
}

// estimate fits the scores to the beads, each weighted by its posterior.
func (e *edges) estimate(text *bitext.Bitext, paths [][]lattice.Bead) {
	source, target := &text.Sides[bitext.Source], &text.Sides[bitext.Target]
	var openings, endings table
	for bead := range pairs(paths) {
		start := bead.Start()
		openings.add(int(source.Openings[start.I]), int(target.Openings[start.J]), bead.Posterior)
		endings.add(int(source.Endings[bead.End.I-1]), int(target.Endings[bead.End.J-1]), bead.Posterior)
	}
	for s := range e.openings {
		for t := range e.openings[s] {
			e.openings[s][t] = matchWeight * openings.odds(s, t)
		}
	}
	for s := range e.endings {
		for t := range e.endings[s] {
			e.endings[s][t] = matchWeight * endings.odds(s, t)
		}
	}
	for side := range text.Sides {
		e.estimateJoins(&text.Sides[side], side, paths)
	}
}

// estimateJoins compares one side's boundaries within beads with those between them.
func (e *edges) estimateJoins(text *bitext.Side, side int, paths [][]lattice.Bead) {
	const no, yes = 0, 1
	boundary := func(ending bitext.Ending, opening bitext.Opening) int {
		return int(ending)*int(bitext.Openings) + int(opening)
	}
	var joins table
	for _, path := range paths {
		for n, bead := range path {
			start, end := extent(bead, side)
			if bead.Shape < lattice.Paired {
				continue
			}
			for i := start + 1; i < end; i++ {
				joins.add(yes, boundary(text.Endings[i-1], text.Openings[i]), bead.Posterior)
			}
			if n > 0 && start > 0 {
				joins.add(no, boundary(text.Endings[start-1], text.Openings[start]), bead.Posterior)
			}
		}
	}
	for ending := range bitext.Endings {
		for opening := range bitext.Openings {
			e.joins[side][ending][opening] = joins.odds(yes, boundary(ending, opening)) - joins.odds(no, boundary(ending, opening))
		}
	}
}

// table is a contingency table, large enough for any two classes of edge.
type table struct {
	cells   [bitext.Endings][int(bitext.Endings) * int(bitext.Openings)]float64
	rows    [bitext.Endings]float64
	columns [int(bitext.Endings) * int(bitext.Openings)]float64
	total   float64
}

func (t *table) add(row, column int, weight float64) {
	t.cells[row][column] += weight
	t.rows[row] += weight
	t.columns[column] += weight
	t.total += weight
}

// odds returns the log ratio of a cell's count to what chance expects.
func (t *table) odds(row, column int) float32 {
	expected := t.rows[row] * t.columns[column] / max(t.total, 1)
	return float32(math.Log((t.cells[row][column] + caution) / (expected + caution)))
}
