// Package hmm finds which words of a sentence pair translate each other.
//
// Sentences of numbered words go in, and the probability of every link comes out. It trains
// IBM model 1 and then a hidden Markov model in both directions at once, each learning only
// from the links that the other agrees with (Liang, Taskar and Klein's alignment by agreement).
// Words share evidence with others of their stem, and similar spelling counts for a link.
package hmm

import (
	"math"

	"github.com/alewright/alewright/internal/container"
	"github.com/alewright/alewright/internal/parallel"
)

const (
	// Rounds of training. More than these change few links.
	independentRounds, sequentialRounds = 4, 4
	// wordShare is how far a word's own translations count against those of its stem.
	wordShare = 0.4
	// besideShare is how far a link beside another counts as agreed. Higher lets one word translate as several more readily.
	besideShare = 0.3
	// nullRate is the prior that a word translates nothing. Higher leaves more words without a link.
	nullRate = 0.1
	// plausible is the evidence from their stems at which two words get a probability of their own,
	// and negligible that below which nothing is counted. Lower costs memory and time.
	plausible, negligible = 1e-3, 1e-7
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
	Odds      func(source, target int32) float32 // how much likelier their spelling makes a link, up to 12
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

// oddsStep is the unit in which odds are kept, so that they take one byte a cell.
const oddsStep = 0.05

// model is both directions' models. A cell is one source word and one target word of one sentence,
// and the cells of all sentences are numbered in a row. Side 0 is the source and side 1 the target.
type model struct {
	Corpus
	starts    []int // of each sentence's cells
	stems     *table
	words     *table       // made from the evidence of the last independent round
	odds      []uint8      // of each cell, from its spelling, in steps of oddsStep
	frequency [2][]float64 // of each word
	inStem    [2][]float64 // its share of its stem's occurrences
	jumps     [2]jumps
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
	for side := range 2 {
		m.countWords(side)
		for jump := range m.jumps[side] { // at first, the nearer to a step of one word the likelier
			m.jumps[side][jump] = math.Exp(-math.Abs(float64(jump-window-1)) / 2)
		}
	}
	m.odds = make([]uint8, m.starts[len(m.Sentences)])
	parallel.For(len(m.Sentences), func(i int) {
		s, cell := m.Sentences[i], m.starts[i]
		for _, source := range s[0] {
			for _, target := range s[1] {
				m.odds[cell], cell = uint8(m.Odds(source, target)/oddsStep+0.5), cell+1
			}
		}
	})
	m.stems = m.newTable(func(side int, word int32) int32 { return m.Stems[side][word] }, func(int) bool { return true })
	return m
}

// countWords fills in frequency and inStem.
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
	var likely []bool // for each cell, whether its words get a probability of their own
	if round == independentRounds-1 {
		likely = make([]bool, len(m.odds))
	}
	seen := m.gather(round, func(cell int, evidence [2]float32) {
		m.stems.count(cell, evidence)
		if m.words != nil {
			m.words.count(cell, evidence)
		} else if likely != nil {
			likely[cell] = max(evidence[0], evidence[1]) >= plausible
		}
	})
	m.stems.maximise()
	if likely != nil {
		m.words = m.newTable(func(_ int, word int32) int32 { return word }, func(cell int) bool { return likely[cell] })
	}
	if round >= independentRounds {
		m.words.maximise()
		for side := range 2 {
			for jump, n := range seen[side] {
				m.jumps[side][jump] = n + 1
			}
		}
	}
}

// gather calls count, in order, with what the two directions agree on in each cell, unless that
// is negligible. It returns how often each direction is expected to make each jump.
func (m *model) gather(round int, count func(cell int, evidence [2]float32)) (total [2]jumps) {
	var agreed [][2]float32
	seen := make([][2]jumps, batch)
	for first := 0; first < len(m.Sentences); first += batch {
		n, offset := min(batch, len(m.Sentences)-first), m.starts[first]
		agreed = container.Resize(agreed, m.starts[first+n]-offset)
		clear(seen)
		parallel.With(n, func(w *worker, i int) {
			m.expect(w, first+i, round, &seen[i])
			w.posteriors.agree(agreed[m.starts[first+i]-offset:], len(m.Sentences[first+i][1]))
		})
		for cell, evidence := range agreed {
			if max(evidence[0], evidence[1]) >= negligible {
				count(offset+cell, evidence)
			}
		}
		for _, s := range seen[:n] {
			for jump := range s[0] {
				total[0][jump] += s[0][jump]
				total[1][jump] += s[1][jump]
			}
		}
	}
	return total
}

// expect leaves the posteriors of one sentence in w.
func (m *model) expect(w *worker, sentence, round int, seen *[2]jumps) {
	s, start := m.Sentences[sentence], m.starts[sentence]
	rows, columns := len(s[0]), len(s[1])
	w.chains[0].reset(columns, rows)
	w.chains[1].reset(rows, columns)
	for i, source := range s[0] {
		for j, target := range s[1] {
			w.chains[0].emit[i*columns+j], w.chains[1].emit[j*rows+i] = m.emissions(start+i*columns+j, source, target, round)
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

// emissions returns the probability of each word of a cell, given the other.
func (m *model) emissions(cell int, source, target int32, round int) (ofSource, ofTarget float64) {
	odds := oddsStep * float64(m.odds[cell])
	if round == 0 {
		return odds, odds
	}
	byStem := m.stems.probability(cell)
	ofSource, ofTarget = float64(byStem[0])*m.inStem[0][source], float64(byStem[1])*m.inStem[1][target]
	if round > independentRounds {
		byWord := m.words.probability(cell)
		ofSource += wordShare * (float64(byWord[0]) - ofSource)
		ofTarget += wordShare * (float64(byWord[1]) - ofTarget)
	}
	return odds * (ofSource + floor), odds * (ofTarget + floor)
}
