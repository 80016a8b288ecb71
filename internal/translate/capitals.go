package translate

import (
	"slices"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/internal/text"
)

// keptCapitals returns how often past translations copy an ordinary word that is written in
// capitals. Brands and keywords are copied, and words that are only stressed are not. With few
// such words to go by, it is near zero.
func keptCapitals(pairs []align.Pair) float32 {
	ordinary := map[string]bool{}
	for i := range pairs {
		for _, w := range pairs[i].Source {
			if !text.AllCapitals(w.Text) {
				ordinary[w.Key()] = true
			}
		}
	}
	kept, all := 0, 1
	for i := range pairs {
		for _, w := range pairs[i].Source {
			if !text.AllCapitals(w.Text) || !ordinary[w.Key()] {
				continue
			}
			all++
			if slices.ContainsFunc(pairs[i].Target, func(t phrase.Word) bool { return t.Text == w.Text }) {
				kept++
			}
		}
	}
	return float32(kept) / float32(all)
}
