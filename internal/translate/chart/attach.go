package chart

import "slices"

// Tie is the difference in score, under the reference weights, that only the order of entries makes.
const Tie = 0.005

// Attachment is a word that two equally good analyses put below different regents.
type Attachment struct {
	Word    int
	Regents [2]int // -1 where it has none
}

// heads gives each word of a unit the word of the sentence that it depends on, or none.
type heads []int

// Ambiguity returns where two analyses of a whole sentence first differ as dependency trees, if
// only the order of the entries chooses between them.
func (g *Grammar) Ambiguity(in Input) (Attachment, bool) {
	s := g.searcher(in)
	defer searchers.Put(s)
	s.addRoot()
	s.estimate(s.root, 0)
	sound, trees := s.sound(), make([][]heads, len(s.nodes))
	for n := range s.nodes {
		for i := s.nodes[n].edge; i != none && len(trees[n]) < 2; i = s.edges[i].next {
			if e := &s.edges[i]; s.soundEdge(e, sound) && e.inside > s.nodes[n].inside-Tie {
				trees[n] = s.addTrees(trees[n], e, trees)
			}
		}
	}
	if found := trees[s.root]; len(found) > 1 {
		for word := range in.Body {
			if found[0][word] != found[1][word] {
				return Attachment{word, [2]int{found[0][word], found[1][word]}}, true
			}
		}
	}
	return Attachment{}, false
}

// addTrees adds an edge's tree over the first trees of its children, and those that differ in one child.
func (f *forest) addTrees(found []heads, e *edge, trees [][]heads) []heads {
	children := f.childrenOf(e)
	if slices.ContainsFunc(children, func(child int32) bool { return len(trees[child]) == 0 }) {
		return found
	}
	span := f.nodes[e.head].Span
	for varied := none; varied < len(children) && len(found) < 2; varied++ {
		tree := slices.Repeat(heads{none}, span.Len())
		for k, child := range children {
			own := trees[child][0]
			if k == varied {
				own = trees[child][len(trees[child])-1]
			}
			copy(tree[f.nodes[child].Start-span.Start:], own)
		}
		if head := f.regentWord(e, tree); head != none {
			for at := range tree {
				if tree[at] == none && span.Start+at != head {
					tree[at] = head
				}
			}
		}
		if len(found) == 0 || !slices.Equal(found[0], tree) {
			found = append(found, tree)
		}
	}
	return found
}

// regentWord returns the word that an edge puts the others below, or none. For a literal
// regent it is the entry's first own word.
func (f *forest) regentWord(e *edge, tree heads) int {
	d, children, start := f.detail(&e.rules[0]), f.childrenOf(e), f.nodes[e.head].Start
	if d == nil || !d.HasRegent {
		return none
	}
	for i, head := range tree {
		at := start + i
		in := slices.IndexFunc(children, func(child int32) bool { return f.nodes[child].holds(Span{at, at + 1}) })
		if head == none && in == d.Regent {
			return at
		}
	}
	return none
}
