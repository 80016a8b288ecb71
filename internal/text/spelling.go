package text

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// This file compares and changes the spelling of words, in any language. Words go in. Out come the
// start that two share, whether one is a slip for the other, a form made by analogy with a known one,
// and a word with other capitals. All of it looks at letters alone.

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

// Analogy changes word as lexeme is changed in form: from takki and takissa, pukki gives pukissa.
// Terms of equally many words are changed word by word. It fails if word lacks an ending that
// the change replaces.
func Analogy(lexeme, form, word string) (string, bool) {
	lexemes, forms, words := strings.Split(lexeme, " "), strings.Split(form, " "), strings.Split(word, " ")
	if len(lexemes) != len(words) || len(forms) != len(words) {
		lexemes, forms, words = []string{lexeme}, []string{form}, []string{word}
	}
	for i := range words {
		shared := SharedStart(lexemes[i], forms[i])
		stem, ok := strings.CutSuffix(words[i], lexemes[i][shared:])
		if !ok {
			return "", false
		}
		words[i] = stem + forms[i][shared:]
	}
	return strings.Join(words, " "), true
}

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
