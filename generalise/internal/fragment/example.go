package fragment

import (
	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/internal/container"
	"github.com/alewright/alewright/split"
)

// The two sides of an example.
const (
	source = iota
	target
)

// minFit is the least fit of a pair whose words are trusted to translate each other piece by piece.
// Higher keeps more free translations and misaligned pairs out of the entries, and learns less.
const minFit = 0.3

// example is a past pair as numbers.
type example struct {
	*align.Pair
	parts   []align.Block
	symbols [2][]int32 // a copied value has the symbol of its tag
	values  []align.Link
	// repeated gives, for each word, the length of the longest run from there that the corpus
	// holds twice. No rule with a longer run can recur, which spares counting most of them.
	repeated [2][]uint8
	// fixed has a bit for each length of a source run from each word. It is set if the corpus always has
	// the same word before the run, or after it. A slot there would generalise nothing.
	fixed    [][2]uint64
	outvoted bool // another translation of its source weighs more
	weight   float64
}

func (e *example) trusted() bool { return e.Fit >= minFit }

func (e *example) words(side int) []phrase.Word {
	if side == source {
		return e.Source
	}
	return e.Target
}

// value returns the place in values of the copied value at a word, or -1.
func (e *example) value(side, at int) int {
	for n, link := range e.values {
		if side == source && link.Source == at || side == target && link.Target == at {
			return n
		}
	}
	return -1
}

func newExamples(entries []split.Entry) []example {
	var names [2]container.Names
	examples := make([]example, len(entries))
	for i, entry := range entries {
		e := &examples[i]
		*e = example{Pair: entry.Pair, parts: entry.Parts, values: entry.Pair.Values(), weight: entry.Pair.Novelty()}
		for side := range names {
			for at, w := range e.words(side) {
				e.symbols[side] = append(e.symbols[side], names[side].Add(symbol(w, side, e.value(side, at) >= 0)))
			}
		}
	}
	markOutvoted(examples)
	markRepeats(examples, source)
	markRepeats(examples, target)
	return examples
}

func markOutvoted(examples []example) {
	winners := map[uint64]*example{}
	for i := range examples {
		e, key := &examples[i], uint64(0)
		for _, symbol := range e.symbols[source] {
			key = container.Mix(key, uint64(symbol))
		}
		if rival := winners[key]; rival != nil && rival.Weight() >= e.Weight() {
			e.outvoted = true
		} else if winners[key] = e; rival != nil {
			rival.outvoted = true
		}
	}
}

func symbol(w phrase.Word, side int, copied bool) string {
	switch {
	case side == source && copied:
		return w.Shape()
	case side == source:
		return w.Key()
	case copied:
		return w.TagSymbol()
	}
	return w.Symbol()
}

// The two ends of a run.
const (
	before = iota
	after
)

// forked reports whether the corpus has a source run with another word at one end.
func (e *example) forked(start, end, at int) bool {
	return start == end || e.fixed[start][at]>>min(end-start, 63)&1 == 0
}

// markRepeats sets repeated on one side, and fixed, by lengthening the runs that have recurred so far.
func markRepeats(examples []example, side int) {
	type run struct{ example, start, id, count, countOfTail int32 }
	var runs []run
	for i := range examples {
		e := &examples[i]
		if e.repeated[side] = make([]uint8, len(e.symbols[side])); side == source {
			e.fixed = make([][2]uint64, len(e.Source))
		}
		for start := range e.symbols[side] {
			runs = append(runs, run{example: int32(i), start: int32(start)})
		}
	}
	for length := int32(1); len(runs) > 0 && length <= align.MaxWords; length++ {
		var ids container.Table
		var counts []int32
		for i := range runs {
			r := &runs[i]
			id, isNew := ids.Number(container.Pair(r.id, examples[r.example].symbols[side][r.start+length-1]))
			if r.id = id; isNew {
				counts = append(counts, 0)
			}
			counts[id]++
		}
		longer := runs[:0]
		for i, r := range runs {
			e, count := &examples[r.example], counts[r.id]
			if count < 2 {
				continue
			}
			if side == source && count == r.count {
				e.fixed[r.start][after] |= 1 << (length - 1)
			}
			if side == source && count == r.countOfTail {
				e.fixed[r.start+1][before] |= 1 << (length - 1)
			}
			e.repeated[side][r.start] = uint8(length)
			// A longer run can recur only if its tail does.
			if i+1 < len(runs) && runs[i+1].example == r.example && runs[i+1].start == r.start+1 {
				r.count, r.countOfTail = count, counts[runs[i+1].id]
				longer = append(longer, r)
			}
		}
		runs = longer
	}
}

func sideOf(b align.Block, side int) align.Range {
	if side == source {
		return b.Source
	}
	return b.Target
}
