package format

import (
	"cmp"
	"fmt"
	"io"
)

// A Writer writes records as a new file. Except in a term base, each record has
// one variant, perhaps empty, for each of the languages that the file was started with.
type Writer interface {
	Write(Record) error
	// Close ends the file. It leaves the underlying writer open.
	Close() error
}

// NewTextWriter writes head, then each record as spell gives it, and tail on Close.
func NewTextWriter(w io.Writer, head string, spell func(Record) string, tail string) (Writer, error) {
	_, err := io.WriteString(w, head)
	return textWriter{w, spell, tail}, err
}

type textWriter struct {
	w     io.Writer
	spell func(Record) string
	tail  string
}

func (t textWriter) Write(r Record) error {
	_, err := io.WriteString(t.w, t.spell(r))
	return err
}

func (t textWriter) Close() error {
	_, err := io.WriteString(t.w, t.tail)
	return err
}

// Extras say what the records of a file have beside their texts, for a format whose head must allow for that.
type Extras struct {
	Contexts, Plurals bool
	Rule              string // the first plural rule
}

func (x *Extras) add(r Record) {
	x.Contexts = x.Contexts || r.Context != ""
	for _, m := range r.Messages {
		if m.PluralID != "" {
			x.Plurals, x.Rule = true, cmp.Or(x.Rule, m.Rule)
		}
	}
}

// deferredRecords and deferredBytes bound what a deferred writer holds. More finds a later
// context or plural in a file that is not all messages, and takes more memory.
const (
	deferredRecords = 10_000
	deferredBytes   = 16 << 20
)

// NewDeferredWriter holds the first records back, and then calls start with the extras that they
// have. If there are more records, and those held are messages, it allows for all extras.
func NewDeferredWriter(start func(Extras) (Writer, error)) Writer {
	return &deferredWriter{start: start}
}

type deferredWriter struct {
	start    func(Extras) (Writer, error)
	out      Writer // nil until it is started
	held     []Record
	size     int
	extras   Extras
	messages bool
}

func (d *deferredWriter) Write(r Record) error {
	had := d.extras
	d.extras.add(r)
	if d.out != nil {
		if d.extras.Contexts != had.Contexts || d.extras.Plurals != had.Plurals {
			return fmt.Errorf("the pair %q has a context or plural forms, which the first %d have not; name its file first, or write TMX", r.ID, deferredRecords)
		}
		return d.out.Write(r)
	}
	d.held, d.messages = append(d.held, r), d.messages || len(r.Messages) > 0
	for _, v := range r.Variants {
		d.size += UTF8Bytes.Of(v.Text)
	}
	if len(d.held) < deferredRecords && d.size < deferredBytes {
		return nil
	}
	d.extras.Contexts, d.extras.Plurals = d.extras.Contexts || d.messages, d.extras.Plurals || d.messages
	return d.release()
}

func (d *deferredWriter) release() (err error) {
	if d.out, err = d.start(d.extras); err != nil {
		return err
	}
	for _, r := range d.held {
		if err := d.out.Write(r); err != nil {
			return err
		}
	}
	d.held = nil
	return nil
}

func (d *deferredWriter) Close() error {
	if d.out == nil {
		if err := d.release(); err != nil {
			return err
		}
	}
	return d.out.Close()
}
