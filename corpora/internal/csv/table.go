package csv

import (
	"io"
	"strings"
)

// WriteTable writes rows of any cells.
func WriteTable(w io.Writer, delimiter string, rows [][]string) error {
	var b strings.Builder
	for _, row := range rows {
		for i, cell := range row {
			if i > 0 {
				b.WriteString(delimiter)
			}
			b.WriteString(dialect{delimiter: delimiter}.spell(cell))
		}
		b.WriteByte('\n')
	}
	_, err := io.WriteString(w, b.String())
	return err
}
