package page

import (
	"strings"

	"golang.org/x/text/width"
)

// Table is rows of cells under headings.
type Table struct {
	Columns []Column
	Rows    [][]string
}

// Column is the heading of a column.
type Column struct {
	Name    string
	Figures bool // its cells are set to the right
}

// NewTable returns a table without rows. A heading that starts with > is that of a column of figures.
func NewTable(headings ...string) *Table {
	t := &Table{}
	for _, heading := range headings {
		name, figures := strings.CutPrefix(heading, ">")
		t.Columns = append(t.Columns, Column{name, figures})
	}
	return t
}

// Add adds a row, with a cell for each column.
func (t *Table) Add(cells ...string) { t.Rows = append(t.Rows, cells) }

// maxCell is the most characters of a cell that a terminal is shown.
const maxCell = 72

// String sets the table for a terminal.
func (t *Table) String() string {
	lines, widths := make([][]string, 1+len(t.Rows)), make([]int, len(t.Columns))
	for n, c := range t.Columns {
		lines[0], widths[n] = append(lines[0], c.Name), columns(c.Name)
		for i, row := range t.Rows {
			cell := Clip(row[n], maxCell)
			lines[i+1], widths[n] = append(lines[i+1], cell), max(widths[n], columns(cell))
		}
	}
	var b strings.Builder
	for _, cells := range lines {
		for n, cell := range cells {
			if padding := strings.Repeat(" ", widths[n]-columns(cell)); t.Columns[n].Figures {
				cells[n] = padding + cell
			} else {
				cells[n] = cell + padding
			}
		}
		b.WriteString(strings.TrimRight(strings.Join(cells, "  "), " ") + "\n")
	}
	return b.String()
}

// columns returns how wide a terminal shows a text.
func columns(text string) (n int) {
	for _, r := range text {
		if kind := width.LookupRune(r).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
			n++
		}
		n++
	}
	return n
}
