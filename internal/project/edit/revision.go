package edit

import (
	"reflect"
	"slices"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/text/featuretree"
)

// revision is a change of names or parents in the making.
type revision struct {
	Touched
	*sheets
	tx         *project.Tx
	candidates []candidate.Candidate
	known      featuretree.Tree // the values of the tables and of the candidates
	written    featuretree.Tree // those that features.tsv has a line for
	settled    map[int]bool     // the lines of features.tsv that need no renaming
}

func begin(tx *project.Tx) (*revision, error) {
	s, err := openSheets(tx)
	if err != nil {
		return nil, err
	}
	r := &revision{sheets: s, tx: tx, written: featuretree.Tree{}, settled: map[int]bool{}}
	r.candidates, err = tx.Bank().Candidates("", "")
	r.known = s.tree()
	r.known.AddCandidates(r.candidates)
	r.written.Add(s.features.Items()...)
	return r, err
}

func (r *revision) need(what string, names []string) error {
	for _, name := range names {
		if !r.known.Has(name) {
			return unknown(what, name, r.known.Values())
		}
	}
	return nil
}

// declare appends those of the lines that features.tsv lacks.
func (r *revision) declare(lines []lexicon.Feature) {
	for _, f := range lines {
		if !r.written.Has(f.Value) {
			r.written.Add(f)
			r.features.Append(f)
			r.Lines++
		}
	}
}

// finish carries the steps out in the grammar, the tables and the bank, and records them.
func (r *revision) finish(steps ...step) (Touched, error) {
	n := namingAfter(steps, nil)
	ids, err := r.updateGrammar(n)
	if err != nil {
		return Touched{}, err
	}
	r.Lines += rewrite(r.rows, func(row lexicon.Row) (int, lexicon.Row) { return row.Line, n.row(row) })
	r.Lines += rewrite(r.forms, func(f lexicon.Form) (int, lexicon.Form) { return f.Line, n.form(f) })
	r.Lines += rewrite(r.features, func(f lexicon.Feature) (int, lexicon.Feature) {
		if r.settled[f.Line] {
			return f.Line, f
		}
		return f.Line, n.declaration(f)
	})
	if err := r.save(r.tx); err != nil {
		return Touched{}, err
	}
	if len(steps) > 0 {
		if err := record(r.tx, steps); err != nil {
			return Touched{}, err
		}
	}
	err = r.updateBank(n, ids)
	return r.Touched, err
}

// updateGrammar rewrites the entries. It returns their new IDs by their old ones, since a candidate may be meant to replace one.
func (r *revision) updateGrammar(n naming) (map[string]string, error) {
	files, err := r.tx.Grammar()
	if err != nil {
		return nil, err
	}
	ids, names := map[string]string{}, n.entryNames(files)
	for _, file := range files {
		text, entries := n.source(file, names)
		if entries == 0 {
			continue
		}
		r.Entries += entries
		for _, e := range file.Entries {
			ids[candidate.EntryID(e)] = candidate.EntryID(n.entry(*e))
		}
		if err := r.tx.WriteFile(file.Name, []byte(text)); err != nil {
			return nil, err
		}
	}
	return ids, nil
}

// rewrite replaces the items that change alters, and counts them.
func rewrite[T lexicon.Row | lexicon.Form | lexicon.Feature](sheet *lexicon.Sheet[T], change func(T) (line int, item T)) (n int) {
	for _, old := range sheet.Items() {
		if line, item := change(old); !reflect.DeepEqual(item, old) && sheet.Replace(line, item) {
			n++
		}
	}
	return n
}

// updateBank rewrites the candidates, which keep their order. ids gives the new IDs of approved entries.
func (r *revision) updateBank(n naming, ids map[string]string) error {
	tables, err := r.tx.Tables()
	if err != nil {
		return err
	}
	renamed := slices.Clone(r.candidates)
	n.follow(renamed, tables.Features)
	var pairs [][2]string // of languages, each with one queue for both directions
	var kinds []candidate.Kind
	queues := map[[2]string][]candidate.Candidate{}
	for i, c := range renamed {
		if c.Replaces = lookUp(ids, c.Replaces); !reflect.DeepEqual(c, r.candidates[i]) {
			r.Candidates++
		}
		pair := [2]string{min(c.From, c.To), max(c.From, c.To)}
		if queues[pair] == nil {
			pairs = append(pairs, pair)
		}
		queues[pair] = append(queues[pair], c)
		if !slices.Contains(kinds, c.Kind) {
			kinds = append(kinds, c.Kind)
		}
	}
	if r.Candidates == 0 {
		return nil
	}
	bank, err := r.tx.WriteBank()
	if err != nil {
		return err
	}
	for _, pair := range slices.Backward(pairs) { // each goes to the head of the queue
		if err := bank.ReplaceCandidates(pair[0], pair[1], kinds, queues[pair]); err != nil {
			return err
		}
	}
	return r.carryDecisions(renamed)
}

// carryDecisions logs what was turned down again under its new ID, so that it stays out of the
// queue. What was approved needs no line, since the grammar holds it. A candidate that a merge
// has made the same as another shares that one's fate.
func (r *revision) carryDecisions(renamed []candidate.Candidate) error {
	decided, err := r.tx.Decided()
	if err != nil {
		return err
	}
	taken := map[string]bool{}
	for _, c := range r.candidates {
		taken[c.ID] = true
	}
	var carried []project.Decision
	for i, c := range renamed {
		old := r.candidates[i].ID
		if action := decided[old]; action != "" && action != project.Approve && !taken[c.ID] {
			taken[c.ID] = true
			carried = append(carried, project.Decision{ID: c.ID, Action: action, How: "renamed from " + old})
		}
	}
	_, err = r.tx.Log(carried)
	return err
}
