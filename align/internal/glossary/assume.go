package glossary

import (
	"cmp"
	"slices"

	"github.com/alewright/alewright/align/internal/bitext"
)

// trust is the probability, before any passage is seen, that a word yields its twin or a known translation.
const trust = 0.7

// Learner makes glossaries for one bitext.
type Learner struct {
	text    *bitext.Bitext
	assumed []candidate
}

// NewLearner assumes that known pairs translate each other, as do words that both sides spell alike.
func NewLearner(text *bitext.Bitext, known []Pair) *Learner {
	var assumed []candidate
	for _, pair := range known {
		assumed = append(assumed, candidate{pair: pair})
	}
	for word := range bitext.Word(len(text.Stems)) {
		assumed = append(assumed, candidate{pair: Pair{word, word}})
	}
	count := func(c candidate, side int) float32 { return float32(text.Sides[side].Counts[c.pair[side]]) }
	assumed = merge(slices.DeleteFunc(assumed, func(c candidate) bool { return count(c, 0)*count(c, 1) == 0 }))
	// A word shares its trust among its partners, and cannot yield them more often than they occur.
	partners := [2][]float32{make([]float32, len(text.Stems)), make([]float32, len(text.Stems))}
	for _, c := range assumed {
		for side, word := range c.pair {
			partners[side][word] += count(c, 1-side)
		}
	}
	for n, c := range assumed {
		for side, word := range c.pair {
			assumed[n].prior[1-side] = trust * count(c, 1-side) / max(partners[side][word], count(c, side))
		}
	}
	return &Learner{text: text, assumed: assumed}
}

// merge sorts candidates by their words, and makes one of those that have the same.
func merge(candidates []candidate) []candidate {
	slices.SortFunc(candidates, func(a, b candidate) int {
		return cmp.Or(cmp.Compare(a.pair[0], b.pair[0]), cmp.Compare(a.pair[1], b.pair[1]))
	})
	merged := candidates[:0]
	for _, c := range candidates {
		if last := len(merged) - 1; last >= 0 && merged[last].pair == c.pair {
			m := &merged[last]
			m.prior, m.links = [2]float32{m.prior[0] + c.prior[0], m.prior[1] + c.prior[1]}, m.links+c.links
		} else {
			merged = append(merged, c)
		}
	}
	return merged
}
