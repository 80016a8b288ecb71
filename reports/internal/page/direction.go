package page

import (
	"regexp"
	"strings"

	"golang.org/x/text/unicode/bidi"

	"github.com/alewright/alewright/internal/text"
)

// This file gives texts their direction. A browser would go by the first letter, which in a sentence
// of Arabic or Hebrew may be that of a brand, a code or a slot.

func direction(rightToLeft bool) string {
	if rightToLeft {
		return "rtl"
	}
	return "ltr"
}

// Direction returns the direction of the line's language, as HTML names it.
func (l Line) Direction() string { return direction(text.RightToLeft(l.Lang)) }

// isolate is a stretch of a cell with a direction of its own, and what parts it from the next.
type isolate struct{ Text, Direction, After string }

var stretches = regexp.MustCompile(`(?s)(.*?)( → |\n|$)`)

// isolates cuts a cell at its lines and at the arrows of its rules, if any of it reads from right to left.
func isolates(cell string) (all []isolate) {
	if !readsLeftwards(cell) {
		return nil
	}
	for _, match := range stretches.FindAllStringSubmatch(cell, -1) {
		all = append(all, isolate{match[1], direction(readsLeftwards(match[1])), match[2]})
	}
	return all
}

func readsLeftwards(s string) bool {
	return strings.ContainsFunc(s, func(r rune) bool {
		p, _ := bidi.LookupRune(r)
		return p.Class() == bidi.R || p.Class() == bidi.AL
	})
}
