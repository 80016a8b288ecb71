package training

import (
	"math"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/internal/container"
)

// halfLives are those that are tried, as shares of the corpus.
var halfLives = [...]float64{0.4, 0.2, 0.1, 0.05}

const (
	// The wording of each of the last few tenths of the corpus is predicted from what came before.
	window, windows = 0.1, 4
	// Without dates a window is left out in between, so that neighbours in a catalogue that is
	// sorted by subject do not pass for a trend.
	undatedGap = window
	// minSignificance is the z-score of a sign test above which a half-life beats having none.
	// Dates are reason enough to expect drift, so with them any lead will do.
	minSignificance = 4
)

// choice is how a word was translated between two neighbours.
type choice struct{ context, wording uint64 }

// Drift returns the half-life under which the corpus best predicts its own latest wording, or 0
// if its order tells nothing. The pairs must have their links.
func (c *Corpus) Drift() float64 {
	choices := make([][]choice, len(c.Pairs))
	for i := range c.Pairs {
		choices[i] = choicesOf(&c.Pairs[i])
	}
	gap, significance := undatedGap, float64(minSignificance)
	if first, last := c.Records[0].Date, c.Records[len(c.Records)-1].Date; !first.IsZero() && last.After(first) {
		gap, significance = 0, 0
	}
	var wins, losses [len(halfLives)]float64
	for n := range windows {
		start := 1 - float64(n+1)*window
		later, steady := c.choicesIn(choices, start, start+window), c.predict(choices, start-gap, 0)
		for h, halfLife := range halfLives {
			predicted := c.predict(choices, start-gap, halfLife)
			for _, ch := range later {
				if right, was := predicted[ch.context] == ch.wording, steady[ch.context] == ch.wording; right && !was {
					wins[h]++
				} else if was && !right {
					losses[h]++
				}
			}
		}
	}
	best, bestLead := 0.0, 0.0
	for h, halfLife := range halfLives {
		if lead := wins[h] - losses[h]; lead > bestLead && lead > significance*math.Sqrt(wins[h]+losses[h]) {
			best, bestLead = halfLife, lead
		}
	}
	return best
}

// choicesIn returns the choices of the distinct examples in a period.
func (c *Corpus) choicesIn(choices [][]choice, start, end float64) (found []choice) {
	taken := make([]bool, len(c.Pairs))
	for _, r := range c.Records {
		if r.Time > start && r.Time <= end && !taken[r.Example] {
			found, taken[r.Example] = append(found, choices[r.Example]...), true
		}
	}
	return found
}

// predict returns the weightiest wording for each context in the records up to a time.
func (c *Corpus) predict(choices [][]choice, now, halfLife float64) map[uint64]uint64 {
	squares := make([]float64, len(c.Pairs))
	for _, r := range c.Records {
		if r.Time <= now {
			squares[r.Example] += math.Pow(decay(now-r.Time, halfLife), 2)
		}
	}
	weights, best := map[choice]float64{}, map[uint64]uint64{}
	for i, square := range squares {
		for _, ch := range choices[i] {
			if square == 0 {
				break
			}
			if weights[ch] += math.Sqrt(square); weights[ch] > weights[choice{ch.context, best[ch.context]}] {
				best[ch.context] = ch.wording
			}
		}
	}
	return best
}

func choicesOf(p *align.Pair) []choice {
	var choices []choice
	for at, reached := range p.Reach().Source {
		if reached.Len() == 0 {
			continue
		}
		var ch choice
		for _, w := range p.Source[max(0, at-1):min(len(p.Source), at+2)] {
			ch.context = container.Mix(ch.context, container.Hash(w.Shape()))
		}
		for _, w := range p.Target[reached.Start:reached.End] {
			ch.wording = container.Mix(ch.wording, container.Hash(w.Shape()))
		}
		choices = append(choices, ch)
	}
	return choices
}
