package past

import (
	"math"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/internal/flat"
	"github.com/alewright/alewright/internal/knob"
)

// halfLives are those that are tried, as shares of the corpus.
var halfLives = [...]float64{0, 0.4, 0.2, 0.1, 0.05}

const (
	// The wording of the last tenth is predicted from all but the last fifth. The gap keeps
	// neighbours in a catalogue that is sorted by subject from passing for a trend.
	predictFrom, predictAfter = 0.8, 0.9
	// minSignificance is the z-score of a sign test above which a half-life beats having none.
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
	var later []choice
	asked := make([]bool, len(c.Pairs))
	for _, r := range c.Records {
		if r.Time > predictAfter && !asked[r.Example] {
			later, asked[r.Example] = append(later, choices[r.Example]...), true
		}
	}
	steady := c.predict(choices, 0)
	best, bestLead := 0.0, 0
	for _, halfLife := range halfLives[1:] {
		predicted, wins, losses := c.predict(choices, halfLife), 0, 0
		for _, ch := range later {
			right, was := predicted[ch.context] == ch.wording, steady[ch.context] == ch.wording
			if right && !was {
				wins++
			} else if was && !right {
				losses++
			}
		}
		if knob.F("debug", 0) > 0 {
			println(halfLife, wins, losses, len(later))
		}
		if lead := wins - losses; lead > bestLead && float64(lead) > minSignificance*math.Sqrt(float64(wins+losses)) {
			best, bestLead = halfLife, lead
		}
	}
	return knob.F("halfLife", best)
}

// predict returns the weightiest wording for each context in the earlier records.
func (c *Corpus) predict(choices [][]choice, halfLife float64) map[uint64]uint64 {
	squares := make([]float64, len(c.Pairs))
	for _, r := range c.Records {
		if r.Time <= predictFrom {
			squares[r.Example] += math.Pow(decay(predictFrom-r.Time, halfLife), 2)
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
			ch.context = flat.Mix(ch.context, flat.Hash(w.Shape()))
		}
		for _, w := range p.Target[reached.Start:reached.End] {
			ch.wording = flat.Mix(ch.wording, flat.Hash(w.Shape()))
		}
		choices = append(choices, ch)
	}
	return choices
}
