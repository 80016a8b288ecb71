package lattice

import (
	"slices"

	"github.com/alewright/alewright/internal/container"
)

// SketchSpan is the most sentences on a side of a bead that Best uses.
const SketchSpan = 2

// sketchShapes is how many of Shapes keep within SketchSpan.
const sketchShapes = 6

// Best returns the one best path of small beads by their rough scores, without posteriors, and its score.
// It keeps four bytes a node, and so can search a far wider band than Likeliest.
func Best(band *Band, scorer Scorer, next *Transitions) (path []Bead, score float64) {
	type choice struct {
		before [States]uint8 // the state in which the best path that goes on into each state arrives
		shape  uint8         // the last bead of the best path that arrives paired
	}
	var (
		choices = make([]choice, band.Size())
		scores  []Scores
		onward  [SketchSpan + 1][][States]float64 // as Search.forward, for the last rows only
	)
	for i := band.First.I; i <= band.Last.I; i++ {
		lo, hi := band.Columns(i)
		scores, onward[i%len(onward)] = container.Resize(scores, hi-lo), container.Resize(onward[i%len(onward)], hi-lo)
		scorer.Row(band, i, scores)
		for j := lo; j < hi; j++ {
			chosen, reached := &choices[band.index(i, j)], [States]float64{Impossible, Impossible, Impossible}
			if (Node{i, j}) == band.First {
				reached[Paired] = 0
			}
			for k, score := range scores[j-lo][:sketchShapes] {
				if score <= Impossible {
					continue
				}
				row, state := i-Shapes[k].Source, State(k)
				first, _ := band.Columns(row)
				if sum := onward[row%len(onward)][j-Shapes[k].Target-first][state] + float64(score); sum > reached[state] {
					reached[state], chosen.shape = sum, uint8(k)
				}
			}
			for state := range States {
				best := Paired
				for before := range Paired {
					if reached[before]+next[before][state] > reached[best]+next[best][state] {
						best = before
					}
				}
				onward[i%len(onward)][j-lo][state], chosen.before[state] = reached[best]+next[best][state], uint8(best)
			}
		}
	}
	for end, state := band.Last, Paired; end != band.First; end = path[len(path)-1].Start() {
		chosen := choices[band.index(end.I, end.J)]
		state = int(chosen.before[state])
		shape := state // an omission's state is its shape
		if state == Paired {
			shape = int(chosen.shape)
		}
		path = append(path, Bead{End: end, Shape: shape})
	}
	slices.Reverse(path)
	last := onward[band.Last.I%len(onward)]
	return path, last[len(last)-1][Paired]
}
