package bank

import (
	"crypto/sha256"
	"database/sql"
	"encoding/hex"
	"hash"
)

// Stamps tell cheaply whether a bank has changed. Those of an empty bank are empty.
type Stamps struct {
	Pairs      string // changes with the pairs or their links
	Candidates string // changes with the candidates
	Commit     string // the ID of the last Tx committed
}

// Stamps returns the bank's stamps without reading its content.
func (b *Bank) Stamps() (s Stamps, err error) {
	err = b.each(`SELECT pairs, candidates, last_commit FROM stamps`, nil, func(rows *sql.Rows) error {
		return rows.Scan(&s.Pairs, &s.Candidates, &s.Commit)
	})
	return Stamps{chain(s.Pairs, b.pairs), chain(s.Candidates, b.candidates), s.Commit}, err
}

// chain derives a stamp from the one before and what was written since.
func chain(stamp string, written hash.Hash) string {
	if written == nil {
		return stamp
	}
	sum := sha256.Sum256(written.Sum([]byte(stamp)))
	return hex.EncodeToString(sum[:16])
}

// stamp notes that data was written.
func stamp(written *hash.Hash, data []byte) {
	if *written == nil {
		*written = sha256.New()
	}
	(*written).Write(data)
}
