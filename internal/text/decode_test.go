package text

import "testing"

func TestDecode(t *testing.T) {
	for name, c := range map[string]struct{ data, want string }{
		"nothing":               {"", ""},
		"UTF-8 with a mark":     {BOM + "té", BOM + "té"},
		"UTF-16LE":              {"t\x00\xe9\x00", "té"},
		"UTF-16BE":              {"\x00t\x00\xe9", "té"},
		"UTF-16LE with a mark":  {"\xff\xfe\xac\x20", BOM + "€"},
		"UTF-16BE with a mark":  {"\xfe\xff\x20\xac", BOM + "€"},
		"Windows-1252":          {"t\xe9 \x80", "té €"},
		"Windows-1252 in UTF-8": {"té\nt\xe9", "té\nté"},
	} {
		if got := Decode([]byte(c.data)); got != c.want {
			t.Errorf("%s: got %q, want %q", name, got, c.want)
		}
	}
}
