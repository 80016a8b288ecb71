// Package hmm finds which words of a sentence pair translate each other.
//
// Sentences of numbered words go in, and the probability of every link comes out. It trains
// IBM model 1 and then a hidden Markov model in both directions at once, each learning only
// from the links that the other agrees with (Liang, Taskar and Klein's alignment by agreement).
// Words share evidence with others of their stem, and similar spelling counts for a link.
package hmm

import (
	"math"

	"github.com/alewright/alewright/internal/knob"
	"github.com/alewright/alewright/internal/parallel"
)

var (
	// Rounds of training. More than these change few links.
	independentRounds, sequentialRounds = int(knob.F("ibmRounds", 4)), int(knob.F("hmmRounds", 4))
	// wordShare is how far a word's own translations count against those of its stem.
	wordShare = knob.F("wordShare", 0.4)
	// besideShare is how far a link beside another counts as agreed. Higher lets one word translate as several more readily.
	besideShare = float32(knob.F("beside", 0.3))
	// nullRate is the prior that a word translates nothing. Higher leaves more words without a link.
	nullRate = knob.F("nullRate", 0.1)
)

const (
	// floor keeps every link possible.
	floor = 1e-9
	// batch is how many sentences are worked on between two additions to the counts. The
	// additions are made in order, so that the result does not depend on the number of cores.
	batch = 512
)

// Sentence is the source words and the target words of a pair. Neither is empty.
type Sentence [2][]int32

// Corpus is what the models learn from.
type Corpus struct {
	Sentences []Sentence
	Stems     [2][]int32                         // the stem of each word; stems are numbered like words
	Odds      func(source, target int32) float32 // how much likelier their spelling makes a link
}

// Posteriors gives each link's probability under each direction's model, by source word and then target word.
type Posteriors [][2]float32

// agree sets what each direction learns from each link: its own belief in it, times the other's.
// The other can link a word only once, so it also vouches for the links beside the one it makes.
func (p Posteriors) agree(agreed [][2]float32, columns int) {
	for cell, both := range p {
		var beside [2]float32 // the other direction's belief in the links of the neighbouring words on each side
		if cell >= columns {
			beside[0] += p[cell-columns][1]
		}
		if cell+columns < len(p) {
			beside[0] += p[cell+columns][1]
		}
		if cell%columns > 0 {
			beside[1] += p[cell-1][0]
		}
		if (cell+1)%columns > 0 {
			beside[1] += p[cell+1][0]
		}
		agreed[cell] = [2]float32{both[0] * (both[1] + besideShare*beside[0]), both[1] * (both[0] + besideShare*beside[1])}
	}
}

type model struct {
	Corpus
	starts       []int // of each sentence's cells
	words, stems *table
	odds         []float32    // of each pair of words, from their spelling
	frequency    [2][]float64 // of each word
	inStem       [2][]float64 // its share of its stem's occurrences
	jumps        [2]jumps
}

// Align trains the models and calls found, concurrently, with the posteriors of each sentence.
// They are valid only during the call.
func Align(corpus Corpus, found func(sentence int, p Posteriors)) {
	m := newModel(corpus)
	for round := range independentRounds + sequentialRounds {
		m.train(round)
	}
	parallel.With(len(m.Sentences), func(w *worker, i int) {
		m.expect(w, i, independentRounds+sequentialRounds, &[2]jumps{})
		found(i, w.posteriors)
	})
}

func newModel(corpus Corpus) *model {
	m := &model{Corpus: corpus, starts: make([]int, len(corpus.Sentences)+1)}
	for i, s := range m.Sentences {
		m.starts[i+1] = m.starts[i] + len(s[0])*len(s[1])
	}
	var identity [2][]int32
	for side := range 2 {
		m.countWords(side)
		for word := range m.Stems[side] {
			identity[side] = append(identity[side], int32(word))
		}
		for jump := range m.jumps[side] {
			m.jumps[side][jump] = math.Exp(-math.Abs(float64(jump-window-1)) / 2)
		}
	}
	m.words, m.stems = newTable(m.Sentences, m.starts, identity), newTable(m.Sentences, m.starts, m.Stems)
	m.odds = make([]float32, len(m.words.words))
	for pair, words := range m.words.words {
		m.odds[pair] = m.Odds(words[0], words[1])
	}
	return m
}

func (m *model) countWords(side int) {
	stems := m.Stems[side]
	counts, ofStem, total := make([]float64, len(stems)), make([]float64, len(stems)), 0.0
	for _, s := range m.Sentences {
		for _, word := range s[side] {
			counts[word]++
			ofStem[stems[word]]++
			total++
		}
	}
	m.frequency[side], m.inStem[side] = make([]float64, len(stems)), make([]float64, len(stems))
	for word, n := range counts {
		m.frequency[side][word], m.inStem[side][word] = n/total, n/ofStem[stems[word]]
	}
}

// worker is the scratch memory of one core.
type worker struct {
	chains     [2]chain // each emits the words of its side
	posteriors Posteriors
}

// train makes one round of expectation and maximisation.
func (m *model) train(round int) {
	var total [2]jumps
	var agreed [][2]float32
	seen := make([][2]jumps, batch)
	for first := 0; first < len(m.Sentences); first += batch {
		n, offset := min(batch, len(m.Sentences)-first), m.starts[first]
		agreed = append(agreed[:0], make([][2]float32, m.starts[first+n]-offset)...)
		clear(seen)
		parallel.With(n, func(w *worker, i int) {
			m.expect(w, first+i, round, &seen[i])
			w.posteriors.agree(agreed[m.starts[first+i]-offset:], len(m.Sentences[first+i][1]))
		})
		for cell, p := range agreed {
			m.words.count(offset+cell, p)
			m.stems.count(offset+cell, p)
		}
		for _, s := range seen[:n] {
			for jump := range s[0] {
				total[0][jump] += s[0][jump]
				total[1][jump] += s[1][jump]
			}
		}
	}
	m.words.maximise()
	m.stems.maximise()
	if round >= independentRounds {
		for side := range 2 {
			for jump, n := range total[side] {
				m.jumps[side][jump] = n + 1
			}
		}
	}
}

// expect leaves the posteriors of one sentence in w.
func (m *model) expect(w *worker, sentence, round int, seen *[2]jumps) {
	s, start := m.Sentences[sentence], m.starts[sentence]
	rows, columns := len(s[0]), len(s[1])
	w.chains[0].reset(columns, rows)
	w.chains[1].reset(rows, columns)
	for i, source := range s[0] {
		for j, target := range s[1] {
			cell := start + i*columns + j
			w.chains[0].emit[i*columns+j] = m.emission(cell, 0, source, round)
			w.chains[1].emit[j*rows+i] = m.emission(cell, 1, target, round)
		}
	}
	for side := range w.chains {
		c := &w.chains[side]
		for step, word := range s[side] {
			c.null[step] = nullRate * m.frequency[side][word]
		}
		if round < independentRounds {
			c.independent()
		} else {
			c.sequential(&m.jumps[side], &seen[side])
		}
	}
	w.posteriors = w.posteriors[:0]
	for i := range rows {
		for j := range columns {
			w.posteriors = append(w.posteriors, [2]float32{
				float32(w.chains[0].posterior[i*columns+j]), float32(w.chains[1].posterior[j*rows+i]),
			})
		}
	}
}

// emission returns the probability of the word on one side of a cell, given the word on the other.
func (m *model) emission(cell, side int, word int32, round int) float64 {
	pair := m.words.cells[cell]
	if round == 0 {
		return float64(m.odds[pair])
	}
	byWord := float64(m.words.probability[pair][side])
	byStem := float64(m.stems.probability[m.stems.cells[cell]][side]) * m.inStem[side][word]
	return float64(m.odds[pair]) * (wordShare*byWord + (1-wordShare)*byStem + floor)
}
