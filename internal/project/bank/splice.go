package bank

import (
	"database/sql"
	"errors"
	"fmt"
	"slices"

	"github.com/alewright/alewright/generalise/candidate"
)

// Splice puts pairs in the place of others, which follow one another in the bank, and sets their IDs.
// That is how a bead is confirmed, joined or cut. The order of arrival stays, since later
// translations count for more: where there is no room, the IDs of all later pairs rise, and
// the candidates' examples with them.
func (t *Tx) Splice(old, pairs []Pair) error {
	if len(old) == 0 || len(pairs) == 0 {
		return errors.New("a splice needs pairs to take out and pairs to put in")
	}
	first, last := old[0].ID, old[len(old)-1].ID
	stored, err := t.selectPairs(`pairs WHERE id BETWEEN ? AND ? ORDER BY id`, first, last)
	if err != nil {
		return err
	}
	if !slices.EqualFunc(stored, old, samePair) {
		return errors.New("these sentences have changed in the bank meanwhile; load them again")
	}
	if _, err := t.tx.Exec(`DELETE FROM pairs WHERE id BETWEEN ? AND ?`, first, last); err != nil {
		return t.explain(err)
	}
	var next sql.NullInt64
	if err := t.tx.QueryRow(`SELECT min(id) FROM pairs WHERE id > ?`, last).Scan(&next); err != nil {
		return t.explain(err)
	}
	if lacking := first + int64(len(pairs)) - next.Int64; next.Valid && lacking > 0 {
		if err := t.renumber(last, lacking); err != nil {
			return err
		}
	}
	stamp(&t.pairs, fmt.Appendln(nil, "splice", first, last))
	return t.insertPairs(first, pairs)
}

func samePair(a, b Pair) bool {
	if a.From != b.From {
		b = b.Flipped()
	}
	return a.ID == b.ID && a.Source == b.Source && a.Target == b.Target && a.Confidence == b.Confidence
}

// renumber raises every ID that is greater than above, in the pairs and in the candidates' examples.
func (t *Tx) renumber(above, by int64) error {
	// By way of negative numbers, since no two rows may share an ID even for a moment.
	if _, err := t.tx.Exec(`UPDATE pairs SET id = -(id + ?) WHERE id > ?`, by, above); err != nil {
		return t.explain(err)
	}
	if _, err := t.tx.Exec(`UPDATE pairs SET id = -id WHERE id < 0`); err != nil {
		return t.explain(err)
	}
	candidates, err := t.WithFragments("", "")
	if err != nil {
		return err
	}
	var changed []candidate.Candidate
	for _, c := range candidates {
		raised := false
		for _, ids := range [...][]int64{c.Examples, c.CounterExamples} {
			for i := range ids {
				if ids[i] > above {
					ids[i], raised = ids[i]+by, true
				}
			}
		}
		if raised {
			changed = append(changed, c)
		}
	}
	return t.AddCandidates(changed)
}
