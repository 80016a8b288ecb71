package hmm

import (
	"github.com/alewright/alewright/internal/flat"
	"github.com/alewright/alewright/internal/knob"
)

// smoothing is added to each word's count, so that a rare word cannot explain everything around it.
var smoothing = knob.F("hmmSmoothing", 0.5)

// table holds the translation probabilities, in both directions, of the pairs that meet in a sentence.
type table struct {
	cells       []int32 // for each sentence, source word and target word, their pair
	words       [][2]int32
	probability [][2]float32 // of the word on each side, given the other
	counts      [][2]float32
	sizes       [2]int
}

// newTable numbers the pairs of words in the sentences, after mapping each word to its class.
func newTable(sentences []Sentence, starts []int, class [2][]int32) *table {
	t := &table{cells: make([]int32, 0, starts[len(sentences)]), sizes: [2]int{len(class[0]), len(class[1])}}
	var index flat.Table
	for _, s := range sentences {
		for _, source := range s[0] {
			for _, target := range s[1] {
				words := [2]int32{class[0][source], class[1][target]}
				pair, isNew := index.Number(flat.Pair(words[0], words[1]))
				if t.cells = append(t.cells, pair); isNew {
					t.words = append(t.words, words)
				}
			}
		}
	}
	t.probability, t.counts = make([][2]float32, len(t.words)), make([][2]float32, len(t.words))
	return t
}

func (t *table) count(cell int, evidence [2]float32) {
	counts := &t.counts[t.cells[cell]]
	counts[0], counts[1] = counts[0]+evidence[0], counts[1]+evidence[1]
}

// maximise turns the counts into probabilities and starts them again.
func (t *table) maximise() {
	totals := [2][]float64{make([]float64, t.sizes[0]), make([]float64, t.sizes[1])}
	for pair, words := range t.words {
		totals[0][words[0]] += float64(t.counts[pair][1])
		totals[1][words[1]] += float64(t.counts[pair][0])
	}
	for pair, words := range t.words {
		for side := range 2 {
			t.probability[pair][side] = t.counts[pair][side] / float32(totals[1-side][words[1-side]]+smoothing)
		}
	}
	clear(t.counts)
}
