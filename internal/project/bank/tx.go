package bank

import (
	"crypto/rand"
	"database/sql"
	"os"
)

// Tx changes a bank, wholly or not at all. It reads its own writes.
type Tx struct {
	*Bank
	db *sql.DB
	id string

	// LogSize is that of the project's log of decisions. Candidates that arrive while it is the same are new together.
	LogSize int64
}

// Begin starts a change to the bank at path, which is created if there is no such file.
func Begin(path string) (*Tx, error) {
	_, err := os.Stat(path)
	existed := err == nil
	db, tx, version, err := begin(path, "rwc", "immediate")
	if err != nil {
		return nil, At(path).explain(err)
	}
	t := &Tx{Bank: &Bank{path: path, tx: tx}, db: db, id: rand.Text()}
	if version == 0 && existed {
		t.Rollback()
		return nil, t.explain(errEmpty)
	}
	if version == 0 {
		if _, err := tx.Exec(schema); err != nil {
			t.Rollback()
			return nil, t.explain(err)
		}
	}
	return t, nil
}

// ID is what [Stamps.Commit] will be once the transaction is committed.
func (t *Tx) ID() string { return t.id }

// Commit makes the changes durable and closes the file.
func (t *Tx) Commit() error {
	defer t.Rollback()
	s, err := t.Stamps()
	if err != nil {
		return err
	}
	if _, err := t.tx.Exec(`UPDATE stamps SET pairs = ?, candidates = ?, last_commit = ?`, s.Pairs, s.Candidates, t.id); err != nil {
		return t.explain(err)
	}
	return t.explain(t.tx.Commit())
}

// Rollback drops the changes and closes the file. After Commit it does nothing.
func (t *Tx) Rollback() {
	// Where these fail, SQLite rolls back from its journal when the file is next opened.
	_ = t.tx.Rollback()
	_ = t.db.Close()
}

// exec runs a statement once.
func (t *Tx) exec(statement string, args ...any) error {
	_, err := t.tx.Exec(statement, args...)
	return t.explain(err)
}

// repeat runs a statement n times, with the arguments that args gives for each.
func (t *Tx) repeat(statement string, n int, args func(i int) []any) error {
	prepared, err := t.tx.Prepare(statement)
	if err != nil {
		return t.explain(err)
	}
	defer prepared.Close()
	for i := range n {
		if _, err := prepared.Exec(args(i)...); err != nil {
			return t.explain(err)
		}
	}
	return nil
}
