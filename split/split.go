// Package split cuts sentence pairs into the shorter pairs that they are made of.
//
// Pairs with word links go in. [Trees] gives each one bracketing: phrases with their regents, found
// by substitution, inside clauses. [Entries] gives only the parts between the cut points, which are
// punctuation and function words that it learns from the corpus. No link crosses a cut.
package split

import "github.com/alewright/alewright/align"

// Entry is a pair with its parts. The words outside the parts are its joining pattern.
type Entry struct {
	Pair  *align.Pair
	Parts []align.Block // in source order; the target order may differ
}

// Entries cuts each pair at the cut points that its two sides share.
// A cut that a word link crosses is refused, so each part translates its partner.
func Entries(pairs []align.Pair, cuts CutPoints) []Entry {
	entries := make([]Entry, len(pairs))
	for i := range pairs {
		c := cutter{Entry: Entry{Pair: &pairs[i]}, cuts: cuts, reach: pairs[i].Reach()}
		c.cut(pairs[i].Whole())
		entries[i] = c.Entry
	}
	return entries
}

type cutter struct {
	Entry
	cuts  CutPoints
	reach align.Reach
}

// cut adds the parts of a block.
func (c *cutter) cut(block align.Block) {
	var best float64
	var halves []align.Block
	for at := block.Source.Start; at < block.Source.End; at++ {
		if strength := c.cuts.strength(c.Pair.Source, at); strength > best {
			if found := c.halves(block, at); len(found) > 0 {
				best, halves = strength, found
			}
		}
	}
	if halves == nil {
		c.Parts = append(c.Parts, block)
	}
	for _, half := range halves {
		c.cut(half)
	}
}

// halves returns what a block falls into when it is cut at a source word, or nil if the cut is
// refused. A cut point at the edge of the block, such as a closing bracket, leaves one half.
func (c *cutter) halves(block align.Block, at int) []align.Block {
	var halves []align.Block
	for _, source := range [2]align.Range{{Start: block.Source.Start, End: at}, {Start: at + 1, End: block.Source.End}} {
		if source.Len() == 0 {
			continue
		}
		target, ok := c.reach.Partner(source)
		if !ok {
			return nil
		}
		halves = append(halves, align.Block{Source: source, Target: target})
	}
	return halves
}
