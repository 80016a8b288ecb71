package translate

import (
	"slices"

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/translate/chart"
)

// minRivalShare is the probability from which a losing translation casts doubt on the words that it lacks.
// Lower marks more of the wrong words, and more of the right ones.
const minRivalShare = 0.2

// Doubts returns the words of the best translation that were left as they are or guessed, and those
// that a close rival does without.
func (out *Outcome) Doubts() (words []string) {
	best := &out.Translations[0]
	doubt := func(at int) {
		if at >= len(best.Spans) || best.Words[at].Kind != token.Word {
			return
		}
		if word := best.Text[best.Spans[at].Start:best.Spans[at].End]; !slices.Contains(words, word) {
			words = append(words, word)
		}
	}
	best.Tree.Walk(func(n *chart.Node) {
		if n.Flaws&(chart.Unknown|chart.Guessed) != 0 && len(n.Children) == 0 {
			for at := n.Target.Start; at < n.Target.End; at++ {
				doubt(at)
			}
		}
	})
	for i := 1; i < len(out.Translations) && out.Translations[i].Share >= minRivalShare; i++ {
		for at, w := range best.Words {
			if !slices.ContainsFunc(out.Translations[i].Words, func(other phrase.Word) bool { return other.Text == w.Text }) {
				doubt(at)
			}
		}
	}
	return words
}
