// Package corpora reads and writes the files that translators and shops have:
// TMX, XLIFF, PO, TBX, CSV, TSV, XLSX, JSON Lines, HTML and plain text, gzipped or not.
//
// A path goes in. Its format, encoding, dialect and language columns are detected,
// and out comes a stream of pairs ([File.Units]), of source texts ([File.Sources]) or of
// term-base entries ([File.Concepts]), in UTF-8 with composed accents. [File.Fill] writes a file
// back with its translations filled in, and a [Writer] makes a new one. Each format is a
// package under internal, which cuts a file into chunks that can write themselves again.
package corpora

import (
	"slices"
	"strings"
	"time"

	"github.com/alewright/alewright/internal/text/inline"
)

// A Unit is a segment and its translation.
type Unit struct {
	ID   string // the file's own identifier, or else the line number
	File string
	Line int
	Date time.Time // zero if the file gives none

	From, To       string // the languages, as they were asked for
	Source, Target string // as written, with inline markup as tags; see Plain

	Fuzzy    bool // the translation is a draft
	Rejected bool // a reviewer turned the translation down
	Locked   bool // marked as not to be translated

	// Message is set if the pair has a context, or comes from a gettext catalogue.
	// The pair of a message with plural forms is its singular.
	Message *Message

	copied         bool        // the target stands in a column that copies its source throughout
	source, target inline.Text // the texts as they were read, with the file's inline codes told apart from characters
}

// Plain returns the two sides as learning should see them. Paired markup is stripped,
// a standalone code is a placeholder such as {1}, and each HTML block is a line.
func (u Unit) Plain() (source, target string) { return inline.Plain(u.sides()) }

// sides returns the texts with their codes, unless the caller has changed them since they were read.
func (u Unit) sides() (source, target inline.Text) {
	side := func(s string, read inline.Text) inline.Text {
		if read.String() == s {
			return read
		}
		return inline.Of(s)
	}
	return side(u.Source, u.source), side(u.Target, u.target)
}

// Skip is a reason not to learn from a unit, worded to follow a count: "3 fuzzy".
type Skip string

// The reasons.
const (
	Keep             Skip = ""
	SkipLocked       Skip = "not to be translated"
	SkipRejected     Skip = "rejected"
	SkipFuzzy        Skip = "fuzzy"
	SkipEmpty        Skip = "empty"
	SkipUntranslated Skip = "untranslated"
)

// copyWords is the number of lower-case words from which a target equal to its source is taken
// for untranslated. Fewer drops real pairs such as "Pizza margherita"; more lets copies become rules.
const copyWords = 2

// Skip says why learning should pass over the unit, or returns Keep.
func (u Unit) Skip() Skip {
	source, target := u.Plain()
	switch {
	case u.Locked:
		return SkipLocked
	case u.Rejected:
		return SkipRejected
	case u.Fuzzy:
		return SkipFuzzy
	case source == "" || target == "":
		return SkipEmpty
	case u.copied && source == target, untranslated(source, target):
		return SkipUntranslated
	}
	return Keep
}

// untranslated reports whether a target is a mere copy of its source.
func untranslated(source, target string) bool {
	return source == target && len(slices.DeleteFunc(strings.Fields(source), notLowerCase)) >= copyWords
}

func notLowerCase(word string) bool {
	return word != strings.ToLower(word) || word == strings.ToUpper(word)
}

// A Concept is an entry of a term base: the terms for one thing.
type Concept struct {
	ID    string
	File  string
	Line  int
	Class string // the class or subject field, if any
	Terms []Term // within a language, the preferred term comes first
}

// A Term names a concept in one language.
type Term struct {
	Lang   string // a BCP 47 tag
	Text   string
	POS    string // part of speech, as the file spells it
	Gender string
	Banned bool // forbidden or deprecated
}
