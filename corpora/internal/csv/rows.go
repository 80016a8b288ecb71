package csv

import (
	"slices"
	"strings"

	"github.com/alewright/alewright/corpora/internal/format"
)

// A row is a record of the file: its cells as text, and as the file spells them.
type row struct {
	line        int
	cells, raw  []string
	end         string
	backslashed bool // a quote inside a cell is escaped by a backslash
	stray       bool // a quote opens a cell but does not enclose it, or closes one that it did not open
}

// A dialect is how a file spells its rows.
type dialect struct {
	delimiter   string
	quoteAll    bool // the header is quoted, so quotes are never text
	width       int  // cells in the header, once it is known
	backslashed bool // a quote inside a cell is \" and not ""; set for one row at a time
}

// tabLines is how far a quote in a TSV may be from its partner. Further allows longer
// cells, and makes a stray quote hold up a pipe for longer.
const tabLines = 200

// parser cuts lines into rows. encoding/csv will not do: it forgets how a cell was
// quoted, and cannot take a stray quote at the start of a TSV cell for text.
type parser struct {
	in    *format.Input
	lines *format.Lines
	dialect
}

// parse reads the row that starts skip lines ahead, and says how many lines it takes.
// It consumes nothing, and returns no lines at the end of the input.
//
// PHP and some databases write a quote inside a cell as \". That is tried on a row that makes no sense otherwise,
// since by the standard the same two characters end a cell that ends in a backslash.
func (p *parser) parse(skip int) (row, int, error) {
	r, lines, err := p.parseRow(skip)
	if err == nil && (p.fits(r) && len(r.cells) >= p.width || !slices.ContainsFunc(r.raw, func(raw string) bool { return strings.Contains(raw, `\"`) })) {
		return r, lines, err
	}
	p.backslashed = true
	other, otherLines, otherErr := p.parseRow(skip)
	p.backslashed = false
	if otherErr == nil && p.fits(other) && (err != nil || !p.fits(r) || len(other.cells) > len(r.cells)) {
		return other, otherLines, nil
	}
	return r, lines, err
}

// fits reports whether a row's quotes are in order, and it is no wider than the header.
func (p *parser) fits(r row) bool { return !r.stray && !p.overflows(r) }

// overflows reports whether a row has text beyond the header's last column.
func (p *parser) overflows(r row) bool {
	return p.width > 0 && len(r.cells) > p.width && strings.TrimSpace(strings.Join(r.cells[p.width:], "")) != ""
}

func (p *parser) parseRow(skip int) (r row, lines int, err error) {
	line, ok := p.lines.Peek(skip)
	if !ok {
		return row{}, 0, p.lines.Err()
	}
	r.line, r.backslashed = line.Number, p.backslashed
	at := position{line: skip, rest: line.Text}
	for {
		text, raw, next, err := p.cell(at, len(r.cells))
		if err != nil {
			return row{}, 0, err
		}
		r.cells, r.raw = append(r.cells, text), append(r.raw, raw)
		r.stray = r.stray || text == raw && (strings.HasPrefix(raw, `"`) || strings.HasSuffix(raw, `"`))
		if at = next; at.rest == "" {
			last, _ := p.lines.Peek(at.line)
			r.end = last.End
			return r, at.line - skip + 1, nil
		}
		at.rest = at.rest[len(p.delimiter):]
	}
}

// position is the unread rest of a line that lies ahead.
type position struct {
	line int
	rest string
}

// cell reads the cell that starts at a position: its text, its spelling, and where it ends.
func (p *parser) cell(at position, column int) (text, raw string, next position, err error) {
	tabs := p.delimiter == "\t" && !p.quoteAll // in such a file a quote may be text
	if strings.HasPrefix(at.rest, `"`) || !tabs && strings.HasPrefix(at.rest, ` "`) {
		raw, next, closed := p.quoted(at, tabs)
		switch {
		case closed && (next.rest == "" || strings.HasPrefix(next.rest, p.delimiter)):
			inner := strings.Trim(raw, " ")
			inner = inner[1 : len(inner)-1]
			if p.backslashed {
				return backslashedReader.Replace(inner), raw, next, nil
			}
			if !tabs || p.needsQuotes(inner, at, column) {
				return strings.ReplaceAll(inner, `""`, `"`), raw, next, nil
			}
		case tabs: // the quote is text
		case !closed || next.line > at.line:
			if err := p.lines.Err(); err != nil {
				return "", "", at, err
			}
			line, _ := p.lines.Peek(at.line)
			return "", "", at, p.in.Errorf(line.Number, `the quote that opens cell %d is not closed; write a quote inside a cell as ""`, column+1)
		case (p.width > 0 || p.in.Layout.NoHeader) && strings.Contains(raw, p.delimiter):
			// It may be one cell or several, and filling the wrong one would overwrite source text.
			line, _ := p.lines.Peek(at.line)
			return "", "", at, p.in.Errorf(line.Number, `text follows the quote that closes cell %d; put quotes around the whole cell, and write those inside it as ""`, column+1)
		}
	}
	text, _, _ = strings.Cut(at.rest, p.delimiter)
	return text, text, position{at.line, at.rest[len(text):]}, nil
}

// needsQuotes reports whether a spreadsheet would have quoted this TSV cell. If not, the quotes are text.
func (p *parser) needsQuotes(inner string, at position, column int) bool {
	if strings.Contains(inner, "\t") {
		return p.width > 0 && column+strings.Count(at.rest, "\t") >= p.width
	}
	return strings.ContainsAny(inner, "\",\r\n")
}

// quoted reads from an opening quote to the closing one and any spaces after it.
func (p *parser) quoted(at position, tabs bool) (raw string, next position, closed bool) {
	var b strings.Builder
	first, from := at.line, strings.IndexByte(at.rest, '"')+1
	for {
		i := strings.IndexByte(at.rest[from:], '"')
		switch {
		case i >= 0 && p.backslashed && endsInEscape(at.rest[from:from+i]):
			from += i + 1
			continue
		case i >= 0 && strings.HasPrefix(at.rest[from+i:], `""`):
			from += i + 2
			continue
		case i >= 0:
			rest := strings.TrimLeft(at.rest[from+i+1:], " ")
			b.WriteString(at.rest[:len(at.rest)-len(rest)])
			return b.String(), position{at.line, rest}, true
		case b.Len() > format.MaxRecord, tabs && (at.line-first >= tabLines || strings.Contains(at.rest, "\t")):
			return "", at, false
		}
		line, _ := p.lines.Peek(at.line)
		b.WriteString(at.rest + line.End)
		following, ok := p.lines.Peek(at.line + 1)
		if !ok {
			return "", at, false
		}
		at, from = position{at.line + 1, following.Text}, 0
	}
}

// next consumes a row. It reports false at the end of the input.
func (p *parser) next() (row, bool, error) {
	r, lines, err := p.parse(0)
	for range lines {
		p.lines.Next()
	}
	return r, lines > 0, err
}
