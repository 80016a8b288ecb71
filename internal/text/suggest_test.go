package text

import "testing"

func TestNearest(t *testing.T) {
	known := []string{"material", "size", "side", "pl"}
	for word, want := range map[string]string{
		"materail": "material", "MATERIAL": "material", "matrail": "material",
		"sile": "size", // a tie
		"lp":   "pl",   // a swap is one slip
		"sg":   "", "colour": "", "p": "", "": "",
	} {
		if got, ok := Nearest(word, known); got != want || ok != (want != "") {
			t.Errorf("%q is taken for %q, want %q", word, got, want)
		}
	}
}
