package vote

import (
	"math"
	"math/rand/v2"
	"strconv"
	"testing"

	"github.com/alewright/alewright/classify/internal/space"
)

const words, known, labels = 400, 200, 4

// view gives each word a feature that is its label with some probability, and else a random one.
func view(truth float64, seed uint64) []space.Vector {
	random, counts := rand.New(rand.NewPCG(seed, 0)), space.NewCounts(words)
	for word := range words {
		feature := word % labels
		if random.Float64() > truth {
			feature = random.IntN(labels)
		}
		counts.Add(word, strconv.Itoa(feature), 1)
	}
	return counts.IDF()
}

func examples(batch func(word int) int) (all []Example) {
	for word := range known {
		all = append(all, Example{Word: word, Label: word % labels, Batch: batch(word)})
	}
	return all
}

func TestConfidenceMeansWhatItSays(t *testing.T) {
	const want = 0.6 + 0.4/labels // the telling view is right this often, and the other is noise
	telling := view(0.6, 1)
	m := Fit([][]space.Vector{view(0, 2), telling}, nil, examples(func(word int) int { return word }), labels)
	var right, confidence float64
	for word := known; word < words; word++ {
		p, best := m.Guess(word).Probabilities, 0
		for label := range p {
			if p[label] > p[best] {
				best = label
			}
		}
		if confidence += p[best] / (words - known); best == word%labels {
			right += 1.0 / (words - known)
		}
	}
	for name, got := range map[string]float64{"right": right, "confidence": confidence, "left out": m.Right(-1)} {
		if math.Abs(got-want) > 0.08 {
			t.Errorf("%s: %.2f, want about %.2f", name, got, want)
		}
	}
}

func TestABatchDoesNotVouchForItself(t *testing.T) {
	twins := space.NewCounts(words) // each word is like one other, which has its label
	batch := func(word int) int { return word % (known / 2) }
	for word := range known {
		twins.Add(word, strconv.Itoa(batch(word)), 1)
	}
	views := [][]space.Vector{twins.IDF()}
	alone, together := Fit(views, nil, examples(func(word int) int { return word }), labels), Fit(views, nil, examples(batch), labels)
	if alone.Right(-1) < 0.99 || together.Right(-1) > 0.5 {
		t.Errorf("%.2f are right when left out alone and %.2f with their twin, want all and chance", alone.Right(-1), together.Right(-1))
	}
}
