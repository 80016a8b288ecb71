package fragment

import (
	"slices"

	"github.com/alewright/alewright/internal/container"
)

// maxGap is the most words that a slot takes when patterns are tested on past sentences.
const maxGap = 12

// gap is the symbol of a slot.
const gap = -1

// matcher is a trie of the patterns of one side. A pattern is known by its last node.
type matcher struct {
	arcs container.Table
	ends []bool
}

// add inserts one side of a rule.
func (m *matcher) add(r *rule, side int) int32 {
	node, span := int32(0), sideOf(r.Block, side)
	for at := span.Start; at < span.End; at++ {
		symbol := r.from.symbols[side][at]
		if slot := r.slot(side, at); slot >= 0 {
			symbol, at = gap, sideOf(r.slots[slot], side).End-1
		}
		n, _ := m.arcs.Number(container.Pair(node, symbol))
		node = n + 1
	}
	m.ends = append(m.ends, make([]bool, m.arcs.Len+1-len(m.ends))...)
	m.ends[node] = true
	return node
}

// match returns the patterns that occur in a sentence, in order.
func (m *matcher) match(symbols []int32) []int32 {
	var found []int32
	var walk func(node int32, at int)
	walk = func(node int32, at int) {
		if node > 0 && m.ends[node] && (len(found) == 0 || found[len(found)-1] != node) {
			found = append(found, node)
		}
		if at == len(symbols) {
			return
		}
		if next := m.arcs.Get(container.Pair(node, symbols[at])); next >= 0 {
			walk(next+1, at+1)
		}
		if next := m.arcs.Get(container.Pair(node, gap)); next >= 0 {
			widest := maxGap
			if node == 0 {
				widest = 1 // the pattern is tried from every word anyway
			}
			for end := at + 1; end <= min(len(symbols), at+widest); end++ {
				walk(next+1, end)
			}
		}
	}
	for start := range symbols {
		walk(0, start)
	}
	slices.Sort(found)
	return slices.Compact(found)
}
