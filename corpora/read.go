package corpora

import (
	"errors"
	"fmt"
	"iter"
	"strings"
	"time"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/internal/text/inline"
)

// Units streams the pairs from one language into each of the others, record by record.
// Fuzzy, rejected and locked pairs are among them: see [Unit.Skip]. A file with no
// pair at all gives an error that lists the languages or columns that it has.
func (f *File) Units(from string, to ...string) iter.Seq2[Unit, error] {
	nothing := fmt.Sprintf("no pairs from %s to %s", from, strings.Join(to, ", "))
	return collect(f, request{from: from, to: to}, nothing, func(in *format.Input, r format.Record) (units []Unit) {
		source, targets := format.Sides(r.Variants, in.From, in.To)
		for i, target := range targets {
			if source >= 0 && target >= 0 && !r.Extra {
				u := f.unit(r, from, source)
				u.To, u.target = to[i], r.Variants[target].Text.Trim()
				u.source, u.Fuzzy = u.source.Trim(), u.Fuzzy || r.Variants[target].Fuzzy
				u.Source, u.Target = u.source.String(), u.target.String()
				u.Message, u.copied = message(r, source, target), r.Variants[target].Copied
				in.NoteLanguage(&r, source, in.From)
				in.NoteLanguage(&r, target, in.To[i])
				units = append(units, u)
			}
		}
		return units
	})
}

// Sources streams the texts in one language, translated or not, as units with no target.
// A line of plain text is given as it stands, even if it is empty.
func (f *File) Sources(language string) iter.Seq2[Unit, error] {
	kind, _ := f.Format() // a fault shows again when the file is read
	lines := kind == Text && f.parallel == nil
	nothing := "no text in " + language
	if lines {
		nothing = ""
	}
	return collect(f, request{from: language}, nothing, func(in *format.Input, r format.Record) []Unit {
		source, _ := format.Sides(r.Variants, in.From, nil)
		if lines {
			source = 0 // even if the line is empty
		}
		if source < 0 {
			return nil
		}
		in.NoteLanguage(&r, source, in.From)
		return []Unit{f.unit(r, language, source)}
	})
}

// Concepts streams the entries of a term base. The languages, if any are given, help
// to recognise columns; the terms of all languages are returned, under the file's own tags.
func (f *File) Concepts(languages ...string) iter.Seq2[Concept, error] {
	var r request
	if len(languages) > 0 {
		r = request{from: languages[0], to: languages[1:], ignoresTargets: true}
	}
	return collect(f, r, "no terms", func(in *format.Input, r format.Record) []Concept {
		c := Concept{ID: r.ID, File: f.Name(), Line: r.Line, Class: label(r.Class)}
		for _, v := range r.Variants {
			if v.Lang == "" && v.Role == format.Source {
				v.Lang = in.From
			} else if v.Lang == "" && len(in.To) > 0 {
				v.Lang = in.To[0]
			}
			if text := strings.Join(strings.Fields(v.Text.String()), " "); text != "" && v.Lang != "" {
				c.Terms = append(c.Terms, Term{Lang: v.Lang, Text: text, POS: label(v.POS), Gender: label(v.Gender), Banned: v.Banned})
			}
		}
		if len(c.Terms) == 0 {
			return nil
		}
		return []Concept{c}
	})
}

// label cleans the name of a class or a feature as texts are cleaned, so that it matches the project's.
func label(name string) string {
	text, _ := inline.Of(name).Clean()
	return strings.Join(strings.Fields(text.String()), " ")
}

// languageRecords is how many records Languages reads. More finds a language that
// starts late in a memory, and makes the user wait longer.
const languageRecords = 5000

// Languages returns the tags of the languages that the first records of the file name,
// the source first if it says which that is. A plain text names none, a PO file only its target.
func (f *File) Languages() ([]string, error) {
	var seen census
	count := 0
	err := f.records(request{peek: true, prompt: true}, &seen, func(*format.Input, format.Record) error {
		if count++; count == languageRecords {
			return errStop
		}
		return nil
	})
	if err != nil && !errors.Is(err, errStop) {
		return nil, err
	}
	return seen.languages, nil
}

// unit returns a record as a unit with no target. An ID that starts with a date dates it.
func (f *File) unit(r format.Record, from string, source int) Unit {
	text := r.Variants[source].Text
	u := Unit{
		ID: r.ID, File: f.Name(), Line: r.Line, Date: r.Date, From: from, Source: text.String(), source: text,
		Fuzzy: r.Fuzzy || r.Variants[source].Fuzzy, Rejected: r.Rejected, Locked: r.Locked,
	}
	if n := len(time.DateOnly); u.Date.IsZero() && len(u.ID) >= n && u.ID[4] == '-' {
		u.Date, _ = time.Parse(time.DateOnly, u.ID[:n]) // an ID need not be a date
	}
	return u
}

// errStop ends a scan early.
var errStop = errors.New("stopped")

// collect streams the values that pick makes of the records. To find none is an error
// that starts with the message nothing, unless that is empty.
func collect[T any](f *File, r request, nothing string, pick func(*format.Input, format.Record) []T) iter.Seq2[T, error] {
	return func(yield func(T, error) bool) {
		var seen census
		found := false
		err := f.records(r, &seen, func(in *format.Input, record format.Record) error {
			for _, value := range pick(in, record) {
				if found = true; !yield(value, nil) {
					return errStop
				}
			}
			return nil
		})
		if err == nil && !found && nothing != "" {
			err = f.fault(fmt.Errorf("%s; %s", nothing, seen.describe()))
		}
		if err != nil && !errors.Is(err, errStop) {
			var zero T
			yield(zero, err)
		}
	}
}

// records passes each record of the file to visit.
func (f *File) records(r request, seen *census, visit func(*format.Input, format.Record) error) error {
	if f.parallel != nil {
		return f.parallelRecords(r, seen, visit)
	}
	s, err := f.open(r)
	if err != nil {
		return err
	}
	return s.scan(seen, func(chunk format.Chunk) error {
		for _, record := range chunk.Records {
			if err := visit(&s.Input, record); err != nil {
				return err
			}
		}
		return nil
	})
}
