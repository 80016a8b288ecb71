package corpora

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/alewright/alewright/corpora/internal/csv"
	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/corpora/internal/html"
	"github.com/alewright/alewright/corpora/internal/jsonl"
	"github.com/alewright/alewright/corpora/internal/plain"
	"github.com/alewright/alewright/corpora/internal/po"
	"github.com/alewright/alewright/corpora/internal/table"
	"github.com/alewright/alewright/corpora/internal/tbx"
	"github.com/alewright/alewright/corpora/internal/tmx"
	"github.com/alewright/alewright/corpora/internal/xliff"
	"github.com/alewright/alewright/corpora/internal/xlsx"
)

// Format names a file format.
type Format string

// The formats.
const (
	Text  Format = "text"
	CSV   Format = "csv"
	TSV   Format = "tsv"
	XLSX  Format = "xlsx"
	JSONL Format = "jsonl"
	TMX   Format = "tmx"
	XLIFF Format = "xliff"
	PO    Format = "po"
	TBX   Format = "tbx"
	HTML  Format = "html"
)

// A codec is what the package knows of one format.
type codec struct {
	extensions []string
	scan       format.Scanner
	write      func(w io.Writer, languages []string) (format.Writer, error) // nil if it cannot hold pairs
	references bool                                                         // it can spell any character as &#n;
}

var formats = map[Format]codec{
	Text:  {scan: plain.Scan},
	CSV:   {extensions: []string{".csv"}, scan: csv.Scan, write: csv.NewWriter},
	TSV:   {extensions: []string{".tsv", ".tab"}, scan: csv.ScanTabs, write: csv.NewTabWriter},
	XLSX:  {extensions: []string{".xlsx", ".xlsm"}, scan: xlsx.Scan, write: xlsx.NewWriter},
	JSONL: {extensions: []string{".jsonl", ".ndjson"}, scan: jsonl.Scan, write: jsonl.NewWriter},
	PO:    {extensions: []string{".po", ".pot"}, scan: po.Scan, write: po.NewWriter},
	TMX:   {extensions: []string{".tmx"}, scan: tmx.Scan, write: tmx.NewWriter, references: true},
	XLIFF: {extensions: []string{".xlf", ".xliff", ".sdlxliff", ".mqxliff", ".mxliff"}, scan: xliff.Scan, write: xliff.NewWriter, references: true},
	TBX:   {extensions: []string{".tbx"}, scan: tbx.Scan, write: tbx.NewWriter, references: true},
	HTML:  {extensions: []string{".html", ".htm", ".xhtml"}, scan: html.Scan, references: true},
}

// formatNames lists for a message the formats whose codec is fit.
func formatNames(fit func(codec) bool) string {
	var names []string
	for _, name := range slices.Sorted(maps.Keys(formats)) {
		if fit(formats[name]) {
			names = append(names, string(name))
		}
	}
	return strings.Join(names, ", ")
}

// FormatOf returns the format that a file name stands for, or "" if it stands for none.
func FormatOf(path string) Format {
	extension := filepath.Ext(strings.TrimSuffix(strings.ToLower(path), ".gz"))
	for name, c := range formats {
		if slices.Contains(c.extensions, extension) {
			return name
		}
	}
	return ""
}

var (
	xmlRoot  = regexp.MustCompile(`(?is)\A(?:\s|<\?.*?\?>|<!--.*?-->)*<(?:!DOCTYPE\s+)?(?:\w+:)?(\w+)`)
	poEntry  = regexp.MustCompile(`\A(?:\s|#.*)*(?:msgid|msgctxt)\s+"`)
	jsonLine = regexp.MustCompile(`\A\s*\{\s*"[^"\n]*"\s*:`)
	roots    = map[string]Format{"tmx": TMX, "xliff": XLIFF, "martif": TBX, "tbx": TBX, "html": HTML}
)

// detect tells the format from a signature in the file, then from its name, then from its first line.
func detect(path string, head, text []byte, in *format.Input) (Format, error) {
	var root string
	if m := xmlRoot.FindSubmatch(text); m != nil {
		root = strings.ToLower(string(m[1]))
	}
	named := FormatOf(path)
	switch {
	case bytes.HasPrefix(head, []byte("PK\x03\x04")):
		return XLSX, nil
	case bytes.HasPrefix(head, []byte("\xd0\xcf\x11\xe0")):
		return "", errors.New("is an old or password-protected Office file; save it as XLSX or CSV")
	case bytes.HasPrefix(head, []byte("%PDF-")), bytes.Count(text, []byte{0}) > 1+len(text)/1000:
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
