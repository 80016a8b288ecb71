package corpora

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"iter"
	"slices"

	"github.com/alewright/alewright/corpora/internal/csv"
	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/corpora/internal/xlsx"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/internal/text/inline"
)

// A Writer writes pairs as a new file in UTF-8. Some may be held back until Close.
type Writer struct {
	out       format.Writer
	languages []string
	pending   format.Record // waits for its other languages
	first     Unit          // of the pending record
}

// NewWriter starts a file in a format that holds pairs, from one language into the others.
func NewWriter(w io.Writer, name Format, from string, to ...string) (*Writer, error) {
	start := formats[name].write
	if start == nil {
		return nil, fmt.Errorf("cannot write pairs as %q; the formats are %s", name, formatNames(func(c codec) bool { return c.write != nil }))
	}
	if len(to) == 0 {
		return nil, errors.New("a file of pairs needs a target language")
	}
	languages := normal(append([]string{from}, to...))
	out, err := start(w, languages)
	if err != nil {
		return nil, err
	}
	return &Writer{out: out, languages: languages}, nil
}

// Write adds a pair. Pairs in a row that are one source in several languages become one record.
func (w *Writer) Write(u Unit) error {
	side := 1
	if len(w.languages) > 2 {
		if side += slices.Index(w.languages[1:], text.NormalLanguage(u.To)); side == 0 {
			return fmt.Errorf("%s:%d: the pair's language %q is not one of the file's", u.File, u.Line, u.To)
		}
	}
	source, target := u.sides()
	if !w.joins(u, side) {
		if err := w.flush(); err != nil {
			return err
		}
		w.first, w.pending = u, format.Record{ID: u.ID, Date: u.Date, Variants: make([]format.Variant, len(w.languages))}
		for i, language := range w.languages {
			w.pending.Variants[i].Lang = language
		}
	}
	r := &w.pending
	r.Variants[0].Text, r.Variants[side].Text = source, target
	if m := u.Message; m != nil {
		r.Context = cmp.Or(r.Context, m.Context)
		r.Messages = append(r.Messages, format.Message{Lang: w.languages[side], ID: m.ID, PluralID: m.PluralID, Forms: m.Forms, Rule: m.Rule})
	}
	r.Fuzzy, r.Rejected, r.Locked = r.Fuzzy || u.Fuzzy, r.Rejected || u.Rejected, r.Locked || u.Locked
	return nil
}

// joins reports whether a pair is the pending record's source in a language that the record still lacks.
func (w *Writer) joins(u Unit, side int) bool {
	same := u.File == w.first.File && u.Line == w.first.Line && u.ID == w.first.ID && u.Source == w.first.Source
	return same && w.pending.Variants != nil && w.pending.Variants[side].Text == nil
}

func (w *Writer) flush() error {
	r := w.pending
	if r.Variants == nil {
		return nil
	}
	w.pending = format.Record{}
	return w.out.Write(r)
}

// Close ends the file. It leaves the underlying writer open.
func (w *Writer) Close() error {
	if err := w.flush(); err != nil {
		return err
	}
	return w.out.Close()
}

// WriteTermBase writes concepts as TBX, with all their terms.
// The language is the one that the term base names as its own.
func WriteTermBase(w io.Writer, language string, concepts iter.Seq2[Concept, error]) error {
	out, err := formats[TBX].write(w, normal([]string{language}))
	if err != nil {
		return err
	}
	for c, err := range concepts {
		if err != nil {
			return err
		}
		r := format.Record{ID: c.ID, Class: c.Class}
		for _, t := range c.Terms {
			r.Variants = append(r.Variants, format.Variant{Lang: t.Lang, Text: inline.Of(t.Text), POS: t.POS, Gender: t.Gender, Banned: t.Banned})
		}
		if err := out.Write(r); err != nil {
			return err
		}
	}
	return out.Close()
}

// WriteTable writes rows of text, the first being the header, as CSV, TSV or a workbook.
// No cell is taken for a formula.
func WriteTable(w io.Writer, name Format, rows [][]string) error {
	switch name {
	case CSV:
		return csv.WriteTable(w, ",", rows)
	case TSV:
		return csv.WriteTable(w, "\t", rows)
	case XLSX:
		return xlsx.WriteTable(w, rows)
	}
	return fmt.Errorf("cannot write a table as %q; the formats are csv, tsv and xlsx", name)
}

// normal returns the tag of each language.
func normal(languages []string) []string {
	tags := make([]string, len(languages))
	for i, language := range languages {
		tags[i] = text.NormalLanguage(language)
	}
	return tags
}
