package generalise

import (
	"cmp"
	"math"
	"slices"

	"github.com/alewright/alewright/engine/lexicon"
)

// This file gives slots their classes. The uses of a rule are described by one entry whose slots ask
// for what all their fillers have in common, or else are divided by the classes below that, whichever is
// shorter. It is Li and Abe's tree cut, for several slots at once.

// clauseGroup is the group of the entries that have no regent, to which other entries refer.
const clauseGroup = "sentence_part"

// shape is a rule with a class for each slot, and the nodes that apply it.
type shape struct {
	number  int
	entry   int      // as the morphology knows it
	classes []string // of its children; "" for those that it spells out
	nodes   []*node
	kept    bool
}

const (
	// oddFillerLength is what one use adds to the description if no entry gives it, for each of its constituents.
	oddFillerLength = 2.0
	// minLoneWeight is the least weight of a clause that makes a rule by itself, as a recent one does where style drifts.
	minLoneWeight = 2
	// maxSlots is the most slots of an entry. One with more is hard to read, and seldom matches again.
	maxSlots = 4
)

// typer cuts the tree of classes.
type typer struct {
	*induction
	lineages map[string][]lexicon.Feature
	uses     map[string]float64 // of each class and those below it, as a slot's filler
}

func (in *induction) typeSlots() {
	t := typer{induction: in, lineages: map[string][]lexicon.Feature{clauseGroup: {{Value: clauseGroup}}}, uses: map[string]float64{}}
	byKey := map[uint64][]*node{}
	var keys []uint64
	for n := range in.nodes {
		if byKey[n.key] = append(byKey[n.key], n); len(byKey[n.key]) == 1 {
			keys = append(keys, n.key)
		}
		for _, c := range n.slots {
			for _, class := range t.lineage(c) {
				t.uses[class.Value]++
			}
		}
	}
	number := 0
	for _, key := range keys {
		shapes, _ := t.cut(byKey[key])
		for _, s := range shapes {
			s.number, number = number, number+1
			for _, n := range s.nodes {
				n.shape = s
			}
		}
	}
}

// lineage returns the classes of a node, from the topmost down. It is empty for a word that has none.
func (t *typer) lineage(n *node) []lexicon.Feature {
	class := t.class(n)
	if _, ok := t.lineages[class]; !ok && class != "" {
		t.lineages[class] = t.classes.Lineage(class)
	}
	return t.lineages[class]
}

// common returns how many classes, from the topmost down, the classed fillers of a slot all have, and
// the lineage of one of them. It also returns how much less the last of those says than their own.
func (t *typer) common(nodes []*node, slot int) (depth int, lineage []lexicon.Feature, loss float64) {
	for _, n := range nodes {
		own := t.lineage(n.children[slot])
		if lineage == nil {
			depth, lineage = len(own), own
		}
		for own != nil && depth > 0 && (depth > len(own) || own[depth-1] != lineage[depth-1]) {
			depth--
		}
	}
	if depth == 0 {
		return 0, lineage, math.Inf(1)
	}
	for _, n := range nodes {
		if own := t.lineage(n.children[slot]); own != nil {
			loss += math.Log(t.uses[lineage[depth-1].Value] / t.uses[own[len(own)-1].Value])
		}
	}
	return depth, lineage, loss
}

// cut returns the shortest description of some uses of one rule, and its length.
func (t *typer) cut(nodes []*node) ([]*shape, float64) {
	first := nodes[0]
	whole := &shape{nodes: nodes, classes: make([]string, len(first.children))}
	var weight, sentences, slots float64
	for i, n := range nodes {
		if weight += n.weight; i == 0 || n.example != nodes[i-1].example {
			sentences += float64(len(n.Occurrences))
		}
	}
	var loss, worst float64
	widest, depth := none, 0
	for slot := range first.slots {
		own, lineage, lost := t.common(nodes, slot)
		if slots++; own > 0 {
			whole.classes[slot] = lineage[own-1].Value
		}
		if loss += lost; lost > worst && lineage != nil {
			widest, depth, worst = slot, own, lost
		}
	}
	scale := weight / float64(len(nodes)) // old uses count less
	kept, dropped := length(first.size())+scale*loss, weight*oddFillerLength*float64(first.size())
	whole.kept = kept < dropped && (len(nodes) > 1 || slots == 0 && sentences > 1 || weight >= minLoneWeight && first.head == nil) && int(slots) <= maxSlots
	if !whole.kept {
		kept = dropped
	}
	if widest == none || len(nodes) == 1 {
		return []*shape{whole}, kept
	}
	groups := t.divide(nodes, widest, depth)
	if len(groups) == 1 {
		return []*shape{whole}, kept
	}
	var shapes []*shape
	var divided float64
	for _, group := range groups {
		found, length := t.cut(group)
		shapes = append(shapes, found...)
		divided += length + scale*float64(len(group))*math.Log(float64(len(nodes))/float64(len(group)))
	}
	if divided < kept || !whole.kept && slices.ContainsFunc(shapes, func(s *shape) bool { return s.kept }) {
		return shapes, divided
	}
	return []*shape{whole}, kept
}

// divide groups some uses by the class below a depth that fills a slot, the largest group first. A word
// with no class goes with the largest.
func (t *typer) divide(nodes []*node, slot, depth int) (groups [][]*node) {
	var classes []string
	var unclassed []*node
	for _, n := range nodes {
		lineage := t.lineage(n.children[slot])
		if lineage == nil {
			unclassed = append(unclassed, n)
			continue
		}
		class := lineage[min(depth, len(lineage)-1)].Value
		if !slices.Contains(classes, class) {
			classes, groups = append(classes, class), append(groups, nil)
		}
		groups[slices.Index(classes, class)] = append(groups[slices.Index(classes, class)], n)
	}
	slices.SortStableFunc(groups, func(a, b []*node) int { return len(b) - len(a) })
	groups[0] = append(groups[0], unclassed...)
	slices.SortStableFunc(groups[0], func(a, b *node) int { return cmp.Compare(a.number, b.number) })
	return groups
}
