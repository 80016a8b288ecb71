package queue

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
)

type tableItem interface {
	lexicon.Row | lexicon.Form | lexicon.Feature
}

// format is what differs between the three tables.
type format[T tableItem] struct {
	file   string
	open   func([]byte) (*lexicon.Sheet[T], error)
	number func(*T) int    // of its line
	key    func(*T) string // equal for items that say the same
}

var (
	rowFormat = format[lexicon.Row]{
		lexicon.RowsFile, lexicon.OpenRows, func(r *lexicon.Row) int { return r.Line },
		func(r *lexicon.Row) string { return candidate.RowID(r) + " " + r.POS + " " + r.Class },
	}
	formFormat = format[lexicon.Form]{
		lexicon.FormsFile, lexicon.OpenForms, func(f *lexicon.Form) int { return f.Line },
		func(f *lexicon.Form) string {
			return f.Lang + "\t" + f.Lexeme + "\t" + strings.Join(f.Features, " ") + "\t" + f.Text
		},
	}
	featureFormat = format[lexicon.Feature]{
		lexicon.FeaturesFile, lexicon.OpenFeatures, func(f *lexicon.Feature) int { return f.Line },
		func(f *lexicon.Feature) string { return f.Value },
	}
)

// print writes an item for the log as a table of its own, whose heading says what each cell is.
func (f format[T]) print(item T) string {
	sheet, _ := f.open(nil) // an empty table has no faults
	sheet.Append(item)
	return strings.TrimSuffix(string(sheet.Bytes()), "\n")
}

func (f format[T]) parse(text string) (item T, err error) {
	sheet, err := f.open([]byte(text))
	if err != nil || len(sheet.Items()) != 1 {
		return item, fmt.Errorf("%s: %q is not a line of %s under its heading", project.DecisionsFile, text, f.file)
	}
	return sheet.Items()[0], nil
}

// table is one of the three tables in a draft.
type table[T tableItem] struct {
	format[T]
	lines []*line[T]
	byKey lookup[*line[T]]
	note  func(project.Change)
}

// line is an item of a table with its place.
type line[T tableItem] struct {
	value            T
	number           int // in the file; 0 if the draft added it
	before           int // for an added line, the number of the one that it goes before; 0 for the end
	rank             int // orders those that go before one line
	changed, removed bool
}

func newTable[T tableItem](f format[T], items []T, note func(project.Change)) *table[T] {
	t, lines := &table[T]{format: f, note: note, lines: make([]*line[T], len(items))}, make([]line[T], len(items))
	for i := range items {
		lines[i] = line[T]{value: items[i], number: f.number(&items[i])}
		t.lines[i] = &lines[i]
	}
	return t
}

// like returns the last line that says the same as item, or nil.
func (t *table[T]) like(item T) *line[T] {
	key := t.key(&item)
	for _, l := range slices.Backward(t.byKey.get(t.lines, key, func(l *line[T]) []string { return []string{t.key(&l.value)} })) {
		if !l.removed && t.key(&l.value) == key {
			return l
		}
	}
	return nil
}

func (t *table[T]) add(item T) *line[T] {
	l := &line[T]{value: item, changed: true}
	t.lines = append(t.lines, l)
	t.note(project.Change{File: t.file, After: t.print(item)})
	return l
}

// ensure adds the items that the table lacks.
func (t *table[T]) ensure(items []T) {
	for _, item := range items {
		if t.like(item) == nil {
			t.add(item)
		}
	}
}

func (t *table[T]) rewrite(l *line[T], item T) {
	t.note(project.Change{File: t.file, Before: t.print(l.value), After: t.print(item)})
	l.value, l.changed = item, true
	if t.byKey.items != nil {
		key := t.key(&item)
		t.byKey.items[key] = append(t.byKey.items[key], l)
	}
}

func (t *table[T]) remove(l *line[T]) {
	t.note(project.Change{File: t.file, Line: l.number, Before: t.print(l.value)})
	l.changed, l.removed = true, true
}

func (t *table[T]) write(tx *project.Tx) error {
	changed := slices.DeleteFunc(slices.Clone(t.lines), func(l *line[T]) bool { return !l.changed })
	if len(changed) == 0 {
		return nil
	}
	slices.SortStableFunc(changed, func(a, b *line[T]) int { return a.rank - b.rank })
	data, err := tx.ReadFile(t.file)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	sheet, err := t.open(data)
	if err != nil {
		return err
	}
	for _, l := range changed {
		switch {
		case l.removed:
			if l.number > 0 {
				sheet.Remove(l.number)
			}
		case l.number > 0:
			sheet.Replace(l.number, l.value)
		case l.before > 0:
			sheet.Insert(l.before, l.value)
		default:
			sheet.Append(l.value)
		}
	}
	return tx.WriteFile(t.file, sheet.Bytes())
}

func rowLanguages(r *row) []string {
	if r.removed {
		return nil
	}
	languages := make([]string, len(r.value.Words))
	for i, w := range r.value.Words {
		languages[i] = w.Lang
	}
	slices.Sort(languages)
	return languages
}
