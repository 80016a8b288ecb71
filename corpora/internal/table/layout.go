// Package table finds the languages in a grid of cells, for CSV, workbooks and JSON Lines.
//
// The first rows go in, and a Layout comes out: which row is the header, and which
// columns hold the same text in different languages. It then turns rows into records.
package table

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/internal/text"
)

// HeadRows is how far down a header is looked for. More allows a longer title block,
// and gives a row of data more chances to pass for the header.
const HeadRows = 30

// A Layout says what the columns of a table hold.
type Layout struct {
	Header int      // the index of the header row, or -1 if there is none
	Added  []Cell   // the headings of new target columns
	Names  []string // the headings found

	in     *format.Input
	groups [][]column // each holds one attribute in several languages
	fields fields
	status []int // the columns of [Layout.StatusCells]
	width  int
	langs  text.LanguageCache
}

// A Cell is a text for one column of a row.
type Cell struct {
	Column int
	Text   string
}

// Detect finds the layout of a table from its rows, or the first of them. If no column holds
// text in a language, the error lists the columns.
func Detect(in *format.Input, rows [][]string) (*Layout, error) {
	best := findHeader(in, rows)
	if best.score() == 0 {
		if err := best.withoutHeader(rows); err != nil {
			return nil, err
		}
	}
	for _, row := range rows[best.Header+1:] {
		best.width = max(best.width, len(row))
	}
	return best, best.AddTargets()
}

// HasHeader reports whether one of the first rows names a column of text.
func HasHeader(in *format.Input, rows [][]string) bool { return findHeader(in, rows).Header >= 0 }

// findHeader returns the layout of the first row that is a header beyond doubt, or else of the likeliest.
func findHeader(in *format.Input, rows [][]string) *Layout {
	best := &Layout{Header: -1, in: in}
	for i, row := range rows[:min(len(rows), HeadRows)] {
		if in.Layout.NoHeader || best.Certain() {
			break
		}
		if l := FromHeader(in, row); l.score() > best.score() {
			l.Header, best = i, l
		}
	}
	return best
}

// FromHeader returns the layout that a row describes, taken as the header.
func FromHeader(in *format.Input, names []string) *Layout {
	l := &Layout{in: in, Names: names, width: len(names), fields: findFields(names)}
	if in.Layout.SourceColumn != "" {
		l.chooseColumns()
		return l
	}
	wanted := l.wanted()
	var attributes []string
	groups, certain := map[string][]column{}, map[string]bool{}
	for i, name := range names {
		c, sure, ok := parseHeading(name, wanted)
		if !ok || i == l.fields.id && !l.mayBeIndonesian(i) {
			continue
		}
		c.index = i
		key := c.attribute()
		if slices.Contains(usageNames, key) {
			l.fields.usageOf[c.lang] = i
			continue
		}
		if groups[key] == nil {
			attributes = append(attributes, key)
		}
		groups[key] = append(groups[key], c)
		certain[key] = certain[key] || sure
	}
	for _, key := range attributes {
		if certain[key] || len(groups[key]) > 1 {
			l.groups = append(l.groups, l.withoutOrigin(groups[key]))
		}
	}
	l.addText()
	return l
}

// addText takes a column such as "text" for the source, if the table has nothing else but its translations.
func (l *Layout) addText() {
	i, others := find(l.Names, textNames), slices.Concat(l.groups...)
	if i >= 0 && l.areTargets(others) {
		l.groups = [][]column{append([]column{{index: i, role: format.Source}}, others...)}
	}
}

// areTargets reports whether each column is headed by nothing but "target" or a language to translate into.
func (l *Layout) areTargets(columns []column) bool {
	return !slices.ContainsFunc(columns, func(c column) bool {
		return c.role != format.Target && (c.attribute() != "" || !isWanted(c.lang, l.in.To) || isWanted(c.lang, []string{l.in.From}))
	})
}

// wanted returns the languages that were asked for, the source first.
func (l *Layout) wanted() []string { return append([]string{l.in.From}, l.in.To...) }

// mayBeIndonesian reports whether a column is called "id" and is not the first, where identifiers stand.
func (l *Layout) mayBeIndonesian(i int) bool { return i > 0 && fold(l.Names[i]) == "id" }

// withoutOrigin drops a column called "source" from among languages: there it names an origin, unless they are all targets.
func (l *Layout) withoutOrigin(group []column) []column {
	named := slices.DeleteFunc(slices.Clone(group), func(c column) bool { return c.lang == "" })
	if len(named) >= 2 && !l.areTargets(named) {
		return named
	}
	return group
}

// chooseColumns takes the columns that the user named. When filling, AddTargets adds a target that is missing.
func (l *Layout) chooseColumns() {
	source := l.index(l.in.Layout.SourceColumn)
	if source < 0 {
		return
	}
	// The prefix and code make a column that is added for "name" be called "name-fr".
	group := []column{{index: source, role: format.Source, prefix: strings.TrimSpace(l.Names[source]) + "-", code: "-"}}
	if name := l.in.Layout.TargetColumn; name != "" {
		target := l.index(name)
		if target < 0 && !l.in.Filling || target == source {
			return
		}
		group = append(group, column{index: target, role: format.Target})
	}
	l.groups = [][]column{group}
}

// index finds a column by its heading or its number.
func (l *Layout) index(name string) int {
	if i := slices.IndexFunc(l.Names, func(s string) bool { return strings.EqualFold(strings.TrimSpace(s), name) }); i >= 0 {
		return i
	}
	if n, err := strconv.Atoi(name); err == nil && n >= 1 && n <= l.width {
		return n - 1
	}
	return -1
}

// score says how much the row looks like a header. One cell alone may be a title.
func (l *Layout) score() int {
	n := 0
	for _, group := range l.groups {
		n += len(group)
	}
	if n > 0 && filled(l.Names) > 1 {
		n++
	}
	return n
}

// filled counts the cells of a row that are not blank.
func filled(row []string) int {
	n := 0
	for _, cell := range row {
		if strings.TrimSpace(cell) != "" {
			n++
		}
	}
	return n
}

// proseWords is how many words each of two cells needs to be taken for a pair without a header.
// Fewer takes headings that are not recognised for data.
const proseWords = 3

// withoutHeader lays out a table in which no header was found.
func (l *Layout) withoutHeader(rows [][]string) error {
	var widest []string
	for _, row := range rows {
		if filled(row) > filled(widest) {
			widest = row
		}
	}
	l.width, l.Names, l.fields = len(widest), make([]string, len(widest)), findFields(nil)
	prose := len(widest) == 2 && !slices.ContainsFunc(widest, func(s string) bool { return len(strings.Fields(s)) < proseWords })
	switch chosen := l.in.Layout; {
	case len(widest) == 0:
		return nil
	case chosen.SourceColumn != "":
		l.chooseColumns()
	case chosen.NoHeader || prose && !l.in.Filling:
		if !chosen.NoHeader {
			l.in.Warn(0, "no header, so the first column is read as the source and the second as the target")
		}
		l.groups = [][]column{{{index: 0, role: format.Source}, {index: 1, role: format.Target}}}
		l.width = max(l.width, 2)
	}
	if len(l.groups) == 0 {
		return noColumns(l.in, widest)
	}
	return nil
}

// noColumns returns the error for a table whose columns were not recognised.
func noColumns(in *format.Input, names []string) error {
	if chosen := in.Layout; chosen.SourceColumn != "" {
		wanted := slices.DeleteFunc([]string{chosen.SourceColumn, chosen.TargetColumn}, func(s string) bool { return s == "" })
		return in.Errorf(0, "cannot find %s among the columns: %s", List(wanted), List(names))
	}
	return in.Errorf(0, "no column is named for a language; the columns are %s; choose with --source-column and --target-column", List(names))
}

// List quotes headings for a message.
func List(names []string) string {
	const most = 40
	var quoted []string
	for _, name := range names[:min(len(names), most)] {
		quoted = append(quoted, fmt.Sprintf("%.40q", name))
	}
	if len(names) > most {
		quoted = append(quoted, fmt.Sprintf("and %d more", len(names)-most))
	}
	return strings.Join(quoted, ", ")
}

// Likely reports whether the row that l was made from can be a header.
func (l *Layout) Likely() bool { return l.score() >= 2 }

// Certain reports whether it is one beyond doubt. One phrase that names a language may be part of a title: "Autumn, in French".
func (l *Layout) Certain() bool {
	columns := slices.Concat(l.groups...)
	phrase := len(columns) == 1 && columns[0].lang != "" && strings.Contains(columns[0].prefix+columns[0].suffix, " ")
	return l.Likely() && !phrase
}
