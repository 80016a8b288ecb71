package code

import (
	"regexp"
	"strings"
	"unicode"

	"github.com/alewright/alewright/internal/text/runes"
)

var (
	// xmlTag and shortcode have the groups: closing slash, name, attributes, final slash.
	xmlTag    = regexp.MustCompile(`^<(/?)([A-Za-z][\w:-]*|\d+)(\s[^<>]*?)?(/?)>`)
	shortcode = regexp.MustCompile(`^\[(/?)([A-Za-z][\w-]*)((?:=|\s+[\w-]+=)[^\[\]]*?)?\s*(/?)\]`)
	// instruction is a comment, or a piece of a program in a page.
	instruction = regexp.MustCompile(`^(?s)<(?:!--.*?--|%.*?%|\?.*?\?)>`)
	// bracketed is how Weblate sends a placeholder, or a variable in double brackets.
	bracketed = regexp.MustCompile(`^\[(?:X\d+X|\[[\w.:-]+\])\]`)
	// link has the groups: all before its text, and all after it.
	link   = regexp.MustCompile(`^(!?\[)[^\[\]\n]*(\](?:\((?:[^\s()]|\([^\s()]*\))+(?: +"[^"]*")?\)|\[[\w-]+\]))`)
	dunder = regexp.MustCompile(`^__[a-z]\w*__`)
)

// tag scans what stands in angle brackets.
func (s *scanner) tag() Code {
	// A numbered tag has no attributes: "<5 or >9" is text.
	if m := xmlTag.FindStringSubmatch(s.ahead(maxCode)); m != nil && (!isDigit(runes.First(m[2])) || strings.TrimSpace(m[3]) == "") {
		return s.element(m)
	}
	return s.match(Single, instruction)
}

// element returns the code for a match of xmlTag or shortcode.
func (s *scanner) element(m []string) Code {
	c := s.take(Open, len(m[0]))
	if c.ID = m[0][:1] + m[2]; m[1] != "" {
		c.Kind = Close
	} else if m[4] != "" {
		c.Kind = Single
	}
	return c
}

// bracket scans a shortcode or the start of a Markdown link. Plain words in brackets are text.
func (s *scanner) bracket() Code {
	if c := s.match(Placeholder, bracketed); c.End > s.at {
		return c
	}
	if m := shortcode.FindStringSubmatch(s.ahead(maxCode)); m != nil {
		c := s.element(m)
		if c.Kind != Open || strings.Contains(s.ahead(maxSpan), "[/"+m[2]+"]") {
			return c
		}
		if m[3] != "" || strings.Contains(m[2], "_") {
			return s.take(Single, len(m[0]))
		}
	}
	// The brackets of a chemical name touch its letters, which those of a link do not.
	m := link.FindStringSubmatch(s.ahead(maxSpan))
	if m == nil || runes.InWord(s.before()) || runes.InWord(runes.First(s.text[s.at+len(m[0]):])) {
		return Code{}
	}
	return s.span("](", len(m[1]), len(m[0])-len(m[2]), len(m[0]))
}

// emphasis scans the start of Markdown's *, **, _, __ or ~~, if the same mark ends a word on its line.
func (s *scanner) emphasis() Code {
	if c := s.word(dunder); c.End > s.at {
		return c
	}
	line, _, _ := strings.Cut(s.ahead(maxCode), "\n")
	inner := strings.TrimLeft(line, line[:1])
	mark := line[:len(line)-len(inner)]
	if runes.InWord(s.before()) || s.before() == rune(mark[0]) || mark == "~" || !unicode.IsLetter(runes.First(inner)) && !isDigit(runes.First(inner)) {
		return Code{}
	}
	words, after, closed := strings.Cut(inner, mark)
	identifier := mark == "_" && strings.ContainsFunc(words, isDigit) && !strings.Contains(words, " ")
	if !closed || identifier || unicode.IsSpace(runes.Last(words)) || runes.InWord(runes.First(after)) {
		return Code{}
	}
	return s.span(mark, len(mark), len(mark)+len(words), len(line)-len(after))
}

// span returns an Open, and expects its Close. The three places count from where the scanner is.
func (s *scanner) span(id string, endOfOpen, startOfClose, endOfClose int) Code {
	s.expect(Code{Start: s.at + startOfClose, End: s.at + endOfClose, Kind: Close, ID: id})
	return Code{Start: s.at, End: s.at + endOfOpen, Kind: Open, ID: id}
}
