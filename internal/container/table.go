// Package container holds the containers of the hot loops: a hash table, an interner, an array and a priority queue.
//
// The first three keep their contents in a few slices without pointers, so the garbage collector
// passes over them and a cache can store and load them by copying memory.
package container

import (
	"iter"
	"math/bits"
)

// Table maps 64-bit keys to non-negative numbers, by linear probing. The zero Table is empty.
type Table struct {
	Slots Array[slot]
	Len   int
}

// slot splits its key so that it packs into twelve bytes.
type slot struct {
	High, Low uint32
	Value     int32 // one more than the value, so that zero marks a free slot
}

func (s *slot) key() uint64 { return uint64(s.High)<<32 | uint64(s.Low) }

// Pair makes one key of two numbers.
func Pair(a, b int32) uint64 { return uint64(uint32(a))<<32 | uint64(uint32(b)) }

// Mix extends a hash by a number.
func Mix(hash, n uint64) uint64 {
	high, low := bits.Mul64(hash^0xa0761d6478bd642f, n^0xe7037ed1a0b428db)
	return high ^ low
}

// find returns the slot that holds key, or the free one where it belongs.
func (t *Table) find(key uint64) *slot {
	const golden = 0x9e3779b97f4a7c15
	size := uint64(len(t.Slots))
	i, _ := bits.Mul64((key^key>>29)*golden, size)
	for {
		if s := &t.Slots[i]; s.Value == 0 || s.key() == key {
			return s
		}
		if i++; i == size {
			i = 0
		}
	}
}

// Get returns the value of key, or -1 if it has none.
func (t *Table) Get(key uint64) int32 {
	if t.Len == 0 {
		return -1
	}
	return t.find(key).Value - 1
}

// Put sets the value of key.
func (t *Table) Put(key uint64, value int32) { t.claim(key).Value = value + 1 }

// Number returns the value of key. A new key gets the number of keys before it, so a table
// filled in this way numbers its keys densely.
func (t *Table) Number(key uint64) (n int32, isNew bool) {
	s := t.claim(key)
	if isNew = s.Value == 0; isNew {
		s.Value = int32(t.Len)
	}
	return s.Value - 1, isNew
}

// All yields the keys and their values, in no useful order.
func (t *Table) All() iter.Seq2[uint64, int32] {
	return func(yield func(uint64, int32) bool) {
		for i := range t.Slots {
			if s := &t.Slots[i]; s.Value != 0 && !yield(s.key(), s.Value-1) {
				return
			}
		}
	}
}

// Clear empties the table and keeps its memory.
func (t *Table) Clear() {
	if t.Len > 0 {
		clear(t.Slots)
		t.Len = 0
	}
}

const (
	// maxLoad is the percentage of the slots in use at which a table doubles. More saves memory, and
	// makes the search for an absent key longer.
	maxLoad = 60
	// leastSlots is the size of a table that has just had its first key.
	leastSlots = 16
)

// claim returns the slot for key, counting it if it is free. The caller sets its value.
func (t *Table) claim(key uint64) *slot {
	if 100*t.Len >= maxLoad*len(t.Slots) {
		old := t.Slots
		t.Slots = make([]slot, max(leastSlots, 2*len(old)))
		for _, s := range old {
			if s.Value != 0 {
				*t.find(s.key()) = s
			}
		}
	}
	s := t.find(key)
	if s.Value == 0 {
		s.High, s.Low = uint32(key>>32), uint32(key)
		t.Len++
	}
	return s
}
