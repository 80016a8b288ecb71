package rank

import (
	"math"

	"github.com/alewright/alewright/internal/container"
)

// MaxOrder is the longest n-gram. Longer ones remember more of a stock phrase, and cost memory and time.
const MaxOrder = 5

// discount is the share of a count of one that goes to shorter contexts. Higher trusts rare n-grams less.
const discount = 0.85

// The words that surround a sentence. Other words are numbers from zero.
const (
	begin = -2
	End   = -3
)

// NGrams is an interpolated Kneser-Ney model of the target language, as an automaton whose
// states are contexts. Sentences may have fractional weights, so that recent ones count most.
// The zero NGrams finds every word certain.
type NGrams struct {
	Arcs   container.Table // from a context and a word to the n-gram that they make
	Grams  container.Array[gram]
	Unseen float32 // log probability of a word that the model lacks
}

// State is the context of the next word. The zero State is no context.
type State int32

type gram struct {
	Probability float32 // log, of its last word after the others
	Backoff     float32 // log of the mass that it leaves, as a context, to its suffix
	Suffix      State   // itself without its first word
	Next        State   // its longest suffix that any word has followed
	Order       int32
}

// Text is a sentence to count, with its weight.
type Text struct {
	Words  []int32
	Weight float64
	Piece  bool // it is only part of a sentence, so its ends say nothing
}

// CountNGrams estimates a model.
func CountNGrams(texts []Text) *NGrams {
	m := &NGrams{Grams: []gram{{}}}
	counts, contexts := []float64{0}, []State{0}
	for _, text := range texts {
		var ending [MaxOrder + 1]State // the n-grams of each order that end at the last word
		first, last := -1, len(text.Words)
		if text.Piece {
			first, last = 0, last-1
		}
		for i := first; i <= last; i++ {
			word := int32(begin)
			if i == len(text.Words) {
				word = End
			} else if i >= 0 {
				word = text.Words[i]
			}
			before, longest := ending, min(i-first+1, MaxOrder)
			for order := 1; order <= longest; order++ {
				n, isNew := m.Arcs.Number(container.Pair(int32(before[order-1]), word))
				ending[order] = State(n + 1)
				if isNew {
					m.Grams = append(m.Grams, gram{Suffix: ending[order-1], Order: int32(order)})
					counts, contexts = append(counts, 0), append(contexts, before[order-1])
				}
			}
			if i >= 0 {
				counts[ending[longest]] += text.Weight
			}
		}
	}
	m.estimate(counts, contexts)
	return m
}

// sparedGrowth is how much more than a count of one a very frequent n-gram gives up.
const sparedGrowth = 0.8

// spared is what an n-gram gives up of its count, and so what its suffix receives.
func spared(count float64) float64 {
	if count <= 1 {
		return count
	}
	return 1 + sparedGrowth*(1-1/count)
}

// estimate turns the counts of the longest n-grams into probabilities. An n-gram always comes
// after its suffix and its context, so one pass back hands counts down and one forward interpolates.
func (m *NGrams) estimate(counts []float64, contexts []State) {
	totals, freed := make([]float64, len(counts)), make([]float64, len(counts))
	words := 1.0
	for g := len(counts) - 1; g > 0; g-- {
		counts[m.Grams[g].Suffix] += spared(counts[g])
		totals[contexts[g]] += counts[g]
		freed[contexts[g]] += discount * spared(counts[g])
		if m.Grams[g].Order == 1 {
			words++
		}
	}
	probability := make([]float64, len(counts))
	probability[0] = 1 / words
	for g := 1; g < len(counts); g++ {
		gram, context := &m.Grams[g], contexts[g]
		probability[g] = (counts[g] - discount*spared(counts[g]) + freed[context]*probability[gram.Suffix]) / totals[context]
		gram.Probability = float32(math.Log(probability[g]))
		gram.Next = m.Grams[gram.Suffix].Next
		if totals[g] > 0 {
			gram.Backoff, gram.Next = float32(math.Log(freed[g]/totals[g])), State(g)
		}
	}
	if totals[0] > 0 {
		m.Unseen = float32(math.Log(freed[0] / totals[0] / words))
	}
}

// Begin returns the context of a sentence's first word.
func (m *NGrams) Begin() State { return State(m.Arcs.Get(container.Pair(0, begin)) + 1) }

// Score returns the log probability of a word in a context, and the context after it.
func (m *NGrams) Score(context State, word int32) (float32, State) {
	var backoff float32
	for {
		if n := m.Arcs.Get(container.Pair(int32(context), word)); n >= 0 {
			g := &m.Grams[n+1]
			return backoff + g.Probability, g.Next
		}
		if context == 0 {
			return backoff + m.Unseen, 0
		}
		backoff += m.Grams[context].Backoff
		context = m.Grams[context].Suffix
	}
}

// Follows reports whether the model has seen one word right after another.
func (m *NGrams) Follows(first, second int32) bool {
	n := m.Arcs.Get(container.Pair(0, first))
	return n >= 0 && m.Arcs.Get(container.Pair(n+1, second)) >= 0
}

// Length returns how many words a context remembers.
func (m *NGrams) Length(context State) int {
	if context == 0 {
		return 0
	}
	return int(m.Grams[context].Order)
}
