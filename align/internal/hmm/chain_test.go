package hmm

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

// TestPosteriorsMatchEnumeration sums over every path of a chain long enough to have far jumps.
func TestPosteriorsMatchEnumeration(t *testing.T) {
	const states, steps = window + 3, 3
	random := rand.New(rand.NewPCG(1, 2))
	var c chain
	var weights jumps
	c.reset(states, steps)
	for _, values := range [][]float64{c.emit, c.null, weights[:]} {
		for i := range values {
			values[i] = 0.1 + random.Float64()
		}
	}
	move := func(from, to int) float64 {
		var total float64
		for k := range states {
			total += weights[bucket(k-from)]
		}
		return weights[bucket(to-from)] / total
	}
	var walk func(step, at int, p float64, emitted []int)
	want, total := make([]float64, states*steps), 0.0
	walk = func(step, at int, p float64, emitted []int) {
		if step == steps {
			p *= weights[bucket(states-at)]
			total += p
			for _, cell := range emitted {
				want[cell] += p
			}
			return
		}
		for to := range states {
			walk(step+1, to, p*move(at, to)*c.emit[step*states+to], append(slices.Clip(emitted), step*states+to))
			if step == 0 {
				walk(1, to, move(at, to)*c.null[0], nil)
			}
		}
		if step > 0 {
			walk(step+1, at, p*c.null[step], emitted)
		}
	}
	walk(0, -1, 1, nil)
	c.sequential(&weights, &jumps{})
	for cell, got := range c.posterior {
		if math.Abs(got-want[cell]/total) > 1e-9 {
			t.Errorf("step %d, state %d: posterior %g, want %g", cell/states, cell%states, got, want[cell]/total)
		}
	}
}
