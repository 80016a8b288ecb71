package segment

import (
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text"
)

// This file reads words in capitals. Capitals can hide a word's spelling, as WEISS hides weiß, and
// a short word in capitals can be an acronym. The vocabulary settles both.

// longestAcronym is the most letters of a word in capitals that is not surely a heading.
const longestAcronym = 4

// Casing returns the rules for the capitals of the reader's language.
func (r *Reader) Casing() text.Casing { return text.Casing(r.Language.Code) }

// noteCapitals records what the words with these spellings look like in capitals. Of two that look
// the same there, the commoner wins.
func (r *Reader) noteCapitals(spellings map[string]int32) {
	counts := map[string]int32{}
	for spelling, n := range spellings {
		if !text.AllCapitals(spelling) {
			counts[r.Casing().Lower(spelling)] += n
		}
	}
	for _, word := range slices.Sorted(maps.Keys(counts)) {
		short := utf8.RuneCountInString(word) <= longestAcronym
		if !short && len(word) == utf8.RuneCountInString(word) || text.Unspaced(word) {
			continue
		}
		upper := r.Casing().Upper(word)
		plain := r.Casing().Lower(upper)
		if (short || plain != word) && counts[word] >= max(counts[plain], counts[r.Small[upper]]) {
			r.Small[upper] = word
		}
	}
	for spelling, n := range spellings {
		if word := r.Small[spelling]; word == r.Casing().Lower(spelling) && text.AllCapitals(spelling) && n >= counts[word] {
			delete(r.Small, spelling) // an acronym
		}
	}
}

// small returns a word in small letters.
func (r *Reader) small(word string) string {
	if text.Capitalised(word) && word == strings.ToUpper(word) {
		if known, ok := r.Small[r.Casing().Upper(token.Plain(word))]; ok {
			return known
		}
	}
	return r.Casing().Lower(word)
}

// Fold returns the key under which a word is matched.
func (r *Reader) Fold(word string) string { return token.Fold(r.small(word)) }

// spell notes a word's spelling, if its capitals hide it.
func (r *Reader) spell(w *phrase.Word) {
	if w.Kind == token.Word && !lower(w.Text) {
		if small := r.Fold(w.Text); small != token.Fold(w.Text) {
			w.Hidden = small
		}
	}
}

// Shouted reports whether a sentence is written in capitals throughout. A few letters are only if
// they are known words, and no acronym.
func (r *Reader) Shouted(tokens []token.Token) bool {
	letters, known := 0, true
	for _, t := range tokens {
		if t.Kind != token.Word || t.Tag != token.NoTag && lower(t.Text) {
			continue
		}
		if t.Text != strings.ToUpper(t.Text) || lower(t.Text) {
			return false
		}
		letters += utf8.RuneCountInString(t.Text)
		known = known && r.Small[token.Plain(t.Text)] != ""
	}
	return letters > longestAcronym || letters > 1 && known
}

// Capitals gives the words of a translation the capitals of its source, in place.
func (r *Reader) Capitals(words []phrase.Word, source Sentence, shouted bool) {
	for i, w := range words {
		if shouted && w.Kind == token.Word && w.Tag == token.NoTag {
			words[i].Text = r.Casing().Upper(w.Text)
		}
	}
	opens := func(w phrase.Word) bool { return w.Kind != token.Mark && w.Tag != token.HTML }
	s, t := slices.IndexFunc(source.Words, opens), slices.IndexFunc(words, opens)
	if s < 0 || t < 0 || words[t].Kind != token.Word || !lower(words[t].Text) {
		return
	}
	first := source.Words[s]
	capital := text.Capitalised(first.Text) && !text.AllCapitals(first.Text)
	if first.Text == strings.ToUpper(first.Text) { // it shows nothing, so go by the final mark, or in a script without capitals by the past
		capital = capital || source.Body < len(source.Words) || r.Capitalises && first.Kind == token.Word && lower(first.Text)
	}
	if capital {
		words[t].Text = r.Casing().Capitalise(words[t].Text)
	}
}
