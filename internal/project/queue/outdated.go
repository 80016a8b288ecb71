package queue

import (
	"cmp"
	"slices"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
)

// Outdated is the learned entries and rows that stand as they were approved, and that the latest
// learning did not find. Each is given by its ID in all its languages.
type Outdated struct{ Entries, Rows map[string]bool }

// FindOutdated leaves out what a person has written or changed, and what such an entry refers to.
func FindOutdated(p *project.Project) (Outdated, error) {
	files, grammarErr := p.Grammar()
	tables, tablesErr := p.Tables()
	decided, logErr := p.Decided()
	found, err := p.Bank().Candidates("", "")
	if err := cmp.Or(grammarErr, tablesErr, logErr, err); err != nil {
		return Outdated{}, err
	}
	current := make(map[string]bool, len(found))
	for i := range found {
		current[found[i].ID] = true
	}
	outdated := func(ids []string) bool {
		return slices.ContainsFunc(ids, func(id string) bool { return decided[id] == project.Approve }) &&
			!slices.ContainsFunc(ids, func(id string) bool { return current[id] })
	}
	o, entries := Outdated{map[string]bool{}, map[string]bool{}}, entriesOf(files)
	referred := referredByHand(entries)
	for _, e := range entries {
		needed := slices.ContainsFunc(slices.Collect(e.Names()), func(name string) bool { return referred[name] })
		if len(e.Weights) > 0 && translates(e) && !needed && outdated(entryIDs(e)) {
			o.Entries[candidate.EntryID(e)] = true
		}
	}
	for i := range tables.Rows {
		if r := &tables.Rows[i]; len(r.Weights) > 0 && outdated(rowIDs(r)) {
			o.Rows[candidate.RowID(r)] = true
		}
	}
	return o, nil
}

func entriesOf(files []*ale.File) (entries []*ale.Entry) {
	for _, f := range files {
		entries = append(entries, f.Entries...)
	}
	return entries
}

// referredByHand returns the names that hand-written entries refer to.
func referredByHand(entries []*ale.Entry) map[string]bool {
	names := map[string]bool{}
	for _, e := range entries {
		for _, p := range e.Patterns {
			for c := range p.All() {
				if c.Kind == ale.Reference && len(e.Weights) == 0 {
					names[c.Text] = true
				}
			}
		}
	}
	return names
}

// Supersede removes the learned entries and rows that have the given IDs, because others do their
// work. Unlike [Retire] it says nothing against them: drafts go on using them, and learning may propose them again.
func Supersede(tx *project.Tx, ids []string, how string) (Outcome, error) {
	d, err := newDraft(tx)
	if err != nil {
		return Outcome{}, err
	}
	for _, id := range distinct(ids) {
		for _, e := range d.entryIndex.withID(id) {
			if known := entryIDs(e.value); known[0] == id && len(e.value.Weights) > 0 {
				d.grammar.remove(e)
				d.decide(project.Supersede, known...)
			}
		}
		for _, r := range d.rowIndex.withID(id) {
			if known := rowIDs(&r.value); known[0] == id && len(r.value.Weights) > 0 {
				d.rows.remove(r)
				d.decide(project.Supersede, known...)
			}
		}
	}
	return d.commit(how)
}
