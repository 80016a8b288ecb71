package catalogue

import (
	"math"
	"slices"
)

// This file makes the confidence follow the confirmations. It is a logistic regression on whether the
// translator kept what was shown, with the engine's own log odds as the offset: one term for all rows,
// and one for each origin.

const (
	// sharedVariance and ownVariance are those of the terms' priors, in log odds. Larger ones follow
	// a change of style sooner, and a run of luck too.
	sharedVariance, ownVariance = 0.25, 0.25
	// halfLife is how many confirmations later one counts half.
	halfLife = 100
	// maxOutcomes is how many of the latest are looked at.
	maxOutcomes = 6 * halfLife
	fitSteps    = 8
)

var origins = [...]Origin{Memory, Grammar, Drafted, Outside, Repeat, Mended}

// logOdds stays finite for a confidence of 0 or 1.
func logOdds(p float64) float64 {
	p = max(0.01, min(p, 0.99))
	return math.Log(p / (1 - p))
}

func shifted(confidence, shift float64) float64 {
	return 1 / (1 + math.Exp(-logOdds(confidence)-shift))
}

// fitShifts returns what to add to the log odds of each origin. It takes Newton steps, one term at a time.
func fitShifts(log []*confirmation) map[Origin]float64 {
	log = log[max(0, len(log)-maxOutcomes):]
	var shared float64
	own := map[Origin]float64{}
	// A repeat is the translator's own wording, so a change of style says nothing about it.
	shares := func(o Origin) bool { return o != Repeat }
	total := func(o Origin) float64 {
		if shares(o) {
			return shared + own[o]
		}
		return own[o]
	}
	fade := math.Exp2(-1.0 / halfLife)
	step := func(term, variance float64, counts func(Origin) bool) float64 {
		gradient, curvature, weight := -term/variance, 1/variance, 1.0
		for _, c := range slices.Backward(log) {
			if weight *= fade; c.Origin == "" || !counts(c.Origin) {
				continue
			}
			p := shifted(c.Confidence, total(c.Origin))
			if gradient, curvature = gradient-weight*p, curvature+weight*p*(1-p); c.Kept {
				gradient += weight
			}
		}
		return term + max(-1, min(gradient/curvature, 1))
	}
	for range fitSteps {
		shared = step(shared, sharedVariance, shares)
		for _, origin := range origins {
			own[origin] = step(own[origin], ownVariance, func(o Origin) bool { return o == origin })
		}
	}
	shifts := map[Origin]float64{}
	for _, origin := range origins {
		shifts[origin] = total(origin)
	}
	return shifts
}
