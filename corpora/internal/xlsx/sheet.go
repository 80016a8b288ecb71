package xlsx

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/alewright/alewright/corpora/internal/table"
)

// maxCells bounds the memory that a workbook takes. Only the cells that hold something count, and the shared strings.
const maxCells = 20_000_000

// A sheet is the cells of a worksheet that hold something, with the places in its part that filling may change.
type sheet struct {
	name, part string
	rows       []row
	merged     areas
	computed   areas // the results of array formulas, of which only the first cell has the formula

	dimension span // the element that gives the used range; empty if there is none
	columns   span // the elements that give the columns' widths and styles; likewise
}

// A span is the bytes of a part from start up to end.
type span struct{ start, end int64 }

type row struct {
	span
	number int
	cells  []cell // in the order of their columns
}

type cell struct {
	text          string // a number as it is stored
	column, style int    // the column counts from zero
	kind          kind
	formula       bool
}

type kind uint8

const (
	plainText  kind = iota
	richText        // has several fonts
	number          // or a date
	errorValue      // such as #N/A
	picture
)

// at returns the cell in a column, which is empty if the row has none there.
func (r *row) at(column int) cell {
	if i, ok := slices.BinarySearchFunc(r.cells, column, func(c cell, column int) int { return c.column - column }); ok {
		return r.cells[i]
	}
	return cell{column: column}
}

// head returns the first rows as stored, for finding the header.
func (s *sheet) head() [][]string {
	rows := make([][]string, min(len(s.rows), table.HeadRows))
	for i := range rows {
		cells := s.rows[i].cells
		rows[i] = make([]string, cells[len(cells)-1].column+1)
		for _, c := range cells {
			rows[i][c.column] = c.text
		}
	}
	return rows
}

func (b *workbook) countCell() error {
	if b.cells++; b.cells > maxCells {
		return fmt.Errorf("the workbook has more than the limit of %d million cells; save the sheet as CSV", maxCells/1_000_000)
	}
	return nil
}

// A sheetReader fills a sheet from its part.
type sheetReader struct {
	*source
	book   *workbook
	sheet  *sheet
	number int // of the last row
}

func (b *workbook) read(s *sheet) error {
	return b.stream(s.part, func(content io.Reader) error {
		b.source.start(content)
		r := &sheetReader{source: b.source, book: b, sheet: s}
		if err := r.rootChildren(r.section); err != nil {
			return b.in.Errorf(r.number, "sheet %q cannot be read: %w", s.name, err)
		}
		return nil
	})
}

// section reads an element of the worksheet.
func (r *sheetReader) section(e xml.StartElement, start int64) error {
	s := r.sheet
	switch e.Name.Local {
	case "sheetData":
		return r.children(r.row)
	case "mergeCells":
		return r.children(func(e xml.StartElement, _ int64) error {
			if err := s.merged.add(attribute(e, "ref")); err != nil {
				return err
			}
			return r.decoder.Skip()
		})
	}
	err := r.decoder.Skip()
	switch {
	case len(s.rows) > 0: // out of place, and left alone
	case e.Name.Local == "dimension" && s.columns == span{}:
		s.dimension = span{start, r.offset()}
	case e.Name.Local == "cols":
		s.columns = span{cmp.Or(s.columns.start, start), r.offset()}
	}
	return err
}

func (r *sheetReader) row(e xml.StartElement, start int64) (err error) {
	if e.Name.Local != "row" {
		return r.decoder.Skip()
	}
	number := r.number + 1
	if given := attribute(e, "r"); given != "" {
		if number, err = strconv.Atoi(given); err != nil || number < 1 {
			return fmt.Errorf("%q is not the number of a row", given)
		}
	}
	r.number = number
	var cells []cell
	column := -1
	err = r.children(func(e xml.StartElement, _ int64) (err error) {
		if e.Name.Local != "c" {
			return r.decoder.Skip()
		}
		if column, err = columnAfter(column, attribute(e, "r")); err != nil {
			return err
		}
		c, err := r.cell(e)
		if err != nil || c.text == "" && !c.formula && c.kind != picture {
			return err
		}
		c.column, c.style = column, atoi(attribute(e, "s"))
		cells = append(cells, c)
		return r.book.countCell()
	})
	if err != nil {
		return err
	}
	if len(cells) > 0 {
		r.sheet.rows = append(r.sheet.rows, row{span: span{start, r.offset()}, number: number, cells: cells})
	}
	r.number, err = r.skipEmptyRows(number)
	return err
}

// columnAfter returns the column of a cell, which is the next one if the cell has no name.
func columnAfter(previous int, name string) (column int, err error) {
	if column = previous + 1; name != "" {
		column, _, err = excelize.CellNameToCoordinates(name)
		column--
	}
	if err != nil || column <= previous || column >= excelize.MaxColumns {
		return 0, fmt.Errorf("the cell %q is out of place", name)
	}
	return column, nil
}

// atoi reads an attribute that is zero by default.
func atoi(s string) int {
	n, _ := strconv.Atoi(s)
	return n
}

// cell reads the content of a cell. A formula has the value that was last computed for it, if any.
func (r *sheetReader) cell(e xml.StartElement) (c cell, err error) {
	var value string
	formula := false
	err = r.children(func(e xml.StartElement, _ int64) (err error) {
		switch e.Name.Local {
		case "v":
			value, err = r.chars()
			return err
		case "is":
			c, err = r.text()
			return err
		case "f":
			formula, r.book.formulas = true, true
			if ref := attribute(e, "ref"); ref != "" && attribute(e, "t") != "shared" { // each cell that shares a formula says so
				err = r.sheet.computed.add(ref)
			}
		}
		return cmp.Or(err, r.decoder.Skip())
	})
	switch stored := attribute(e, "t"); {
	case attribute(e, "vm") != "" && stored == "e":
		c = cell{kind: picture}
	case value == "":
	case stored == "s":
		i, numberErr := strconv.Atoi(strings.TrimSpace(value))
		if numberErr != nil || i < 0 || i >= len(r.book.strings) {
			return c, fmt.Errorf("the cell %q refers to a text that the workbook lacks", attribute(e, "r"))
		}
		c = r.book.strings[i]
	case stored == "b":
		c = cell{text: strings.ToUpper(strconv.FormatBool(isTrue(value)))}
	case stored == "e":
		c = cell{kind: errorValue, text: value}
	case stored == "" || stored == "n":
		c = cell{kind: number, text: value}
	default:
		c = cell{text: unescape(value)}
	}
	c.formula = formula
	return c, err
}
