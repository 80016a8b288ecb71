// Package token cuts text into tokens and sentences, and loses nothing on the way.
//
// Text goes in; tokens come out that give the text again, byte for byte, when joined. What
// differs between languages (abbreviations, elision, spacing, number formats) is data:
// built in, editable in a project's settings, and learnable from a corpus.
package token

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/alewright/alewright/internal/text/runes"
)

// Kind is the broad class of a token.
type Kind uint8

// The kinds of token.
const (
	Word  Kind = iota // letters, perhaps with an apostrophe at one end: l' or 's
	Value             // a number, size, code or placeholder, which translation copies
	Mark              // one punctuation mark or symbol
	End               // no text: it holds the white space that ends the input
)

// Token is a word, a value or a mark, with the white space before it.
type Token struct {
	Space  string
	Text   string
	Offset int // of Text, in bytes
	Kind   Kind
	Tag    Tag // NoTag for most words
}

// Span is a half-open range of bytes.
type Span struct {
	Start int `json:"start"`
	End   int `json:"end"`
}

// Span returns the bytes that the token's text occupies.
func (t Token) Span() Span { return Span{t.Offset, t.Offset + len(t.Text)} }

// Join returns the text that the tokens were cut from.
func Join(tokens []Token) string {
	var b strings.Builder
	for _, t := range tokens {
		b.WriteString(t.Space)
		b.WriteString(t.Text)
	}
	return b.String()
}

// Plain composes accents and replaces typographic quotes, hyphens and spaces by their plain twins.
func Plain(s string) string {
	if isASCII(s) {
		return s
	}
	return strings.Map(plainRune, norm.NFC.String(s))
}

// Fold returns the key under which text is matched: plain, in lower case, and with the plain twins
// of full-width characters and of other scripts' marks and digits.
func Fold(s string) string {
	if isASCII(s) {
		return strings.ToLower(s)
	}
	return strings.ToLower(Plain(twins(s)))
}

func plainRune(r rune) rune {
	switch r {
	case '’', '‘', 'ʼ':
		return '\''
	case '“', '”':
		return '"'
	case '\u2010', '\u2011':
		return '-'
	case '\u00a0', '\u202f', '\u2009':
		return ' '
	case softHyphen:
		return -1
	}
	return r
}

const softHyphen = '\u00ad'

func isASCII(s string) bool {
	for i := range len(s) {
		if s[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

func first(s string) rune { return runes.First(s) }
func last(s string) rune  { return runes.Last(s) }
