package classify

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/classify/internal/cluster"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/container"
	"github.com/alewright/alewright/internal/text/featuretree"
)

// Application is an entry as one pair applies it.
type Application struct {
	Entry   int           // the same for all the applications of one entry
	Members []*Use        // the head word of each of its constituents; nil for a clause
	Phrases []align.Range // the source words of the constituents that are no function words, which come first
	Regent  int           // the member that stands for the whole, or -1
}

const (
	// minClassUses is how often the words of a class must be used in all. Rarer words that look alike mostly do so by chance.
	minClassUses = 5
	// minMembership is how likely a rare word must be to belong in a class.
	minMembership = 0.5
	// endingLetters is how many last letters of a word hint at its class.
	endingLetters = 4
)

// parentOverlaps are how far the contexts of classes must overlap for them to share a parent, and a grandparent.
var parentOverlaps = [...]float64{0.5, 0.4}

// Classify sets the class of each lexeme, by the slots that it fills and by its neighbours. It returns
// the tree of the classes, parents first. A word of the known lexicon keeps its class, and a group takes
// the known class that most of its words have.
func (v *Vocabulary) Classify(applications []Application, known Known) []lexicon.Feature {
	var data cluster.Data
	v.observeNeighbours(&data)
	for _, a := range applications {
		for n, u := range a.Members {
			if u != nil {
				data.Add(u.Lexeme, filledSlot, container.Pair(int32(a.Entry), int32(n)), 1)
			}
		}
	}
	t := classTree{Vocabulary: v, tree: known.tree()}
	words := newKnownWords(v, &known)
	t.seed(words)
	common, rare := v.commonAndRare()
	classed := func(x int) bool { return v.Lexemes[x].Class != "" }
	common, rare = slices.DeleteFunc(common, classed), slices.DeleteFunc(rare, classed)
	t.groups = data.Merge(fine, append(t.groups, cluster.Singles(common)...), len(t.names))
	t.groups = append(t.groups[:len(t.names):len(t.names)], slices.DeleteFunc(t.groups[len(t.names):], func(group []int) bool {
		if v.uses(group) < minClassUses {
			rare = append(rare, group...)
		}
		return v.uses(group) < minClassUses
	})...)
	t.build(&data, words)
	for x, lexeme := range v.Lexemes {
		for side, context := range [...]uint64{ownEnding, targetEnding} {
			letters := []rune(token.Fold(lexeme.Forms[side]))
			data.Add(x, context, container.Hash(string(letters[max(0, len(letters)-endingLetters):])), 1)
		}
	}
	for i, fit := range data.Assign(fine, t.groups, rare) {
		if fit.Group >= 0 && fit.Probability >= minMembership {
			v.Lexemes[rare[i]].Class = t.names[fit.Group]
		}
	}
	for x := range v.Lexemes {
		if class := t.knownClass(words, x); class != "" {
			v.Lexemes[x].Class, t.names = class, append(t.names, class)
		}
	}
	var lines []lexicon.Feature
	for _, name := range t.names {
		lines = featuretree.Union(lines, t.tree.Lineage(name))
	}
	return lines
}

func (v *Vocabulary) uses(group []int) (n int) {
	for _, x := range group {
		n += v.Lexemes[x].Count
	}
	return n
}

// classTree is the classes while they are given parents and names. The known ones come first.
type classTree struct {
	*Vocabulary
	tree   featuretree.Tree
	groups [][]int
	names  []string
}

// knownClass returns the class that the project gives a lexeme, or "".
func (t *classTree) knownClass(known *knownWords, x int) string {
	if row := known.rows[x]; row != nil && !t.tree.Under(row.Class, untypedRoot) && !t.Lexemes[x].Function {
		return row.Class
	}
	return ""
}

// inherited returns the known class that most uses of a group's words have, or "".
func (t *classTree) inherited(known *knownWords, group []int) string {
	var votes tally
	for _, x := range group {
		votes.add(t.knownClass(known, x), float64(t.Lexemes[x].Count))
	}
	class, _ := votes.best()
	return class
}

// seed makes a group of the hand-written words in each known class. Learned ones are grouped afresh,
// so that the same pairs give the same groups whether or not those have been approved.
func (t *classTree) seed(known *knownWords) {
	for x := range t.Lexemes {
		t.Lexemes[x].Class = ""
		if row := known.rows[x]; t.knownClass(known, x) != "" && len(row.Weights) == 0 {
			n := slices.Index(t.names, row.Class)
			if n < 0 {
				n, t.names, t.groups = len(t.names), append(t.names, row.Class), append(t.groups, nil)
			}
			t.groups[n], t.Lexemes[x].Class = append(t.groups[n], x), row.Class
		}
	}
}

// branch is a class on its way into the tree.
type branch struct {
	name    string
	members []int // commonest first
	settled bool  // its parent is not to change
}

// build names the new groups, and gives those that overlap a parent. A known class keeps its place.
func (t *classTree) build(data *cluster.Data, words *knownWords) {
	known := len(t.names)
	branches := make([]branch, len(t.groups))
	for n, group := range t.groups {
		slices.SortStableFunc(group, func(a, b int) int { return cmp.Or(t.Lexemes[b].Count-t.Lexemes[a].Count, a-b) })
		settled := n < known
		if !settled {
			name := t.inherited(words, group)
			if settled = name != ""; !settled {
				name = t.declare(group)
			}
			t.names = append(t.names, name)
		}
		for _, x := range group {
			t.Lexemes[x].Class = t.names[n]
		}
		branches[n] = branch{t.names[n], group, settled}
	}
	for _, overlap := range parentOverlaps {
		groups := make([][]int, len(branches))
		for n, b := range branches {
			groups[n] = b.members
		}
		var parents []branch
		for _, family := range data.Link(groups, overlap) {
			children := make([]branch, len(family))
			for n, member := range family {
				children[n] = branches[member]
			}
			parents = append(parents, t.adopt(children))
		}
		branches = parents
	}
}

// adopt returns the parent of some classes, which it declares if need be.
func (t *classTree) adopt(children []branch) branch {
	if len(children) == 1 {
		return children[0]
	}
	slices.SortStableFunc(children, func(a, b branch) int { return t.uses(b.members) - t.uses(a.members) })
	var parent branch
	var typical []int
	for _, child := range children {
		parent.members, typical = append(parent.members, child.members...), append(typical, child.members[0])
		if child.settled {
			parent.name, parent.settled = cmp.Or(parent.name, t.tree[child.name].Parent), true
		}
	}
	if !parent.settled {
		parent.name = t.declare(typical)
	}
	for _, child := range children {
		if !child.settled {
			t.tree[child.name] = lexicon.Feature{Value: child.name, Type: featuretree.Class, Parent: parent.name}
		}
	}
	return parent
}

// declare adds a class, named after the first two different words among some lexemes.
func (t *classTree) declare(members []int) string {
	const namesakes = 2
	var words []string
	for _, x := range members {
		if word := nameOf(t.Lexemes[x].Forms[source]); len(words) < namesakes && !slices.Contains(words, word) {
			words = append(words, word)
		}
	}
	name := unusedName(t.tree, strings.Join(words, "-"))
	t.tree.Add(lexicon.Feature{Value: name, Type: featuretree.Class})
	return name
}

// nameOf returns a word as it can stand in a name.
func nameOf(word string) string {
	letters := strings.FieldsFunc(token.Fold(word), func(r rune) bool { return !unicode.In(r, unicode.Letter, unicode.Mark) })
	return cmp.Or(strings.Join(letters, "-"), "word")
}

// reservedNames are those of the features and groups that learning declares by itself.
var reservedNames = []string{numberType, singular, plural, noun, adjective, determiner, featuretree.POS, featuretree.Class, "sentence", "correction"}

// unusedName returns a name, with a number if the tree has it already.
func unusedName(tree featuretree.Tree, wanted string) string {
	name := wanted
	for n := 2; tree.Has(name) || slices.Contains(reservedNames, name); n++ {
		name = wanted + strconv.Itoa(n)
	}
	return name
}
