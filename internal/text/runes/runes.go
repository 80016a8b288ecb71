// Package runes has the tests on single characters that the scanners of text share.
package runes

import (
	"unicode"
	"unicode/utf8"
)

// First returns the first character of s, or [utf8.RuneError] if it is empty.
func First(s string) rune {
	r, _ := utf8.DecodeRuneInString(s)
	return r
}

// Last is like First for the last character.
func Last(s string) rune {
	r, _ := utf8.DecodeLastRuneInString(s)
	return r
}

// Cased reports whether r is a letter of a script that has capitals.
func Cased(r rune) bool { return unicode.IsLower(r) || unicode.IsUpper(r) }

// InWord reports whether r could continue a word or a number. In a script without capitals words
// touch codes and tags freely, so its letters do not count.
func InWord(r rune) bool { return Cased(r) || unicode.IsDigit(r) }
