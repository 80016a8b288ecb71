package hmm

import "github.com/alewright/alewright/internal/container"

// smoothing is added to each word's count, so that a rare word cannot explain everything around it.
const smoothing = 0.5

// table holds the translation probabilities, in both directions, of pairs that meet in a sentence.
// Index 0 stands for every pair that the table lacks, and has the probability 0.
type table struct {
	cells []int32 // for each sentence, source word and target word, their pair
	pairs []pair
	sizes [2]int // of each side's vocabulary
}

type pair struct {
	words       [2]int32
	probability [2]float32 // of the word on each side, given the other
	counts      [2]float32
}

// newTable maps each word to its class, and gives a place to each pair of classes that meets in a wanted cell.
func (m *model) newTable(class func(side int, word int32) int32, wanted func(cell int) bool) *table {
	t := &table{cells: make([]int32, len(m.odds)), sizes: [2]int{len(m.Stems[0]), len(m.Stems[1])}}
	var index container.Table
	eachCell := func(visit func(cell int, key uint64)) {
		cell := 0
		for _, s := range m.Sentences {
			for _, source := range s[0] {
				for _, target := range s[1] {
					visit(cell, container.Pair(class(0, source), class(1, target)))
					cell++
				}
			}
		}
	}
	eachCell(func(cell int, key uint64) {
		if wanted(cell) {
			n, _ := index.Number(key)
			t.cells[cell] = n + 1
		}
	})
	t.pairs = make([]pair, index.Len+1)
	eachCell(func(cell int, key uint64) {
		if t.cells[cell] == 0 {
			t.cells[cell] = index.Get(key) + 1
		}
	})
	for key, n := range index.All() {
		t.pairs[n+1].words = [2]int32{int32(key >> 32), int32(key)}
	}
	return t
}

func (t *table) count(cell int, evidence [2]float32) {
	counts := &t.pairs[t.cells[cell]].counts
	counts[0], counts[1] = counts[0]+evidence[0], counts[1]+evidence[1]
}

func (t *table) probability(cell int) [2]float32 { return t.pairs[t.cells[cell]].probability }

// maximise turns the counts into probabilities and starts them again.
func (t *table) maximise() {
	totals := [2][]float64{make([]float64, t.sizes[0]), make([]float64, t.sizes[1])}
	for _, p := range t.pairs[1:] {
		totals[0][p.words[0]] += float64(p.counts[1])
		totals[1][p.words[1]] += float64(p.counts[0])
	}
	for i := 1; i < len(t.pairs); i++ {
		p := &t.pairs[i]
		for side := range 2 {
			p.probability[side] = p.counts[side] / float32(totals[1-side][p.words[1-side]]+smoothing)
		}
		p.counts = [2]float32{}
	}
}
