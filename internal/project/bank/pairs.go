package bank

import (
	"database/sql"
	"encoding/json"
	"slices"
	"time"

	"github.com/alewright/alewright/engine/token"
)

// Pair is a sentence and its translation.
type Pair struct {
	ID             int64  // rises in order of arrival
	Item           string // the product or segment that it came from, if the file names one
	File           string
	Line           int
	Date           time.Time // to the second, in UTC; zero if the file gives none
	From, To       string
	Source, Target string
	Confidence     float64 // that the two sentences translate each other
	Links          []Link
}

// Link says that a part of a pair's source, such as a word, corresponds to a part of its target.
type Link struct{ Source, Target token.Span }

// Flipped returns the pair in the other direction.
func (p Pair) Flipped() Pair {
	p.From, p.To, p.Source, p.Target, p.Links = p.To, p.From, p.Target, p.Source, slices.Clone(p.Links)
	for i, link := range p.Links {
		p.Links[i] = Link{Source: link.Target, Target: link.Source}
	}
	return p
}

// Direction is two languages of which the bank holds pairs, in the order in which they were first learned.
type Direction struct {
	From, To string
	Pairs    int // in either direction
}

// Directions lists the bank's language pairs in order of arrival.
func (b *Bank) Directions() (directions []Direction, err error) {
	const query = `SELECT source_lang, target_lang, count(*), min(id) AS first FROM pairs
		GROUP BY min(source_lang, target_lang), max(source_lang, target_lang) ORDER BY first`
	err = b.each(query, nil, func(rows *sql.Rows) error {
		var d Direction
		err := rows.Scan(&d.From, &d.To, &d.Pairs, new(int64))
		directions = append(directions, d)
		return err
	})
	return directions, err
}

// Pairs returns the pairs between two languages in order of arrival. Those that were learned
// in the other direction are flipped.
func (b *Bank) Pairs(from, to string) ([]Pair, error) {
	pairs, err := b.selectPairs(`pairs WHERE `+between+` ORDER BY id`, from, to)
	for i := range pairs {
		if p := &pairs[i]; p.From != p.To && (p.To == from || p.From == to) {
			*p = p.Flipped()
		}
	}
	return pairs, err
}

// PairsByID returns the pairs with the given IDs, in that order, leaving out those that the bank
// lacks. A pair whose target language is from is flipped.
func (b *Bank) PairsByID(from string, ids []int64) ([]Pair, error) {
	if len(ids) == 0 {
		return nil, nil
	}
	list, err := json.Marshal(ids)
	if err != nil {
		return nil, err
	}
	pairs, err := b.selectPairs(`json_each(?) AS wanted JOIN pairs ON pairs.id = wanted.value ORDER BY wanted.key`, string(list))
	for i := range pairs {
		if pairs[i].To == from {
			pairs[i] = pairs[i].Flipped()
		}
	}
	return pairs, err
}

func (b *Bank) selectPairs(clauses string, args ...any) (pairs []Pair, err error) {
	const columns = `SELECT pairs.id, item, file, line, date, source_lang, target_lang, source, target, confidence, links FROM `
	var (
		p     Pair
		date  sql.NullInt64
		links sql.RawBytes
		into  = []any{&p.ID, &p.Item, &p.File, &p.Line, &date, &p.From, &p.To, &p.Source, &p.Target, &p.Confidence, &links}
	)
	err = b.each(columns+clauses, args, func(rows *sql.Rows) (err error) {
		if err := rows.Scan(into...); err != nil {
			return err
		}
		p.Date = time.Time{}
		if date.Valid {
			p.Date = time.Unix(date.Int64, 0).UTC()
		}
		p.Links, err = decodeLinks(links)
		pairs = append(pairs, p)
		return err
	})
	return pairs, err
}

// AddPairs appends pairs to the bank, and sets their IDs.
func (t *Tx) AddPairs(pairs []Pair) error {
	var last int64
	if err := t.tx.QueryRow(`SELECT coalesce(max(id), 0) FROM pairs`).Scan(&last); err != nil {
		return t.explain(err)
	}
	return t.insertPairs(last+1, pairs)
}

func (t *Tx) insertPairs(firstID int64, pairs []Pair) error {
	return t.repeat(`INSERT INTO pairs VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`, len(pairs), func(i int) []any {
		p := &pairs[i]
		p.ID = firstID + int64(i)
		date, links := sql.NullInt64{Int64: p.Date.Unix(), Valid: !p.Date.IsZero()}, encodeLinks(p.Links)
		var written codec
		written.strings(&[]string{p.Item, p.File, p.From, p.To, p.Source, p.Target, string(links)})
		written.int64(&date.Int64)
		written.float(&p.Confidence)
		stamp(&t.pairs, written.out)
		return []any{p.ID, p.Item, p.File, p.Line, date, p.From, p.To, p.Source, p.Target, p.Confidence, links}
	})
}

// SetLinks replaces the word links of the stored pairs that have the IDs of the given ones,
// which may be flipped.
func (t *Tx) SetLinks(pairs []Pair) error {
	const update = `UPDATE pairs SET links = iif(source_lang = ?, ?, ?) WHERE id = ?`
	return t.repeat(update, len(pairs), func(i int) []any {
		p := pairs[i]
		links := encodeLinks(p.Links)
		written := codec{out: slices.Clip(links)}
		written.int64(&p.ID)
		written.string(&p.From)
		stamp(&t.pairs, written.out)
		return []any{p.From, links, encodeLinks(p.Flipped().Links), p.ID}
	})
}
