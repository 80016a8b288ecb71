package text

import "testing"

func TestAnalogy(t *testing.T) {
	for _, c := range [][4]string{
		{"cheval", "chevaux", "journal", "journaux"},
		{"jupe longue", "jupes longues", "robe courte", "robes courtes"},
		{"été", "ète", "bébé", ""}, // é and è share their first byte
		{"cheval", "chevaux", "jupe", ""},
	} {
		if got, ok := Analogy(c[0], c[1], c[2]); got != c[3] || ok != (c[3] != "") {
			t.Errorf("%s is to %s as %s is to %q, want %q", c[0], c[1], c[2], got, c[3])
		}
	}
}

func TestSharedEndingCountsWholeLetters(t *testing.T) {
	// ä and Ĥ share their last byte.
	for words, want := range map[[2]string]int{{"pöytä", "käytä"}: 3, {"ä", "Ĥ"}: 0, {"", "a"}: 0} {
		if got := SharedEnding(words[0], words[1]); got != want {
			t.Errorf("%q share %d letters, want %d", words, got, want)
		}
	}
}
