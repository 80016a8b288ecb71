package lattice

import (
	"math"
	"math/rand/v2"
	"testing"
)

// arbitrary gives each bead a score that depends on a seed and on nothing else.
type arbitrary struct {
	seed   uint64
	shapes int // how many of Shapes are possible
}

func (a arbitrary) Exact(end Node, shape int) float32 {
	return 4*rand.New(rand.NewPCG(a.seed, uint64(end.I<<16|end.J<<8|shape))).Float32() - 2
}

func (a arbitrary) Row(band *Band, i int, scores []Scores) {
	lo, hi := band.Columns(i)
	for j := lo; j < hi; j++ {
		for k, shape := range Shapes {
			if scores[j-lo][k] = Impossible; k < a.shapes && band.Holds(Node{i, j}, shape) {
				scores[j-lo][k] = a.Exact(Node{i, j}, k)
			}
		}
	}
}

var next = Transitions{{-1, -3, -0.5}, {-2.5, -0.7, -0.6}, {-2, -1.5, -0.2}}

// everyPath visits each path from the origin to last, with its score.
func (a arbitrary) everyPath(last Node, visit func([]Bead, float64)) {
	var extend func(path []Bead, at Node, state int, score float64)
	extend = func(path []Bead, at Node, state int, score float64) {
		if at == last {
			visit(path, score+next[state][Paired])
		}
		for k, shape := range Shapes[:a.shapes] {
			if end := (Node{at.I + shape.Source, at.J + shape.Target}); end.I <= last.I && end.J <= last.J {
				extend(append(path, Bead{End: end, Shape: k}), end, State(k), score+next[state][State(k)]+float64(a.Exact(end, k)))
			}
		}
	}
	extend(nil, Node{}, Paired, 0)
}

func wholeBand(last Node) *Band {
	var band Band
	band.Reset(Node{}, last)
	band.Add(Node{}, last, 0)
	band.Seal()
	return &band
}

func TestPosteriorsAreSumsOverAllPaths(t *testing.T) {
	identity := func(b Bead) Bead {
		switch b.Posterior = 0; b.Shape {
		case SourceOnly:
			b.End.J = 0
		case TargetOnly:
			b.End.I = 0
		}
		return b
	}
	var search Search
	for seed := range 20 {
		scorer, last := arbitrary{uint64(seed), len(Shapes)}, Node{seed % 5, 1 + seed/5}
		sums, total := map[Bead]float64{}, 0.0
		scorer.everyPath(last, func(path []Bead, score float64) {
			total += math.Exp(score)
			for _, bead := range path {
				sums[identity(bead)] += math.Exp(score)
			}
		})
		for _, bead := range search.Likeliest(wholeBand(last), scorer, &next) {
			if want := sums[identity(bead)] / total; math.Abs(bead.Posterior-want) > 0.001 {
				t.Errorf("seed %d: %+v, want a posterior of %v", seed, bead, want)
			}
		}
	}
}

func TestBestIsTheBestOfAllPaths(t *testing.T) {
	for seed := range 20 {
		scorer, last := arbitrary{uint64(seed), sketchShapes}, Node{seed % 5, 1 + seed/5}
		want := math.Inf(-1)
		scorer.everyPath(last, func(_ []Bead, score float64) { want = max(want, score) })
		path, reported := Best(wholeBand(last), scorer, &next)
		state, got := Paired, 0.0
		for _, bead := range path {
			got, state = got+next[state][State(bead.Shape)]+float64(scorer.Exact(bead.End, bead.Shape)), State(bead.Shape)
		}
		if got += next[state][Paired]; math.Abs(got-want) > 1e-9 || math.Abs(reported-want) > 1e-9 {
			t.Errorf("seed %d: the path scores %v and is said to score %v, want %v", seed, got, reported, want)
		}
	}
}
