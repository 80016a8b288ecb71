// Package format is the contract between package corpora and the file formats.
//
// A format cuts a file into chunks. Each chunk holds the records found in one
// stretch of the file and can write that stretch again with translations filled
// in, so one pass serves reading and writing back, in constant memory.
package format

import (
	"io"
	"time"

	"github.com/alewright/alewright/internal/text/inline"
)

// A Scanner passes the chunks of a file to emit in order, and stops at the first error.
type Scanner func(in *Input, emit func(Chunk) error) error

// Input is an open file and what the user wants from it.
type Input struct {
	io.Reader // UTF-8, unless the format is binary

	Name string
	From string   // the wanted source language, if known
	To   []string // the wanted target languages, if known

	// Filling is set when the chunks will be written. Each record must then
	// have a variant, empty if need be, for every language that it can take.
	Filling bool
	// Translating is set when the records will be translated, for filling or for a list. Only then are Checks needed.
	Translating bool
	// Encoding names the encoding that the chunks will be written in.
	Encoding string

	// StatusColumns is set when a table that is filled should also say how each row was translated.
	StatusColumns bool

	Layout Layout
	Warn   func(line int, message string) // is safe for concurrent use

	standIns map[string][]string // the languages that have been taken for each wanted one
}

// Layout overrides what would be detected in a table.
type Layout struct {
	Delimiter                  rune
	Sheet                      string
	SourceColumn, TargetColumn string
	NoHeader                   bool
}

// A Chunk is a stretch of a file.
type Chunk struct {
	Records []Record
	Columns []string // set on the header of a table, for messages

	// Write writes the stretch, changed only by fills. It is called once for each
	// chunk, in order, possibly while later chunks are being scanned.
	Write func(w io.Writer, fills []Fill) error
}

// Verbatim returns a chunk that is written back as it stands.
func Verbatim(text string) Chunk {
	return Chunk{Write: func(w io.Writer, _ []Fill) error {
		_, err := io.WriteString(w, text)
		return err
	}}
}

// A Record is one segment or concept in all the languages that the file has for it.
type Record struct {
	ID       string
	Line     int
	Date     time.Time
	Class    string // a concept's class or subject field
	Variants []Variant

	DateText  string // a date that cannot be read apart from its column, such as 01/02/2024
	Attribute string // names the columns of a table that the texts stand in

	Context  string    // tells the meanings of one source text apart
	Messages []Message // the gettext entry that the record is a part of, in each target language
	Form     int       // which of its forms the record is, in a gettext catalogue

	Checks []Check // a translation that fails one needs a look

	Fuzzy     bool // the translation is a draft
	Rejected  bool // a reviewer turned the translation down
	Locked    bool // the text is not to be translated
	Confirmed bool // a translator vouches for the translation, even if it is a copy of the source
	Extra     bool // a further plural form: filled, but not a pair of its own

	// MayBeFinished is set if Fuzzy or Rejected comes from a mark that several translations share,
	// such as the plural forms of a message. Any one of them may be finished, so filling keeps it.
	MayBeFinished bool
}

// Texts returns the text of each variant.
func (r *Record) Texts() []inline.Text {
	texts := make([]inline.Text, len(r.Variants))
	for i, v := range r.Variants {
		texts[i] = v.Text
	}
	return texts
}

// Role says which side of a bilingual file a variant stands on.
type Role uint8

// The roles. A multilingual file has no sides.
const (
	AnySide Role = iota
	Source
	Target
)

// A Variant is a record's text in one language.
type Variant struct {
	Lang  string // empty if the file does not say
	Role  Role
	Text  inline.Text
	Fuzzy bool // this text is a draft, whatever the record's others are

	Copied    bool   // it stands in a column that copies its source throughout
	Protected string // why it may not be written, as in "cell C2 holds a formula"

	POS, Gender string // of a term
	Banned      bool
}

// A Fill is a new text for one variant of one of a chunk's records.
type Fill struct {
	Record, Variant int
	Text            inline.Text
	Status          string
	Confidence      float64
	Doubtful        bool // a translator should look at it
}

// Percent returns the confidence as a match quality. It stays under 100, which
// translators' tools take for an exact match that needs no reading.
func (f Fill) Percent() int { return min(int(f.Confidence*100), 99) }

// LeaveWork reports whether fills pass over a translation that is missing or in doubt.
// Each record holds a source and a target.
func LeaveWork(records []Record, fills []Fill) bool {
	filled := make([]bool, len(records))
	for _, f := range fills {
		filled[f.Record] = true
	}
	for i, r := range records {
		source, target := r.Variants[0].Text, r.Variants[1].Text
		if !filled[i] && !r.Locked && !source.Blank() && (r.Fuzzy || r.Rejected || target.Blank()) {
			return true
		}
	}
	return false
}

// ReadAll reads a file that has to be held in memory, unless it has more than limit bytes.
func (in *Input) ReadAll(limit int64) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(in, limit+1))
	switch {
	case err != nil:
		return nil, in.Errorf(0, "%w", err)
	case int64(len(data)) > limit:
		return nil, in.Errorf(0, "is larger than the limit of %d MB", limit>>20)
	}
	return data, nil
}
