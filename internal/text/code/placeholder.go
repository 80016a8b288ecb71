package code

import (
	"regexp"
	"strings"
	"unicode"

	"github.com/alewright/alewright/internal/text/runes"
)

var (
	// printf has the groups: argument, flags, width and precision, verb.
	printf       = regexp.MustCompile(`^%(\d+\$|\([\w.-]+\)|<\w+>|\[\d+\])?([-+#0']*)((?:\d+|\*)?(?:\.(?:\d+|\*))?)(?:hh?|ll?|[Lzjt])?([A-Za-z@])`)
	percentName  = regexp.MustCompile(`^%[A-Za-z_][\w.-]*\w%`)
	percentOther = regexp.MustCompile(`^%(?:%|\{[^{}\s]+\}|#@\w+@)`)
	percentDigit = regexp.MustCompile(`^(%L?[1-9])(?:$|[^\d.,]|[.,](?:$|\D))`)

	braces = regexp.MustCompile(`^(?:\{\{\{[^{}\n]+\}\}\}|\{\{[^{}\n]+\}\}|\{[^{}\s]*\}|\{ +[$-]?[\w.-]+ +\})`)
	// enclosed is a variable that a sign and brackets set off, so it may touch a word.
	enclosed = regexp.MustCompile(`^(?:[$#@]\{[^{}\n]+\}|\$t?\([\w.:-]+\))`)
	named    = regexp.MustCompile(`^(?:\$[A-Za-z_]\w*(?:(?:\.|->)[a-z_]\w*)*\$?|@[A-Za-z_]\w*@?|[:#][A-Za-z_]\w*)`)

	backticks        = regexp.MustCompile("^`[^`\n]+`")
	appendedMnemonic = regexp.MustCompile(`^` + appendedKey)
	noEscape         = regexp.MustCompile(`\\[^nrt"']`)
	escapedBreak     = regexp.MustCompile(`^(?:\\[nrt])+`)
)

// percent scans a format directive or a %name%. The sign of "100%silk" or "12 %-g" starts neither.
func (s *scanner) percent() Code {
	if c := s.match(Placeholder, percentOther); c.End > s.at {
		return c
	}
	rest := s.ahead(maxCode)
	m := printf.FindStringSubmatch(rest)
	if name := percentName.FindString(rest); name != "" && !isDigit(s.before()) {
		// In %sshirt%s and %ld%% the second sign starts the next directive.
		if !runes.InWord(runes.First(rest[len(name):])) && (m == nil || len(m[0]) < len(name)-1) {
			return s.take(Placeholder, len(name))
		}
	}
	if m != nil {
		argument, flags, width, verb := m[1], m[2], m[3], m[4]
		afterNumber, beforeWord := isDigit(lastMark(s.text[:s.at])), runes.Cased(runes.First(rest[len(m[0]):]))
		common := strings.ContainsAny(verb, "sdifu@")
		switch {
		case argument != "":
			return s.take(Placeholder, len(m[0]))
		case flags == "-" && width == "":
		case common && (!afterNumber || !beforeWord), !afterNumber && !beforeWord:
			return s.take(Placeholder, len(m[0]))
		}
	}
	if m := percentDigit.FindStringSubmatch(rest); m != nil && !isDigit(s.before()) {
		return s.take(Placeholder, len(m[1]))
	}
	return Code{}
}

// sigil scans a name after $, :, @ or #.
func (s *scanner) sigil() Code {
	if c := s.match(Placeholder, enclosed); c.End > s.at {
		return c
	}
	// A colon that touches anything but an opening mark is punctuation: "(wool):soft".
	if r := s.before(); s.text[s.at] == ':' && s.at > 0 && !unicode.IsSpace(r) && !strings.ContainsRune(`("'“«[>/-`, r) {
		return Code{}
	}
	return s.word(named)
}

// escape scans a written \n, \r or \t, unless another backslash in the same word shows it to be part of a path.
func (s *scanner) escape() Code {
	before := s.text[max(0, s.at-maxCode):s.at]
	word, _, _ := strings.Cut(s.ahead(maxCode), " ")
	if noEscape.MatchString(before[strings.LastIndexByte(before, ' ')+1:] + word) {
		return Code{}
	}
	return s.match(Break, escapedBreak)
}
