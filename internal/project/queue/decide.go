// Package queue is the review queue: it turns a translator's decisions into changes to a project.
//
// Candidates go in, chosen from the queue by [Select]; entries, rows and lines of the log come
// out. Each operation runs in a [project.Tx], edits the files as text so that comments and order
// stay, and logs what it changed, so that [Undo] can take it back.
package queue

import (
	"errors"
	"fmt"
	"strings"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
)

// Outcome is what an operation did.
type Outcome struct {
	Op        int                // its number in the log; 0 if there was nothing to do
	Decisions []project.Decision // as logged, without the time and the user
	Held      []Held             // the candidates that were left pending
}

// Held is a candidate that cannot be approved, because the grammar would not be valid with it.
type Held struct{ ID, Reason string }

// Count returns the number of decisions with an action.
func (o Outcome) Count(action project.Action) (n int) {
	for _, d := range o.Decisions {
		if d.Action == action {
			n++
		}
	}
	return n
}

// Approve adds candidates to the grammar and the tables, in their order. They need not be in the
// bank. how is a note for the log, such as "approve --top 500".
//
// A candidate that replaces an approved entry or row takes its place. One that matches an approved
// entry or row in the languages that they share adds its other languages to that.
func Approve(tx *project.Tx, candidates []candidate.Candidate, how string) (Outcome, error) {
	d, err := newDraft(tx)
	if err != nil {
		return Outcome{}, err
	}
	var waiting []*candidate.Candidate
	for i := range candidates {
		waiting = append(waiting, &candidates[i])
	}
	// What a candidate lacks may come with one further down, so those held are tried again.
	var held []Held
	for progress := true; progress; {
		round := waiting
		waiting, held = nil, nil
		for _, c := range round {
			if reason := d.obstacle(c); reason != "" {
				waiting, held = append(waiting, c), append(held, Held{idOf(c), reason})
			} else {
				d.approve(c, project.Approve)
			}
		}
		progress = len(waiting) < len(round)
	}
	outcome, err := d.commit(how)
	outcome.Held = held
	return outcome, err
}

// Reject logs candidates as rejected, so that they are never proposed again.
func Reject(tx *project.Tx, candidates []candidate.Candidate, how string) (Outcome, error) {
	decisions := make([]project.Decision, len(candidates))
	for i := range candidates {
		c := &candidates[i]
		decisions[i] = project.Decision{ID: idOf(c), Action: project.Reject, Text: notation(c.Entry, c.Row)}
	}
	return record(tx, decisions, how)
}

// Edit rewrites the approved entry or row that has an ID, or the entry that has it as its name.
// Given the ID of a pending candidate, it approves that in the new wording. Exactly one of entry
// and row is set.
func Edit(tx *project.Tx, id string, entry *ale.Entry, row *lexicon.Row, how string) (Outcome, error) {
	if (entry == nil) == (row == nil) {
		return Outcome{}, errors.New("an edit needs either an entry or a row")
	}
	d, err := newDraft(tx)
	if err != nil {
		return Outcome{}, err
	}
	switch entries, rows := d.find(id); {
	case len(entries)+len(rows) == 0:
		c, err := lookUp(tx.Project, strings.ToLower(id))
		if err != nil {
			return Outcome{}, err
		}
		if c.Entry == nil && entry != nil {
			c.Kind = candidate.Phrase
		}
		c.Entry, c.Row = entry, row
		return d.approveEdited(&c, how)
	case len(entries) > 0 && entry != nil:
		ids := entryIDs(entries[0].value)
		d.grammar.rewrite(entries[0], entry, entry.String())
		d.decide(project.Edit, ids...)
	case len(rows) > 0 && row != nil:
		ids := rowIDs(&rows[0].value)
		d.rows.rewrite(rows[0], *row)
		d.decide(project.Edit, ids...)
	default:
		return Outcome{}, fmt.Errorf("%s: an entry cannot become a row, nor a row an entry; retire it and write the other", id)
	}
	return d.commit(how)
}

// ApproveEdited approves a pending candidate that has been changed, with its forms. It keeps the ID that it had in the queue.
func ApproveEdited(tx *project.Tx, c candidate.Candidate, how string) (Outcome, error) {
	d, err := newDraft(tx)
	if err != nil {
		return Outcome{}, err
	}
	return d.approveEdited(&c, how)
}

func (d *draft) approveEdited(c *candidate.Candidate, how string) (Outcome, error) {
	if reason := d.obstacle(c); reason != "" {
		return Outcome{}, errors.New(reason)
	}
	d.approve(c, project.Edit)
	return d.commit(how)
}

// Retire removes the entries and rows that have the given IDs or names, in all their languages.
// They are not proposed again.
func Retire(tx *project.Tx, ids []string, how string) (Outcome, error) {
	d, err := newDraft(tx)
	if err != nil {
		return Outcome{}, err
	}
	for _, id := range distinct(ids) {
		entries, rows := d.find(id)
		if len(entries)+len(rows) == 0 {
			return Outcome{}, fmt.Errorf("%s: no entry or row of the project has this ID or name", id)
		}
		for _, e := range entries {
			known := entryIDs(e.value)
			d.grammar.remove(e)
			d.decide(project.Retire, known...)
		}
		for _, r := range rows {
			d.rows.remove(r)
			d.decide(project.Retire, rowIDs(&r.value)...)
		}
	}
	return d.commit(how)
}

// record logs decisions as one operation.
func record(tx *project.Tx, decisions []project.Decision, how string) (Outcome, error) {
	for i := range decisions {
		decisions[i].How = how
	}
	op, err := tx.Log(decisions)
	return Outcome{Op: op, Decisions: decisions}, err
}

// idOf returns the ID of a candidate, which lacks one if it has never been in the bank.
func idOf(c *candidate.Candidate) string {
	if c.ID != "" {
		return c.ID
	}
	return c.Identify()
}

func distinct(ids []string) (kept []string) {
	seen := map[string]bool{}
	for _, id := range ids {
		if !seen[id] {
			seen[id], kept = true, append(kept, id)
		}
	}
	return kept
}
