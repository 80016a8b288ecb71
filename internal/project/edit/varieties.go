package edit

import (
	"fmt"
	"slices"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/internal/text"
)

// varieties keeps the terms of one region or script from passing unnoticed for those of another.
type varieties struct {
	taken    map[string][]string // the term base's tags that have served for each of the project's languages
	warnings []string
}

// choose returns a concept without its terms in another variety than the project's, where it has terms in that one.
// It notes a warning for each variety that stands in, and for each that is mixed with another.
func (v *varieties) choose(c corpora.Concept, languages []string) corpora.Concept {
	foreign := func(t corpora.Term) bool {
		return text.OtherVariety(text.NormalLanguage(projectLanguage(t.Lang, languages)), t.Lang)
	}
	all := c.Terms
	c.Terms = slices.DeleteFunc(slices.Clone(all), func(t corpora.Term) bool {
		return foreign(t) && slices.ContainsFunc(all, func(own corpora.Term) bool {
			return !foreign(own) && projectLanguage(own.Lang, languages) == projectLanguage(t.Lang, languages)
		})
	})
	for _, t := range c.Terms {
		code := projectLanguage(t.Lang, languages)
		if slices.Contains(v.taken[code], t.Lang) {
			continue
		}
		if foreign(t) || slices.ContainsFunc(v.taken[code], func(tag string) bool { return text.OtherVariety(tag, t.Lang) }) {
			v.warnings = append(v.warnings, fmt.Sprintf("%s:%d: terms in %s are imported as %s, which has words of another region or script", c.File, c.Line, t.Lang, code))
		}
		if v.taken == nil {
			v.taken = map[string][]string{}
		}
		v.taken[code] = append(v.taken[code], t.Lang)
	}
	return c
}
