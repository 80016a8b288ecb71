// Package code knows what in a text is code, and so must be copied and not translated.
//
// A text goes in, with any patterns that a project adds. Out come the places of its placeholders,
// addresses and markup, found in one pass from left to right. The tokeniser makes one token of
// each, and package inline takes the markup out before a text is learned or translated.
package code

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/alewright/alewright/internal/text/runes"
)

// Kind says what part a code plays in its text.
type Kind uint8

// The kinds of code.
const (
	Placeholder Kind = iota // stands where a noun could: %s, {name}, an address
	Count                   // the # of an ICU plural, which means nothing outside its branch
	Open                    // starts a span: <g0>, [b], the [ of a Markdown link
	Close                   // ends the span with the same ID
	Single                  // markup that encloses nothing: <x0/>, [gallery id=3]
	Break                   // parts two texts: an escaped line end, the frame of an ICU message
)

// A Code is the bytes of a text from Start up to End.
type Code struct {
	Start, End  int
	Kind        Kind
	ID          string // joins an Open to its Close
	MidSentence bool   // a Break has words of one sentence on both sides
}

// Find returns the codes of a text, in order and without overlap. What one of the project's own
// patterns matches is a placeholder, unless it starts inside another code.
func Find(text string, own ...*regexp.Regexp) []Code {
	if len(own) == 0 && !mayHoldCode(text) {
		return nil
	}
	s := scanner{text: text}
	for _, pattern := range own {
		for _, m := range pattern.FindAllStringIndex(text, -1) {
			if m[0] < m[1] {
				s.expect(Code{Start: m[0], End: m[1]})
			}
		}
	}
	var codes []Code
	for s.at < len(text) {
		if c := s.scan(); c.End > s.at {
			codes, s.at = append(codes, c), c.End
		} else {
			_, size := utf8.DecodeRuneInString(text[s.at:])
			s.at += size
		}
	}
	return codes
}

// mayHoldCode spares most sentences the scan, which would double the time to cut them into tokens.
// Every code has one of a few signs, or a dot inside a word.
func mayHoldCode(text string) bool {
	for i := range len(text) {
		switch text[i] {
		case '%', '{', '#', '$', ':', '@', '<', '[', '*', '_', '~', '`', '&', '\\', '/':
			return true
		case '.':
			if i+1 < len(text) && text[i+1] != ' ' {
				return true
			}
		}
	}
	return false
}

type scanner struct {
	text     string
	at       int
	expected map[int]Code // by start: matches of the project's patterns, and the ends of spans that were opened
	messages []bool       // the ICU arguments that are open: whether each has a count
}

// maxCode is the longest code but for an address, and maxSpan the furthest that the end of a span is
// looked for. Both are in bytes, and keep the time linear in a text full of openings that never close.
const maxCode, maxSpan = 1000, 4000

// scan returns the code that starts where the scanner is, or an empty one.
func (s *scanner) scan() Code {
	if c, ok := s.expected[s.at]; ok {
		return c
	}
	switch s.text[s.at] {
	case '%':
		return s.percent()
	case '{':
		return s.brace()
	case '}':
		return s.endOfBranch()
	case '#':
		if slices.Contains(s.messages[max(0, len(s.messages)-maxNesting):], true) {
			return s.take(Count, 1)
		}
		return s.sigil()
	case '$', ':', '@':
		return s.sigil()
	case '<':
		return s.tag()
	case '[', '!':
		return s.bracket()
	case '*', '_', '~':
		return s.emphasis()
	case '`':
		return s.word(backticks)
	case '(':
		return s.match(Placeholder, appendedMnemonic)
	case '\\':
		return s.escape()
	}
	return s.address()
}

func (s *scanner) expect(c Code) {
	if s.expected == nil {
		s.expected = map[int]Code{}
	}
	if c.End > s.expected[c.Start].End {
		s.expected[c.Start] = c
	}
}

// ahead returns at most n bytes from where the scanner is.
func (s *scanner) ahead(n int) string { return s.text[s.at:min(len(s.text), s.at+n)] }

func (s *scanner) take(kind Kind, size int) Code {
	return Code{Start: s.at, End: s.at + size, Kind: kind}
}

// match returns what an anchored pattern matches.
func (s *scanner) match(kind Kind, pattern *regexp.Regexp) Code {
	return s.take(kind, len(pattern.FindString(s.ahead(maxCode))))
}

// word returns what a pattern matches as a placeholder, unless that is part of a word.
func (s *scanner) word(pattern *regexp.Regexp) Code {
	if runes.InWord(s.before()) {
		return Code{}
	}
	if c := s.match(Placeholder, pattern); !runes.InWord(runes.First(s.text[c.End:])) {
		return c
	}
	return Code{}
}

func (s *scanner) before() rune { return runes.Last(s.text[:s.at]) }

func isDigit(r rune) bool { return '0' <= r && r <= '9' }

// lastMark and firstMark return the character at one end of a text, apart from spaces.
func lastMark(s string) rune  { return runes.Last(strings.TrimRight(s, " \u00a0\u202f")) }
func firstMark(s string) rune { return runes.First(strings.TrimLeft(s, " \u00a0\u202f")) }
