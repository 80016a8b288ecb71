package fuzzy

import (
	"cmp"
	"math"
	"slices"
	"sync"

	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate/chart"
)

const (
	// neighbours is how many past sentences are consulted, and shortlist how many are compared
	// word by word to find them. More lend more, and cost time for every sentence.
	neighbours, shortlist = 10, 24
	// agePenalty is the likeness that a sentence loses for each halving of its weight.
	agePenalty = 0.02
)

// Neighbour is a past sentence that is like a new one.
type Neighbour struct {
	ID       int64   // in the bank
	Likeness float64 // the share of the two sentences' words that they have in common, in order
	example  *example
	words    []word // of the new sentence
	matches  []int  // for each of them, the neighbour's word that it matches, or -1
}

type tally struct {
	scores  []float32
	touched []int32
	table   []int16
}

var tallies = sync.Pool{New: func() any { return new(tally) }}

// Nearest returns the past sentences that are most like one, nearest first.
func (m *Memory) Nearest(sentence segment.Sentence) []Neighbour {
	if len(m.Examples) == 0 {
		return nil
	}
	words := make([]word, len(sentence.Words))
	for i, w := range sentence.Words {
		words[i] = word{Symbol: m.Shapes.Find(w.Shape()), Value: valueOf(w)}
	}
	t, _ := tallies.Get().(*tally)
	defer tallies.Put(t)
	var found []Neighbour
	for _, index := range m.shortlist(t, words[:sentence.Body]) {
		n := Neighbour{ID: m.Examples[index].ID, example: &m.Examples[index], words: words[:sentence.Body]}
		source := m.source(n.example)
		if len(words) > sentence.Body && source[len(source)-1].Symbol == words[len(words)-1].Symbol {
			n.words = words
		}
		n.compare(source, t)
		found = append(found, n)
	}
	slices.SortStableFunc(found, func(a, b Neighbour) int { return cmp.Compare(b.standing(), a.standing()) })
	return found[:min(len(found), neighbours)]
}

// standing is a neighbour's likeness, less something for its age. Age hardly counts against the same sentence.
func (n *Neighbour) standing() float64 {
	const least = 0.1
	return n.Likeness + agePenalty*math.Log2(float64(n.example.Weight))*(1-n.Likeness+least)
}

// shortlist returns the examples that share the most rare terms with a sentence, for their length.
func (m *Memory) shortlist(t *tally, words []word) []int32 {
	if len(t.scores) < len(m.Examples) {
		t.scores = make([]float32, len(m.Examples))
	}
	t.touched = t.touched[:0]
	for term := range terms(words) {
		n := m.Terms.Get(term)
		if n < 0 {
			continue
		}
		for _, index := range m.Postings[m.Starts[n]:m.Starts[n+1]] {
			if t.scores[index] == 0 {
				t.touched = append(t.touched, index)
			}
			t.scores[index] += m.Rarity[n]
		}
	}
	best := make([]int32, 0, shortlist+1)
	for _, index := range t.touched {
		t.scores[index] /= float32(len(words) + len(m.source(&m.Examples[index])))
		at := len(best)
		for at > 0 && t.scores[best[at-1]] < t.scores[index] {
			at--
		}
		if at < shortlist {
			best = slices.Insert(best, at, index)
			best = best[:min(len(best), shortlist)]
		}
	}
	for _, index := range t.touched {
		t.scores[index] = 0
	}
	return best
}

func same(past, present word) bool {
	return past.Symbol == present.Symbol && (past.Copied || past.Value == present.Value)
}

// compare finds the longest common subsequence of the two sentences.
func (n *Neighbour) compare(source []word, t *tally) {
	width := len(source) + 1
	t.table = append(t.table[:0], make([]int16, (len(n.words)+1)*width)...)
	for i, w := range slices.Backward(n.words) {
		row, below := t.table[i*width:(i+1)*width], t.table[(i+1)*width:]
		for j := len(source) - 1; j >= 0; j-- {
			if row[j] = max(below[j], row[j+1]); same(source[j], w) {
				row[j] = below[j+1] + 1
			}
		}
	}
	n.Likeness, n.matches = 2*float64(t.table[0])/float64(len(source)+len(n.words)), make([]int, len(n.words))
	for i, j := 0, 0; i < len(n.words); {
		switch {
		case j < len(source) && same(source[j], n.words[i]):
			n.matches[i], i, j = j, i+1, j+1
		case j < len(source) && t.table[i*width+j+1] > t.table[(i+1)*width+j]:
			j++
		default:
			n.matches[i], i = -1, i+1
		}
	}
}

// Echo notes the pairs of adjacent words in the neighbours' translations, each weighted by its sentence's likeness.
func (m *Memory) Echo(found []Neighbour, symbols *segment.Symbols, echoes *chart.Echoes) {
	for _, n := range found {
		target := m.target(n.example)
		for i := 1; i < len(target); i++ {
			echoes.Add(symbols.Class(target[i-1].Symbol), symbols.Class(target[i].Symbol), float32(n.Likeness))
		}
	}
}
