package rank

import (
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/optimize"

	"github.com/alewright/alewright/generalise/candidate"
)

// List is the translations that were found for a held-out sentence.
type List struct {
	Options []Option
	Weight  float64
}

// Option is a translation, with how good it proved: from 0, to 1 for the translator's own words.
type Option struct {
	Features Vector
	Gain     float64
}

const (
	// pull is how strongly weights are drawn to the defaults, in sentences. Higher resists the
	// accidents of a small held-out set, and adapts less to the catalogue.
	pull = 6.0
	// sharpness scales scores before they become probabilities. Higher is closer to scoring the
	// winner alone, and gives a rougher landscape.
	sharpness = 1.5
)

// minEvidenceWeight keeps every measure of evidence a reason for an entry and never against it.
const minEvidenceWeight = 0.01

// Tune returns the weights under which the lists' options have the most expected gain
// (minimum risk training), searching by L-BFGS from start.
func Tune(lists []List, start Vector) Vector {
	prior := Default()
	objective := func(gradient, x []float64) float64 {
		weights := prior
		copy(weights[:], x)
		var risk float64
		clear(gradient)
		for _, list := range lists {
			risk -= list.expect(&weights, gradient)
		}
		for f := range x {
			d := (x[f] - prior[f]) / spread(prior[f])
			risk += pull * d * d / 2
			gradient[f] += pull * d / spread(prior[f])
			if short := floor(Feature(f)) - x[f]; short > 0 {
				const wall = 1e3
				risk, gradient[f] = risk+wall*short*short/2, gradient[f]-wall*short
			}
		}
		return risk
	}
	copy(start[:], minimise(objective, start[:tunable]))
	for f := range tunable {
		start[f] = max(floor(f), start[f])
	}
	return start
}

// spread is how far a weight may be expected to lie from its default.
func spread(weight float64) float64 { return 0.3 + math.Abs(weight)/2 }

func floor(f Feature) float64 {
	if f < candidate.Measures || f == Fluency {
		return minEvidenceWeight
	}
	return math.Inf(-1)
}

// expect returns the list's expected gain, and subtracts its gradient from gradient.
func (l List) expect(weights *Vector, gradient []float64) float64 {
	scores := make([]float64, len(l.Options))
	for i := range l.Options {
		scores[i] = sharpness * l.Options[i].Features.Dot(weights)
	}
	total := floats.LogSumExp(scores)
	var expected float64
	for i := range scores {
		scores[i] = math.Exp(scores[i] - total)
		expected += scores[i] * l.Options[i].Gain
	}
	for i, p := range scores {
		const negligible = 1e-7
		if p > negligible {
			floats.AddScaled(gradient, -l.Weight*sharpness*p*(l.Options[i].Gain-expected), l.Options[i].Features[:len(gradient)])
		}
	}
	return l.Weight * expected
}

// maxIterations bounds the optimiser; it has all but converged well before.
const maxIterations = 80

// minimise returns a local minimum of a function that also writes its gradient.
func minimise(objective func(gradient, x []float64) float64, start []float64) []float64 {
	at, gradient := make([]float64, len(start)), make([]float64, len(start))
	value := func(x []float64) float64 {
		copy(at, x)
		return objective(gradient, x)
	}
	problem := optimize.Problem{Func: value, Grad: func(into, x []float64) {
		if !floats.Equal(at, x) {
			value(x)
		}
		copy(into, gradient)
	}}
	value(start)
	// A line search that fails near the minimum is reported as an error, and its result is still the best found.
	result, _ := optimize.Minimize(problem, start, &optimize.Settings{MajorIterations: maxIterations, GradientThreshold: 1e-3}, &optimize.LBFGS{})
	if result == nil || floats.HasNaN(result.X) {
		return start
	}
	return result.X
}
