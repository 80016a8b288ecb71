package format

import "io"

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
