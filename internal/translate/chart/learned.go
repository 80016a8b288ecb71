package chart

import (
	"slices"

	"github.com/alewright/alewright/engine/lexicon"
)

// withoutListed drops the inflected readings of rows with no part of speech, where the form has
// a learned row of its own. That row says how the form is translated, and the lexeme's does not.
func (c *compiler) withoutListed(readings []lexicon.Reading) []lexicon.Reading {
	listed := map[string]bool{}
	for _, r := range readings {
		if r.Row != lexicon.NoRow && r.Text == r.Lexeme && len(c.Lexicon.Row(r.Row).Weights) > 0 {
			listed[r.Text] = true
		}
	}
	return slices.DeleteFunc(readings, func(r lexicon.Reading) bool {
		return r.Row != lexicon.NoRow && r.Text != r.Lexeme && listed[r.Text] && r.Features.Get(lexicon.POS) == lexicon.None
	})
}

// plain reports whether nothing can look at a word's features, so that its rule needs no detail.
// Plain rules are much quicker, and a few slots with a class must not slow all learned words down.
func (c *compiler) plain(d *detail, learned, translated bool) bool {
	switch {
	case learned && !translated:
		return true // it was learned for other languages, and must leave this pair as it was
	case d.Inflects || c.anyInflects:
		return false
	case !learned:
		return len(c.Constraints) == 1
	}
	word := &signature{features: d.Features, lexeme: d.Lexeme}
	return !slices.ContainsFunc(c.Constraints[1:], func(k constraint) bool { return k.Group != "" || k.admits(word) })
}
