package bank

import (
	"crypto/sha256"
	"database/sql"
	"encoding/binary"
	"maps"
	"slices"
)

// Unit is a text and its translation as a file gives them, before they are cut into sentences.
type Unit struct {
	Source, Target string
	// Item is optional. Where it is given, the same texts under another item are another unit,
	// so a translator's return to an old wording is learned as recent.
	Item string
}

// AddUnits records all the units of one file as seen, and reports which of them are new. A unit that
// stands in the file n times counts n times: if the bank had k copies, all after the first k are new.
func (t *Tx) AddUnits(from, to string, units []Unit) (isNew []bool, err error) {
	stored := map[int64]int{}
	err = t.each(`SELECT hash, copies FROM units`, nil, func(rows *sql.Rows) error {
		var hash int64
		var copies int
		err := rows.Scan(&hash, &copies)
		stored[hash] = copies
		return err
	})
	if err != nil {
		return nil, err
	}
	isNew = make([]bool, len(units))
	copies := make(map[int64]int, len(units))
	for i, u := range units {
		hash := u.hash(from, to)
		copies[hash]++
		isNew[i] = copies[hash] > stored[hash]
	}
	maps.DeleteFunc(copies, func(hash int64, n int) bool { return n <= stored[hash] })
	grown := slices.Sorted(maps.Keys(copies))
	return isNew, t.repeat(`REPLACE INTO units VALUES (?, ?)`, len(grown), func(i int) []any {
		return []any{grown[i], copies[grown[i]]}
	})
}

// hash is the same in both directions.
func (u Unit) hash(from, to string) int64 {
	if from > to {
		from, to, u.Source, u.Target = to, from, u.Target, u.Source
	}
	var c codec
	c.strings(&[]string{from, to, u.Source, u.Target, u.Item})
	sum := sha256.Sum256(c.out)
	return int64(binary.LittleEndian.Uint64(sum[:]))
}
