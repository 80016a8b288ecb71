package generalise

import (
	"slices"
	"strings"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/phrase"
)

// concordance holds both sides of each pair as folded tokens, with a space around each.
type concordance struct {
	langs writer
	texts [][2]string
}

func newConcordance(pairs []align.Pair, from, to *token.Language) *concordance {
	c := &concordance{writer{from, to}, make([][2]string, len(pairs))}
	for i, p := range pairs {
		c.texts[i] = [2]string{c.spaced(source, phrase.Text(from, p.Source)), c.spaced(target, phrase.Text(to, p.Target))}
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
	for n, text := range c.texts {
		if strings.Contains(text[source], from) {
			if total++; strings.Contains(text[target], to) {
				found = append(found, n)
			}
		}
	}
	if float64(len(found)) < leastSure*float64(total) {
		return nil
	}
	return found
}

// alternate reports whether the usual wording can stand for the rare one, given the pairs that
// have each. Two pairs must differ in nothing else, and in most of the rare one's sentences the
// usual one must have been seen between the same two neighbours.
func (c *concordance) alternate(rare, usual wording, few, many []int) bool {
	old, repair := c.spaced(source, rare.source), c.spaced(source, usual.source)
	twins, fitting := 0, 0
	for _, n := range few {
		before, after, _ := strings.Cut(c.texts[n][source], old)
		twin := [2]string{before + repair + after, c.texts[n][target]}
		left, right := before[strings.LastIndexByte(before, ' ')+1:], after[:strings.IndexByte(after, ' ')+1]
		if slices.ContainsFunc(many, func(m int) bool { return c.texts[m] == twin }) {
			twins++
		}
		if slices.ContainsFunc(many, func(m int) bool { return strings.Contains(c.texts[m][source], left+repair+right) }) {
			fitting++
		}
	}
	return twins > 0 && float64(fitting) >= leastSure*float64(len(few))
}
