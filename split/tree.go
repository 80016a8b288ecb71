package split

import (
	"slices"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/container"
	"github.com/alewright/alewright/internal/text/segment"
)

// Leaf is a content word or term of a pair, with its translation.
type Leaf struct {
	align.Block
	Category int // the same for the leaves that stand in like places
}

// Node is a leaf, a phrase or a clause of a pair. The words that none of its children has are its own.
type Node struct {
	align.Block
	Children []*Node // in source order
	// Regent is the child that can stand where the whole does. It is [None] in a leaf and in a clause.
	Regent int
	Leaf   bool
}

// None is the regent of a node that has none.
const None = -1

// Trees gives each pair one bracketing, which both its sides share. The tree of a pair that has no
// links is nil. The leaves of each pair are in source order.
//
// Phrases are built from the bottom up. What is left of a sentence is cut from the top down into
// clauses, at its strongest cut point first.
func Trees(pairs []align.Pair, leaves [][]Leaf, cuts CutPoints, from, to *token.Language) []*Node {
	frames := make([]frame, len(pairs))
	for i := range pairs {
		if frames[i].Pair = &pairs[i]; len(pairs[i].Links) > 0 {
			frames[i] = newFrame(&pairs[i], leaves[i], from)
			frames[i].to = to
		}
	}
	for i := range frames {
		frames[i].joinCompounds()
	}
	reduce(frames, from)
	openers := clauseOpeners(frames)
	trees := make([]*Node, len(pairs))
	for i := range frames {
		if f := &frames[i]; len(f.items) > 0 {
			trees[i] = clauseCutter{f, cuts, openers}.root()
		}
	}
	return trees
}

// frame is a pair on its way to a tree: its source as a row of nodes and single words.
type frame struct {
	*align.Pair
	to     *token.Language
	reach  align.Reach
	items  []item
	joined []bool // for each source word, whether it is written together with the one before
}

// item is a node, or a word that is in none.
type item struct {
	align.Range        // of the source
	node        *Node  // nil for a word
	symbol      uint64 // the node's category, or a hash of the word
	determined  bool   // the node has an article, a number or the like, so it takes no further word before it
	// The rest say what kind of word it is. A clitic is an ending such as 's.
	role                        token.Role
	mark, comma, number, clitic bool
}

func wordItem(words []phrase.Word, at int, lang *token.Language) item {
	w := words[at]
	it := item{Range: align.Range{Start: at, End: at + 1}, symbol: container.Hash(w.Shape()), role: lang.Role(w.Text), mark: w.Kind == token.Mark}
	it.comma, it.number = w.Tag.Mark() == ",", w.Tag == token.Number || w.Tag == token.Percentage
	it.clitic = at > 0 && it.role != token.Content && !words[at-1].Part() && words[at-1].Kind == token.Word && segment.Bound(words[at-1], w)
	return it
}

func newFrame(p *align.Pair, leaves []Leaf, lang *token.Language) frame {
	f := frame{Pair: p, reach: p.Reach(), joined: make([]bool, len(p.Source))}
	for at := 1; at < len(p.Source); at++ {
		f.joined[at] = segment.Bound(p.Source[at-1], p.Source[at])
	}
	for n, leaf := range leaves { // a leaf is whole, even where its own words have no link
		for at := leaf.Source.Start; at < leaf.Source.End; at++ {
			f.reach.Source[at] = leaves[n].Target
		}
		for at := leaf.Target.Start; at < leaf.Target.End; at++ {
			f.reach.Target[at] = leaves[n].Source
		}
	}
	for at, next := 0, 0; at < len(p.Source); at = f.items[len(f.items)-1].End {
		if next < len(leaves) && leaves[next].Source.Start == at {
			node := &Node{Block: leaves[next].Block, Regent: None, Leaf: true}
			f.items = append(f.items, item{Range: node.Source, node: node, symbol: uint64(leaves[next].Category) + 1})
			next++
		} else {
			f.items = append(f.items, wordItem(p.Source, at, lang))
		}
	}
	return f
}

// word returns the first word of an item.
func (f *frame) word(at int) phrase.Word { return f.Source[f.items[at].Start] }

// bound reports whether an item and the one before it are in one written word.
func (f *frame) bound(at int) bool {
	return at < len(f.items) && f.joined[f.items[at].Start]
}

// block returns some items with their translation. It fails if a link leaves them, or if they
// would leave a bracket open on either side.
func (f *frame) block(start, end int) (b align.Block, ok bool) {
	b.Source = align.Range{Start: f.items[start].Start, End: f.items[end-1].End}
	if b.Target, ok = f.reach.Partner(b.Source); !ok || openBrackets(f.Source[b.Source.Start:b.Source.End]) != 0 {
		return b, false
	}
	switch open := openBrackets(f.Target[b.Target.Start:b.Target.End]); {
	case open > 0 && f.free(b.Target.End):
		b.Target.End++
	case open < 0 && f.free(b.Target.Start-1):
		b.Target.Start--
	}
	return b, openBrackets(f.Target[b.Target.Start:b.Target.End]) == 0
}

// free reports whether there is a target word at a place, which no source word or node has.
func (f *frame) free(at int) bool {
	return at >= 0 && at < len(f.Target) && f.reach.Target[at].Len() == 0
}

func openBrackets(words []phrase.Word) (open int) {
	for _, w := range words {
		open += bracket(w)
	}
	return open
}

// bracket returns 1 for an opening bracket, -1 for a closing one, and else 0.
func bracket(w phrase.Word) int {
	if w.Kind == token.Mark {
		switch w.Tag.Mark() {
		case "(", "[":
			return 1
		case ")", "]":
			return -1
		}
	}
	return 0
}

// gather returns the node of some items, whose regent is the item at a place or [None].
func (f *frame) gather(start, end, regent int, b align.Block) *Node {
	node := &Node{Block: b, Regent: None}
	for at := start; at < end; at++ {
		if child := f.items[at].node; child != nil {
			if at == regent {
				node.Regent = len(node.Children)
			}
			node.Children = append(node.Children, child)
		}
	}
	return node
}

// group puts one phrase in the place of some items.
func (f *frame) group(start, end, regent int, b align.Block) {
	for f.items[start].role == token.Determiner && f.free(b.Target.Start-1) && f.to.Role(f.Target[b.Target.Start-1].Text) == token.Determiner {
		b.Target.Start-- // an article that translates no one word belongs to the phrase
	}
	phrase := item{Range: b.Source, node: f.gather(start, end, regent, b), symbol: f.items[regent].symbol}
	phrase.determined = f.items[start].determined || f.items[start].number || f.items[start].role == token.Determiner || end-start > 2
	for at := b.Source.Start; at < b.Source.End; at++ {
		f.reach.Source[at] = b.Target
	}
	for at := b.Target.Start; at < b.Target.End; at++ {
		f.reach.Target[at] = b.Source
	}
	f.items = slices.Replace(f.items, start, end, phrase)
}

// joinCompounds makes a phrase of each word that is written in parts, with its last leaf as the regent.
func (f *frame) joinCompounds() {
	for end := len(f.items); end > 1; end-- {
		if f.bound(end) || f.items[end-1].node == nil {
			continue
		}
		for start := end - 2; start >= 0 && f.bound(start+1); start-- {
			if b, ok := f.block(start, end); ok && f.items[start].node != nil {
				f.group(start, end, end-1, b)
				end = start + 1
			}
		}
	}
}
