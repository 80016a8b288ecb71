package score

import (
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
)

// WholeWords returns the bytes of the text that sentence[start:end] was read from, widened so that no
// compound is cut. The words need not be in the order of the text, as they are not after some repairs.
func WholeWords(sentence []phrase.Word, start, end int) token.Span {
	for start > 0 && sentence[start-1].Part() {
		start--
	}
	for end < len(sentence) && sentence[end-1].Part() {
		end++
	}
	span := sentence[start].Span
	for _, w := range sentence[start:end] {
		span.Start, span.End = min(span.Start, w.Span.Start), max(span.End, w.Span.End)
	}
	return span
}
