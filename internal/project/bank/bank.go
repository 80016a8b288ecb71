// Package bank stores past translations and the candidates learned from them.
//
// Aligned sentence pairs and candidates go into one SQLite file, and come out again in the order
// in which they went in. It is Sadler's bilingual knowledge bank: every word link can be
// followed in either direction.
package bank

import (
	"database/sql"
	"errors"
	"fmt"
	"hash"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"
)

// format is the version of the schema and of the encodings in codec.go.
const format = 1

const schema = `
CREATE TABLE stamps (pairs TEXT NOT NULL, candidates TEXT NOT NULL, last_commit TEXT NOT NULL);
INSERT INTO stamps VALUES ('', '', '');
CREATE TABLE units (hash INTEGER PRIMARY KEY, copies INTEGER NOT NULL);
CREATE TABLE pairs (
	id INTEGER PRIMARY KEY, item TEXT NOT NULL, file TEXT NOT NULL, line INTEGER NOT NULL, date INTEGER,
	source_lang TEXT NOT NULL, target_lang TEXT NOT NULL, source TEXT NOT NULL, target TEXT NOT NULL,
	confidence REAL NOT NULL, links BLOB);
CREATE TABLE candidates (
	place INTEGER PRIMARY KEY, id TEXT NOT NULL, kind TEXT NOT NULL,
	source_lang TEXT NOT NULL, target_lang TEXT NOT NULL, entry TEXT NOT NULL, details BLOB NOT NULL);
CREATE INDEX candidates_by_id ON candidates (id);
PRAGMA user_version = 1;`

// between selects the rows of the languages ?1 and ?2, in either direction. "" is any language.
const between = `(?1 IN ('', source_lang) AND ?2 IN ('', target_lang) OR ?1 IN ('', target_lang) AND ?2 IN ('', source_lang))`

// Bank reads one bank file. It holds the file open only during a call, so it needs no closing,
// and it is safe for concurrent use.
type Bank struct {
	path string
	tx   *sql.Tx // set in a Tx, so that it reads its own writes

	// pairs and candidates sum up what a Tx has written, for the stamps. They are nil until it has.
	pairs, candidates hash.Hash
}

// At returns the bank in the file at path. A file that does not exist is an empty bank,
// but an empty file is a damaged one: that is what a failed copy or a full disk leaves.
func At(path string) *Bank { return &Bank{path: path} }

// each runs a query and visits its rows.
func (b *Bank) each(query string, args []any, visit func(*sql.Rows) error) error {
	tx := b.tx
	if tx == nil {
		if _, err := os.Stat(b.path); errors.Is(err, fs.ErrNotExist) {
			return nil
		}
		db, opened, version, err := begin(b.path, "rw", "deferred")
		if err != nil {
			return b.explain(err)
		}
		defer db.Close()
		defer opened.Rollback()
		if version == 0 {
			return b.explain(errEmpty)
		}
		tx = opened
	}
	rows, err := tx.Query(query, args...)
	if err != nil {
		return b.explain(err)
	}
	defer rows.Close()
	for rows.Next() {
		if err := visit(rows); err != nil {
			return b.explain(err)
		}
	}
	return b.explain(rows.Err())
}

// begin opens the file and a transaction on it. The version is 0 if the file has no schema yet.
//
// The journal is SQLite's default, because a write-ahead log cannot be read in a read-only folder.
// With no cache spill a writer locks readers out only while it commits.
func begin(path, mode, locking string) (db *sql.DB, tx *sql.Tx, version int, err error) {
	if path, err = filepath.Abs(path); err != nil {
		return nil, nil, 0, err
	}
	options := url.Values{"mode": {mode}, "_txlock": {locking}, "_pragma": {"busy_timeout(30000)", "cache_spill(off)", "synchronous(extra)"}}
	uri := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/"), RawQuery: options.Encode()}
	if db, err = sql.Open("sqlite", uri.String()); err != nil {
		return nil, nil, 0, err
	}
	if tx, err = db.Begin(); err != nil {
		return nil, nil, 0, errors.Join(err, db.Close())
	}
	if err = tx.QueryRow(`PRAGMA user_version`).Scan(&version); err == nil && version > format {
		err = fmt.Errorf("has format %d, and this alewright reads format %d; install a newer alewright", version, format)
	}
	if err != nil {
		return nil, nil, 0, errors.Join(err, tx.Rollback(), db.Close())
	}
	return db, tx, version, nil
}

// ErrFull is the cause of a write that found no room on the disk.
var ErrFull = errors.New("no room to write")

var errDamaged = errors.New("is damaged; restore it from a backup, or delete it and learn the past translations again, which keeps the grammar and every decision")

var errEmpty = fmt.Errorf("holds no bank, so it %w", errDamaged)

// explain adds the file to an error, and puts SQLite's commonest into plain words.
func (b *Bank) explain(err error) error {
	if err == nil {
		return nil
	}
	if cause, ok := errors.AsType[*sqlite.Error](err); ok {
		const primaryCode = 0xff
		switch cause.Code() & primaryCode {
		case sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB:
			err = errDamaged
		case sqlite3.SQLITE_FULL:
			err = ErrFull
		case sqlite3.SQLITE_IOERR:
			if cause.Code() == sqlite3.SQLITE_IOERR_WRITE { // which is all that SQLite says of a quota
				err = fmt.Errorf("%w, or the disk is failing", ErrFull)
			}
		case sqlite3.SQLITE_READONLY:
			err = fs.ErrPermission
		case sqlite3.SQLITE_CANTOPEN:
			err = fmt.Errorf("%w, or another program has it open; check its permissions, or close that program", fs.ErrPermission)
		case sqlite3.SQLITE_BUSY:
			err = errors.New("another program has it locked; close that program and try again")
		}
	}
	return fmt.Errorf("%s: %w", b.path, err)
}
