package charset

import "testing"

func TestShortFilesWithoutAMark(t *testing.T) {
	for head, want := range map[string]string{
		"White skirt.\x00\n": "UTF-8",
		"White skirt\x00\n":  "UTF-8",
		"a\x00\n\x00":        "UTF-16LE",
		"\x00a\x00\n":        "UTF-16BE",
		"\xc9\x68\n\x00":     "UTF-16LE", // one Chinese character
	} {
		if got := detect([]byte(head)).name; got != want {
			t.Errorf("%q is taken for %s, want %s", head, got, want)
		}
	}
}
