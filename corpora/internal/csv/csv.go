// Package csv reads and writes delimited text: CSV in its dialects, and TSV.
//
// The delimiter is the one under which the first rows have a header that names
// languages. Cells keep their spelling, so those not filled come back byte for byte.
package csv

import (
	"io"
	"slices"
	"strings"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/corpora/internal/table"
)

// Scan reads a table whose delimiter is most likely a comma.
func Scan(in *format.Input, emit func(format.Chunk) error) error {
	return scan(in, []string{",", ";", "\t", "|"}, emit)
}

// ScanTabs reads a table whose delimiter is most likely a tab.
func ScanTabs(in *format.Input, emit func(format.Chunk) error) error {
	return scan(in, []string{"\t", ";", ",", "|"}, emit)
}

func scan(in *format.Input, delimiters []string, emit func(format.Chunk) error) error {
	p := &parser{in: in, lines: format.NewLines(in)}
	if first, ok := p.lines.Peek(0); ok {
		if sep, found := strings.CutPrefix(strings.Trim(first.Text, `"`), "sep="); found && sep != "" {
			delimiters = []string{string([]rune(sep)[:1])}
			p.lines.Next()
			if err := emit(format.Verbatim(first.Text + first.End)); err != nil {
				return err
			}
		}
	}
	if in.Layout.Delimiter != 0 {
		delimiters = []string{string(in.Layout.Delimiter)}
	}
	layout, err := table.Detect(in, p.chooseDelimiter(delimiters))
	if err != nil {
		return err
	}
	for i := 0; ; i++ {
		r, ok, err := p.next()
		if err != nil || !ok {
			return err
		}
		chunk := format.Verbatim(strings.Join(r.raw, p.delimiter) + r.end)
		if i == layout.Header {
			chunk = p.header(r, layout)
		} else if i > layout.Header {
			if chunk, err = p.body(r, layout); err != nil {
				return err
			}
		}
		if err := emit(chunk); err != nil {
			return err
		}
	}
}

// chooseDelimiter sets the delimiter and returns the first rows as it cuts them. It reads
// no further than a header that is beyond doubt, so that a pipe is answered at once.
func (p *parser) chooseDelimiter(delimiters []string) [][]string {
	heads := make([][][]string, len(delimiters))
	skips := make([]int, len(delimiters))
	for range table.HeadRows {
		for d, delimiter := range delimiters {
			p.delimiter = delimiter
			r, lines, _ := p.parse(skips[d]) // a fault is reported when its row is consumed
			if lines == 0 {
				continue
			}
			heads[d], skips[d] = append(heads[d], r.cells), skips[d]+lines
			if table.FromHeader(p.in, r.cells).Certain() && !p.in.Layout.NoHeader && !holdsAny(r.cells, delimiters) {
				return heads[d]
			}
		}
	}
	best := 0
	for d := range delimiters {
		if evenness(heads[d]) > evenness(heads[best]) {
			best = d
		}
	}
	p.delimiter = delimiters[best]
	return heads[best]
}

func holdsAny(cells, delimiters []string) bool {
	return strings.ContainsAny(strings.Join(cells, ""), strings.Join(delimiters, ""))
}

// evenness counts the rows of the commonest width above one, if they are most of the rows.
func evenness(rows [][]string) int {
	counts, most, total := map[int]int{}, 0, 0
	for _, cells := range rows {
		if len(cells) > 1 {
			counts[len(cells)]++
			most = max(most, counts[len(cells)])
		}
		if len(cells) > 1 || cells[0] != "" {
			total++
		}
	}
	if 2*most < total {
		return 0
	}
	return most
}

// header learns the dialect from the header row, and returns it with the added columns.
func (p *parser) header(r row, layout *table.Layout) format.Chunk {
	p.width = len(r.cells)
	p.quoteAll = !slices.ContainsFunc(r.raw, func(raw string) bool { return raw != "" && raw[0] != '"' })
	chunk := format.Verbatim(p.join(r, layout, layout.Added))
	chunk.Columns = r.cells
	return chunk
}

// body returns a row below the header.
func (p *parser) body(r row, layout *table.Layout) (format.Chunk, error) {
	if p.overflows(r) {
		return format.Chunk{}, p.in.Errorf(r.line, "the row has %d cells but the header has %d; put quotes around a cell that holds %q",
			len(r.cells), p.width, p.delimiter)
	}
	if layout.IsHeader(r.cells) {
		return format.Verbatim(p.join(r, layout, layout.Added)), nil
	}
	var escaped []int // the cells that spell their line ends as \n
	for i, text := range r.cells {
		text, found := readLineEnds(unguard(text))
		if r.cells[i] = text; found {
			escaped = append(escaped, i)
		}
	}
	d, records := p.dialect, layout.Records(r.cells, r.line)
	d.backslashed = r.backslashed
	return format.Chunk{Records: records, Write: func(w io.Writer, fills []format.Fill) error {
		text := strings.Join(r.raw, d.delimiter) + r.end
		// An empty row is left alone, unless it has quotes: how those are read depends on its width.
		if len(fills) > 0 || len(layout.Added) > 0 && (len(records) > 0 || strings.Contains(text, `"`)) {
			cells := make([]table.Cell, len(fills))
			for i, fill := range fills {
				cells[i] = table.Cell{Column: layout.Column(fill.Record, fill.Variant), Text: fill.Text.String()}
				source, _ := format.Slots(records[fill.Record].Variants, p.in.From, p.in.To)
				if model := layout.Column(fill.Record, source); slices.Contains(escaped, model) {
					cells[i].Text = spellLineEnds(cells[i].Text, r.raw[model])
				}
			}
			text = d.join(r, layout, slices.Concat(cells, layout.StatusCells(fills)))
		}
		_, err := io.WriteString(w, text)
		return err
	}}, nil
}

// join spells a row with some cells replaced.
func (d dialect) join(r row, layout *table.Layout, cells []table.Cell) string {
	raw := slices.Clone(r.raw)
	for len(cells)+len(layout.Added) > 0 && len(raw) < layout.Width() {
		raw = append(raw, "")
	}
	for _, c := range cells {
		raw[c.Column] = d.spell(c.Text)
	}
	return strings.Join(raw, d.delimiter) + r.end
}
