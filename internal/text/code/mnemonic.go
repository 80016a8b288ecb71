package code

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alewright/alewright/internal/text/runes"
)

const appendedKey = `\([&_][A-Za-z0-9]\)`

// A Mnemonic is the & or _ before the letter by which a menu item is chosen.
type Mnemonic struct {
	At   int    // of the marker
	Word string // that holds it, without it
	// Certain is set if nothing else is spelled so. Otherwise it is one only if Word is a word:
	// "Sa&ve" has one, and "rock&roll" and "size_chart" have none.
	Certain bool

	marker  string
	key     rune
	initial bool // the key starts its word
}

// FindMnemonic returns the mnemonic that a text may have. A text with several candidates has none.
func FindMnemonic(text string) (m Mnemonic, ok bool) {
	if !strings.ContainsAny(text, "&_") {
		return m, false
	}
	codes := Find(text)
	for at, r := range text {
		for len(codes) > 0 && codes[0].End <= at {
			codes = codes[1:]
		}
		if r != '&' && r != '_' || len(codes) > 0 && codes[0].Start <= at || !runes.Cased(runes.First(text[at+1:])) || runes.Last(text[:at]) == r {
			continue
		}
		if ok {
			return Mnemonic{}, false
		}
		head := text[len(strings.TrimRightFunc(text[:at], runes.InWord)):at]
		rest := strings.TrimLeftFunc(text[at+1:], runes.InWord)
		tail := text[at+1 : len(text)-len(rest)]
		if r == '&' && strings.HasPrefix(rest, ";") || head != "" && !strings.ContainsFunc(head+tail, unicode.IsLower) {
			return Mnemonic{}, false // an entity, or initials such as R&D
		}
		m = Mnemonic{At: at, Word: head + tail, Certain: head == "" && unicode.IsUpper(runes.First(tail)), marker: string(r), key: runes.First(tail), initial: head == ""}
		ok = true
	}
	return m, ok
}

// Remove returns the text that the mnemonic was found in, without its marker.
func (m Mnemonic) Remove(text string) string { return text[:m.At] + text[m.At+1:] }

// Place says what to insert in a translation, and where. The marker goes before the same letter, which
// must start a word if it did, or else before the first. A script without capitals has the key in brackets after its last word.
func (m Mnemonic) Place(translation string) (at int, insert string) {
	firstLetter, end := -1, len(translation)
	codes := Find(translation)
	for i, r := range translation {
		for len(codes) > 0 && codes[0].End <= i {
			codes = codes[1:]
		}
		switch {
		case len(codes) > 0 && codes[0].Start <= i:
		case unicode.ToLower(r) == unicode.ToLower(m.key) && (!m.initial || !runes.InWord(runes.Last(translation[:i]))):
			return i, m.marker
		case firstLetter < 0 && runes.Cased(r):
			firstLetter = i
		case unicode.IsLetter(r) || unicode.IsMark(r):
			end = i + utf8.RuneLen(r)
		}
	}
	if firstLetter >= 0 {
		return firstLetter, m.marker
	}
	return end, "(" + m.marker + string(unicode.ToUpper(m.key)) + ")"
}

var anyAppendedMnemonic = regexp.MustCompile(` ?` + appendedKey)

// WithoutAppendedMnemonic returns a text without the "(&F)" that [Mnemonic.Place] may add.
func WithoutAppendedMnemonic(text string) string {
	return anyAppendedMnemonic.ReplaceAllString(text, "")
}
