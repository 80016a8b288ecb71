package bank

import (
	"database/sql"
	"encoding/binary"
	"fmt"
	"strings"
)

// A File is the pairs that one file gave between two languages.
type File struct {
	Name  string `json:"file"` // as it was named when it was learned
	From  string `json:"from"`
	To    string `json:"to"`
	Pairs int    `json:"pairs"`
}

// Files lists the files in the bank, in order of their first arrival.
func (b *Bank) Files() (files []File, err error) {
	const query = `SELECT file, source_lang, target_lang, count(*) FROM pairs GROUP BY file, source_lang, target_lang ORDER BY min(id)`
	err = b.each(query, nil, func(rows *sql.Rows) error {
		var f File
		err := rows.Scan(&f.Name, &f.From, &f.To, &f.Pairs)
		files = append(files, f)
		return err
	})
	return files, err
}

// PairsOf returns the pairs of a file, in order of arrival. Its Pairs is ignored.
func (b *Bank) PairsOf(f File) ([]Pair, error) {
	return b.selectPairs(`pairs WHERE `+ofFile+` ORDER BY id`, f.Name, f.From, f.To)
}

const ofFile = `file = ? AND source_lang = ? AND target_lang = ?`

// fileUnitsSchema holds the hashes of the units that each learning of a file added. It is applied with
// the first of them. A reader that knows nothing of it loses nothing else, so it needs no new format.
const fileUnitsSchema = `CREATE TABLE IF NOT EXISTS file_units (
	file TEXT NOT NULL, source_lang TEXT NOT NULL, target_lang TEXT NOT NULL, hashes BLOB NOT NULL)`

const hashSize = 8

// noteUnits records that a file added units with some hashes, each once for every copy.
func (t *Tx) noteUnits(f File, hashes []int64) error {
	if len(hashes) == 0 {
		return nil
	}
	packed := make([]byte, 0, hashSize*len(hashes))
	for _, hash := range hashes {
		packed = binary.LittleEndian.AppendUint64(packed, uint64(hash))
	}
	if err := t.exec(fileUnitsSchema); err != nil {
		return err
	}
	return t.exec(`INSERT INTO file_units VALUES (?, ?, ?, ?)`, f.Name, f.From, f.To, packed)
}

// RemoveFile takes out all that a file gave, so that it can be learned again as new.
// The candidates cite its pairs until they are learned again.
func (t *Tx) RemoveFile(f File) error {
	hashes, err := t.unitsOf(f)
	if err != nil {
		return err
	}
	if err := t.repeat(`UPDATE units SET copies = max(0, copies - 1) WHERE hash = ?`, len(hashes), func(i int) []any { return []any{hashes[i]} }); err != nil {
		return err
	}
	stamp(&t.pairs, fmt.Appendln(nil, "remove", f.Name, f.From, f.To))
	for _, table := range []string{"pairs", "file_units", "messages"} {
		has, err := t.hasTable(table)
		if has {
			err = t.exec(`DELETE FROM `+table+` WHERE `+ofFile, f.Name, f.From, f.To)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// unitsOf returns the hashes of the units that a file added. A bank from the first release has no
// record of that, so they are also put together again from the file's pairs.
func (t *Tx) unitsOf(f File) (hashes []int64, err error) {
	if err := t.exec(fileUnitsSchema); err != nil {
		return nil, err
	}
	recorded := map[int64]bool{}
	err = t.each(`SELECT hashes FROM file_units WHERE `+ofFile, []any{f.Name, f.From, f.To}, func(rows *sql.Rows) error {
		var packed []byte
		err := rows.Scan(&packed)
		for ; len(packed) >= hashSize; packed = packed[hashSize:] {
			hash := int64(binary.LittleEndian.Uint64(packed))
			hashes, recorded[hash] = append(hashes, hash), true
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	pairs, err := t.PairsOf(f)
	for len(pairs) > 0 {
		first := pairs[0]
		var sources, targets []string
		for ; len(pairs) > 0 && pairs[0].Line == first.Line && pairs[0].Item == first.Item; pairs = pairs[1:] {
			sources, targets = append(sources, pairs[0].Source), append(targets, pairs[0].Target)
		}
		for _, gap := range []string{" ", "\n"}[:min(2, len(sources))] {
			if hash := (Unit{strings.Join(sources, gap), strings.Join(targets, gap), first.Item}).hash(f.From, f.To); !recorded[hash] {
				hashes = append(hashes, hash)
			}
		}
	}
	return hashes, err
}

// hasTable reports whether the bank has one of the tables that are made when they are first needed.
func (b *Bank) hasTable(name string) (has bool, err error) {
	err = b.each(`SELECT 1 FROM sqlite_schema WHERE name = ?`, []any{name}, func(rows *sql.Rows) error { return rows.Scan(&has) })
	return has, err
}
