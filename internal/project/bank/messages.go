package bank

import (
	"database/sql"
	"encoding/json"
)

// A Message is a translation with a context or with plural forms, whole and as its file spells it.
// The pairs that were cut from it have the same File, Line and Item.
type Message struct {
	File, Item string
	Line       int
	Plain      string // the translation that those pairs were cut from

	Context, ID, PluralID string
	Forms                 []string
	Rule                  string
}

// messagesSchema is applied with the first message. A reader that knows nothing of it loses nothing else, so it needs no new format.
const messagesSchema = `CREATE TABLE IF NOT EXISTS messages (
	source_lang TEXT NOT NULL, target_lang TEXT NOT NULL, file TEXT NOT NULL, item TEXT NOT NULL, line INTEGER NOT NULL,
	plain TEXT NOT NULL, context TEXT NOT NULL, msgid TEXT NOT NULL, msgid_plural TEXT NOT NULL, forms TEXT NOT NULL, rule TEXT NOT NULL,
	UNIQUE (source_lang, target_lang, file, item, line, plain))`

// AddMessages stores messages as the latest between two languages.
func (t *Tx) AddMessages(from, to string, messages []Message) error {
	if len(messages) == 0 {
		return nil
	}
	if _, err := t.tx.Exec(messagesSchema); err != nil {
		return t.explain(err)
	}
	return t.repeat(`REPLACE INTO messages VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`, len(messages), func(i int) []any {
		m := messages[i]
		forms, _ := json.Marshal(m.Forms) // strings always encode
		return []any{from, to, m.File, m.Item, m.Line, m.Plain, m.Context, m.ID, m.PluralID, string(forms), m.Rule}
	})
}

// Messages returns the messages from one language into another, the latest last. Unlike a pair, a message cannot be flipped.
func (b *Bank) Messages(from, to string) (messages []Message, err error) {
	exists := false
	err = b.each(`SELECT 1 FROM sqlite_schema WHERE name = 'messages'`, nil, func(rows *sql.Rows) error { return rows.Scan(&exists) })
	if err != nil || !exists {
		return nil, err
	}
	const query = `SELECT file, item, line, plain, context, msgid, msgid_plural, forms, rule FROM messages
		WHERE source_lang = ? AND target_lang = ? ORDER BY rowid`
	err = b.each(query, []any{from, to}, func(rows *sql.Rows) error {
		var m Message
		var forms []byte
		if err := rows.Scan(&m.File, &m.Item, &m.Line, &m.Plain, &m.Context, &m.ID, &m.PluralID, &forms, &m.Rule); err != nil {
			return err
		}
		if json.Unmarshal(forms, &m.Forms) != nil || len(m.Forms) == 0 {
			return errDamaged
		}
		messages = append(messages, m)
		return nil
	})
	return messages, err
}
