// Package segment cuts text into the words in which it is learned, matched and generated.
//
// Tokens go in and words come out: compounds in their parts, text without spaces in its words,
// the first word without its sentence capital, and spacing noted only where it departs from the
// language's habit. The way back, from words to text or to the constituents of a pattern, restores all that.
package segment

import (
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text"
)

// Separate records an unusual gap between two words. A mark carries it rather than a word,
// and a word of a script without spaces rather than another, so that it travels with what causes it.
func Separate(left, right *phrase.Word, gap phrase.Gap) {
	if right.Kind != token.Mark && (left.Kind == token.Mark || text.Unspaced(left.Text) && !text.Unspaced(right.Text)) {
		left.After = gap
	} else {
		right.Before = gap
	}
}

// Between returns the white space between two words.
func Between(lang *token.Language, left, right phrase.Word) string {
	switch {
	case left.After == phrase.Join || right.Before == phrase.Join:
		return ""
	case left.After == phrase.Space || right.Before == phrase.Space:
		return " "
	}
	return lang.Gap(left.Text, right.Text)
}

// Write returns the words as text, and where each of them stands in it.
func Write(lang *token.Language, words []phrase.Word) (string, []token.Span) {
	var b strings.Builder
	spans := make([]token.Span, len(words))
	for i, w := range capitalsToFronts(lang, words) {
		if i > 0 {
			b.WriteString(Between(lang, words[i-1], w))
		}
		spans[i] = token.Span{Start: b.Len(), End: b.Len() + len(w.Text)}
		b.WriteString(w.Text)
	}
	return b.String(), spans
}

// Text returns the words as text, ending in a joint if the last is a part.
func Text(lang *token.Language, words []phrase.Word) string {
	text, _ := Write(lang, words)
	if len(words) > 0 && words[len(words)-1].Part() {
		text += phrase.Joint
	}
	return text
}

// Translated returns the words to align in a sentence and its translation. Final punctuation is
// left out where translation would supply it anyway, and where the translator merely dropped it.
func Translated(source, target Sentence) (sourceWords, targetWords []phrase.Word) {
	same := func(a, b phrase.Word) bool { return a.Key() == b.Key() }
	if target.Body == len(target.Words) || slices.EqualFunc(source.Words[source.Body:], target.Words[target.Body:], same) {
		return source.Words[:source.Body], target.Words[:target.Body]
	}
	return source.Words, target.Words
}
