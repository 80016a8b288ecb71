package bank

import (
	"database/sql"
	"errors"
	"fmt"
	"slices"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/generalise/candidate"
)

// ErrNoCandidate is the cause of looking up an ID that no candidate has.
var ErrNoCandidate = errors.New("no candidate has this ID")

// Candidates returns the candidates between two languages in queue order, in whichever direction
// they were learned, and whether or not they have been decided. "" stands for any language.
func (b *Bank) Candidates(from, to string) ([]candidate.Candidate, error) {
	return b.selectCandidates(`kind != ?3 AND `+between, from, to, string(candidate.Fragment))
}

// WithFragments is like [Bank.Candidates], and also returns the draft material.
func (b *Bank) WithFragments(from, to string) ([]candidate.Candidate, error) {
	return b.selectCandidates(between, from, to)
}

// Candidate returns the candidate with the given ID, or [ErrNoCandidate].
func (b *Bank) Candidate(id string) (candidate.Candidate, error) {
	found, err := b.selectCandidates(`id = ?`, id)
	if err != nil {
		return candidate.Candidate{}, err
	}
	if len(found) == 0 {
		return candidate.Candidate{}, fmt.Errorf("%s: %w", id, ErrNoCandidate)
	}
	return found[0], nil
}

func (b *Bank) selectCandidates(condition string, args ...any) ([]candidate.Candidate, error) {
	var (
		entry   sql.RawBytes
		details string
		grammar []byte
		records []string
	)
	err := b.each(`SELECT entry, details FROM candidates WHERE `+condition+` ORDER BY place`, args, func(rows *sql.Rows) error {
		err := rows.Scan(&entry, &details)
		grammar, records = append(append(grammar, entry...), '\n'), append(records, details)
		return err
	})
	if err != nil {
		return nil, err
	}
	// The entries are parsed as one file, which is several times quicker than one by one.
	file, err := ale.Parse("", grammar)
	if err != nil {
		return nil, b.explain(errDamaged)
	}
	candidates, unused := make([]candidate.Candidate, len(records)), file.Entries
	for i, record := range records {
		c, in := &candidates[i], codec{in: record, reading: true}
		in.candidate(c, func() *ale.Entry {
			if len(unused) == 0 {
				in.failed = true
				return new(ale.Entry)
			}
			e := unused[0]
			unused = unused[1:]
			return unplaced(e)
		})
		if in.failed {
			return nil, b.explain(errDamaged)
		}
	}
	return candidates, nil
}

// unplaced clears the positions that parsing gave an entry, since it stands in no file.
func unplaced(e *ale.Entry) *ale.Entry {
	e.Pos, e.Start, e.End = ale.Pos{}, 0, 0
	for i := range e.Patterns {
		e.Patterns[i].Pos = ale.Pos{}
		unplace(e.Patterns[i].Constituents)
	}
	unplace(e.Repair)
	return e
}

func unplace(constituents []ale.Constituent) {
	for i := range constituents {
		c := &constituents[i]
		c.Pos = ale.Pos{}
		for j := range c.Features {
			c.Features[j].Pos = ale.Pos{}
		}
		unplace(c.Members)
	}
}

// ReplaceCandidates drops the candidates of the named kinds between two languages, and puts the
// given ones at the head of the queue in their order. Those of other kinds stay, behind them.
// IDs are treated as in [Tx.AddCandidates].
func (t *Tx) ReplaceCandidates(from, to string, kinds []candidate.Kind, candidates []candidate.Candidate) error {
	if err := t.noteArrivals(from, to, candidates); err != nil {
		return err
	}
	err := t.repeat(`DELETE FROM candidates WHERE kind = ?3 AND `+between, len(kinds), func(i int) []any {
		stamp(&t.candidates, fmt.Appendln(nil, from, to, kinds[i]))
		return []any{from, to, string(kinds[i])}
	})
	if err != nil {
		return err
	}
	var head int
	if err := t.tx.QueryRow(`SELECT coalesce(min(place), 0) FROM candidates`).Scan(&head); err != nil {
		return t.explain(err)
	}
	return t.insertCandidates(head-len(candidates), candidates)
}

// AddCandidates appends candidates to the queue. One that has no ID is given it. One whose ID
// the bank already has takes the place of the stored one, and of several with one ID the first counts.
func (t *Tx) AddCandidates(candidates []candidate.Candidate) error {
	var tail int
	if err := t.tx.QueryRow(`SELECT coalesce(max(place), 0) FROM candidates`).Scan(&tail); err != nil {
		return t.explain(err)
	}
	return t.insertCandidates(tail+1, candidates)
}

// insertCandidates stores candidates in the queue from a place onwards. Places only give the order, and may have gaps.
func (t *Tx) insertCandidates(place int, candidates []candidate.Candidate) error {
	distinct, entries, err := printEntries(candidates)
	if err != nil {
		return err
	}
	const statement = `REPLACE INTO candidates VALUES (coalesce((SELECT place FROM candidates WHERE id = ?2), ?1), ?2, ?3, ?4, ?5, ?6, ?7)`
	return t.repeat(statement, len(distinct), func(i int) []any {
		c := distinct[i]
		var details codec
		details.candidate(c, nil)
		stamp(&t.candidates, slices.Concat(details.out, []byte(entries[i])))
		return []any{place + i, c.ID, string(c.Kind), c.From, c.To, entries[i], details.out}
	})
}

// printEntries returns the first candidate of each ID and the text of its entry, if it has one.
// It refuses what could not be read back.
func printEntries(candidates []candidate.Candidate) (distinct []*candidate.Candidate, entries []string, err error) {
	var grammar []byte
	seen := make(map[string]bool, len(candidates))
	for i := range candidates {
		c := &candidates[i]
		if (c.Entry == nil) == (c.Row == nil) {
			return nil, nil, fmt.Errorf("candidate %q needs either an entry or a row", c.ID)
		}
		if c.ID == "" {
			c.ID = c.Identify()
		}
		if seen[c.ID] {
			continue
		}
		var entry string
		if c.Entry != nil {
			entry = c.Entry.String()
			grammar = append(append(grammar, entry...), '\n')
		}
		seen[c.ID], distinct, entries = true, append(distinct, c), append(entries, entry)
	}
	_, err = ale.Parse("candidates", grammar)
	return distinct, entries, err
}
