package corpora

import (
	"io"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/alewright/alewright/corpora/internal/csv"
	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/corpora/internal/html"
	"github.com/alewright/alewright/corpora/internal/jsonl"
	"github.com/alewright/alewright/corpora/internal/plain"
	"github.com/alewright/alewright/corpora/internal/po"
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

// formatNames lists, for a message, the formats that pass a test.
func formatNames(wanted func(codec) bool) string {
	var names []string
	for _, name := range slices.Sorted(maps.Keys(formats)) {
		if wanted(formats[name]) {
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
