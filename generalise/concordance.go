package generalise

import (
	"slices"
	"strings"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text/segment"
)

// concordance holds both sides of each pair as folded tokens, with a space around each.
type concordance struct {
	langs     [2]*token.Language
	texts     [][2]string
	hasText   map[[2]string]bool
	pairsWith map[string][]int    // each token in their source
	found     map[[2]string][]int // what translated has returned
}

func newConcordance(pairs []align.Pair, from, to *token.Language) *concordance {
	c := &concordance{
		langs: [2]*token.Language{from, to}, texts: make([][2]string, len(pairs)),
		hasText: map[[2]string]bool{}, pairsWith: map[string][]int{}, found: map[[2]string][]int{},
	}
	for i, p := range pairs {
		c.texts[i] = [2]string{c.spaced(source, segment.Text(from, p.Source)), c.spaced(target, segment.Text(to, p.Target))}
		c.hasText[c.texts[i]] = true
		for word := range strings.FieldsSeq(c.texts[i][source]) {
			if list := c.pairsWith[word]; len(list) == 0 || list[len(list)-1] != i {
				c.pairsWith[word] = append(list, i)
			}
		}
	}
	return c
}

func (c *concordance) spaced(side int, text string) string {
	var b strings.Builder
	for _, t := range c.langs[side].Tokens(text) {
		b.WriteString(" " + token.Fold(t.Text))
	}
	return b.String() + " "
}

// translated returns the pairs that have a wording, as whole words, with its translation. It
// returns none if the wording is often translated otherwise.
func (c *concordance) translated(w wording) (found []int) {
	from, to, total := c.spaced(source, w.source), c.spaced(target, w.target), 0
	if found, ok := c.found[[2]string{from, to}]; ok {
		return found
	}
	rarest := slices.MinFunc(strings.Fields(from), func(a, b string) int { return len(c.pairsWith[a]) - len(c.pairsWith[b]) })
	for _, n := range c.pairsWith[rarest] {
		if text := c.texts[n]; strings.Contains(text[source], from) {
			if total++; strings.Contains(text[target], to) {
				found = append(found, n)
			}
		}
	}
	if float64(len(found)) < leastSure*float64(total) {
		found = nil
	}
	c.found[[2]string{from, to}] = found
	return found
}

// alternate reports whether the usual wording can stand for the rare one, given the pairs that
// have each. Two pairs must differ in nothing else, and in most of the rare one's sentences the
// usual one must have been seen between the same two neighbours.
func (c *concordance) alternate(rare, usual wording, few, many []int) bool {
	old, repair := c.spaced(source, rare.source), c.spaced(source, usual.source)
	around := func(n int) (before, after string) {
		before, after, _ = strings.Cut(c.texts[n][source], old)
		return before, after
	}
	hasTwin := slices.ContainsFunc(few, func(n int) bool {
		before, after := around(n)
		return c.hasText[[2]string{before + repair + after, c.texts[n][target]}]
	})
	if !hasTwin {
		return false
	}
	fitting := 0
	for _, n := range few {
		before, after := around(n)
		between := before[max(0, strings.LastIndexByte(before, ' ')):] + repair + after[:strings.IndexByte(after, ' ')+1]
		if slices.ContainsFunc(many, func(m int) bool { return strings.Contains(c.texts[m][source], between) }) {
			fitting++
		}
	}
	return float64(fitting) >= leastSure*float64(len(few))
}
