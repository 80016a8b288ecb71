// Package teach picks the sentences whose translations would teach the most about the others.
//
// New sentences go in, each with the probability that its translation is wrong, and so do the past
// ones. Out comes a choice of the new, by feature decay. That probability is shared among a
// sentence's n-grams, most of it to those that are rare in the past. Sentences are then taken
// greedily by what their n-grams are worth to the others, and an n-gram is worth less each time
// that it is taken.
package teach

import (
	"slices"

	"github.com/alewright/alewright/internal/container"
)

const (
	// longest is the longest n-gram. Longer ones tell phrases apart, and are seldom shared.
	longest = 3
	// decay is what remains of an n-gram's worth for each sentence that shows it. Higher asks for more examples of the same.
	decay = 0.3
)

// Sentence is a distinct new sentence.
type Sentence struct {
	Words []string // with numbers masked
	Times int      // that it occurs
	Doubt float64  // the probability that its translation is wrong
}

// Choose returns the places of n sentences, the most instructive first, or of fewer if no more differ.
func Choose(sentences []Sentence, past [][]string, n int) []int {
	c := newChooser(sentences, past)
	var waiting container.Agenda
	for i := range sentences {
		waiting.Add(i, c.gain(i))
	}
	var chosen []int
	taken := map[uint64]bool{} // by their words, since sentences may differ only in their numbers
	for len(chosen) < n && waiting.Len() > 0 {
		// Gains only fall, so if that of the first on the agenda has not, it is still the best.
		best := waiting.Take()
		if gain := c.gain(best.Index); gain < best.Worth {
			waiting.Add(best.Index, gain)
		} else if whole := hash(sentences[best.Index].Words); !taken[whole] {
			chosen, taken[whole] = append(chosen, best.Index), true
			for _, s := range c.stakes[best.Index] {
				c.left[s.gram] *= decay
			}
		}
	}
	return chosen
}

type chooser struct {
	stakes [][]stake // of each sentence
	worth  []float64 // of each n-gram: the sum of the stakes in it
	left   []float64 // of each n-gram: the share of its worth that the chosen sentences have not taught
}

// stake is what one occurrence of a sentence would gain if one of its n-grams were learned.
type stake struct {
	gram  int32
	worth float64
}

func newChooser(sentences []Sentence, past [][]string) *chooser {
	c := &chooser{stakes: make([][]stake, len(sentences))}
	var numbers container.Table
	for i, s := range sentences {
		for _, gram := range grams(s.Words) {
			n, isNew := numbers.Number(gram)
			c.stakes[i] = append(c.stakes[i], stake{gram: n})
			if isNew {
				c.worth, c.left = append(c.worth, 0), append(c.left, 1)
			}
		}
	}
	novelty := slices.Clone(c.left) // of each n-gram: 1, less for each past sentence that has it
	for _, words := range past {
		for _, gram := range grams(words) {
			if n := numbers.Get(gram); n >= 0 {
				novelty[n] *= decay
			}
		}
	}
	for i, s := range sentences {
		var total float64
		for _, stake := range c.stakes[i] {
			total += novelty[stake.gram]
		}
		for k := range c.stakes[i] {
			stake := &c.stakes[i][k]
			stake.worth = s.Doubt * novelty[stake.gram] / max(1, total)
			c.worth[stake.gram] += float64(s.Times) * stake.worth
		}
	}
	return c
}

// gain returns what a sentence would teach the others, its own repetitions among them.
func (c *chooser) gain(sentence int) float64 {
	// ownShare is what a sentence's own gain counts for. It only orders those that teach nothing else.
	const ownShare = 1e-3
	var gain float64
	for _, s := range c.stakes[sentence] {
		gain += c.left[s.gram] * (c.worth[s.gram] - (1-ownShare)*s.worth)
	}
	return gain
}

// grams returns the distinct n-grams of a sentence, and the whole of it.
func grams(words []string) []uint64 {
	all := []uint64{container.Mix(hash(words), 0)}
	for i := range words {
		for end := i + 1; end <= min(len(words), i+longest); end++ {
			all = append(all, hash(words[i:end]))
		}
	}
	slices.Sort(all)
	return slices.Compact(all)
}

func hash(words []string) (h uint64) {
	for _, w := range words {
		h = container.Mix(h, container.Hash(w))
	}
	return h
}
