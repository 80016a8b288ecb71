package token

import (
	"slices"
	"testing"
)

func TestACorpusShowsItsMarksAndItsGapBetweenScripts(t *testing.T) {
	ja := For("ja")
	ja = ja.With(ja.Observe(slices.Repeat([]string{"靴下 3 足，手袋 2 組．"}, minSightings)))
	if stop, comma := ja.Stop(), For("en").Copy(Token{Text: ",", Kind: Mark}, ja); stop != "．" || comma != "，" || ja.Gap("3", "足") != " " {
		t.Errorf("got %q, %q and a gap of %q", stop, comma, ja.Gap("3", "足"))
	}
}

// FuzzScripts checks that tokens lose nothing, and that a copied number keeps its digits.
func FuzzScripts(f *testing.F) {
	for _, seed := range []string{"Ａ４、１，２００．５％。", "٤٠٫٥٪ ، ๑๒", "ｶﾞｯ「3８/４0」", "เก้าอี้\u200bស្រុក\xff"} {
		f.Add(seed)
	}
	ja, de := For("ja"), For("de")
	f.Fuzz(func(t *testing.T, text string) {
		checkLossless(t, ja, text)
		for _, token := range ja.Tokens(text) {
			copied := Token{Text: ja.Copy(token, de), Tag: token.Tag}
			if token.Kind == Value && copied.Content() != token.Content() {
				t.Fatalf("%q is copied as %q", token.Text, copied.Text)
			}
		}
	})
}
