package lattice

import (
	"math"
	"slices"

	"github.com/alewright/alewright/internal/container"
)

const (
	// negligible is the log ratio below which a term is left out of a sum, trading exactness for time.
	negligible = -12
	// contender is the rough log posterior above which a bead is scored exactly. It trades recall of large beads for time.
	contender = -10.0
	// beadCost is what a bead's posterior must exceed for the bead to be worth proposing.
	// Higher values prefer one large doubtful bead to several small ones.
	beadCost = 0.3
)

// Search holds the memory that searches reuse. The zero value is ready for one goroutine.
type Search struct {
	scores   []Scores
	forward  [][States]float64 // the paths up to a node that go on into each state
	backward [][States]float64 // the paths from a node, reached in each state
	gains    []float64         // for decode, the sum along the best path up to a node
	choices  []uint8           // and the shape of that path's last bead
	alone    [Paired][]float64 // for each sentence of a side, the posterior that it has no partner
}

// Likeliest returns the path with the most beads expected to be right, and their posteriors.
func (s *Search) Likeliest(band *Band, scorer Scorer, next *Transitions) []Bead {
	n := band.Size()
	s.scores, s.forward, s.backward = container.Resize(s.scores, n), container.Resize(s.forward, n), container.Resize(s.backward, n)
	for i := band.First.I; i <= band.Last.I; i++ {
		lo, hi := band.Columns(i)
		scorer.Row(band, i, s.scores[band.index(i, lo):band.index(i, hi)])
	}
	s.sumForward(band, next)
	s.sumBackward(band, next)
	s.rescore(band, scorer)
	s.sumForward(band, next)
	s.sumBackward(band, next)
	s.weigh(band)
	return s.decode(band)
}

// rescore has a closer look at the beads that are in contention, and rules out the rest.
func (s *Search) rescore(band *Band, scorer Scorer) {
	for end, at := range band.nodes {
		for k := Paired; k < len(Shapes); k++ {
			switch {
			case s.scores[at][k] <= Impossible:
			case s.logPosterior(band, end, at, k) > contender:
				s.scores[at][k] = scorer.Exact(end, k)
			default:
				s.scores[at][k] = Impossible
			}
		}
	}
}

// logPosterior returns that of the bead of shape k which ends at a node with the given index.
func (s *Search) logPosterior(band *Band, end Node, at, k int) float64 {
	return s.forward[band.start(end, k)][State(k)] + float64(s.scores[at][k]) + s.backward[at][State(k)] - s.backward[0][Paired]
}

// sumForward fills in forward.
func (s *Search) sumForward(band *Band, next *Transitions) {
	for end, at := range band.nodes {
		reached := [States]float64{Impossible, Impossible, Impossible}
		if at == 0 {
			reached[Paired] = 0 // a path starts as if after a pair
		}
		for k, score := range &s.scores[at] {
			if state := State(k); score > Impossible {
				reached[state] = logAdd(reached[state], s.forward[band.start(end, k)][state]+float64(score))
			}
		}
		for state := range States {
			s.forward[at][state] = logAdd(logAdd(reached[Paired]+next[Paired][state],
				reached[SourceOnly]+next[SourceOnly][state]), reached[TargetOnly]+next[TargetOnly][state])
		}
	}
}

// sumBackward pushes each node's sum back along its beads. Until a node's turn comes,
// its place holds the paths from it by the state that they go on into.
func (s *Search) sumBackward(band *Band, next *Transitions) {
	for at := range s.backward {
		s.backward[at] = [States]float64{Impossible, Impossible, Impossible}
	}
	s.backward[len(s.backward)-1][Paired] = 0 // a path ends as if a pair followed
	for i := band.Last.I; i >= band.First.I; i-- {
		lo, hi := band.Columns(i)
		for j := hi - 1; j >= lo; j-- {
			at := band.index(i, j)
			onward := s.backward[at]
			for state := range States {
				s.backward[at][state] = logAdd(logAdd(next[state][Paired]+onward[Paired],
					next[state][SourceOnly]+onward[SourceOnly]), next[state][TargetOnly]+onward[TargetOnly])
			}
			for k, score := range &s.scores[at] {
				if score > Impossible {
					from, state := band.start(Node{i, j}, k), State(k)
					s.backward[from][state] = logAdd(s.backward[from][state], s.backward[at][state]+float64(score))
				}
			}
		}
	}
}

// weigh replaces each bead's score by its posterior.
func (s *Search) weigh(band *Band) {
	s.alone[SourceOnly] = container.Resize(s.alone[SourceOnly], band.Last.I-band.First.I+1)
	s.alone[TargetOnly] = container.Resize(s.alone[TargetOnly], band.Last.J-band.First.J+1)
	clear(s.alone[SourceOnly])
	clear(s.alone[TargetOnly])
	for end, at := range band.nodes {
		for k, score := range &s.scores[at] {
			if score > Impossible {
				s.scores[at][k] = float32(math.Exp(max(s.logPosterior(band, end, at, k), 2*negligible)))
			}
		}
		s.alone[SourceOnly][end.I-band.First.I] += float64(max(s.scores[at][SourceOnly], 0))
		s.alone[TargetOnly][end.J-band.First.J] += float64(max(s.scores[at][TargetOnly], 0))
	}
}

// posterior returns that of a bead. An omission is the same bead wherever the other side stands.
func (s *Search) posterior(band *Band, end Node, shape int) float64 {
	switch shape {
	case SourceOnly:
		return s.alone[SourceOnly][end.I-band.First.I]
	case TargetOnly:
		return s.alone[TargetOnly][end.J-band.First.J]
	}
	return float64(s.scores[band.index(end.I, end.J)][shape])
}

// decode returns the path whose posteriors, less beadCost each, have the highest sum.
func (s *Search) decode(band *Band) []Bead {
	s.gains, s.choices = container.Resize(s.gains, band.Size()), container.Resize(s.choices, band.Size())
	for end, at := range band.nodes {
		best := Impossible
		if at == 0 {
			best = 0
		}
		for k, p := range &s.scores[at] {
			if p <= Impossible {
				continue
			}
			if gain := s.gains[band.start(end, k)] + s.posterior(band, end, k) - beadCost; gain > best {
				best, s.choices[at] = gain, uint8(k)
			}
		}
		s.gains[at] = best
	}
	var path []Bead
	for end := band.Last; end != band.First; end = path[len(path)-1].Start() {
		shape := int(s.choices[band.index(end.I, end.J)])
		path = append(path, Bead{End: end, Shape: shape, Posterior: min(s.posterior(band, end, shape), 1)})
	}
	slices.Reverse(path)
	return path
}

// logAdd returns the logarithm of the sum of two numbers, given theirs.
func logAdd(a, b float64) float64 {
	if a < b {
		a, b = b, a
	}
	if b-a <= negligible {
		return a
	}
	at := (a - b) * sumSteps
	n := int(at)
	return a + sums[n] + (sums[n+1]-sums[n])*(at-float64(n))
}

// sumSteps is how many entries of sums cover a difference of one. Interpolation is then right to 0.00001.
const sumSteps = 64

// sums tabulates log(1+exp(-x)).
var sums = func() (table [-negligible*sumSteps + 2]float64) {
	for n := range table {
		table[n] = math.Log1p(math.Exp(-float64(n) / sumSteps))
	}
	return table
}()
