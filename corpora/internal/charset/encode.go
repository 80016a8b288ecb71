package charset

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"golang.org/x/text/encoding"
)

// NewWriter returns a writer that encodes as far as the text read so far shows the encoding, and starts
// with the same byte-order mark. Each Write must hold whole characters. For one that the encoding
// lacks it writes a character reference if references is set, or else a plain twin, or it fails.
func (c Charset) NewWriter(w io.Writer, references bool) (io.Writer, error) {
	c = c.settled()
	if _, err := io.WriteString(w, c.mark); err != nil || c.encoding == nil {
		return w, err
	}
	e := &encoder{w: w, name: c.name, encoder: cmp.Or(c.narrow, c.encoding).NewEncoder()}
	if references {
		e.encoder = encoding.HTMLEscapeUnsupported(e.encoder)
	}
	return e, nil
}

type encoder struct {
	w       io.Writer
	name    string
	encoder *encoding.Encoder
}

// twins stand in for the typographic spaces and hyphens that old encodings lack.
var twins = strings.NewReplacer("\u202f", "\u00a0", "\u2009", " ", "\u2010", "-", "\u2011", "-", "\u2212", "-")

func (e *encoder) Write(p []byte) (int, error) {
	encoded, err := e.encoder.Bytes(p)
	if err != nil {
		plain := twins.Replace(string(p))
		for _, r := range plain {
			if _, err := e.encoder.String(string(r)); err != nil {
				return 0, fmt.Errorf("the input is in %s, which has no %q for the translation; save the input as UTF-8", e.name, r)
			}
		}
		if encoded, err = e.encoder.Bytes([]byte(plain)); err != nil {
			return 0, err
		}
	}
	_, err = e.w.Write(encoded)
	return len(p), err
}

// Guessed reports whether the encoding is known only once the file has been read.
func (c Charset) Guessed() bool { return c.guess != nil }

// Name returns the name of the encoding that NewWriter writes.
func (c Charset) Name() string { return cmp.Or(c.settled().name, "UTF-8") }

// Relabel returns what a file that is written in the encoding name should declare in place of label.
// A file in UTF-16 or UTF-32 is converted to UTF-8 before any program reads its declaration.
func Relabel(label, name string) string {
	if strings.HasPrefix(name, "UTF") {
		name = "UTF-8"
	}
	if declared, ok := lookup(label); ok && strings.EqualFold(declared.name, name) {
		return label
	}
	return name
}
