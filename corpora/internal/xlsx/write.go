package xlsx

import (
	"errors"
	"fmt"
	"io"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"github.com/alewright/alewright/corpora/internal/format"
)

// fits refuses a text that is too long for a cell.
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
	extras format.Extras
}

// textWidth is the width of a language's column, in characters.
const textWidth = 60

// NewWriter starts a workbook of one sheet.
func NewWriter(w io.Writer, languages []string) (format.Writer, error) {
	return format.NewDeferredWriter(func(extras format.Extras) (format.Writer, error) { return start(w, languages, extras) }), nil
}

func start(w io.Writer, languages []string, extras format.Extras) (format.Writer, error) {
	book := excelize.NewFile()
	stream, streamErr := book.NewStreamWriter(book.GetSheetName(0))
	shaded, styleErr := book.NewStyle(&excelize.Style{Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{shadeColour}}})
	if err := errors.Join(streamErr, styleErr); err != nil {
		return nil, err
	}
	x := &writer{w: w, book: book, stream: stream, shaded: shaded, extras: extras}
	return x, errors.Join(stream.SetColWidth(2, 1+len(languages), textWidth), x.row(extras.Columns(languages), 0))
}

func (x *writer) Write(r format.Record) error {
	if r.Fuzzy || r.Rejected {
		return x.row(x.extras.Cells(r), len(r.Variants)-1)
	}
	return x.row(x.extras.Cells(r), 0)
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

// leastWidth leaves room to type in an empty column, in characters.
const leastWidth = 14

// WriteTable writes rows of any cells as a workbook. The first row stays in view.
func WriteTable(w io.Writer, rows [][]string) error {
	book := excelize.NewFile()
	stream, err := book.NewStreamWriter(book.GetSheetName(0))
	if err != nil {
		return err
	}
	var widths []int
	for _, row := range rows {
		for i, cell := range row {
			if i == len(widths) {
				widths = append(widths, leastWidth)
			}
			widths[i] = max(widths[i], min(textWidth, utf8.RuneCountInString(cell)+1))
		}
	}
	err = stream.SetPanes(&excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"})
	for i, width := range widths {
		err = errors.Join(err, stream.SetColWidth(i+1, i+1, float64(width)))
	}
	x := &writer{w: w, book: book, stream: stream}
	for _, row := range rows {
		if err = errors.Join(err, x.row(row, 0)); err != nil {
			return errors.Join(err, book.Close())
		}
	}
	return x.Close()
}
