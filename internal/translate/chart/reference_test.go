package chart_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/alewright/alewright/internal/translate/chart"
	"github.com/alewright/alewright/internal/translate/rank"
)

// The toy language has three nouns in two numbers, and two words that only entries know.
const (
	toyRows     = "pos\tclass\ten\tfr\nnoun\tbird\towl\thibou\nnoun\tanimal\tcat\tchat\nnoun\tplant\tfern\tfougère\n"
	toyForms    = "lang\tlexeme\tfeatures\tform\nen\towl\tpl\towls\nen\tcat\tpl\tcats\nen\tfern\tpl\tferns\nfr\thibou\tpl\thiboux\nfr\tchat\tpl\tchats\nfr\tfougère\tpl\tfougères\n"
	toyFeatures = "value\ttype\tparent\nsg\tnumber\t\npl\tnumber\t\nanimal\tclass\t\nbird\tclass\tanimal\nplant\tclass\t\n"
)

var (
	toyWords = map[string]tree{
		"owl": {class: "bird", number: "sg", text: "hibou"}, "owls": {class: "bird", number: "pl", text: "hiboux"},
		"cat": {class: "animal", number: "sg", text: "chat"}, "cats": {class: "animal", number: "pl", text: "chats"},
		"fern": {class: "plant", number: "sg", text: "fougère"}, "ferns": {class: "plant", number: "pl", text: "fougères"},
	}
	toyDepths = map[string]int{"noun": 0, "animal": 1, "plant": 1, "bird": 2}
)

// tree is a constituent of the reference algorithm, with its translation.
type tree struct {
	word                string // of a token that no entry has touched
	class, number, text string
	group               string
	literals, depth     int
	asked               int // the depth of the narrowest class that its entries ask of its head
}

// toyConstituent is a literal, a slot that asks for a class, or a reference to a group.
type toyConstituent struct {
	literal, class, group string
	agrees                bool // in number with the regent
}

type toyEntry struct {
	group    string
	source   []toyConstituent
	regent   int // or -1
	anyOrder bool
	order    []int // of the source's constituents in the target
}

func (c toyConstituent) accepts(t tree) bool {
	switch {
	case c.literal != "":
		return t.word == c.literal
	case c.group != "":
		return t.group == c.group
	}
	return t.class != "" && (c.class == "noun" || c.class == t.class || c.class == "animal" && t.class == "bird")
}

func (e toyEntry) write(n int) string {
	var source, target []string
	for i, c := range e.source {
		text := fmt.Sprintf("%s(V%d)", c.group, i)
		switch {
		case c.literal != "":
			text = c.literal
		case c.agrees:
			text += fmt.Sprintf("{%s number(V%d)}", c.class, e.regent)
		case c.class != "":
			text += "{" + c.class + "}"
		}
		if i == e.regent {
			text = "^" + text
		}
		source = append(source, text)
	}
	for _, i := range e.order {
		if c := e.source[i]; c.literal == "" {
			target = append(target, fmt.Sprintf("%s(V%d)", c.group, i))
		}
	}
	if e.anyOrder {
		source = slices.Concat([]string{"<"}, source, []string{">"})
	}
	return fmt.Sprintf("[%s.%d [en %s] [fr %s %s fin]]\n", e.group, n, strings.Join(source, " "), marker(n), strings.Join(target, " "))
}

// marker is the word by which a translation shows which entry made it.
func marker(n int) string { return "règle" + string(rune('a'+n)) }

// instantiate matches an entry's constituents, in written order, with some trees.
func (e toyEntry) instantiate(n int, trees []tree) (tree, bool) {
	made := tree{group: e.group, text: marker(n)}
	for i, c := range e.source {
		if !c.accepts(trees[i]) || c.agrees && trees[i].number != trees[e.regent].number {
			return made, false
		}
		made.literals, made.depth = made.literals+trees[i].literals, made.depth+trees[i].depth+toyDepths[c.class]
		if c.literal != "" {
			made.literals++
		}
	}
	for _, i := range e.order {
		if e.source[i].literal == "" {
			made.text += " " + trees[i].text
		}
	}
	if made.text += " fin"; e.regent >= 0 {
		made.class, made.number = trees[e.regent].class, trees[e.regent].number
		// A nest of entries gains nothing by asking the same of one head again.
		own, inner := toyDepths[e.source[e.regent].class], trees[e.regent].asked
		made.depth, made.asked = made.depth-min(own, inner), max(own, inner)
	}
	return made, true
}

func permutations(trees []tree) (all [][]tree) {
	if len(trees) < 2 {
		return [][]tree{trees}
	}
	for i := range trees {
		for _, rest := range permutations(slices.Concat(trees[:i], trees[i+1:])) {
			all = append(all, append([]tree{trees[i]}, rest...))
		}
	}
	return all
}

// allPaths is step 3 of the reference algorithm: any entry bypasses any segment of any path,
// until there is nothing new.
func allPaths(entries []toyEntry, words []string) [][]tree {
	var first []tree
	for _, w := range words {
		t, known := toyWords[w]
		if t.word = w; !known {
			t.text = w
		}
		first = append(first, t)
	}
	paths, seen := [][]tree{first}, map[string]bool{}
	for next := 0; next < len(paths); next++ {
		path := paths[next]
		for n, e := range entries {
			for start := 0; start+len(e.source) <= len(path); start++ {
				orders := [][]tree{path[start : start+len(e.source)]}
				if e.anyOrder {
					orders = permutations(orders[0])
				}
				for _, trees := range orders {
					made, ok := e.instantiate(n, trees)
					shorter := slices.Concat(path[:start], []tree{made}, path[start+len(trees):])
					if key := fmt.Sprint(shorter); ok && !seen[key] {
						seen[key], paths = true, append(paths, shorter)
					}
				}
			}
		}
	}
	return paths
}

// bestPaths is step 4: the translations of the shortest paths that leave fewest words unknown and
// are most specific, with that cost.
func bestPaths(paths [][]tree) (texts []string, least []int) {
	for _, path := range paths {
		cost, words := []int{len(path), 0, 0, 0}, []string{}
		for _, t := range path {
			if t.word == t.text {
				cost[1]++
			}
			cost[2], cost[3], words = cost[2]-t.literals, cost[3]-t.depth, append(words, t.text)
		}
		if least == nil || slices.Compare(cost, least) < 0 {
			least, texts = cost, nil
		}
		if slices.Equal(cost, least) {
			texts = append(texts, strings.Join(words, " "))
		}
	}
	return texts, least
}

var toyEntries = rapid.Custom(func(t *rapid.T) toyEntry {
	constituents := []toyConstituent{
		{class: "noun"}, {class: "noun", agrees: true}, {class: "animal"}, {class: "bird"}, {class: "plant"},
		{literal: "and"}, {literal: "of"}, {literal: "cat"}, {group: "toy.left"}, {group: "toy.right"},
	}
	e := toyEntry{
		group:    rapid.SampledFrom([]string{"toy.left", "toy.right"}).Draw(t, "group"),
		source:   rapid.SliceOfN(rapid.SampledFrom(constituents), 2, 3).Draw(t, "source"),
		anyOrder: rapid.IntRange(0, 3).Draw(t, "any order") == 3,
	}
	e.order = rapid.Permutation([]int{0, 1, 2}[:len(e.source)]).Draw(t, "order")
	if e.regent = rapid.IntRange(-1, len(e.source)-1).Draw(t, "regent"); e.regent >= 0 && e.source[e.regent].class == "" {
		e.regent = -1
	}
	for i := range e.source {
		e.source[i].agrees = e.source[i].agrees && e.regent >= 0 && e.regent != i
	}
	return e
})

// wideBeam keeps a phrase that is behind only because it has not yet asked its head for a class.
// The default beam can lose it, where five modifiers nest in hundreds of ways.
var wideBeam = chart.Beam{Margin: chart.DefaultBeam.Margin, Size: 200}

func TestChartAgreesWithTheReferenceAlgorithm(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		entries := rapid.SliceOfN(toyEntries, 2, 6).Draw(t, "entries")
		var grammar strings.Builder
		for n, e := range entries {
			grammar.WriteString(e.write(n))
		}
		m := build(t, grammar.String(), toyRows, toyForms, toyFeatures)
		vocabulary := rapid.SampledFrom([]string{"owl", "cat", "fern", "owls", "cats", "ferns", "and", "of"})
		for _, words := range rapid.SliceOfN(rapid.SliceOfN(vocabulary, 2, 6), 5, 5).Draw(t, "sentences") {
			texts, cost := bestPaths(allPaths(entries, words))
			got := m.Translate(m.From.Language.Tokens(strings.Join(words, " ")), wideBeam, 1).Translations[0]
			units := int(got.Features[rank.Joins]) + 1
			if !slices.Contains(texts, got.Text) || units != cost[0] || (got.Flaws == 0) != (cost[0] == 1) || (got.Flaws&chart.Unknown != 0) != (cost[1] > 0) {
				t.Fatalf("%s%q gives %q in %d units with flaws %b, want one of %q in %d", &grammar, words, got.Text, units, got.Flaws, texts, cost[0])
			}
		}
	})
}
