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
	row := func(cells []string) string {
		for i, cell := range cells {
			cells[i] = d.spell(cell)
		}
		return strings.Join(cells, d.delimiter) + "\n"
	}
	return format.NewTextWriter(w, row(format.Columns(languages)), func(r format.Record) string { return row(r.Cells()) }, "")
}
