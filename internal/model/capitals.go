package model

import (
	"slices"

	"github.com/alewright/alewright/internal/phrase"
	"github.com/alewright/alewright/internal/wordform"
	"github.com/alewright/alewright/internal/wordlink"
)

// keptCapitals returns how often past translations copy an ordinary word that is written in
// capitals. Brands and keywords are copied, and words that are only stressed are not. With few
// such words to go by, it is near zero.
func keptCapitals(pairs []wordlink.Pair) float32 {
	ordinary := map[string]bool{}
	for i := range pairs {
		for _, w := range pairs[i].Source {
			if !wordform.AllCapitals(w.Text) {
				ordinary[w.Key()] = true
			}
		}
	}
	kept, all := 0, 1
	for i := range pairs {
		for _, w := range pairs[i].Source {
			if !wordform.AllCapitals(w.Text) || !ordinary[w.Key()] {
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
