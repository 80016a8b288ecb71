package xlsx

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/corpora/internal/table"
)

// A grid is a sheet that is read as a table.
type grid struct {
	*sheet
	book   *workbook
	layout *table.Layout
	texts  []int       // the columns that hold text in a language
	places map[int]int // for each column that the layout adds, its column in the sheet

	headers  []int          // the rows that are the header or repeat it
	edits    map[int][]edit // by row; like headers, as an index into rows
	headings []edit         // of the new columns that got a translation
	patches  []patch        // the edits as markup, in the order of the part
}

func newGrid(b *workbook, s *sheet) (*grid, error) {
	layout, err := table.Detect(b.in, s.head())
	if err != nil {
		return nil, err
	}
	g := &grid{sheet: s, book: b, layout: layout, texts: layout.TextColumns(), places: map[int]int{}, edits: map[int][]edit{}}
	if layout.Header >= 0 {
		g.headers = []int{layout.Header}
	}
	return g, g.placeAdded()
}

// placeAdded puts each new column in the first one after the table that holds nothing.
func (g *grid) placeAdded() error {
	if len(g.layout.Added) == 0 {
		return nil
	}
	rows := g.rows[max(g.layout.Header, 0):]
	used := make([]bool, excelize.MaxColumns)
	for _, r := range rows {
		for _, c := range r.cells {
			used[c.column] = true
		}
	}
	column := max(len(g.layout.Names), slices.Max(g.texts)+1)
	for _, added := range g.layout.Added {
		for ; column < len(used); column++ {
			if _, merged := g.merged.around(column, rows[0].number); !used[column] && !merged {
				break
			}
		}
		if column >= len(used) {
			return g.book.in.Errorf(rows[0].number, "sheet %q has no empty column left for %q; add one before its last", g.name, added.Text)
		}
		g.places[added.Column] = column
		column++
	}
	return nil
}

// column returns the column in the sheet of a variant of one of a row's records.
func (g *grid) column(record, variant int) int { return g.place(g.layout.Column(record, variant)) }

// place returns the column in the sheet of one of the layout's.
func (g *grid) place(column int) int {
	if place, added := g.places[column]; added {
		return place
	}
	return column
}

// scan emits the header, and a chunk for each row below it.
func (g *grid) scan(emit func(format.Chunk) error) error {
	header := format.Verbatim("")
	header.Columns = g.layout.Names
	if err := emit(header); err != nil {
		return err
	}
	texts := make([]string, g.layout.Width()-len(g.layout.Added))
	for i := g.layout.Header + 1; i < len(g.rows); i++ {
		r := &g.rows[i]
		shown := g.show(r, texts)
		if g.layout.IsHeader(shown) {
			g.headers = append(g.headers, i)
		}
		records := g.layout.Records(shown, r.number)
		clear(shown)
		for n := range records {
			g.guard(i, n, &records[n])
		}
		err := emit(format.Chunk{Records: records, Write: func(_ io.Writer, fills []format.Fill) error { return g.note(i, records, fills) }})
		if err != nil {
			return err
		}
	}
	return nil
}

// show returns the cells of a row that belong to the table as Excel shows them. It writes them into texts, which is blank.
func (g *grid) show(r *row, texts []string) []string {
	width := len(g.layout.Names)
	for _, c := range r.cells {
		if c.column >= len(texts) {
			break
		}
		width, texts[c.column] = max(width, c.column+1), c.text
		switch isText := slices.Contains(g.texts, c.column); {
		case c.kind == number && c.column == g.layout.DateColumn():
			texts[c.column] = g.book.day(c.text)
		case !isText && c.column != g.layout.IDColumn():
		case g.hidden(c.column, r.number), isText && c.formula && c.kind == number && c.text == "0": // what a look-up of an empty cell gives
			texts[c.column] = ""
		case c.kind == number:
			texts[c.column] = g.book.styles.show(c)
		case c.kind == errorValue && !table.IsError(c.text): // one of the kinds that Excel keeps adding
			texts[c.column] = "#VALUE!"
		}
	}
	return texts[:width]
}

// hidden reports whether a cell is covered by a merged one. Some programs keep what it held.
func (g *grid) hidden(column, row int) bool {
	a, merged := g.merged.around(column, row)
	return merged && !a.startsAt(column, row)
}

// day returns the stored number of a date, counted from 1900. The date as shown may be as unclear as 01-02-24.
func (b *workbook) day(stored string) string {
	const (
		daysBefore1904 = 1462
		lastDay        = 2958465 // the end of the year 9999; more is a date spelled 20240301
	)
	if days, err := strconv.ParseFloat(stored, 64); err == nil && b.from1904 && days <= lastDay {
		return strconv.FormatFloat(days+daysBefore1904, 'f', -1, 64)
	}
	return stored
}

// guard completes the nth record of a row with what the cells themselves tell: which may not be written, and which fonts would be lost.
func (g *grid) guard(index, n int, record *format.Record) {
	in, r := g.book.in, &g.rows[index]
	record.Attribute = g.name + "!" + record.Attribute
	source, _ := format.Slots(record.Variants, in.From, in.To)
	if !in.Filling || source < 0 {
		return
	}
	place := func(column int) string { return fmt.Sprintf("cell %s of sheet %q", cellName(column, r.number), g.name) }
	from := r.at(g.column(n, source))
	for v := range record.Variants {
		if obstacle := g.obstacle(index, g.column(n, v), from.column); obstacle != "" {
			record.Variants[v].Protected = place(g.column(n, v)) + " " + obstacle
		}
	}
	switch {
	case from.kind == richText:
		record.Checks = append(record.Checks, func(format.Fill, []format.Fill) string {
			return place(from.column) + " has several fonts, and its translation has one"
		})
	case from.formula && from.text == "" && !g.book.computedOnce():
		in.Warn(r.number, place(from.column)+" has a formula with no stored result; open the workbook in a spreadsheet and save it")
	}
}

// computedOnce reports whether a spreadsheet has saved the workbook, and so stored the result of each formula.
func (b *workbook) computedOnce() bool {
	settings := b.main.root.Child("calcPr")
	return settings != nil && !isTrue(settings.Attr("fullCalcOnLoad"))
}

// obstacle says why a cell may not take the translation of the column source, or returns "".
func (g *grid) obstacle(index, column, source int) string {
	r := &g.rows[index]
	c := r.at(column)
	_, computed := g.computed.around(column, r.number)
	switch a, merged := g.merged.around(column, r.number); {
	case c.formula || computed:
		return "holds a formula"
	case c.kind == richText:
		return "holds text in several fonts"
	case c.kind == picture:
		return "holds a picture"
	case merged && (!a.startsAt(column, r.number) || g.shared(a, index, source)):
		return "is part of the merged cells " + a.String()
	}
	return ""
}

// shared reports whether merged cells that start in a row reach into another language's column, or stand beside a further source.
func (g *grid) shared(a area, index, source int) bool {
	if slices.ContainsFunc(g.texts, func(column int) bool { return column != a.left && a.spans(column) }) {
		return true
	}
	for _, below := range g.rows[index+1:] {
		if below.number > a.bottom {
			break
		}
		if strings.TrimSpace(below.at(source).text) != "" && !g.hidden(source, below.number) {
			return true
		}
	}
	return false
}
