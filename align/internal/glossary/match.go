package glossary

import (
	"math"
	"slices"

	"github.com/alewright/alewright/align/internal/bitext"
)

// Passage is the words of a bead's two sides.
type Passage [2][]bitext.Word

// link is two words of a passage that an entry pairs.
type link struct {
	entry  int32
	at     [2]int32
	yields [2]float32 // the entry's, weighted by the words' places
}

// Matcher finds a glossary's pairs in passages. It serves one goroutine.
type Matcher struct {
	first []int32 // for each target word, one more than its last place in the passage
	next  []int32 // for each place, one more than the place of the same word before it
	links []link
	sums  [2][]float32
}

// NewMatcher returns a matcher for a vocabulary of the given size.
func NewMatcher(vocabulary int) *Matcher { return &Matcher{first: make([]int32, vocabulary)} }

const (
	// drift is how many words a translation strays from its place, over the root of the passage's length.
	drift = 0.8
	// disorder is the share of words whose translations may stand anywhere.
	disorder = 0.15
)

// Yields returns, for each word of a passage, the sum of the probabilities that the other side's
// words yield it, weighting those at the same place in the passage above one and others below.
// The result is valid until the next call.
func (m *Matcher) Yields(g *Glossary, passage Passage) [2][]float32 {
	_, sums := m.match(g, passage)
	return sums
}

func (m *Matcher) match(g *Glossary, passage Passage) ([]link, [2][]float32) {
	source, target := passage[bitext.Source], passage[bitext.Target]
	m.links, m.next = m.links[:0], m.next[:0]
	for side, words := range passage {
		m.sums[side] = slices.Grow(m.sums[side][:0], len(words))[:len(words)]
		clear(m.sums[side])
	}
	for t, word := range target {
		m.next, m.first[word] = append(m.next, m.first[word]), int32(t+1)
	}
	// Nearness is a Cauchy kernel over relative places, scaled to average one over the passage.
	width := drift / math.Sqrt(float64(len(source)+len(target)+1)/2)
	area := 2*width*math.Atan(1/width) - width*width*math.Log1p(1/(width*width))
	peak := (1 - disorder) / float32(area)
	sourceStep, targetStep := float32(1/(width*float64(len(source)))), float32(1/(width*float64(len(target))))
	for s, word := range source {
		place := (float32(s) + 0.5) * sourceStep
		for n := g.starts[word]; n < g.starts[word+1]; n++ {
			entry := &g.entries[n]
			for t := m.first[entry.Target] - 1; t >= 0; t = m.next[t] - 1 {
				distance := place - (float32(t)+0.5)*targetStep
				nearness := disorder + peak/(1+distance*distance)
				yields := [2]float32{entry.Yields[0] * nearness, entry.Yields[1] * nearness}
				m.links = append(m.links, link{n, [2]int32{int32(s), t}, yields})
				m.sums[0][s] += yields[0]
				m.sums[1][t] += yields[1]
			}
		}
	}
	for _, word := range target {
		m.first[word] = 0
	}
	return m.links, m.sums
}
