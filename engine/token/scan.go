package token

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rivo/uniseg"

	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/internal/text/code"
)

// Tokens cuts text into tokens. If the text ends in white space, the last token has kind End.
func (l *Language) Tokens(text string) []Token {
	tokens := make([]Token, 0, len(text)/4+1)
	codes := code.Find(text, l.codePatterns...)
	for at := 0; at < len(text); {
		end := len(text) // of what comes before the next code
		if len(codes) > 0 {
			end = codes[0].Start
		}
		rest := strings.TrimLeftFunc(text[at:end], isSpace)
		t := Token{Space: text[at : end-len(rest)], Offset: end - len(rest), Kind: End}
		if rest == "" && len(codes) > 0 {
			t.Text, t.Kind, t.Tag = text[end:codes[0].End], Value, codeTag(codes[0].Kind)
			codes = codes[1:]
		} else if rest != "" {
			afterLetter := t.Space == "" && isLetter(last(text[:at]))
			var size int
			size, t.Kind, t.Tag = l.scan(rest, afterLetter)
			t.Text = rest[:size]
		}
		tokens = append(tokens, t)
		at = t.Span().End
	}
	l.tagLabels(tokens)
	return tokens
}

func codeTag(kind code.Kind) Tag {
	if kind == code.Placeholder || kind == code.Count {
		return Placeholder
	}
	return HTML
}

// scan measures and classifies the token that s begins with.
func (l *Language) scan(s string, afterLetter bool) (int, Kind, Tag) {
	if size, tag := l.scanTwins(s); size > 0 {
		return size, Value, tag
	}
	r, size := utf8.DecodeRuneInString(s)
	switch {
	case isDigit(r):
		n, tag := l.scanNumber(s)
		return n, Value, tag
	case unicode.IsLetter(r) && !isApostrophe(r), unspaced(r):
		return l.scanWord(s)
	case isApostrophe(r) && afterLetter && isLetter(first(s[size:])):
		return size + letters(s[size:]), Word, NoTag
	case unicode.Is(unicode.So, r): // an emoji may be several characters
		cluster, _, _, _ := uniseg.FirstGraphemeClusterInString(s, -1)
		size = len(cluster)
	}
	if unicode.Is(unicode.Sc, r) {
		return size, Mark, Currency
	}
	return size, Mark, tagOf[Plain(twins(s[:size]))]
}

// scanWord measures the word or code that s begins with.
func (l *Language) scanWord(s string) (int, Kind, Tag) {
	n := letters(s)
	if unspaced(first(s)) {
		return n, Word, NoTag
	}
	if tail := codeEnd(s[n:]); tail > 0 {
		return n + tail + versionEnd(s[:n+tail], s[n+tail:]), Value, Code
	}
	if glued := l.gluedOpener(s[:n]); glued > 0 {
		return glued, Word, NoTag
	}
	if r, size := utf8.DecodeRuneInString(s[n:]); l.Elision && isApostrophe(r) {
		if next := first(s[n+size:]); isLetter(next) || n+size == len(s) {
			n += size
		}
	}
	return n, Word, tagOf[s[:n]]
}

// codeEnd measures a run of letters and digits, with any underscores that one of those follows.
func codeEnd(s string) int {
	inCode := func(r rune) bool { return isLetter(r) && !unspaced(r) || isDigit(r) }
	for i, r := range s {
		if !inCode(r) && (r != '_' || !inCode(first(s[i+1:]))) {
			return i
		}
	}
	return len(s)
}

// gluedOpener returns where a sentence begins inside a word, or 0. Text scraped from a list
// often reads "FrameWipe clean".
func (l *Language) gluedOpener(word string) int {
	if at := camelHump(word); at > 0 && l.openers[word[at:]] {
		return at
	}
	return 0
}

// camelHump returns the offset of the last capital that follows a small letter, or 0.
func camelHump(word string) int {
	at, afterSmall := 0, false
	for i, r := range word {
		if afterSmall && unicode.IsUpper(r) {
			at = i
		}
		afterSmall = unicode.IsLower(r)
	}
	return at
}

// digits measures a run of digits.
func digits(s string) int {
	n := 0
	for n < len(s) && isDigit(rune(s[n])) {
		n++
	}
	return n
}

// letters measures a run of letters. In a script written without spaces each cluster is a run.
func letters(s string) int {
	if unspaced(first(s)) {
		return text.Cluster(s)
	}
	for i, r := range s {
		if !isLetter(r) || unspaced(r) {
			return i
		}
	}
	return len(s)
}

func unspaced(r rune) bool { return text.ScriptOf(r) != text.Spaced }

func isDigit(r rune) bool      { return '0' <= r && r <= '9' }
func isApostrophe(r rune) bool { return r == '\'' || r == '’' || r == 'ʼ' }
func isSpace(r rune) bool      { return unicode.IsSpace(r) || r == '\u200b' || r == '\ufeff' }

func isLetter(r rune) bool {
	return unicode.IsLetter(r) && r != 'ʼ' || r >= utf8.RuneSelf && (unicode.IsMark(r) || r == softHyphen)
}
