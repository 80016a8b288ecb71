package lexicon

import (
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/internal/text"
)

// The names of the three tables in a project's folder.
const (
	RowsFile     = "lexicon.tsv"
	FormsFile    = "forms.tsv"
	FeaturesFile = "features.tsv"
)

// Parse reads the three tables, any of which may be empty. They may have been saved by a
// spreadsheet. The error, if any, is an [ale.ErrorList] with the faults of all three.
func Parse(rows, forms, features []byte) (Tables, error) {
	var errs ale.ErrorList
	t := Tables{
		Rows:     open(&rowLayout, rows, &errs).items,
		Forms:    open(&formLayout, forms, &errs).items,
		Features: open(&featureLayout, features, &errs).items,
	}
	return t, errs.Err()
}

// OpenRows reads lexicon.tsv for editing.
func OpenRows(data []byte) (*Sheet[Row], error) { return openAlone(&rowLayout, data) }

// OpenForms reads forms.tsv for editing.
func OpenForms(data []byte) (*Sheet[Form], error) { return openAlone(&formLayout, data) }

// OpenFeatures reads features.tsv for editing.
func OpenFeatures(data []byte) (*Sheet[Feature], error) { return openAlone(&featureLayout, data) }

// Sheet is a table as text. Editing it keeps the other lines, the comments, the order, the
// line ends and the columns that alewright does not know.
type Sheet[T Row | Form | Feature] struct {
	layout    *layout[T]
	items     []T
	original  []byte // nil once it has been edited
	records   []record
	header    int      // index in records; -1 until there is one
	columns   []string // the name of each column, or "" for one that is not alewright's
	bom, end  string
	separator byte
}

// layout says how the items of one table are written.
type layout[T any] struct {
	file    string
	columns []string                      // of a new table
	column  func(heading string) string   // the name of a column, or "" if it is unknown
	lacks   func(columns []string) string // what the header must have and has not
	read    func(c cells) (T, error)
	write   func(item T) []field
}

// field is the text of one cell.
type field struct{ column, text string }

// cells is a record under its header.
type cells struct {
	record
	columns []string
}

// at returns cell i without the differences that nobody can see.
func (c cells) at(i int) string {
	if i < 0 || i >= len(c.cells) {
		return ""
	}
	return norm.NFC.String(strings.TrimSpace(strings.TrimRight(c.cells[i], "\x00")))
}

func (c cells) get(column string) string { return c.at(slices.Index(c.columns, column)) }

func openAlone[T Row | Form | Feature](l *layout[T], data []byte) (*Sheet[T], error) {
	var errs ale.ErrorList
	if s := open(l, data, &errs); len(errs) == 0 {
		return s, nil
	}
	return nil, errs.Err()
}

func open[T Row | Form | Feature](l *layout[T], data []byte, errs *ale.ErrorList) *Sheet[T] {
	s := &Sheet[T]{layout: l, original: data, end: "\n"}
	str, marked := strings.CutPrefix(text.Decode(data), text.BOM)
	if marked {
		s.bom = text.BOM
	}
	if first, _, _ := strings.Cut(str, "\n"); strings.HasSuffix(first, "\r") {
		s.end = "\r\n"
	}
	s.separator = findSeparator(str)
	s.records = splitRecords(str, s.separator)
	s.header = slices.IndexFunc(s.records, func(r record) bool { return r.cells != nil })
	if s.header < 0 || !s.readHeader(errs) {
		return s
	}
	s.items = make([]T, 0, len(s.records)-s.header-1)
	for _, r := range s.records[s.header+1:] {
		if r.cells == nil {
			continue
		}
		if stray := s.stray(r); stray != "" {
			errs.Add(ale.Pos{File: l.file, Line: r.line}, "%q is in a column with no heading; remove a tab before it, or head the column, as with note", stray)
		} else if item, err := l.read(cells{r, s.columns}); err != nil {
			errs.Add(ale.Pos{File: l.file, Line: r.line}, "%v", err)
		} else {
			s.items = append(s.items, item)
		}
	}
	return s
}

// stray returns text that lies to the right of the header and is no comment. It may be a word that has slipped.
func (s *Sheet[T]) stray(r record) string {
	for _, cell := range r.cells[min(len(s.columns), len(r.cells)):] {
		if cell = strings.TrimSpace(cell); cell != "" && cell[0] != '#' {
			return cell
		}
	}
	return ""
}

// readHeader names the columns, and reports whether the table can be read by them.
func (s *Sheet[T]) readHeader(errs *ale.ErrorList) bool {
	header := s.records[s.header]
	pos := ale.Pos{File: s.layout.file, Line: header.line}
	for _, heading := range header.cells {
		column := s.layout.column(strings.ToLower(strings.TrimSpace(heading)))
		if column != "" && slices.Contains(s.columns, column) {
			errs.Add(pos, "two columns are headed %s; remove or rename one", column)
			return false
		}
		s.columns = append(s.columns, column)
	}
	lacks := s.layout.lacks(s.columns)
	if lacks != "" {
		errs.Add(pos, "the first line should name the columns, with tabs between them, but lacks %s; a title or comment starts with #", lacks)
	}
	return lacks == ""
}

// Items returns what the table held when it was opened. Their lines go on naming them through all edits.
func (s *Sheet[T]) Items() []T { return s.items }
