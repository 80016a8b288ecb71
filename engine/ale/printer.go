package ale

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// lineWidth is the longest entry, in characters, that is printed on one line. Wider lines
// make a grammar shorter and harder to read.
const lineWidth = 100

// Format prints a file in the standard layout, with its comments and blank lines.
func Format(f *File) []byte {
	b := make([]byte, 0, len(f.Source))
	for _, e := range f.Entries {
		b = appendEntry(appendComments(b, e.Comments), e)
		if e.Remark != "" {
			b = appendComments(append(b, ' '), []string{e.Remark})
		} else {
			b = append(b, '\n')
		}
	}
	return appendComments(b, f.Comments)
}

// String prints the entry in the standard layout, without its comments or a final line end.
func (e *Entry) String() string { return string(appendEntry(nil, e)) }

// String prints the pattern with its brackets and language.
func (p Pattern) String() string { return string(appendPattern(nil, &p)) }

// String prints the constituent as it would stand in a pattern.
func (c Constituent) String() string { return string(appendConstituent(nil, &c, false)) }

// String prints the weight with its brackets, to two significant digits.
func (w Weight) String() string { return string(appendWeight(nil, w)) }

func appendComments(b []byte, comments []string) []byte {
	for _, comment := range comments {
		for line := range strings.SplitSeq(withLineFeeds(comment), "\n") {
			if line != "" && line[0] != '#' {
				b = append(b, "# "...)
			}
			b = append(append(b, line...), '\n')
		}
	}
	return b
}

// appendEntry prints an entry on one line if it fits, and otherwise with a line for each part.
func appendEntry(b []byte, e *Entry) []byte {
	line := appendParts(b, e, " ")
	if utf8.RuneCount(line[len(b):]) <= lineWidth {
		return line
	}
	return appendParts(line[:len(b)], e, "\n  ")
}

var messageEscapes = strings.NewReplacer(`\`, `\\`, `[`, `\[`, `]`, `\]`, "\n", " ")

func appendParts(b []byte, e *Entry, separator string) []byte {
	b = appendText(append(b, '['), e.Name, !isBare(e.Name))
	for i := range e.Patterns {
		b = appendPattern(append(b, separator...), &e.Patterns[i])
	}
	for _, w := range e.Weights {
		b = appendWeight(append(b, ' '), w)
	}
	if e.Message != "" {
		b = append(b, separator+"["+keywordMessage+" "+messageEscapes.Replace(e.Message)+"]"...)
	}
	if e.Repair != nil {
		b = append(b, separator+"["+keywordRepair+" "...)
		b = append(appendSequence(b, e.Repair, false), ']')
	}
	return append(b, ']')
}

func appendWeight(b []byte, w Weight) []byte {
	b = append(b, "["+keywordWeight+" "...)
	if w.Lang != "" {
		b = append(append(b, w.Lang...), ' ')
	}
	b = strconv.AppendFloat(b, w.Value, 'g', 2, 64)
	if w.Seen != 1 {
		b = strconv.AppendInt(append(b, " seen "...), int64(w.Seen), 10)
	}
	return append(b, ']')
}

func appendPattern(b []byte, p *Pattern) []byte {
	b = append(b, '[')
	if p.Prohibited {
		b = append(b, '~')
	}
	headed := p.Prohibited || p.Lang != ""
	if headed {
		b = append(append(b, p.Lang...), ' ')
	}
	return append(appendSequence(b, p.Constituents, !headed && readsAsHead(p.Constituents)), ']')
}

// readsAsHead reports whether the first constituent, printed bare at the start of a pattern,
// would be taken for a language or a keyword.
func readsAsHead(constituents []Constituent) bool {
	if len(constituents) == 0 {
		return false
	}
	c := &constituents[0]
	if c.Kind != Literal || c.Regent || c.Variable != "" {
		return false
	}
	return c.Text == keywordMessage || c.Text == keywordRepair || c.Text == keywordWeight ||
		strings.HasPrefix(c.Text, "~") || len(constituents) > 1 && isLanguage(c.Text)
}

func appendSequence(b []byte, constituents []Constituent, quoteFirst bool) []byte {
	if len(constituents) == 0 {
		return append(b, `""`...)
	}
	for i := range constituents {
		if i > 0 {
			b = append(b, ' ')
		}
		b = appendConstituent(b, &constituents[i], quoteFirst && i == 0)
	}
	return b
}

func appendConstituent(b []byte, c *Constituent, quote bool) []byte {
	if c.Regent {
		b = append(b, '^')
	}
	switch c.Kind {
	case Join:
		return append(b, '+')
	case Space:
		return append(b, '_')
	case AnyOrder:
		b = append(appendSequence(append(b, "< "...), c.Members, false), " >"...)
	case Literal, Lexeme:
		_, marked := cutRepeat(c.Text)
		b = appendText(b, c.Text, quote || marked || !isBare(c.Text) || bareKind(c.Text, c.Repeated) != Literal)
	case Tag, Reference:
		b = append(b, c.Text...)
	case Slot:
	}
	b = appendBinding(b, c.Variable)
	if len(c.Features) > 0 || c.Kind == Lexeme || c.Kind == Slot && c.Variable == "" {
		b = append(b, '{')
		for i, f := range c.Features {
			if i > 0 {
				b = append(b, ' ')
			}
			b = appendBinding(appendText(b, f.Name, !isBare(f.Name)), f.Variable)
		}
		b = append(b, '}')
	}
	if c.Repeated {
		b = append(b, repeatMark...)
	}
	return b
}

func appendBinding(b []byte, variable string) []byte {
	if variable == "" {
		return b
	}
	return append(append(append(b, '('), variable...), ')')
}

func appendText(b []byte, text string, quote bool) []byte {
	if quote {
		return strconv.AppendQuoteToGraphic(b, text)
	}
	return append(b, text...)
}

// isBare reports whether text is read back as one word, and shows all its characters, without quotes.
func isBare(text string) bool {
	return text != "" && strings.IndexByte(`"#^`, text[0]) < 0 && wordLength(text) == len(text) &&
		utf8.ValidString(text) && norm.NFC.IsNormalString(text) &&
		!strings.ContainsFunc(text, func(r rune) bool { return !strconv.IsPrint(r) })
}
