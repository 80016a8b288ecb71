package bank

import (
	"database/sql"
	"strings"

	"github.com/alewright/alewright/generalise/candidate"
)

// arrivalsSchema holds the IDs of the candidates that each learning was the first to propose, since
// the last decision before the latest of them. It is applied with the first.
const arrivalsSchema = `CREATE TABLE IF NOT EXISTS arrivals (
	source_lang TEXT NOT NULL, target_lang TEXT NOT NULL, log_size INTEGER NOT NULL, ids TEXT NOT NULL)`

// noteArrivals records which of some candidates the bank does not have yet.
func (t *Tx) noteArrivals(from, to string, candidates []candidate.Candidate) error {
	had := map[string]bool{}
	err := t.each(`SELECT id FROM candidates WHERE `+between, []any{from, to}, func(rows *sql.Rows) error {
		var id string
		err := rows.Scan(&id)
		had[id] = true
		return err
	})
	var ids []string
	for i := range candidates {
		c := &candidates[i]
		if c.ID == "" && (c.Entry == nil) != (c.Row == nil) {
			c.ID = c.Identify()
		}
		if !had[c.ID] && c.Kind != candidate.Fragment {
			ids = append(ids, c.ID)
		}
	}
	if err != nil || len(ids) == 0 {
		return err
	}
	if err := t.exec(arrivalsSchema); err != nil {
		return err
	}
	if err := t.exec(`DELETE FROM arrivals WHERE log_size <> ?3 AND `+between, from, to, t.LogSize); err != nil {
		return err
	}
	return t.exec(`INSERT INTO arrivals VALUES (?, ?, ?, ?)`, from, to, t.LogSize, strings.Join(ids, " "))
}

// Arrivals returns the IDs of the candidates that are new since the last review. They stay new while
// they are being decided, until learning proposes others.
func (b *Bank) Arrivals() (map[string]bool, error) {
	arrived := map[string]bool{}
	if has, err := b.hasTable("arrivals"); !has {
		return arrived, err
	}
	return arrived, b.each(`SELECT ids FROM arrivals`, nil, func(rows *sql.Rows) error {
		var ids string
		err := rows.Scan(&ids)
		for id := range strings.FieldsSeq(ids) {
			arrived[id] = true
		}
		return err
	})
}
