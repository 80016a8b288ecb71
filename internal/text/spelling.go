package text

import (
	"strings"
	"unicode"
)

// This file compares words and changes their capitals, in any language. It looks at letters alone.

// OneSlip reports whether two words differ by one letter, or by two that have changed places.
// A difference in the last letter alone does not count, since it is more often an ending.
func OneSlip(a, b string) bool {
	shared := SharedStart(a, b)
	x, y := []rune(a[shared:]), []rune(b[shared:])
	if max(len(x), len(y)) <= 1 {
		return false
	}
	for len(x) > 0 && len(y) > 0 && x[len(x)-1] == y[len(y)-1] {
		x, y = x[:len(x)-1], y[:len(y)-1]
	}
	swapped := len(x) == 2 && len(y) == 2 && x[0] == y[1] && x[1] == y[0]
	return swapped || max(len(x), len(y)) == 1
}

// Plain reports whether a text is letters alone.
func Plain(text string) bool {
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool { return !unicode.In(r, unicode.Letter, unicode.Mark) })
}
