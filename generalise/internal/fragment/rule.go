package fragment

import (
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/container"
)

// rule is a candidate in the making.
type rule struct {
	key  uint64
	from *example // the latest example that uses it
	shape
	kind    candidate.Kind
	utility float64 // how much use future sentences are expected to have for it
	recurs  float64 // how often they are expected to be all of it, and to need it

	weight, recency float64 // of the examples that show it: in all, and of the latest
	support         int
	shown           []shown // the first of those examples
	counterExamples []*example
	evidence        candidate.Evidence
	confidence      float64
}

type shown struct {
	*example
	shape
}

const (
	// maxTermWords is the most words, with compounds whole, on either side of a lexicon row.
	maxTermWords = 2
	// minContext is how many source words a rule needs around a value that it does not copy.
	// With fewer, a number would turn into another wherever it stood.
	minContext = 3
	// minHabit is how many different sentences must show a rule that adds or drops a value.
	minHabit = 3
	// maxSameFiller is the greatest share of a slot's examples that one filler may have.
	maxSameFiller = 0.8
)

// classify returns the kind of candidate that the rule makes.
func (r *rule) classify() candidate.Kind {
	e := r.from
	switch {
	case len(r.slots) > 0 && r.joins():
		return candidate.Join
	case len(r.slots) > 0:
		return candidate.Template
	case isTerm(e.Source[r.Source.Start:r.Source.End]) && isTerm(e.Target[r.Target.Start:r.Target.End]):
		return candidate.Word
	case r.Block == e.Whole():
		return candidate.Sentence
	}
	return candidate.Phrase
}

// joins reports whether all the rule's source words are cut points.
func (r *rule) joins() bool {
	for _, part := range r.from.parts {
		for at := part.Source.Start; at < part.Source.End; at++ {
			if r.literal(source, at) {
				return false
			}
		}
	}
	return true
}

func isTerm(words []phrase.Word) bool {
	whole := 0
	for i, w := range words {
		hyphen := w.Text == "-" && i > 0 && i < len(words)-1
		if w.Kind != token.Word && !hyphen || i == 0 && w.Before != phrase.Habit {
			return false
		}
		if !hyphen && (!w.Part() || i == len(words)-1) {
			whole++
		}
	}
	return whole <= maxTermWords
}

// idle reports whether the rule only copies one mark or value.
func (r *rule) idle() bool {
	s, t := r.from.Source[r.Source.Start], r.from.Target[r.Target.Start]
	copies := s.Key() == t.Symbol() || r.from.value(source, r.Source.Start) >= 0 && s.Shape() == t.TagSymbol()
	return r.Source.Len() == 1 && r.Target.Len() == 1 && s.Kind != token.Word && copies
}

// sound reports whether the rule changes no value without good cause. A whole sentence may, since
// it is applied to nothing else.
func (r *rule) sound() bool {
	var words int
	var ones, others [2]int // values that are not copied
	for side := range 2 {
		for at, w := range r.from.words(side) {
			switch {
			case !r.literal(side, at):
			case w.Kind == token.Word && side == source:
				words++
			case w.Open() && r.from.value(side, at) < 0:
				others[side]++
			case w.Kind == token.Value && !w.Open():
				ones[side]++
			}
		}
	}
	if others == [2]int{} && ones[target] <= ones[source] || r.Block == r.from.Whole() && len(r.slots) == 0 {
		return true
	}
	converts := others[source] > 0 && others[target] > 0
	return words >= minContext && (converts || len(r.shown) >= minHabit)
}

// vacuous reports whether nearly all the rule's examples fill some slot alike. The slot then only
// cuts a fixed phrase in two.
func (r *rule) vacuous() bool {
	for slot := range r.slots {
		counts, most := map[uint64]int{}, 0
		for _, s := range r.shown {
			var filler uint64
			for _, symbol := range s.symbols[source][s.slots[slot].Source.Start:s.slots[slot].Source.End] {
				filler = container.Mix(filler, uint64(symbol))
			}
			counts[filler]++
			most = max(most, counts[filler])
		}
		if float64(most) > maxSameFiller*float64(len(r.shown)) {
			return true
		}
	}
	return false
}

// The bytes that a row and an entry take beside their words, and that a slot takes.
const rowBytes, entryBytes, slotBytes = 12, 50, 8

// bytes estimates the room that the rule takes in the project's files.
func (r *rule) bytes() int {
	n := entryBytes + slotBytes*len(r.slots)
	if r.kind == candidate.Word {
		n = rowBytes
	}
	for side := range 2 {
		span := sideOf(r.Block, side)
		for at := span.Start; at < span.End; at++ {
			switch w := r.from.words(side)[at]; {
			case r.slot(side, at) >= 0:
			case r.from.value(side, at) >= 0:
				n += len(w.Tag.String()) + 1
			case w.Part() || w.Kind == token.Mark:
				n += len(w.Text)
			default:
				n += len(w.Text) + 1
			}
		}
	}
	return n
}
