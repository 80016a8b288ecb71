package corpora

import (
	"fmt"
	"io"

	"github.com/alewright/alewright/corpora/internal/csv"
	"github.com/alewright/alewright/corpora/internal/xlsx"
)

// WriteTable writes rows of text, the first being the header, as CSV, TSV or a workbook.
// No cell is taken for a formula.
func WriteTable(w io.Writer, name Format, rows [][]string) error {
	switch name {
	case CSV:
		return csv.WriteTable(w, ",", rows)
	case TSV:
		return csv.WriteTable(w, "\t", rows)
	case XLSX:
		return xlsx.WriteTable(w, rows)
	}
	return fmt.Errorf("cannot write a table as %q; the formats are csv, tsv and xlsx", name)
}
