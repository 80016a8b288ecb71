package ale

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// scanner reads the words, strings, spaces and comments of a source. What a character means
// depends on where it stands, so the parser asks for what it expects and there is no token stream.
type scanner struct {
	file, src string
	off       int // of the next byte to read
	line      int
	// The column is counted on demand, onwards from the last place that was asked for.
	column, columnOff int
	comments          []string // read but not yet given to an entry
	errors            ErrorList
}

// endsWord marks the ASCII characters that cannot be part of a bare word.
var endsWord = func() (set [utf8.RuneSelf]bool) {
	for _, c := range " \t\n\v\f\r[]{}()<>" {
		set[c] = true
	}
	return set
}()

func (s *scanner) atEnd() bool { return s.off >= len(s.src) }

// peek returns the next byte, or 0 at the end.
func (s *scanner) peek() byte {
	if s.atEnd() {
		return 0
	}
	return s.src[s.off]
}

// accept reads c if it comes next.
func (s *scanner) accept(c byte) bool {
	if s.peek() != c {
		return false
	}
	s.off++
	return true
}

func (s *scanner) pos() Pos {
	s.column += utf8.RuneCountInString(s.src[s.columnOff:s.off])
	s.columnOff = s.off
	return Pos{s.file, s.line, s.column}
}

// seek returns to a place that has been read.
func (s *scanner) seek(off int, pos Pos) {
	s.off, s.columnOff, s.line, s.column = off, off, pos.Line, pos.Column
}

// advance reads one byte, which may end a line.
func (s *scanner) advance() {
	s.off++
	if s.src[s.off-1] == '\n' {
		s.line, s.column, s.columnOff = s.line+1, 1, s.off
	}
}

// fail records an error. It returns false, for the caller to pass on.
func (s *scanner) fail(pos Pos, format string, args ...any) bool {
	s.errors.Add(pos, format, args...)
	return false
}

// spaceWidth returns the size in bytes of the white space character that comes next, or 0.
func (s *scanner) spaceWidth() int {
	c := s.peek()
	if c == ' ' || '\t' <= c && c <= '\r' {
		return 1
	}
	if c >= utf8.RuneSelf {
		if r, size := utf8.DecodeRuneInString(s.src[s.off:]); unicode.IsSpace(r) {
			return size
		}
	}
	return 0
}

// skipSpace reads white space and returns the number of line ends in it.
func (s *scanner) skipSpace() int {
	first := s.line
	for width := s.spaceWidth(); width > 0; width = s.spaceWidth() {
		s.off += width - 1
		s.advance()
	}
	return s.line - first
}

// skip reads white space and comments, and keeps the comments.
func (s *scanner) skip() {
	for s.skipSpace(); s.peek() == '#'; s.skipSpace() {
		s.comments = append(s.comments, s.comment())
	}
}

// comment reads to the end of the line.
func (s *scanner) comment() string {
	text, _, _ := strings.Cut(s.src[s.off:], "\n")
	s.off += len(text)
	return strings.TrimRightFunc(text, unicode.IsSpace)
}

// word reads a bare word, which may be empty.
func (s *scanner) word() string {
	start := s.off
	s.off += wordLength(s.src[start:])
	return s.src[start:s.off]
}

// wordLength returns the size in bytes of the bare word that text starts with.
func wordLength(text string) int {
	for i, r := range text {
		if r < utf8.RuneSelf && endsWord[r] || r >= utf8.RuneSelf && unicode.IsSpace(r) {
			return i
		}
	}
	return len(text)
}

// text reads a quoted string, or a bare word, whose accents it composes as those of the tables are.
func (s *scanner) text() (text string, quoted, ok bool) {
	if s.peek() != '"' {
		return norm.NFC.String(s.word()), false, true
	}
	pos, start := s.pos(), s.off
	for s.off++; !s.accept('"'); s.off++ {
		s.accept('\\')
		if s.atEnd() || s.peek() == '\n' {
			return "", true, s.fail(pos, `this quotation is not closed on its line; a quotation mark itself is written "\""`)
		}
	}
	text, err := strconv.Unquote(s.src[start:s.off])
	if err != nil {
		return "", true, s.fail(pos, `unknown escape in this quotation; a backslash itself is written \\`)
	}
	return text, true, true
}

// prose reads the free text of a message and its closing bracket. Brackets inside it come in
// pairs or follow a backslash, and a run of white space is one space.
func (s *scanner) prose() (text string, closed bool) {
	var b strings.Builder
	for depth := 0; !s.atEnd(); s.advance() {
		switch c := s.peek(); {
		case c == '\\' && s.off+1 < len(s.src) && strings.IndexByte(`[]\`, s.src[s.off+1]) >= 0:
			s.off++
		case c == '[' && s.atMargin():
			return "", false
		case c == '[':
			depth++
		case c == ']' && depth == 0:
			s.off++
			return strings.Join(strings.Fields(b.String()), " "), true
		case c == ']':
			depth--
		}
		b.WriteByte(s.peek())
	}
	return "", false
}

func (s *scanner) atMargin() bool { return s.off > 0 && s.src[s.off-1] == '\n' }

// next describes what comes next, for a message.
func (s *scanner) next() string {
	if s.atEnd() {
		return "the end of the text"
	}
	return strconv.Quote(s.src[s.off : s.off+max(1, wordLength(s.src[s.off:]))])
}
