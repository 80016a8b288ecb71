package translate

import (
	"slices"

	"github.com/alewright/alewright/internal/translate/chart"
)

// Link joins a word of a sentence and a word of its translation.
type Link struct{ Source, Target int }

// Links returns which words of a translation come from which of its source. Inside an entry of
// several words, they are those that the grammar also pairs on their own.
func (m *Model) Links(out *Outcome, t *Translation) []Link {
	var links []Link
	var sources, targets []int
	t.Tree.Walk(func(n *chart.Node) {
		sources = OwnWords(sources[:0], n, func(n *chart.Node) chart.Span { return n.Source })
		targets = OwnWords(targets[:0], n, func(n *chart.Node) chart.Span { return n.Target })
		for _, source := range sources {
			for _, target := range targets {
				if len(sources) == 1 || len(targets) == 1 || m.Grammar.Gives(out.Source.Words[source], t.Words[target]) {
					links = append(links, Link{source, target})
				}
			}
		}
	})
	return links
}

// OwnWords appends the words of one side of a node that none of its children has.
func OwnWords(words []int, n *chart.Node, side func(*chart.Node) chart.Span) []int {
	for at := side(n).Start; at < side(n).End; at++ {
		if !slices.ContainsFunc(n.Children, func(c chart.Node) bool { return side(&c).Start <= at && at < side(&c).End }) {
			words = append(words, at)
		}
	}
	return words
}
