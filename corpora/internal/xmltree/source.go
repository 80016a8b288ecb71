package xmltree

import (
	"bufio"
	"bytes"
	"fmt"
	"html"
	"regexp"
	"strconv"
	"strings"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/internal/text/inline"
)

var errTooLong = fmt.Errorf("a text or tag is longer than the limit of %d MB", format.MaxAttachment>>20)

// A source feeds the decoder. It repairs what XML forbids, and keeps the bytes until a node takes them.
type source struct {
	in       *format.Input
	r        *bufio.Reader
	kept     []byte
	repair   string // the rest of a replacement
	line     int
	size     int // of the current unit, with its entities expanded
	limit    int
	entities map[string]string // those that the file declares and that may be expanded
}

func newSource(in *format.Input, buffer int) *source {
	return &source{in: in, r: bufio.NewReaderSize(in, buffer), line: 1, limit: format.MaxAttachment, entities: map[string]string{}}
}

// Read makes the source an io.Reader. The decoder itself calls only ReadByte.
func (s *source) Read(p []byte) (int, error) {
	b, err := s.ReadByte()
	if err != nil {
		return 0, err
	}
	return copy(p, []byte{b}), nil
}

// ReadByte returns the next byte of the repaired file.
func (s *source) ReadByte() (b byte, err error) {
	if s.size++; s.size > s.limit {
		return 0, errTooLong
	}
	if s.repair != "" {
		b, s.repair = s.repair[0], s.repair[1:]
		s.kept = append(s.kept, b)
		return b, nil
	}
	switch b, err = s.r.ReadByte(); {
	case err != nil:
		return 0, err
	case b == '\n':
		s.line++
	case inline.Control(rune(b)):
		s.in.Warn(s.line, fmt.Sprintf("control character %U replaced by a space", b))
		b = ' '
	case b == '&' && !bytes.HasPrefix(s.kept, []byte("<!")) && !bytes.HasPrefix(s.kept, []byte("<?")):
		if err := s.reference(); err != nil {
			return 0, err
		}
	}
	s.kept = append(s.kept, b)
	return b, nil
}

// take hands over the first n bytes that are kept.
func (s *source) take(n int) string {
	taken := string(s.kept[:n])
	s.kept = s.kept[:copy(s.kept, s.kept[n:])]
	return taken
}

// maxReference is how far after an ampersand its semicolon is looked for.
const maxReference = 64

var referenceName = regexp.MustCompile(`^(?:#\d+|#x[0-9a-fA-F]+|[\pL_][\pL\d_.-]*)$`)

// reference looks at what follows an ampersand, and replaces it if XML does not allow it.
func (s *source) reference() error {
	ahead, _ := s.r.Peek(maxReference) // a fault shows again when those bytes are read
	before, _, closed := bytes.Cut(ahead, []byte(";"))
	name := string(before)
	value, declared := s.entities[name]
	switch {
	case closed && (name == "amp" || name == "lt" || name == "gt" || name == "quot" || name == "apos"):
		return nil
	case !closed || !referenceName.MatchString(name):
		s.in.Warn(s.line, "a bare & is read as &amp;")
		s.repair = "amp;"
		return nil
	case declared:
		s.size += len(value)
		return nil
	case name[0] == '#':
		if !inline.Control(codePoint(name[1:])) {
			return nil
		}
		s.in.Warn(s.line, fmt.Sprintf("control character &%s; replaced by a space", name))
		s.repair = "#32;"
	default:
		chars := html.UnescapeString("&" + name + ";")
		if len(chars) > 1 && strings.HasSuffix(chars, ";") {
			return fmt.Errorf("the entity &%s; is not expanded: only those declared in the file as up to %d bytes of plain text are; write its text instead", name, maxEntity)
		}
		s.in.Warn(s.line, fmt.Sprintf("&%s; is HTML and not XML; read as %q", name, chars))
		for _, r := range chars {
			s.repair += fmt.Sprintf("&#%d;", r)
		}
		s.repair = s.repair[1:]
	}
	_, err := s.r.Discard(len(name) + 1)
	return err
}

// codePoint reads the number of a character reference. One that is too large is left for the decoder to refuse.
func codePoint(digits string) rune {
	base := 10
	if digits[0] == 'x' {
		base, digits = 16, digits[1:]
	}
	n, _ := strconv.ParseInt(digits, base, 32)
	return rune(n)
}

// maxEntity bounds the text of a declared entity. Since one that refers to
// another or to a file is never expanded, a small file cannot grow without bound.
const maxEntity = 256

var (
	entityDeclaration = regexp.MustCompile(`<!ENTITY\s+([^\s%]+)\s+(?:"([^"<]*)"|'([^'<]*)')`)
	namedReference    = regexp.MustCompile(`&[^#]`)
)

// declare notes the entities of a document type declaration.
func (s *source) declare(doctype string) {
	for _, m := range entityDeclaration.FindAllStringSubmatch(doctype, -1) {
		if value := m[2] + m[3]; len(value) <= maxEntity && !namedReference.MatchString(value) {
			s.entities[m[1]] = html.UnescapeString(value)
		}
	}
}
