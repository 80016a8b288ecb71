package text

import (
	"fmt"
	"strings"
)

// This file finds the name that a misspelt one was meant to be. A word and the known names go in, and
// the nearest name by Damerau-Levenshtein distance comes out, if one is near enough to be a slip of
// the hand.

// A word may have one slip, and one more for every lettersPerSlip letters, up to maxSlips.
// Allowing more would suggest unrelated names, and fewer would miss double typos.
const lettersPerSlip, maxSlips = 4, 3

// Nearest returns the known name closest to word, ignoring case. Ties go to the earlier name.
func Nearest(word string, known []string) (name string, ok bool) {
	typed := []rune(strings.ToLower(word))
	best := min(len(typed)-1, 1+len(typed)/lettersPerSlip, maxSlips) + 1 // the distance to beat
	for _, candidate := range known {
		meant := []rune(strings.ToLower(candidate))
		if max(len(meant)-len(typed), len(typed)-len(meant)) >= best {
			continue
		}
		if d := distance(typed, meant); d < best {
			name, ok, best = candidate, true, d
		}
	}
	return name, ok
}

// Hint returns `; did you mean "name"?` for the end of a message, or otherwise if no known
// name is near.
func Hint(word string, known []string, otherwise string) string {
	if name, ok := Nearest(word, known); ok {
		return fmt.Sprintf("; did you mean %q?", name)
	}
	return otherwise
}

// distance counts the insertions, deletions, substitutions and swaps that turn a into b.
func distance(a, b []rune) int {
	n := len(b) + 1
	rows := make([]int, 3*n)
	older, previous, current := rows[:n], rows[n:2*n], rows[2*n:]
	for j := range previous {
		previous[j] = j
	}
	for i := range a {
		current[0] = i + 1
		for j := range b {
			d := previous[j]
			if a[i] != b[j] {
				d = 1 + min(d, previous[j+1], current[j])
			}
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				d = min(d, older[j-1]+1)
			}
			current[j+1] = d
		}
		older, previous, current = previous, current, older
	}
	return previous[len(b)]
}
