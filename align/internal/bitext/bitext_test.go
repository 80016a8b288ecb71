package bitext

import (
	"strings"
	"testing"
)

func TestWords(t *testing.T) {
	for sentence, want := range map[string]string{
		"L’été, 40 °C":       "l ete , 40 ° c",
		"«Cotton» – COTTONS": `" cotto " - cotto`,
		"Baumwollhemd":       "baumw lhemd", // a compound's head counts too
		"棉衬衫３８":              "棉 衬 衫 38",
		"٣٨ سم":              "38 سم",
		"co\u00adat":         "coat", // a soft hyphen
	} {
		text := New([]string{sentence}, nil)
		var stems []string
		for _, word := range text.Sides[Source].Words {
			stems = append(stems, text.Stems[word])
		}
		if got := strings.Join(stems, " "); got != want {
			t.Errorf("%q has the words %q, want %q", sentence, got, want)
		}
	}
}

func TestEndings(t *testing.T) {
	for sentence, want := range map[string]Ending{
		`"Is it wool?"`: endsQuestion, "これは綿です。": endsStop, "Care:": endsColon, "12.": endsLabel,
		"Blue coat\n": paragraph + endsWord, "": endsMark,
	} {
		if got := ending(sentence); got != want {
			t.Errorf("%q has the ending %d, want %d", sentence, got, want)
		}
	}
}
