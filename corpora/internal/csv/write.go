package csv

import (
	"io"
	"strings"

	"github.com/alewright/alewright/corpora/internal/format"
)

// NewWriter starts a table with commas.
func NewWriter(w io.Writer, languages []string) (format.Writer, error) {
	return dialect{delimiter: ","}.newWriter(w, languages)
}

// NewTabWriter starts a table with tabs.
func NewTabWriter(w io.Writer, languages []string) (format.Writer, error) {
	return dialect{delimiter: "\t"}.newWriter(w, languages)
}

func (d dialect) newWriter(w io.Writer, languages []string) (format.Writer, error) {
	return format.NewDeferredWriter(func(x format.Extras) (format.Writer, error) {
		return format.NewTextWriter(w, d.line(x.Columns(languages)), func(r format.Record) string { return d.line(x.Cells(r)) }, "")
	}), nil
}

// WriteTable writes rows of any cells.
func WriteTable(w io.Writer, delimiter string, rows [][]string) error {
	var b strings.Builder
	for _, row := range rows {
		b.WriteString(dialect{delimiter: delimiter}.line(row))
	}
	_, err := io.WriteString(w, b.String())
	return err
}

// line spells a new row.
func (d dialect) line(cells []string) string {
	spelled := make([]string, len(cells))
	for i, cell := range cells {
		spelled[i] = d.spell(cell)
	}
	return strings.Join(spelled, d.delimiter) + "\n"
}

// spell returns text as a cell that a spreadsheet reads back as that text.
func (d dialect) spell(text string) string {
	if formula(text) {
		text = "'" + text
	}
	quote := d.quoteAll || strings.ContainsAny(text, d.delimiter+"\r\n")
	if d.delimiter == "\t" {
		quote = quote || strings.HasPrefix(text, `"`)
	} else {
		quote = quote || strings.Contains(text, `"`)
	}
	if quote && d.backslashed {
		return quoteBackslashed(text)
	}
	if quote {
		return `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
	}
	return text
}

// formula reports whether a spreadsheet would compute text rather than show it. Apostrophes
// before it are passed over, so that one which belongs to the text is not taken for a guard.
func formula(text string) bool {
	text = strings.TrimLeft(strings.TrimLeft(text, "'"), " \t\r\n")
	if len(text) < 2 || !strings.ContainsAny(text[:1], "=+-@") {
		return false
	}
	return text[0] == '=' || strings.Trim(text[1:], "0123456789.,% ") != ""
}

// unguard removes the apostrophe that keeps a cell from being a formula.
func unguard(text string) string {
	if rest, ok := strings.CutPrefix(text, "'"); ok && formula(rest) {
		return rest
	}
	return text
}
