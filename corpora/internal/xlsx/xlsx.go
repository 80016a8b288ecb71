// Package xlsx reads, fills and writes Excel workbooks.
//
// Each sheet with language columns is a table, and each cell is the text that Excel shows.
// Sheets are streamed, and only the cells that hold something are kept. Filling splices text,
// never a formula, into the rows concerned and copies the rest of the package as it is.
//
// excelize makes new workbooks and applies number formats. It does not read or fill, because
// it expands a sheet into a full grid, and spells every part anew when it saves.
package xlsx

import (
	"io"
	"slices"
	"strings"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/corpora/internal/table"
)

// Scan emits a chunk for each row. Their Write only notes the fills; a last chunk writes the workbook.
func Scan(in *format.Input, emit func(format.Chunk) error) error {
	data, err := in.ReadAll(format.MaxDocument)
	if err != nil {
		return err
	}
	book, err := open(in, data)
	if err != nil {
		return err
	}
	grids, err := book.grids()
	if err != nil {
		return err
	}
	for _, g := range grids {
		if err := g.scan(emit); err != nil {
			return err
		}
	}
	return emit(format.Chunk{Write: func(w io.Writer, _ []format.Fill) error {
		edited := slices.DeleteFunc(grids, func(g *grid) bool { return len(g.edits) == 0 })
		if len(edited) == 0 {
			_, err := w.Write(data)
			return err
		}
		return book.save(w, edited)
	}})
}

// grids reads the sheets that have a header. If none has, it keeps the first that is not empty, so
// that a sheet of notes beside the catalogue is never taken for a table without a header.
func (b *workbook) grids() ([]*grid, error) {
	sheets, err := b.chosenSheets()
	if err != nil {
		return nil, err
	}
	for _, s := range sheets {
		if err := b.read(s); err != nil {
			return nil, err
		}
	}
	sheets = slices.DeleteFunc(sheets, func(s *sheet) bool { return len(s.rows) == 0 })
	headed := slices.DeleteFunc(slices.Clone(sheets), func(s *sheet) bool { return !table.HasHeader(b.in, s.head()) })
	if len(headed) == 0 {
		headed = sheets[:min(len(sheets), 1)]
	}
	grids := make([]*grid, len(headed))
	for i, s := range headed {
		if grids[i], err = newGrid(b, s); err != nil {
			return nil, err
		}
	}
	return grids, nil
}

// chosenSheets returns the sheet that the user named, or else all.
func (b *workbook) chosenSheets() ([]*sheet, error) {
	wanted := b.in.Layout.Sheet
	if wanted == "" {
		return slices.Clone(b.sheets), nil
	}
	var names []string
	for _, s := range b.sheets {
		if strings.EqualFold(s.name, wanted) {
			return []*sheet{s}, nil
		}
		names = append(names, s.name)
	}
	return nil, b.in.Errorf(0, "has no sheet %q; the sheets are %s", wanted, table.List(names))
}
