// Package xlsx reads, fills and writes Excel workbooks, through excelize.
//
// Each sheet with language columns is a table, and each cell is the text that Excel shows.
// Filling stores text, never a formula, and shades the cells that need a look.
package xlsx

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/corpora/internal/table"
)

// maxCells bounds the memory that a workbook takes, since a few far-flung cells can stand for a vast grid.
const maxCells = 20_000_000

type sheet struct {
	name   string
	rows   [][]string
	layout *table.Layout
}

// Scan emits a chunk for each row. Their Write only notes the fills; a last chunk writes the workbook.
func Scan(in *format.Input, emit func(format.Chunk) error) error {
	data, err := in.ReadAll(format.MaxDocument)
	if err != nil {
		return err
	}
	sheets, err := read(in, data)
	if err != nil {
		return err
	}
	var edits []edit
	for _, s := range sheets {
		header := format.Verbatim("")
		header.Columns = s.layout.Names
		if err := emit(header); err != nil {
			return err
		}
		for i := s.layout.Header + 1; i < len(s.rows); i++ {
			chunk := format.Chunk{Records: s.layout.Records(s.rows[i], i+1), Write: func(_ io.Writer, fills []format.Fill) error {
				for _, f := range fills {
					edits = append(edits, edit{sheet: s, row: i, Fill: f})
				}
				return nil
			}}
			if err := emit(chunk); err != nil {
				return err
			}
		}
	}
	return emit(format.Chunk{Write: func(w io.Writer, _ []format.Fill) error { return save(in, w, data, edits) }})
}

func open(in *format.Input, data []byte) (*excelize.File, error) {
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: format.MaxDocument, UnzipXMLSizeLimit: format.MaxDocument})
	switch {
	case err != nil && strings.Contains(err.Error(), "unzip size"):
		return nil, in.Errorf(0, "unpacks to more than the limit of %d MB; save it as CSV", format.MaxDocument>>20)
	case err != nil:
		return nil, in.Errorf(0, "is not an XLSX workbook, or is damaged: %w", err)
	case len(book.GetSheetList()) == 0:
		return nil, errors.Join(in.Errorf(0, "is a zip archive but not an XLSX workbook; unpack it, or save it as XLSX or CSV"), book.Close())
	}
	return book, nil
}

// read returns the sheets that hold text in a language.
func read(in *format.Input, data []byte) (sheets []*sheet, err error) {
	book, err := open(in, data)
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, book.Close()) }()
	names := book.GetSheetList()
	if wanted := in.Layout.Sheet; wanted != "" {
		i := slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(name, wanted) })
		if i < 0 {
			return nil, in.Errorf(0, "has no sheet %q; the sheets are %s", wanted, table.List(names))
		}
		names = names[i : i+1]
	}
	budget := maxCells
	for _, name := range names {
		rows, err := cells(book, name, &budget)
		if err != nil {
			return nil, in.Errorf(0, "sheet %q: %w", name, err)
		}
		sheets = append(sheets, &sheet{name: name, rows: rows})
	}
	if sheets, err = layOut(in, sheets); err != nil {
		return nil, err
	}
	for _, s := range sheets {
		if err := s.rawDates(book); err != nil {
			return nil, in.Errorf(0, "sheet %q: %w", s.name, err)
		}
	}
	return sheets, nil
}

// cells reads a sheet, and takes its size from the budget of cells.
func cells(book *excelize.File, name string, budget *int) ([][]string, error) {
	iterator, err := book.Rows(name)
	if err != nil {
		return nil, err
	}
	var rows [][]string
	for err == nil && iterator.Next() {
		var row []string
		row, err = iterator.Columns()
		if *budget -= len(row) + 1; *budget < 0 {
			err = fmt.Errorf("the workbook has more than the limit of %d million cells; save the sheet as CSV", maxCells/1_000_000)
		}
		rows = append(rows, row)
	}
	return rows, errors.Join(err, iterator.Error(), iterator.Close())
}

// layOut keeps the sheets that have a header. If none has, it keeps the first that is not empty, so
// that a sheet of notes beside the catalogue is never taken for a table without a header.
func layOut(in *format.Input, sheets []*sheet) ([]*sheet, error) {
	sheets = slices.DeleteFunc(sheets, func(s *sheet) bool {
		return !slices.ContainsFunc(s.rows, func(row []string) bool { return len(row) > 0 })
	})
	if slices.ContainsFunc(sheets, func(s *sheet) bool { return table.HasHeader(in, s.rows) }) {
		sheets = slices.DeleteFunc(sheets, func(s *sheet) bool { return !table.HasHeader(in, s.rows) })
	} else {
		sheets = sheets[:min(len(sheets), 1)]
	}
	for _, s := range sheets {
		var err error
		if s.layout, err = table.Detect(in, s.rows); err != nil {
			return nil, err
		}
	}
	return sheets, nil
}

// rawDates puts the stored number in place of each date as shown, which may be as unclear as 01-02-24.
func (s *sheet) rawDates(book *excelize.File) error {
	column := s.layout.DateColumn()
	if column < 0 {
		return nil
	}
	iterator, err := book.Rows(s.name)
	if err != nil {
		return err
	}
	for i := 0; err == nil && iterator.Next(); i++ {
		var raw []string
		if raw, err = iterator.Columns(excelize.Options{RawCellValue: true}); column < min(len(raw), len(s.rows[i])) {
			s.rows[i][column] = raw[column]
		}
	}
	return errors.Join(err, iterator.Close())
}
