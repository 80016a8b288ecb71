package bank

import (
	"cmp"
	"crypto/sha256"
	"database/sql"
	"encoding/binary"
	"maps"
	"slices"
	"strings"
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
// So is a unit to which the file has gone back, after translating the same item otherwise.
func (t *Tx) AddUnits(file, from, to string, units []Unit) (isNew []bool, err error) {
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
	var added []int64
	copies := make(map[int64]int, len(units))
	for i, u := range units {
		hash := u.hash(from, to)
		copies[hash]++
		if isNew[i] = copies[hash] > stored[hash]; isNew[i] {
			added = append(added, hash)
		}
	}
	origin := File{Name: file, From: from, To: to}
	if err := cmp.Or(t.noteUnits(origin, added), t.markRestored(origin, units, isNew)); err != nil {
		return nil, err
	}
	maps.DeleteFunc(copies, func(hash int64, n int) bool { return n <= stored[hash] })
	grown := slices.Sorted(maps.Keys(copies))
	return isNew, t.repeat(`REPLACE INTO units VALUES (?, ?)`, len(grown), func(i int) []any {
		return []any{grown[i], copies[grown[i]]}
	})
}

// markRestored marks as new the units with a sentence whose latest translation from this file, for
// the same item, is one that the file no longer has.
func (t *Tx) markRestored(f File, units []Unit, isNew []bool) error {
	if !slices.Contains(isNew, false) {
		return nil
	}
	pairs, err := t.PairsOf(f)
	byItem := map[string][]int{}
	for i, u := range units {
		byItem[u.Item] = append(byItem[u.Item], i)
	}
	delete(byItem, "")
	bare := func(text string) string { return strings.Join(strings.Fields(text), "") } // joining pairs may change the spaces
	seen := map[[2]string]bool{}
	for _, p := range slices.Backward(pairs) {
		place := [2]string{p.Item, p.Source}
		if seen[place] {
			continue
		}
		seen[place] = true
		holder := -1
		for _, i := range byItem[p.Item] {
			if !strings.Contains(units[i].Source, p.Source) {
				continue
			}
			if holder = i; strings.Contains(units[i].Target, p.Target) || strings.Contains(bare(units[i].Target), bare(p.Target)) {
				holder = -1
				break
			}
		}
		if holder >= 0 {
			isNew[holder] = true
		}
	}
	return err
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
