package code

import (
	"regexp"
	"unicode"
)

// This file scans what stands in braces: ICU messages, and the tags of template languages such as Liquid.
// Only the branches of a message are text. All around and between them is a Break.

var (
	simpleArgument = regexp.MustCompile(`^\{\s*[\w.]+\s*,\s*(?:number|date|time|spellout|ordinal|duration|list)\s*(?:,[^{}]*)?\}`)
	firstBranch    = regexp.MustCompile(`^\{\s*[\w.]+\s*,\s*(plural|selectordinal|select)\s*,\s*(?:offset\s*:\s*\d+\s*)?=?[\w.-]+\s*\{`)
	nextBranch     = regexp.MustCompile(`^\}\s*=?[\w.-]+\s*\{`)
	lastBranch     = regexp.MustCompile(`^\}\s*\}`)
	templateTag    = regexp.MustCompile(`^(?s)\{%.*?%\}`)
)

// maxNesting is how many messages out a # looks for the plural that it counts.
const maxNesting = 8

// brace scans what starts with an opening brace.
func (s *scanner) brace() Code {
	if m := firstBranch.FindStringSubmatch(s.ahead(maxCode)); m != nil {
		s.messages = append(s.messages, m[1] != "select")
		c := s.take(Break, len(m[0]))
		c.MidSentence = s.afterWord()
		return c
	}
	if c := s.match(Break, templateTag); c.End > s.at {
		c.MidSentence = s.afterWord() && unicode.IsLetter(firstMark(s.text[c.End:]))
		return c
	}
	if c := s.match(Placeholder, simpleArgument); c.End > s.at {
		return c
	}
	return s.match(Placeholder, braces)
}

// endOfBranch scans from a closing brace to the next branch of a message, or to its end.
func (s *scanner) endOfBranch() Code {
	if len(s.messages) == 0 {
		return Code{}
	}
	if c := s.match(Break, nextBranch); c.End > s.at {
		return c
	}
	c := s.match(Break, lastBranch)
	if c.End > s.at {
		s.messages, c.MidSentence = s.messages[:len(s.messages)-1], unicode.IsLower(firstMark(s.text[c.End:]))
	}
	return c
}

func (s *scanner) afterWord() bool {
	r := lastMark(s.text[:s.at])
	return unicode.IsLetter(r) || r == ','
}
