package score

import (
	"strings"
	"unicode"
)

// ReplaceNumbers returns a text with each run of digits replaced.
func ReplaceNumbers(text string, replace func(digits string) string) string {
	var b strings.Builder
	for {
		start := strings.IndexFunc(text, unicode.IsDigit)
		if start < 0 {
			return b.String() + text
		}
		rest := strings.TrimLeftFunc(text[start:], unicode.IsDigit)
		b.WriteString(text[:start])
		b.WriteString(replace(text[start : len(text)-len(rest)]))
		text = rest
	}
}

// Shape returns a key that two texts share if they differ only in their numbers.
func Shape(text string) string {
	return ReplaceNumbers(Canonical(text), func(string) string { return "0" })
}
