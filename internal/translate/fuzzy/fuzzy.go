// Package fuzzy is the translation memory: it finds the fuzzy matches of a sentence, and reuses their words.
//
// Aligned past pairs go in. For a new sentence, out come its nearest neighbours, the word pairs
// of their translations, and offers for the chart: each neighbour adapted, with holes where it
// differs, and the runs that it shares. This is Somers's example-based translation.
package fuzzy

import (
	"math"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/internal/container"
	"github.com/alewright/alewright/internal/text/score"
	"github.com/alewright/alewright/internal/text/segment"
)

// maxPostings is how many of the latest sentences are listed under a pair of words.
const maxPostings = 300

// Memory is past pairs with an index. Its fields are exported for encoding/gob.
type Memory struct {
	Shapes   container.Names // source words, with every open value as its tag
	Examples container.Array[example]
	Sources  container.Array[word]
	Targets  container.Array[word]

	Terms    container.Table // words, and pairs of adjacent words
	Starts   container.Array[int32]
	Postings container.Array[int32]
	Rarity   container.Array[float32] // of each term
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
func New(pairs []align.Pair, corrections map[int64]bool, symbols *segment.Symbols) *Memory {
	m := &Memory{}
	var postings [][]int32
	var counts []int
	plausibilities := score.Plausibilities(pairs)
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

func (m *Memory) add(p *align.Pair, plausibility score.Plausibility, symbols *segment.Symbols) example {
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
	return uint32(container.Hash(w.Key())) | 1
}

func (m *Memory) source(e *example) []word { return m.Sources[e.Source.Start:e.Source.End] }
func (m *Memory) target(e *example) []word { return m.Targets[e.Target.Start:e.Target.End] }

// terms yields what a sentence is indexed by: its words, and each with the next or with an end.
func terms(words []word) func(func(uint64) bool) {
	const edge, alone = -2, -3
	return func(yield func(uint64) bool) {
		previous := int32(edge)
		for _, w := range words {
			if !yield(container.Pair(previous, w.Symbol)) || !yield(container.Pair(w.Symbol, alone)) {
				return
			}
			previous = w.Symbol
		}
		yield(container.Pair(previous, edge))
	}
}
