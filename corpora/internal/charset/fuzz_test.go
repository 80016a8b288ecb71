package charset

import (
	"bytes"
	"io"
	"testing"
	"testing/iotest"
	"unicode/utf8"
)

// FuzzEncoding checks that bytes become UTF-8 however they arrive, and that Unicode is written back as it came.
func FuzzEncoding(f *testing.F) {
	for _, seed := range []string{
		"été\n", "\xe9t\xe9\n", "\xef\xbb\xbfa", "\xff\xfea\x00\xe9\x00", "\x00a\x00b", "\x00\x00\xfe\xff\x00\x00\x00a",
		"<?xml version='1.0' encoding='ISO-8859-2'?>\xb3", "<meta charset=shift_jis>\x82\xa0", "\"Content-Type: text/plain; charset=KOI8-R\\n\"\xc1",
	} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		decode := func(r io.Reader) (Charset, []byte, error) {
			c := detect(data)
			r, err := c.NewReader(r, func(line int, _ string) {
				if line < 1 || line > 1+bytes.Count(data, []byte("\n")) {
					t.Errorf("a warning at line %d", line)
				}
			})
			if err != nil {
				t.Fatal(err)
			}
			text, err := io.ReadAll(r)
			return c, text, err
		}
		c, text, err := decode(bytes.NewReader(data))
		if _, slowly, slowErr := decode(iotest.OneByteReader(bytes.NewReader(data))); !bytes.Equal(text, slowly) || (err == nil) != (slowErr == nil) {
			t.Fatalf("%q (%v) at once, and %q (%v) byte by byte", text, err, slowly, slowErr)
		}
		if !utf8.Valid(text) {
			t.Fatalf("%q is not UTF-8", text)
		}
		// Some legacy encodings spell one character in two ways, so a declared one need not come back.
		if declared := c.guess == nil && c.name[0] != 'U'; err != nil || declared || bytes.ContainsRune(text, utf8.RuneError) {
			return
		}
		var back bytes.Buffer
		w, err := c.NewWriter(&back, false)
		if err == nil {
			_, err = w.Write(text)
		}
		if err != nil || !bytes.Equal(back.Bytes(), data) {
			t.Fatalf("%s is written back as %q (%v)", c.name, back.Bytes(), err)
		}
	})
}
