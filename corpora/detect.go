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
	var lines []string
	for line := range strings.FieldsFuncSeq(string(text), func(r rune) bool { return r == '\n' || r == '\r' }) {
		if strings.Trim(line, " \t,;") != "" && len(lines) <= table.HeadRows {
			lines = append(lines, line)
		}
	}
	chosen := in.Layout
	if chosen.Delimiter != 0 || chosen.SourceColumn != "" || chosen.NoHeader || len(lines) > 0 && strings.HasPrefix(strings.TrimLeft(lines[0], `" `), "sep=") {
		return TSV
	}
	for i, line := range lines[:min(len(lines), table.HeadRows)] {
		// A header below a title needs a row like it underneath, since any line of a long text may look like one.
		if kind, delimiter := headerOf(line, in); kind != Text && (i == 0 || i+1 < len(lines) && isRow(lines[i+1], line, delimiter)) {
			return kind
		}
	}
	return Text
}

// headerOf returns the format and the delimiter of the table that a line is the header of, or else Text.
// Prose has commas too, so nothing short of a header that names languages will do.
func headerOf(line string, in *format.Input) (Format, string) {
	kind, delimiter := CSV, ","
	switch {
	case strings.Contains(strings.TrimSpace(line), "\t"):
		kind, delimiter = TSV, "\t"
	case strings.Count(line, ";") > strings.Count(line, ","):
		delimiter = ";"
	}
	cells := strings.Split(strings.TrimSpace(line), delimiter)
	for i, cell := range cells {
		if kind == CSV && strings.HasPrefix(cell, " ") {
			return Text, ""
		}
		cells[i] = strings.Trim(cell, `"`)
	}
	if !table.FromHeader(in, cells).Likely() {
		return Text, ""
	}
	return kind, delimiter
}

// isRow reports whether a line has as many cells as a header, or opens one that goes on in the next line.
func isRow(line, header, delimiter string) bool {
	return strings.Count(line, delimiter) >= strings.Count(header, delimiter) || strings.Contains(delimiter+line, delimiter+`"`)
}
