// Package memory finds the past sentences that are most like a new one, and lends their words.
//
// Aligned past pairs go in. For a new sentence, out come its nearest neighbours, the word pairs
// of their translations, and offers for the chart: each neighbour adapted, with holes where it
// differs, and the runs that it shares. This is Somers's example-based translation.
package memory

import (
	"cmp"
	"math"
	"slices"
	"sync"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/chart"
	"github.com/alewright/alewright/internal/flat"
	"github.com/alewright/alewright/internal/knob"
	"github.com/alewright/alewright/internal/phrase"
)

var (
	// neighbours is how many past sentences are consulted, and shortlist how many are compared
	// word by word to find them. More lend more, and cost time for every sentence.
	neighbours, shortlist = int(knob.F("neighbours", 10)), int(knob.F("shortlist", 24))
	// agePenalty is the likeness that a sentence loses for each halving of its weight.
	agePenalty = knob.F("agePenalty", 0.02)
)

// maxPostings is how many of the latest sentences are listed under a pair of words.
const maxPostings = 300

// Memory is past pairs with an index. Its fields are exported for encoding/gob.
type Memory struct {
	Shapes   flat.Names // source words, with every open value as its tag
	Examples flat.Array[example]
	Sources  flat.Array[word]
	Targets  flat.Array[word]

	Terms    flat.Table // words, and pairs of adjacent words
	Starts   flat.Array[int32]
	Postings flat.Array[int32]
	Rarity   flat.Array[float32] // of each term
}

type extent struct{ Start, End int32 }

type example struct {
	ID             int64
	Source, Target extent
	Weight         float32
	Seen           int32
	Correction     bool // a later file gave it as the translation of its source
}

type word struct {
	Symbol int32
	Value  uint32 // a hash of an open source value that was not copied, which only its like matches
	// First and Last are the range of the other side that it is linked to. For a copied value that is its twin.
	First, Last  int16
	Copied       bool
	Plausibility float32
}

// New indexes pairs, of which the latest come first, and numbers their target words in symbols.
func New(pairs []align.Pair, corrections map[int64]bool, symbols *phrase.Symbols) *Memory {
	m := &Memory{}
	var postings [][]int32
	var counts []int
	plausibilities := align.Plausibilities(pairs)
	for i := range pairs {
		p := &pairs[i]
		if len(p.Source) == 0 || max(len(p.Source), len(p.Target)) > math.MaxInt16 {
			continue
		}
		e := m.add(p, plausibilities[i], symbols)
		e.Correction = corrections[e.ID]
		index := int32(len(m.Examples))
		m.Examples = append(m.Examples, e)
		for term := range terms(m.source(&e)) {
			n, isNew := m.Terms.Number(term)
			if isNew {
				postings, counts = append(postings, nil), append(counts, 0)
			}
			if list := postings[n]; len(list) < maxPostings && (isNew || list[len(list)-1] != index) {
				postings[n] = append(list, index)
			}
			counts[n]++
		}
	}
	for n, list := range postings {
		m.Starts, m.Postings = append(m.Starts, int32(len(m.Postings))), append(m.Postings, list...)
		m.Rarity = append(m.Rarity, float32(math.Log1p(float64(len(pairs))/float64(counts[n]))))
	}
	m.Starts = append(m.Starts, int32(len(m.Postings)))
	return m
}

func (m *Memory) add(p *align.Pair, plausibility align.Plausibility, symbols *phrase.Symbols) example {
	e := example{ID: p.Occurrences[0].ID, Weight: float32(p.Weight()), Seen: int32(len(p.Occurrences))}
	e.Source = extent{int32(len(m.Sources)), int32(len(m.Sources) + len(p.Source))}
	e.Target = extent{int32(len(m.Targets)), int32(len(m.Targets) + len(p.Target))}
	reach := p.Reach()
	for at, w := range p.Source {
		r := reach.Source[at]
		m.Sources = append(m.Sources, word{Symbol: m.Shapes.Add(w.Shape()), Value: valueOf(w), First: int16(r.Start), Last: int16(r.End), Plausibility: plausibility.Source[at]})
	}
	for at, w := range p.Target {
		m.Targets = append(m.Targets, word{Symbol: symbols.Add(w), First: int16(reach.Target[at].Start), Last: int16(reach.Target[at].End), Plausibility: plausibility.Target[at]})
	}
	for _, v := range p.Values() {
		source, target := &m.source(&e)[v.Source], &m.target(&e)[v.Target]
		source.Copied, source.Value, source.First, source.Last = true, 0, int16(v.Target), int16(v.Target+1)
		target.Copied, target.First, target.Last = true, int16(v.Source), int16(v.Source+1)
	}
	return e
}

func valueOf(w phrase.Word) uint32 {
	if !w.Open() {
		return 0
	}
	return uint32(flat.Hash(w.Key())) | 1
}

func (m *Memory) source(e *example) []word { return m.Sources[e.Source.Start:e.Source.End] }
func (m *Memory) target(e *example) []word { return m.Targets[e.Target.Start:e.Target.End] }

// terms yields what a sentence is indexed by: its words, and each with the next or with an end.
func terms(words []word) func(func(uint64) bool) {
	const edge, alone = -2, -3
	return func(yield func(uint64) bool) {
		previous := int32(edge)
		for _, w := range words {
			if !yield(flat.Pair(previous, w.Symbol)) || !yield(flat.Pair(w.Symbol, alone)) {
				return
			}
			previous = w.Symbol
		}
		yield(flat.Pair(previous, edge))
	}
}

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
func (m *Memory) Nearest(sentence phrase.Sentence) []Neighbour {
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
	rank := func(n Neighbour) float64 {
		return n.Likeness + agePenalty*math.Log2(float64(n.example.Weight))*(1-n.Likeness+0.1)
	}
	slices.SortStableFunc(found, func(a, b Neighbour) int { return cmp.Compare(rank(b), rank(a)) })
	return found[:min(len(found), neighbours)]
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
	for i := len(n.words) - 1; i >= 0; i-- {
		row, below := t.table[i*width:(i+1)*width], t.table[(i+1)*width:]
		for j := len(source) - 1; j >= 0; j-- {
			if row[j] = max(below[j], row[j+1]); same(source[j], n.words[i]) {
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
func (m *Memory) Echo(found []Neighbour, symbols *phrase.Symbols, echoes *chart.Echoes) {
	for _, n := range found {
		target := m.target(n.example)
		for i := 1; i < len(target); i++ {
			echoes.Add(symbols.Class(target[i-1].Symbol), symbols.Class(target[i].Symbol), float32(n.Likeness))
		}
	}
}
