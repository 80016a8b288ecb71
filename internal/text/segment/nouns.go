package segment

import (
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text"
)

// Where nouns have capitals, a compound has one if its last part would. So among words that part
// holds the capital, as in woll+ Mantel, and is the same word alone and in any compound.

// nounLike reports whether a word has a capital at its start and nowhere else.
func nounLike(word string) bool {
	return text.Capitalised(word) && text.LowerAfterFirst(word)
}

// capitalsToHeads moves the capital of each compound to its last part, in place.
func capitalsToHeads(lang *token.Language, words []phrase.Word) []phrase.Word {
	for i := 1; lang.CapitalNouns && i < len(words); i++ {
		if left, right := &words[i-1], &words[i]; left.Part() && nounLike(left.Text) && right.Kind == token.Word && lower(right.Text) {
			left.Text, right.Text = text.Uncapitalise(left.Text), text.Capitalise(right.Text)
		}
	}
	return words
}

// capitalsToFronts returns the words with the capital of each compound where it is written.
func capitalsToFronts(lang *token.Language, words []phrase.Word) []phrase.Word {
	if !lang.CapitalNouns {
		return words
	}
	words = slices.Clone(words)
	for i := len(words) - 1; i > 0; i-- {
		if left, right := &words[i-1], &words[i]; left.Part() && nounLike(right.Text) {
			if right.Text = text.Uncapitalise(right.Text); lower(left.Text) {
				left.Text = text.Capitalise(left.Text)
			}
		}
	}
	return words
}

func lower(word string) bool { return word == strings.ToLower(word) }

// endsInNoun reports whether a word ends in another that usually has a capital.
func (r *Reader) endsInNoun(word string) bool {
	for at := range cuts(word) {
		if head := word[at:]; len(head) > minPart && nounLike(r.Cased[head]) {
			return true
		}
	}
	return false
}
