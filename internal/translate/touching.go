package translate

import (
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/translate/chart"
)

// keepTouching puts no space between a code and a word where the source has none, as in "%sshirt",
// unless a hand-written entry spaces them. The gap belongs to the code, whatever word comes to stand there.
func (m *Model) keepTouching(source, words []phrase.Word, tree *chart.Node) {
	touch := func(left, right int) bool {
		return left >= 0 && right < len(source) && source[left].Span.End == source[right].Span.Start &&
			source[left].Kind != token.Mark && source[right].Kind != token.Mark
	}
	// A language that has no spaces says nothing by leaving one out.
	spaced := func(at int) bool { return m.From.Language.Gap(source[at].Text, source[at].Text) != "" }
	var visit func(n *chart.Node, written bool)
	visit = func(n *chart.Node, written bool) {
		for i := range n.Children {
			visit(&n.Children[i], n.Written)
		}
		from, to := n.Source.Start, n.Target.Start
		if written || n.Origin.Kind != chart.FromCopy || n.Target.Len() != 1 || source[from].Tag != token.Placeholder && source[from].Tag != token.HTML {
			return
		}
		if touch(from-1, from) && spaced(from-1) && to > 0 && words[to-1].Kind != token.Mark {
			words[to].Before = phrase.Join
		}
		if touch(from, from+1) && spaced(from+1) && to+1 < len(words) && words[to+1].Kind != token.Mark {
			words[to].After = phrase.Join
		}
	}
	visit(tree, false)
}
