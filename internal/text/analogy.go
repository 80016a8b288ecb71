package text

import (
	"slices"
	"strings"
	"unicode/utf8"
)

// SuffixChange turns one form of a word into another by replacing its ending. Every guess by
// analogy is such a change, taken from known words; callers differ in which words they trust.
type SuffixChange struct{ Cut, Add string }

// ChangeBetween returns the shortest change that turns from into to.
func ChangeBetween(from, to string) SuffixChange {
	stem := SharedStart(from, to)
	return SuffixChange{Cut: from[stem:], Add: to[stem:]}
}

// Fits reports whether a word has the ending that the change replaces.
func (c SuffixChange) Fits(word string) bool { return strings.HasSuffix(word, c.Cut) }

// Stem returns what the change keeps of a word that it fits.
func (c SuffixChange) Stem(word string) string { return strings.TrimSuffix(word, c.Cut) }

// Apply returns the changed word. It fails if the change does not fit.
func (c SuffixChange) Apply(word string) (string, bool) {
	if !c.Fits(word) {
		return "", false
	}
	return c.Stem(word) + c.Add, true
}

// Analogy changes word as lexeme is changed in form: from takki and takissa, pukki gives pukissa.
// Terms of equally many words are changed word by word. It fails if word lacks an ending that
// the change replaces.
func Analogy(lexeme, form, word string) (string, bool) {
	lexemes, forms, words := strings.Split(lexeme, " "), strings.Split(form, " "), strings.Split(word, " ")
	if len(lexemes) != len(words) || len(forms) != len(words) {
		lexemes, forms, words = []string{lexeme}, []string{form}, []string{word}
	}
	for i := range words {
		changed, ok := ChangeBetween(lexemes[i], forms[i]).Apply(words[i])
		if !ok {
			return "", false
		}
		words[i] = changed
	}
	return strings.Join(words, " "), true
}

// SharedStart returns the size in bytes of the letters that a and b both start with.
func SharedStart(a, b string) int {
	n := 0
	for n < len(a) && n < len(b) && a[n] == b[n] {
		n++
	}
	for n > 0 && n < len(a) && !utf8.RuneStart(a[n]) {
		n--
	}
	return n
}

// SharedEnding counts the letters that two words both end in.
func SharedEnding(a, b string) int {
	n := 0
	for n < len(a) && n < len(b) && a[len(a)-1-n] == b[len(b)-1-n] {
		n++
	}
	for n > 0 && !utf8.RuneStart(a[len(a)-n]) {
		n--
	}
	return utf8.RuneCountInString(a[len(a)-n:])
}

// Harmony is how alike two words end, in whatever order their letters stand. It grows with the number
// of last letters that they have in common, steeply enough for a near word to outvote a few far ones.
func Harmony(a, b string) float64 {
	// More letters would reach into the first part of a compound, and fewer would miss the vowel that an ending harmonises with.
	const nearLetters = 6
	x, y := []rune(a), []rune(b)
	x, y = x[max(0, len(x)-nearLetters):], y[max(0, len(y)-nearLetters):]
	shared := 1.0
	for _, letter := range x {
		if slices.Contains(y, letter) {
			shared++
		}
	}
	return shared * shared * shared
}
