package queue

import (
	"cmp"
	"fmt"
	"strings"
	"sync"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/upgrade"
)

// draft is the grammar and the tables while an operation edits them. Each file is written once,
// at the end, so a bulk operation costs little more than a single one.
type draft struct {
	tx       *project.Tx
	grammar  *grammar
	rows     *table[lexicon.Row]
	forms    *table[lexicon.Form]
	features *table[lexicon.Feature]
	typeOf   map[string]string // of each feature value, class and part of speech
	types    map[string]bool   // the names of the feature types

	approved func() *upgrade.Lexicon // as it was before the operation

	entryIndex index[*entry]
	rowIndex   index[*row]

	changes   []project.Change // since the last decision
	decisions []project.Decision
}

type row = line[lexicon.Row]

func newDraft(tx *project.Tx) (*draft, error) {
	files, err := tx.Grammar()
	if err != nil {
		return nil, err
	}
	tables, tablesErr := tx.Tables()
	words, err := tx.Lexicon()
	if err := cmp.Or(err, tablesErr); err != nil {
		return nil, err
	}
	d := &draft{tx: tx, typeOf: map[string]string{}, types: map[string]bool{}}
	d.approved = sync.OnceValue(func() *upgrade.Lexicon { return upgrade.Of(entriesOf(files), tables) })
	note := func(c project.Change) { d.changes = append(d.changes, c) }
	d.grammar = newGrammar(files, note, tx.Shared)
	d.rows = newTable(rowFormat, tables.Rows, note)
	d.forms = newTable(formFormat, tables.Forms, note)
	d.features = newTable(featureFormat, tables.Features, note)
	d.entryIndex = index[*entry]{all: &d.grammar.entries, languages: (*entry).languages, id: (*entry).id}
	d.rowIndex = index[*row]{all: &d.rows.lines, languages: rowLanguages, id: func(r *row, languages ...string) string {
		return candidate.RowID(&lexicon.Row{Words: r.value.Words}, languages...)
	}}
	known := words.Vocabulary()
	for _, name := range known.Values {
		value, _ := words.Value(name)
		d.typeOf[name] = words.TypeName(value.Type())
	}
	for _, name := range known.Types {
		d.types[name] = true
	}
	return d, nil
}

// decide logs the changes made since the last decision under the first ID. The others are
// further IDs of the same entry or row.
func (d *draft) decide(action project.Action, ids ...string) {
	for _, id := range ids {
		d.decisions = append(d.decisions, project.Decision{ID: id, Action: action, Changes: d.changes})
		d.changes = nil
	}
}

// commit writes the files and the log, unless the project would no longer be valid.
func (d *draft) commit(how string) (Outcome, error) {
	if err := cmp.Or(d.grammar.write(d.tx), d.rows.write(d.tx), d.forms.write(d.tx), d.features.write(d.tx)); err != nil {
		return Outcome{}, err
	}
	if _, err := d.tx.Grammar(); err != nil {
		return Outcome{}, fmt.Errorf("nothing was changed, because the project would be left with these faults:\n%w", err)
	}
	return record(d.tx, d.decisions, how)
}

// find returns the entries and rows that have an ID, whole or in two of their languages, or else
// the entries of that name.
func (d *draft) find(idOrName string) ([]*entry, []*row) {
	id := strings.ToLower(idOrName)
	entries, rows := d.entryIndex.withID(id), d.rowIndex.withID(id)
	for _, r := range d.rows.lines { // the index ignores classes, and the ID of a lone word depends on its class
		if len(r.value.Words) == 1 && r.value.Class != "" && !r.removed && candidate.RowID(&r.value) == id {
			rows = append(rows, r)
		}
	}
	if len(entries)+len(rows) == 0 {
		entries = d.grammar.named(idOrName)
	}
	return entries, rows
}

// entryIDs returns an entry's ID and, if it has more than two languages, its ID in each two of them.
func entryIDs(e *ale.Entry) (ids []string) {
	for _, languages := range views(entryLanguages(e)) {
		ids = append(ids, candidate.EntryID(e, languages...))
	}
	return ids
}

// rowIDs is like entryIDs.
func rowIDs(r *lexicon.Row) (ids []string) {
	for _, languages := range views(rowLanguages(&row{value: *r})) {
		ids = append(ids, candidate.RowID(r, languages...))
	}
	return ids
}

// notation writes an entry, or else a row, on one line.
func notation(e *ale.Entry, r *lexicon.Row) string {
	if e != nil {
		return strings.ReplaceAll(e.String(), "\n  ", " ")
	}
	var cells []string
	for _, w := range r.Words {
		cells = append(cells, w.Lang+" "+w.String())
	}
	if categories := strings.TrimSpace(r.POS + " " + r.Class); categories != "" {
		cells = append(cells, categories)
	}
	return strings.Join(cells, " | ")
}
