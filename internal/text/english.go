package text

import (
	"fmt"
	"strings"
)

// This file inflects the words of the program's own messages. A number and a noun, or a list of words,
// go in, and a phrase comes out.

// Count writes a number with its noun, whose plural is regular: "1 entry", "2 entries".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	if stem, ok := strings.CutSuffix(noun, "ry"); ok {
		noun = stem + "rie"
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// OneOf writes alternatives as "a, b or c".
func OneOf(words []string) string {
	last := len(words) - 1
	if last < 1 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:last], ", ") + " or " + words[last]
}
