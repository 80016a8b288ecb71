package generalise

import (
	"math"
	"slices"

	"github.com/alewright/alewright/internal/container"
)

// This file decides which children a rule spells out. Lengths are in nats.

const (
	// constituentLength is what a constituent adds to the description of the grammar, and ruleLength
	// what a rule does besides. Higher gives fewer and more general rules.
	constituentLength, ruleLength = 1.0, 3.0
	// maxSameFiller is the greatest share of a slot's uses that one filler may have. Above it the slot
	// only cuts a fixed phrase in two.
	maxSameFiller = 0.85
)

// maxSpellRounds bounds the depth of a rule's tree.
const maxSpellRounds = 12

func length(constituents int) float64 { return ruleLength + constituentLength*float64(constituents) }

// class returns that of a node's head, which is "" if it has none, or the group of all clauses.
func (in *induction) class(n *node) string {
	if n.head == nil {
		return clauseGroup
	}
	return in.Lexemes[n.head.Lexeme].Class
}

// category returns that of a node's head, or none.
func (in *induction) category(n *node) int {
	if n.head == nil {
		return none
	}
	return in.Lexemes[n.head.Lexeme].Category
}

// categories hashes those of a node's slots. Rules that differ in them are not rivals, since their slots will get classes.
func (in *induction) categories(n *node) (hash uint64) {
	for _, c := range n.slots {
		hash = container.Mix(hash+1, uint64(in.category(c)))
	}
	return hash
}

// census counts the uses of rules, and of what fills their slots. Each fact is a hash of its parts.
type census struct {
	index  container.Table
	counts []amount
}

// amount is a number of uses: in distinct sentences, in all, and with old ones counting less.
type amount struct{ n, all, weight float64 }

func (c *census) add(key uint64, e *example) {
	n, isNew := c.index.Number(key)
	if isNew {
		c.counts = append(c.counts, amount{})
	}
	c.counts[n].n++
	c.counts[n].all += float64(len(e.Occurrences))
	c.counts[n].weight += e.weight
}

func (c *census) get(key uint64) amount { return c.counts[c.index.Get(key)] }

// The facts about a rule with one filler in one slot.
const (
	ruleWithFiller  = iota
	ruleWithClass   // and any filler of that class
	ruleInSlot      // and any filler at all
	sourcesOfBoth   // the source patterns of both, whatever their translations
	sourceWithClass // the source pattern of the rule, and any filler of that class
	fillerAnywhere  // in any slot
	fillerSourceAnywhere
	classAnywhere
	facts
)

func (in *induction) facts(n *node, slot int) (keys [facts]uint64) {
	c := n.children[slot]
	class, place, inner := container.Hash(in.class(c)), container.Mix(in.categories(n), uint64(slot)), in.categories(c)
	for fact, parts := range [facts][3]uint64{
		ruleWithFiller: {n.key, place, c.key + inner}, ruleWithClass: {n.key, place, class}, ruleInSlot: {n.key, uint64(slot)},
		sourcesOfBoth: {n.sourceKey, place, c.sourceKey + inner}, sourceWithClass: {n.sourceKey, place, class},
		fillerAnywhere: {c.key + inner, class}, fillerSourceAnywhere: {c.sourceKey + inner, class}, classAnywhere: {class},
	} {
		keys[fact] = container.Mix(container.Mix(container.Mix(uint64(fact+1), parts[0]), parts[1]), parts[2])
	}
	return keys
}

// census counts the facts of every slot, and of every sentence as a filler.
func (in *induction) census() *census {
	var c census
	for n := range in.nodes {
		for slot := range n.slots {
			for _, key := range in.facts(n, slot) {
				c.add(key, n.example)
			}
		}
	}
	for i := range in.examples {
		if root := in.examples[i].root; root != nil && !root.leaf {
			keys := in.facts(&node{children: []*node{root}}, 0)
			for _, key := range keys[fillerAnywhere:] {
				c.add(key, root.example)
			}
		}
	}
	return &c
}

// spellOut lets rules spell out their children, round after round, while that shortens the description.
func (in *induction) spellOut() {
	for range maxSpellRounds {
		c, changed := in.census(), false
		var descend func(n *node)
		descend = func(n *node) {
			best, most := none, 0.0
			for slot := range n.slots {
				if saving := in.saving(c, n, slot); saving > most {
					best, most = slot, saving
				}
			}
			if best != none {
				n.spell(best)
				changed = true
			}
			for _, child := range n.children {
				descend(child)
			}
		}
		for i := range in.examples {
			if root := in.examples[i].root; root != nil {
				descend(root)
			}
		}
		if in.rehash(); !changed {
			return
		}
	}
}

// saving returns by how much the description shortens if the rule of a node spells out what fills one of its slots there.
func (in *induction) saving(c *census, n *node, slot int) float64 {
	var a [facts]amount
	for fact, key := range in.facts(n, slot) {
		a[fact] = c.get(key)
	}
	both, child := a[ruleWithFiller], n.children[slot]
	if both.n < 2 {
		return 0
	}
	share := func(part, whole int) float64 { return a[part].weight / a[whole].weight }
	translation := math.Log(share(ruleWithFiller, sourcesOfBoth) / share(ruleWithClass, sourceWithClass) / share(fillerAnywhere, fillerSourceAnywhere))
	collocation := math.Log(share(ruleWithFiller, ruleWithClass) / share(fillerAnywhere, classAnywhere))
	saved := both.weight * translation
	onlyHere := both.all >= maxSameFiller*a[fillerAnywhere].all
	if both.all >= maxSameFiller*a[ruleInSlot].all && (onlyHere || !child.hasSlot()) { // the longer rule takes the place of the shorter
		if child.leaf || onlyHere { // and of the child's
			return length(n.size()) + max(0, saved)
		}
		return both.weight*collocation - constituentLength*float64(child.size())
	}
	if onlyHere && slot != n.regent && child.size() == 2*len(child.children) && n.size() == 2*len(n.children) && child.hasSlot() {
		saved += length(child.size()) + both.weight*collocation // modifiers side by side, which are no phrase by themselves
	}
	if child.leaf && in.class(child) == "" { // no slot could ask for it
		saved += both.weight * constituentLength * float64(n.size()) / 2
	}
	return saved - length(n.size()+child.size()-2)
}

// spell makes one of a node's children a part of its rule.
func (n *node) spell(slot int) {
	child := n.children[slot]
	if child.leaf {
		child.fixed = true
		return
	}
	switch {
	case n.regent == slot:
		n.regent += child.regent
	case n.regent > slot:
		n.regent += len(child.children) - 1
	}
	n.children = slices.Replace(n.children, slot, slot+1, child.children...)
}
