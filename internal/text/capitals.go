package text

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Capitalised reports whether s begins with a capital letter.
func Capitalised(s string) bool {
	r, _ := utf8.DecodeRuneInString(s)
	return unicode.IsUpper(r)
}

// LowerAfterFirst reports whether s has no capital letter, unless as its first character.
func LowerAfterFirst(s string) bool { return Uncapitalise(s) == strings.ToLower(s) }

// Capitalise returns s with its first character in title case.
func Capitalise(s string) string { return mapFirst(s, unicode.ToTitle) }

// Uncapitalise returns s with its first character in lower case.
func Uncapitalise(s string) string { return mapFirst(s, unicode.ToLower) }

func mapFirst(s string, f func(rune) rune) string {
	r, size := utf8.DecodeRuneInString(s)
	if size == 0 || f(r) == r {
		return s
	}
	return string(f(r)) + s[size:]
}

// AllCapitals reports whether s has at least two capital letters and no small one.
func AllCapitals(s string) bool {
	capitals := 0
	for _, r := range s {
		if unicode.IsLower(r) {
			return false
		}
		if unicode.IsUpper(r) {
			capitals++
		}
	}
	return capitals >= 2
}
