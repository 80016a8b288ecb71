package corpora

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/corpora/internal/table"
)

// The first bytes of binary files.
const (
	gzipSignature   = "\x1f\x8b"
	zipSignature    = "PK\x03\x04"
	officeSignature = "\xd0\xcf\x11\xe0"
	pdfSignature    = "%PDF-"
)

// bytesPerZero is how rare zero bytes must be in a text. More refuses a text with a few strays; fewer lets binary files pass.
const bytesPerZero = 1000

var (
	xmlRoot  = regexp.MustCompile(`(?is)\A(?:\s|<\?.*?\?>|<!--.*?-->)*<(?:!DOCTYPE\s+)?(?:\w+:)?(\w+)`)
	poEntry  = regexp.MustCompile(`\A(?:\s|#.*)*(?:msgid|msgctxt)\s+"`)
	jsonLine = regexp.MustCompile(`\A\s*\{\s*"[^"\n]*"\s*:`)
	roots    = map[string]Format{"tmx": TMX, "xliff": XLIFF, "martif": TBX, "tbx": TBX, "html": HTML}
)

// detect tells the format from a signature in the file, then from its name, then from its first line.
// head is the start of the file, and text the same decoded.
func detect(path string, head, text []byte, in *format.Input) (Format, error) {
	var root string
	if m := xmlRoot.FindSubmatch(text); m != nil {
		root = strings.ToLower(string(m[1]))
	}
	named := FormatOf(path)
	switch {
	case bytes.HasPrefix(head, []byte(zipSignature)):
		return XLSX, nil
	case bytes.HasPrefix(head, []byte(officeSignature)):
		return "", errors.New("is an old or password-protected Office file; save it as XLSX or CSV")
	case bytes.HasPrefix(head, []byte(pdfSignature)), bytes.Count(text, []byte{0}) > 1+len(text)/bytesPerZero:
		return "", errors.New("is not text in a known format; if it is text, name its encoding with --encoding")
	case roots[root] != "":
		return roots[root], nil
	case named != "":
		return named, nil
	case root != "" && bytes.HasPrefix(text, []byte("<?xml")):
		return "", fmt.Errorf("is XML with the root <%s>, not TMX, XLIFF or TBX", root)
	case poEntry.Match(text):
		return PO, nil
	case jsonLine.Match(text):
		return JSONL, nil
	}
	return detectTable(text, in), nil
}

// detectTable tells a table without a telling name from plain text.
func detectTable(text []byte, in *format.Input) Format {
	first, _, _ := strings.Cut(strings.TrimSpace(string(text)), "\n")
	tabs := strings.Contains(first, "\t")
	if chosen := in.Layout; chosen.Delimiter != 0 || chosen.SourceColumn != "" || chosen.NoHeader || strings.HasPrefix(first, "sep=") {
		return TSV
	}
	// Prose has commas too, so nothing short of a header that names languages will do.
	cells := strings.FieldsFunc(first, func(r rune) bool { return r == '\t' || !tabs && (r == ',' || r == ';') })
	for i, cell := range cells {
		if !tabs && strings.HasPrefix(cell, " ") {
			return Text
		}
		cells[i] = strings.Trim(cell, "\"\r")
	}
	switch {
	case !table.FromHeader(in, cells).Certain():
		return Text
	case tabs:
		return TSV
	}
	return CSV
}
