package sentence

import (
	"iter"
	"math"

	"github.com/alewright/alewright/align/internal/bitext"
	"github.com/alewright/alewright/align/internal/glossary"
	"github.com/alewright/alewright/align/internal/lattice"
)

// model is all that is known of how the one text became the other. Each score is the log odds
// of a bead's sentences being translations, against their having been written independently.
type model struct {
	text     *bitext.Bitext
	glossary *glossary.Glossary
	lengths  lengths
	edges    edges
	next     lattice.Transitions
	shapes   lattice.Scores // the log probability of each shape within its state
}

const (
	// assumedBeads is how many beads it takes to weigh as much as what is assumed of shapes.
	assumedBeads = 50.0
	// assumedOmissions is the same for how omissions go on.
	assumedOmissions = 10.0
	// omissionRate and omissionRun are the assumed probabilities that one side's omission starts and goes on.
	omissionRate = 0.02
	omissionRun  = 0.4
	// mergeRate is the assumed probability of a bead with one more sentence, against one without.
	mergeRate = 0.15
	// evenRate is how much likelier than that a bead is for each further sentence on both sides.
	evenRate = 3.0
)

// estimate fits everything but the glossary to the beads.
func (m *model) estimate(paths [][]lattice.Bead) {
	m.estimateShapes(paths)
	m.lengths.estimate(m.text, paths)
	m.edges.estimate(m.text, paths)
}

// estimateShapes counts the shapes and the moves between states, on top of what is assumed of them.
func (m *model) estimateShapes(paths [][]lattice.Bead) {
	var (
		moves  lattice.Transitions
		shapes [len(lattice.Shapes)]float64
	)
	for state := range moves {
		weight, stay := assumedOmissions, omissionRun
		if state == lattice.Paired {
			weight, stay = assumedBeads, 0
		}
		moves[state] = [lattice.States]float64{weight * omissionRate, weight * omissionRate, weight * (1 - stay)}
		moves[state][state] += weight * stay
	}
	for k, shape := range lattice.Shapes[lattice.Paired:] {
		shapes[lattice.Paired+k] = assumedBeads * math.Pow(mergeRate, float64(shape.Source+shape.Target-2)) * math.Pow(evenRate, float64(min(shape.Source, shape.Target)-1))
	}
	for _, path := range paths {
		state := lattice.Paired
		for _, bead := range path {
			moves[state][lattice.State(bead.Shape)]++
			state = lattice.State(bead.Shape)
			shapes[bead.Shape]++
		}
	}
	for state := range moves {
		logShares(moves[state][:])
	}
	logShares(shapes[lattice.Paired:])
	for k := lattice.Paired; k < len(shapes); k++ {
		m.shapes[k] = float32(shapes[k])
	}
	m.next = moves
}

// logShares replaces counts by the logarithms of their shares.
func logShares(counts []float64) {
	var total float64
	for _, count := range counts {
		total += count
	}
	for n, count := range counts {
		counts[n] = math.Log(count / total)
	}
}

// pairs yields the beads that have two sides.
func pairs(paths [][]lattice.Bead) iter.Seq[lattice.Bead] {
	return func(yield func(lattice.Bead) bool) {
		for _, path := range paths {
			for _, bead := range path {
				if bead.Shape >= lattice.Paired && !yield(bead) {
					return
				}
			}
		}
	}
}

// extent returns a bead's first sentence on one side, and the one after its last.
func extent(bead lattice.Bead, side int) (start, end int) {
	if side == bitext.Source {
		return bead.Start().I, bead.End.I
	}
	return bead.Start().J, bead.End.J
}

// passage returns a bead's words.
func (m *model) passage(bead lattice.Bead) (p glossary.Passage) {
	for side := range p {
		p[side] = m.text.Sides[side].Span(extent(bead, side))
	}
	return p
}

// run is what a bead's score needs to know of one of its sides.
type run struct {
	logLength float32
	variance  float32 // this side's part of the variance of the log ratio of lengths
	score     float32 // whatever does not depend on the other side
	opening   bitext.Opening
	ending    bitext.Ending
}

// run describes the sentences of one side from start up to end.
func (m *model) run(side, start, end int) run {
	text := &m.text.Sides[side]
	r := m.lengths.run(side, text.Chars(start, end), end-start)
	r.opening, r.ending = text.Openings[start], text.Endings[end-1]
	r.score += m.edges.within(text, side, start, end)
	return r
}

// form scores everything about two runs but their words.
func (m *model) form(source, target *run) float32 {
	return source.score + target.score + m.lengths.score(source, target) +
		m.edges.openings[source.opening][target.opening] + m.edges.endings[source.ending][target.ending]
}

// log32 returns a natural logarithm to within 0.001, at a fraction of the cost of math.Log.
// It adds the logarithm of the exponent to that of the mantissa's first ten bits.
func log32(x float64) float32 {
	bits := math.Float64bits(x)
	return float32(int(bits>>52)-1023)*math.Ln2 + logTable[bits>>42&1023]
}

var logTable = func() (table [1024]float32) {
	for n := range table {
		table[n] = float32(math.Log1p((float64(n) + 0.5) / 1024))
	}
	return table
}()
