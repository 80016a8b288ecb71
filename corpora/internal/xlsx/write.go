package xlsx

import (
	"errors"
	"fmt"
	"io"
	"unicode/utf16"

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

type editor struct {
	book     *excelize.File
	restyled map[restyle]int
	headed   map[heading]bool
}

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
	column := layout.Column(change.Fill)
	model := column
	for _, added := range layout.Added {
		if added.Column != column {
			continue
		}
		model = layout.Column(format.Fill{Record: change.Record}) // a new column looks like its source
		if !e.headed[heading{s, column}] {
			e.headed[heading{s, column}] = true
			if err := e.addColumn(s, column, model, added.Text); err != nil {
				return err
			}
		}
	}
	return e.set(s.name, change.row, column, model, change.Text.String(), change.Doubtful)
}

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
		if style.Fill = shade; shaded {
			style.Fill = excelize.Fill{}
		}
		id, err = e.book.NewStyle(style)
	}
	e.restyled[wanted] = id
	return id, err
}

// fits refuses a text that excelize would cut short.
func fits(text string) error {
	if len(text) > excelize.TotalCellChars && len(utf16.Encode([]rune(text))) > excelize.TotalCellChars {
		return fmt.Errorf("a text is longer than the %d characters that a cell holds; use CSV", excelize.TotalCellChars)
	}
	return nil
}

type writer struct {
	w      io.Writer
	book   *excelize.File
	stream *excelize.StreamWriter
	shaded int // the style of a doubtful translation
	rows   int
}

// textWidth is the width of a language's column, in characters.
const textWidth = 60

// NewWriter starts a workbook of one sheet.
func NewWriter(w io.Writer, languages []string) (format.Writer, error) {
	book := excelize.NewFile()
	stream, streamErr := book.NewStreamWriter(book.GetSheetName(0))
	shaded, styleErr := book.NewStyle(&excelize.Style{Fill: shade})
	if err := errors.Join(streamErr, styleErr); err != nil {
		return nil, err
	}
	x := &writer{w: w, book: book, stream: stream, shaded: shaded}
	return x, errors.Join(stream.SetColWidth(2, 1+len(languages), textWidth), x.row(format.Columns(languages), 0))
}

func (x *writer) Write(r format.Record) error {
	if r.Fuzzy || r.Rejected {
		return x.row(r.Cells(), len(r.Variants)-1)
	}
	return x.row(r.Cells(), 0)
}

// row appends a row, and shades the given number of cells after its ID and source.
func (x *writer) row(texts []string, shaded int) error {
	if x.rows++; x.rows > excelize.TotalRows {
		return fmt.Errorf("a sheet holds only %d rows; write CSV or TMX", excelize.TotalRows)
	}
	cells := make([]any, len(texts))
	for i, text := range texts {
		if err := fits(text); err != nil {
			return err
		}
		if cells[i] = text; i >= 2 && i < 2+shaded {
			cells[i] = excelize.Cell{StyleID: x.shaded, Value: text}
		}
	}
	return x.stream.SetRow(fmt.Sprint("A", x.rows), cells)
}

func (x *writer) Close() error {
	err := x.stream.Flush()
	if err == nil {
		err = x.book.Write(x.w)
	}
	return errors.Join(err, x.book.Close())
}
