package text

import "testing"

func TestSharedStartEndsBetweenLetters(t *testing.T) {
	for _, c := range []struct{ a, b, want string }{
		{"takki", "takissa", "tak"},
		{"jupe", "jupes", "jupe"},
		{"pré", "près", "pr"}, // é and è share their first byte
		{"", "oak", ""},
	} {
		if got, back := c.a[:SharedStart(c.a, c.b)], c.b[:SharedStart(c.b, c.a)]; got != c.want || back != c.want {
			t.Errorf("%q and %q share %q, and the other way %q; want %q", c.a, c.b, got, back, c.want)
		}
	}
}

func TestOneSlip(t *testing.T) {
	for typed, want := range map[string]bool{
		"tablee": false, "tabl": false, "tabla": false, // the ending
		"tabel": true, "tble": true, "taable": true, "täble": true,
		"table": false, "tebel": false,
	} {
		if got := OneSlip(typed, "table"); got != want {
			t.Errorf("%q for table: %v, want %v", typed, got, want)
		}
	}
}

func TestCapitals(t *testing.T) {
	if got := Capitalise("été") + Uncapitalise("ÉTÉ") + Capitalise(""); got != "ÉtééTÉ" {
		t.Errorf("got %q", got)
	}
	for text, want := range map[string]bool{"LED": true, "A4 B5": true, "A4": false, "LEDs": false, "": false} {
		if got := AllCapitals(text); got != want {
			t.Errorf("AllCapitals(%q) = %v", text, got)
		}
	}
}
