package text

import (
	"slices"
	"strings"
	"unicode"
)

// ProperName reports whether a term's capitals make it a name, to judge by its translation: that is
// the term itself, or both have a capital after their first word. A term base that starts every
// term with a capital has no names for that.
func ProperName(term, translation string) bool {
	laterCapital := func(s string) bool {
		words := strings.Fields(s)
		return len(words) > 1 && slices.ContainsFunc(words[1:], func(w string) bool { return Capitalised(w) && !AllCapitals(w) })
	}
	return term == translation && strings.ContainsFunc(term, unicode.IsUpper) || laterCapital(term) && laterCapital(translation)
}

// HasCapitalsOf reports whether some words start with a capital wherever those of a term do.
func HasCapitalsOf(words, term string) bool {
	got := strings.Fields(words)
	for i, want := range strings.Fields(term) {
		if i < len(got) && Capitalised(want) && !Capitalised(got[i]) {
			return false
		}
	}
	return true
}
