package generalise

import (
	"iter"
	"slices"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/classify"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/container"
	"github.com/alewright/alewright/split"
)

// example is a pair with its derivation.
type example struct {
	*align.Pair
	number  int
	root    *node  // nil if its words are not trusted
	units   []unit // all that the split stage found, by where they start
	values  []align.Link
	symbols [2][]uint64 // of each word, as a rule's own; those that alternate share one
	// alternants has the use of each function word whose form depends on a noun, as le and la do.
	alternants [2]map[int]*classify.Use
	weight     float64 // as evidence about other sentences; 1 for a sentence of average age that came once
}

// unit is a node as the split stage left it.
type unit struct {
	align.Block
	head *classify.Use
	leaf bool
}

// node is one application of a rule, or a word.
type node struct {
	align.Block
	*example
	children []*node       // in source order
	regent   int           // or none
	head     *classify.Use // nil in a clause
	leaf     bool
	fixed    bool // it is a word that its parent's rule spells out, and no slot's filler
	// key identifies its rule before slots have classes, and sourceKey the source pattern of that rule.
	key, sourceKey uint64
	within         *node // that it is a run of, if it is in no tree itself
	shape          *shape
	rule           *rule // nil if its rule was dropped
}

func newInduction(v *classify.Vocabulary, trees []*split.Node) *induction {
	in := &induction{Vocabulary: v, examples: make([]example, len(trees))}
	var mean float64
	for i := range v.Pairs {
		mean += latest(&v.Pairs[i]) / float64(len(v.Pairs))
	}
	for i, tree := range trees {
		e := &in.examples[i]
		*e = example{Pair: &v.Pairs[i], number: i, values: v.Pairs[i].Values(), weight: v.Pairs[i].Novelty() / mean}
		for side, lang := range v.Languages {
			for at := range wordsOf(e.Pair, side) {
				e.symbols[side] = append(e.symbols[side], container.Hash(e.symbol(side, at, lang)))
			}
		}
		if tree != nil {
			e.root = e.adopt(tree, v.Uses[i])
			slices.SortStableFunc(e.units, func(a, b unit) int { return a.Source.Start - b.Source.Start })
		}
	}
	return in
}

func (e *example) adopt(tree *split.Node, uses []classify.Use) *node {
	n := &node{Block: tree.Block, example: e, regent: tree.Regent, leaf: tree.Leaf}
	for _, child := range tree.Children {
		n.children = append(n.children, e.adopt(child, uses))
	}
	if n.leaf {
		n.head = &uses[slices.IndexFunc(uses, func(u classify.Use) bool { return u.Block == n.Block })]
	} else if n.regent != none {
		n.head = n.children[n.regent].head
	}
	e.units = append(e.units, unit{n.Block, n.head, n.leaf})
	return n
}

// value returns the place in values of the copied value at a word, or none.
func (e *example) value(side, at int) int {
	return slices.IndexFunc(e.values, func(l align.Link) bool { return side == source && l.Source == at || side == target && l.Target == at })
}

// word returns a word of the example as a rule spells it: whole, where the next word has shortened it.
func (e *example) word(side, at int, lang *token.Language) (w phrase.Word, shortened bool) {
	words := wordsOf(e.Pair, side)
	if w = words[at]; at+1 < len(words) && lang.StartsWithVowel(words[at+1].Text) {
		if n := slices.IndexFunc(lang.BeforeVowel, func(both [2]string) bool { return both[1] == w.Key() }); n >= 0 {
			w.Text = lang.BeforeVowel[n][0]
			return w, true
		}
	}
	return w, false
}

// symbol returns what tells a word from others in a rule. A copied value has that of its tag.
func (e *example) symbol(side, at int, lang *token.Language) string {
	w, _ := e.word(side, at, lang)
	switch copied := e.value(side, at) != none; {
	case side == source && copied:
		return w.Shape()
	case side == source:
		return w.Key()
	case copied:
		return w.TagSymbol()
	}
	return w.Symbol()
}

// element is a constituent of a node's pattern: a child, or else one word.
type element struct {
	at    int // its first word
	child int // or none
}

// elements yields the pattern of a node on one side.
func (n *node) elements(side int) iter.Seq[element] {
	return func(yield func(element) bool) {
		r := sideOf(n.Block, side)
		for at := r.Start; at < r.End; at++ {
			e := element{at, slices.IndexFunc(n.children, func(c *node) bool { return sideOf(c.Block, side).Start == at })}
			if !yield(e) {
				return
			}
			if e.child != none {
				at = sideOf(n.children[e.child].Block, side).End - 1
			}
		}
	}
}

// size returns how many constituents a node's two patterns have.
func (n *node) size() (size int) {
	for side := range 2 {
		size += sideOf(n.Block, side).Len()
		for _, c := range n.children {
			size -= sideOf(c.Block, side).Len() - 1
		}
	}
	return size
}

// slots yields the children that fill a slot, with their places.
func (n *node) slots(yield func(int, *node) bool) {
	for i, c := range n.children {
		if !c.fixed && !yield(i, c) {
			return
		}
	}
}

// walk visits the nodes below a node that are no leaves, and then the node itself.
func (n *node) walk(yield func(*node) bool) bool {
	for _, c := range n.children {
		if !c.walk(yield) {
			return false
		}
	}
	return n.leaf || yield(n)
}

// nodes yields every application of a rule, each after those inside it.
func (in *induction) nodes(yield func(*node) bool) {
	for i := range in.examples {
		if root := in.examples[i].root; root != nil && !root.walk(yield) {
			return
		}
	}
}

// hashSide hashes one pattern of a node, with a function's symbol for each of its own words.
func (n *node) hashSide(side int, symbol func(at int) uint64) uint64 {
	const slot = 1
	hash := uint64(side + 1)
	for e := range n.elements(side) {
		switch {
		case e.child == none:
			hash = container.Mix(hash, symbol(e.at))
			if value := n.value(side, e.at); value != none && side == target {
				hash = container.Mix(hash, uint64(n.valueNumber(value)))
			}
		case side == target:
			hash = container.Mix(hash, uint64(slot+e.child))
		case n.children[e.child].fixed:
			hash = container.Mix(hash, n.children[e.child].sourceKey)
		default:
			hash = container.Mix(hash, slot)
		}
	}
	return hash
}

// valueNumber counts the node's own values up to one of the example's.
func (n *node) valueNumber(value int) (number int) {
	for e := range n.elements(source) {
		if own := n.value(source, e.at); e.child == none && own != none && own <= value {
			number++
		}
	}
	return number
}

// rehash sets the keys of all nodes, and returns how many different ones there are.
func (in *induction) rehash() int {
	var keys container.Table
	for n := range in.nodes {
		n.key = uint64(n.regent + 2)
		for _, c := range n.children {
			if c.leaf {
				c.key, c.sourceKey = in.wordKeys(c.head)
			}
			if c.fixed {
				n.key = container.Mix(n.key, c.key)
			}
		}
		n.sourceKey = n.hashSide(source, func(at int) uint64 { return n.symbols[source][at] })
		n.key = container.Mix(container.Mix(n.key, n.sourceKey), n.hashSide(target, func(at int) uint64 { return n.symbols[target][at] }))
		keys.Number(n.key)
	}
	return keys.Len
}

// wordKeys identifies a use by its lexeme, and by that lexeme's source word.
func (in *induction) wordKeys(u *classify.Use) (key, sourceKey uint64) {
	return container.Mix(1, uint64(u.Lexeme)), container.Hash(token.Fold(in.Lexemes[u.Lexeme].Forms[source]))
}

// members returns the head of each child of a node, and then the alternants among its own words.
func (n *node) members() []*classify.Use {
	members := make([]*classify.Use, 0, len(n.children))
	for _, c := range n.children {
		members = append(members, c.head)
	}
	for side := range 2 {
		for e := range n.elements(side) {
			if u := n.alternants[side][e.at]; u != nil && e.child == none {
				members = append(members, u)
			}
		}
	}
	return members
}

// applications returns the nodes as package classify takes them. Entries are numbered by a function's keys.
func (in *induction) applications(key func(*node) uint64) (all []classify.Application) {
	var entries container.Table
	for n := range in.nodes {
		entry, _ := entries.Number(key(n))
		if n.shape != nil {
			n.shape.entry = int(entry)
		}
		a := classify.Application{Entry: int(entry), Members: n.members(), Regent: n.regent}
		for _, c := range n.children {
			a.Phrases = append(a.Phrases, c.Source)
		}
		all = append(all, a)
	}
	return all
}
