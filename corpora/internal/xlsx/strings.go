package xlsx

import (
	"encoding/xml"
	"io"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/alewright/alewright/corpora/internal/xmltree"
)

// readStrings reads the table of texts that cells refer to by number, if there is one.
func (b *workbook) readStrings(name string) error {
	if b.files[key(name)] == nil {
		return nil
	}
	return b.stream(name, func(r io.Reader) error {
		b.source.start(r)
		return b.source.rootChildren(func(e xml.StartElement, _ int64) error {
			if e.Name.Local != "si" {
				return b.source.decoder.Skip()
			}
			c, err := b.source.text()
			if b.strings = append(b.strings, c); err != nil {
				return err
			}
			return b.countCell()
		})
	})
}

// text reads a shared or an inline string: one text, or runs with a font each. A phonetic guide is no part of it.
func (s *source) text() (cell, error) {
	var text strings.Builder
	runs := 0

	visit := func(e xml.StartElement, _ int64) error {
		if e.Name.Local != "t" {
			return s.decoder.Skip()
		}
		chars, err := s.chars()
		if strings.TrimSpace(chars) != "" {
			runs++
		}
		text.WriteString(unescape(chars))
		return err
	}
	err := s.children(func(e xml.StartElement, start int64) error {
		if e.Name.Local == "r" {
			return s.children(visit)
		}
		return visit(e, start)
	})
	if runs > 1 {
		return cell{kind: richText, text: text.String()}, err
	}
	return cell{text: text.String()}, err
}

var (
	// escaped is how a workbook spells UTF-16 units that XML cannot hold, such as _x000D_.
	escaped = regexp.MustCompile(`(?:_x[0-9A-Fa-f]{4}_)+`)
	// lookalike is the start of a text that would be read as such a spelling.
	lookalike = regexp.MustCompile(`_(x[0-9A-Fa-f]{4})`)
)

func unescape(s string) string {
	if !strings.Contains(s, "_x") {
		return s
	}
	return escaped.ReplaceAllStringFunc(s, func(run string) string {
		var units []uint16
		for digits := range strings.SplitSeq(run[len("_x"):], "_x") {
			unit, _ := strconv.ParseUint(digits[:4], 16, 16) // the pattern has checked them
			units = append(units, uint16(unit))
		}
		return string(utf16.Decode(units))
	})
}

// escape spells a text for a cell.
func escape(s string) string { return xmltree.Escape(lookalike.ReplaceAllString(s, "_x005F_$1")) }
