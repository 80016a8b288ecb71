package xlsx

import (
	"errors"
	"io"

	"github.com/xuri/excelize/v2"

	"github.com/alewright/alewright/corpora/internal/format"
)

// shade marks a cell that a translator should look at.
var shade = excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"FFEB9C"}}

// An edit is a fill for a row of a sheet, counted from zero.
type edit struct {
	format.Fill
	sheet *sheet
	row   int
}

// save writes the workbook with its edits. With none, it writes the very bytes that were read.
func save(in *format.Input, w io.Writer, data []byte, edits []edit) (err error) {
	if len(edits) == 0 {
		_, err := w.Write(data)
		return err
	}
	book, err := open(in, data)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, book.Close()) }()
	e := editor{book: book, restyled: map[restyle]int{}, headed: map[heading]bool{}}
	for _, change := range edits {
		if err := e.apply(change); err != nil {
			return in.Errorf(change.row+1, "sheet %q: %w", change.sheet.name, err)
		}
	}
	return book.Write(w)
}

// An editor makes edits in a workbook.
type editor struct {
	book     *excelize.File
	restyled map[restyle]int  // the styles made so far
	headed   map[heading]bool // the new columns that have their heading
}

// A restyle is one of the workbook's styles, with or without our shade.
type restyle struct {
	style  int
	shaded bool
}

type heading struct {
	sheet  *sheet
	column int
}

func (e editor) apply(change edit) error {
	s, layout := change.sheet, change.sheet.layout
	column := layout.Column(change.Record, change.Variant)
	model := column
	for _, added := range layout.Added {
		if added.Column != column {
			continue
		}
		model = layout.Column(change.Record, 0) // a new column looks like its source
		if !e.headed[heading{s, column}] {
			e.headed[heading{s, column}] = true
			if err := e.addColumn(s, column, model, added.Text); err != nil {
				return err
			}
		}
	}
	return e.set(s.name, change.row, column, model, change.Text.String(), change.Doubtful)
}

// addColumn gives a new column the width of the column model, and its name in each header row.
func (e editor) addColumn(s *sheet, column, model int, name string) error {
	from, fromErr := excelize.ColumnNumberToName(model + 1)
	to, toErr := excelize.ColumnNumberToName(column + 1)
	width, widthErr := e.book.GetColWidth(s.name, from)
	if err := errors.Join(fromErr, toErr, widthErr); err != nil {
		return err
	}
	if err := e.book.SetColWidth(s.name, to, to, width); err != nil {
		return err
	}
	for i, row := range s.rows {
		if !s.layout.IsHeader(row) {
			continue
		}
		if err := e.set(s.name, i, column, model, name, false); err != nil {
			return err
		}
	}
	return nil
}

// set stores a text in a cell, styled like the cell in the column model.
func (e editor) set(sheet string, row, column, model int, text string, shaded bool) error {
	cell, cellErr := excelize.CoordinatesToCellName(column+1, row+1)
	like, likeErr := excelize.CoordinatesToCellName(model+1, row+1)
	style, styleErr := e.book.GetCellStyle(sheet, like)
	if err := errors.Join(cellErr, likeErr, styleErr, fits(text)); err != nil {
		return err
	}
	style, err := e.style(restyle{style, shaded})
	if err != nil {
		return err
	}
	return errors.Join(e.book.SetCellStr(sheet, cell, text), e.book.SetCellStyle(sheet, cell, cell, style))
}

// style returns a style with our shade added or taken away.
func (e editor) style(wanted restyle) (int, error) {
	if id, ok := e.restyled[wanted]; ok {
		return id, nil
	}
	style, err := e.book.GetStyle(wanted.style)
	if err != nil {
		return 0, err
	}
	id := wanted.style
	if shaded := len(style.Fill.Color) > 0 && style.Fill.Color[0] == shade.Color[0]; shaded != wanted.shaded {
		style.Fill = excelize.Fill{}
		if wanted.shaded {
			style.Fill = shade
		}
		id, err = e.book.NewStyle(style)
	}
	e.restyled[wanted] = id
	return id, err
}
