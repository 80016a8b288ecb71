package split

import (
	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text"
)

// This file cuts what is left of a frame into clauses.

// minOpening is the least share of an item's occurrences that must open a clause, for a function
// word before it to be a cut point. So "and" cuts before a verb, and "of" does not before a noun.
const minOpening = 0.25

// clauseOpeners returns the symbols that often open a sentence or follow a mark.
func clauseOpeners(frames []frame) map[uint64]bool {
	seen, opening := map[uint64]float64{}, map[uint64]float64{}
	for i := range frames {
		for at, it := range frames[i].items {
			if seen[it.symbol]++; at == 0 || frames[i].pause(at-1) {
				opening[it.symbol]++
			}
		}
	}
	openers := map[uint64]bool{}
	for symbol, n := range opening {
		openers[symbol] = n >= minOpening*seen[symbol]
	}
	return openers
}

type clauseCutter struct {
	*frame
	cuts    CutPoints
	openers map[uint64]bool
}

// part is some items with their translation.
type part struct {
	start, end int
	align.Block
}

func (c clauseCutter) root() *Node { return c.node(part{0, len(c.items), c.Whole()}) }

// node returns the tree of a part. A phrase that is all of it takes in the target words around it.
func (c clauseCutter) node(p part) *Node {
	if only := c.items[p.start].node; p.end-p.start == 1 && only != nil {
		if len(only.Children) > 0 {
			only.Block = p.Block
		}
		if only.Block == p.Block || p.Block != c.Whole() {
			return only
		}
	}
	var best float64
	var halves []part
	for at, depth := p.start, 0; at < p.end; at++ {
		if strength := c.strength(p, at); depth == 0 && strength > best {
			if found := c.halves(p, at); found != nil {
				best, halves = strength, found
			}
		}
		if c.items[at].node == nil {
			depth += bracket(c.word(at))
		}
	}
	if halves == nil {
		return c.gather(p.start, p.end, None, p.Block)
	}
	joined := &Node{Block: p.Block, Regent: None}
	for _, half := range halves {
		if half.end-half.start > 1 || c.items[half.start].node != nil { // a value alone is no clause
			joined.Children = append(joined.Children, c.node(half))
		}
	}
	return joined
}

// strength returns how good a place to cut a part an item is.
func (c clauseCutter) strength(p part, at int) float64 {
	const leastClause = 2 // items
	if c.items[at].node != nil || c.bound(at) || c.bound(at+1) {
		return 0
	}
	strength := c.cuts.strength(c.Source, c.items[at].Start)
	switch {
	case bracket(c.word(at)) != 0:
		if !c.bracketsEnd(p, at) {
			return 0
		}
		if at > p.start {
			return commaStrength - 0.5 // it belongs to the last clause only
		}
	case at == p.start || at == p.end-1:
		return 0
	case c.word(at).Token().Final() && !text.Capitalised(c.word(at+1).Text):
		return 0 // it ends an abbreviation
	case c.word(at).Kind != token.Word:
	case c.items[at].role != token.Connective || c.items[at+1].role == token.Determiner || c.items[at+1].number:
		return 0
	case min(at-p.start, p.end-at-1) < leastClause || !c.openers[c.items[at+1].symbol] || c.items[at+1].determined:
		return 0
	}
	return strength
}

// bracketsEnd reports whether an item opens the brackets that end a part.
func (c clauseCutter) bracketsEnd(p part, at int) bool {
	depth := 0
	for n := at; n < p.end; n++ {
		if c.items[n].node == nil {
			depth += bracket(c.word(n))
		}
		if depth <= 0 {
			return n == p.end-1 && n > at+1
		}
	}
	return false
}

// halves returns what a part falls into when it is cut at an item, or nil if a link crosses the
// cut. Each half takes the unlinked target words beside it, as far as the next mark.
func (c clauseCutter) halves(p part, at int) (halves []part) {
	start, end := at+1, p.end
	if bracket(c.word(at)) > 0 {
		end--
	} else if c.items[start].node == nil && end-start > 2 && c.word(start).Kind == token.Word && c.strength(part{p.start - 1, end, p.Block}, start) > 0 {
		start++ // ", and" is one cut point
	}
	for _, half := range [...]part{{start: p.start, end: at}, {start: start, end: end}} {
		if half.start == half.end {
			continue
		}
		var ok bool
		if half.Block, ok = c.block(half.start, half.end); !ok || !p.Holds(half.Block) {
			return nil
		}
		halves = append(halves, half)
	}
	loose := func(at int) bool {
		for _, half := range halves {
			if half.Target.Start <= at && at < half.Target.End {
				return false
			}
		}
		return p.Target.Start <= at && at < p.Target.End && c.free(at) && c.Target[at].Kind != token.Mark
	}
	for n := range halves {
		for t := &halves[n].Target; loose(t.Start - 1); {
			t.Start--
		}
	}
	for n := range halves {
		for t := &halves[n].Target; loose(t.End); {
			t.End++
		}
	}
	return halves
}
