package segment

import (
	"strings"

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
)

// Bound reports whether two neighbours of one text are written as one word: the parts of a
// compound, the two sides of a hyphen, or a word and an ending such as 's.
func Bound(left, right phrase.Word) bool {
	if left.Part() {
		return true
	}
	if left.Span.End != right.Span.Start {
		return false
	}
	hyphen := left.Text == "-" && right.Kind != token.Mark || right.Text == "-" && left.Kind != token.Mark
	return hyphen || right.Kind == token.Word && strings.HasPrefix(token.Plain(right.Text), "'")
}
