package fragment

import (
	"iter"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/container"
)

const (
	maxSlots   = 2
	longestCut = 2 // words, as in ", and"
	// maxLiterals is the most source words around the slots of a template that is not a run of parts.
	maxLiterals = 6
	// maxFiller is the most source words in a slot of a long template, unless they are a run of parts.
	maxFiller = 5
)

// shape is a block with some blocks inside it left open: Sadler's subtraction of translation units.
type shape struct {
	align.Block
	slots []align.Block // in source order
}

// instance is a rule as one example shows it.
type instance struct {
	key, sourceKey uint64
	unit           int32
	slots          [maxSlots]int32 // units; -1 for none
	literals       int32           // source words outside the slots
}

// extractor finds the instances in one example after another, reusing its memory.
type extractor struct {
	*example
	units     []unit
	instances []instance // by unit
	runs      [2][]uint64
	open      [][]int32 // for each source word, the units from there that may fill a slot, shortest first
	seen      container.Table
	// recurring leaves out the templates whose target cannot recur; those whose source cannot are always left out.
	recurring bool
}

func (x *extractor) extract(e *example, recurring bool) {
	x.example, x.recurring, x.instances = e, recurring, x.instances[:0]
	x.units = e.appendUnits(x.units[:0])
	x.seen.Clear()
	x.hashRuns()
	x.findOpen()
	for u := range x.units {
		if u < len(x.units)-1 && x.dangles(x.units[u]) {
			continue
		}
		x.add(int32(u), -1, -1)
		if x.units[u].tight || u == len(x.units)-1 {
			x.addTemplates(int32(u))
		}
	}
}

// dangles reports whether a unit only adds a comma or the like to the same end of both sides of
// another. It would say no more than that one, and read as a scrap.
func (x *extractor) dangles(u unit) bool {
	pause := func(s, t int) bool {
		mark := x.Source[s].Tag.Mark()
		return (mark == "," || mark == ";") && mark == x.Target[t].Tag.Mark()
	}
	return u.Source.Len() > 1 && (pause(u.Source.Start, u.Target.Start) || pause(u.Source.End-1, u.Target.End-1))
}

// hashRuns hashes every run of words that a rule could hold.
func (x *extractor) hashRuns() {
	for side, symbols := range x.symbols {
		n, starts := len(symbols), len(symbols)
		if !x.trusted() {
			starts = 1
		}
		x.runs[side] = append(x.runs[side][:0], make([]uint64, (starts+1)*(n+1))...)
		for start := range starts {
			row := x.runs[side][start*(n+1):]
			for end := start; end < n; end++ {
				row[end+1] = container.Mix(row[end], uint64(symbols[end]))
			}
		}
	}
}

func (x *extractor) run(side, start, end int) uint64 {
	return x.runs[side][start*(len(x.symbols[side])+1)+end]
}

func (x *extractor) recurs(side, start, end int) bool {
	return start == end || int(x.repeated[side][start]) >= end-start || side == target && !x.recurring
}

// addTemplates adds the instances of a unit with one or two slots. The words before, between and
// after them must recur in the corpus, and be where it forks.
func (x *extractor) addTemplates(u int32) {
	outer := &x.units[u]
	start, end := outer.Source.Start, outer.Source.End
	closes := func(from int) bool { return x.recurs(source, from, end) && x.forked(from, end, before) }
	// A long run of parts that is no clause has two slots only as a join, with a cut point between them.
	onlyJoins := end-start > maxUnit && !outer.clause
	for at := start; at < end && x.recurs(source, start, at); at++ {
		if !x.forked(start, at, after) {
			continue
		}
		for a := range x.fillers(outer, at) {
			from := x.units[a].Source.End
			if closes(from) {
				x.add(u, a, -1)
			}
			for to := from + 1; to < end && x.recurs(source, from, to) && (!onlyJoins || at == start && to-from <= longestCut); to++ {
				if !x.forked(from, to, before) || !x.forked(from, to, after) {
					continue
				}
				for b := range x.fillers(outer, to) {
					if last := x.units[b].Source.End; closes(last) && (!onlyJoins || last == end) {
						x.add(u, a, b)
					}
				}
			}
		}
	}
}

// fillers yields the units that may be a slot of another and start at a source word.
func (x *extractor) fillers(outer *unit, start int) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for _, i := range x.open[start] {
			inner := &x.units[i]
			if inner.Source.End > outer.Source.End || inner.Source == outer.Source {
				return
			}
			if outer.Holds(inner.Block) && worthOpening(outer, inner) && !yield(i) {
				return
			}
		}
	}
}

// worthOpening reports whether a unit is short or well-marked enough to be a slot of another. A
// slot at the same edge of both sides says only that units may stand side by side, which is worth
// saying of the parts of a sentence and of a word at the edge of a clause.
func worthOpening(outer, inner *unit) bool {
	first, last := inner.Source.Start == outer.Source.Start, inner.Source.End == outer.Source.End
	if inner.Source.Len() > maxFiller && !inner.clause && (!inner.bounded || !first && !last) {
		return false
	}
	if first && inner.Target.Start == outer.Target.Start || last && inner.Target.End == outer.Target.End {
		return outer.bounded && inner.bounded || outer.clause && inner.Source.Len() == 1
	}
	return true
}

// findOpen lists the units that a slot could stand for. One for a mark or a copied value would
// say less than the mark or the tag.
func (x *extractor) findOpen() {
	x.open = resized(x.open, len(x.Source))
	for i, u := range x.units {
		if w := x.Source[u.Source.Start]; u.tight && (u.Source.Len() > 1 || w.Kind != token.Mark && !w.Open()) {
			x.open[u.Source.Start] = append(x.open[u.Source.Start], int32(i))
		}
	}
}

// resized returns n empty lists, in the memory of some that are no longer needed.
func resized(lists [][]int32, n int) [][]int32 {
	lists = container.Resize(lists, n)
	for i := range lists {
		lists[i] = lists[i][:0]
	}
	return lists
}

func (x *extractor) shape(in instance, slots *[maxSlots]align.Block) shape {
	s := shape{Block: x.units[in.unit].Block, slots: slots[:0]}
	for _, slot := range in.slots {
		if slot >= 0 {
			s.slots = append(s.slots, x.units[slot].Block)
		}
	}
	return s
}

// add appends the instance of a unit with slots a and b, if it could make a rule.
func (x *extractor) add(u, a, b int32) {
	in := instance{unit: u, slots: [maxSlots]int32{a, b}}
	var slots [maxSlots]align.Block
	s := x.shape(in, &slots)
	in.literals = int32(s.Source.Len())
	at := s.Source.Start
	for _, slot := range s.slots {
		in.literals -= int32(slot.Source.Len())
		in.sourceKey = container.Mix(in.sourceKey, x.run(source, at, slot.Source.Start))
		at = slot.Source.End
	}
	if a >= 0 && int(in.literals) > maxLiterals && !x.units[u].clause {
		return
	}
	in.sourceKey = container.Mix(in.sourceKey, x.run(source, at, s.Source.End))
	in.key, at = in.sourceKey, s.Target.Start
	if b >= 0 && slots[1].Target.Start < slots[0].Target.Start {
		in.key = ^in.key
		slots[0], slots[1] = slots[1], slots[0]
	}
	for _, slot := range s.slots {
		if !x.recurs(target, at, slot.Target.Start) {
			return
		}
		in.key = container.Mix(in.key, x.run(target, at, slot.Target.Start))
		at = slot.Target.End
	}
	if a >= 0 && !x.recurs(target, at, s.Target.End) {
		return
	}
	in.key = container.Mix(in.key, x.run(target, at, s.Target.End)) + x.valueOrder(s)
	x.instances = append(x.instances, in)
}

// valueOrder tells apart rules that differ only in the order of their copied values. It is 0 if they keep their order.
func (e *example) valueOrder(s shape) (hash uint64) {
	if len(e.values) < 2 {
		return 0
	}
	n := 0
	for i, a := range e.values {
		if !s.literal(source, a.Source) {
			continue
		}
		n++
		for _, b := range e.values[:i] {
			if b.Target > a.Target && s.literal(source, b.Source) {
				hash = container.Mix(hash, uint64(n))
			}
		}
	}
	return hash
}

// literal reports whether a word is in the shape and in none of its slots.
func (s shape) literal(side, at int) bool {
	r := sideOf(s.Block, side)
	return r.Start <= at && at < r.End && s.slot(side, at) < 0
}

// slot returns the slot that holds a word, or -1.
func (s shape) slot(side, at int) int {
	for n, slot := range s.slots {
		if r := sideOf(slot, side); r.Start <= at && at < r.End {
			return n
		}
	}
	return -1
}
