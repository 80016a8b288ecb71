package review

import (
	"strings"
	"testing"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
)

func TestReword(t *testing.T) {
	const shirt = "[e [en (A){material} shirt] [fr chemise en (A){material sg}] [weight 0.5]]"
	const sizes = "[e [en tag_number to tag_number] [fr de tag_number à tag_number]]"
	for _, c := range []struct{ entry, en, fr, want string }{
		{shirt, "[material] shirt", "[material] : haut", `[en (A){material} shirt] [fr (A){material sg} ":" haut]`},
		{shirt, "[material] shirt", " chemise  d'[material] ", `[en (A){material} shirt] [fr chemise d' (A){material sg}]`},
		{shirt, "[material]shirt", "chemise en [material]", `[en (A){material} + shirt] [fr chemise en (A){material sg}]`},
		{shirt, "shirt", "chemise", "[en shirt] [fr chemise]"},
		{shirt, "[material] shirt", "[G] [material]", `[en (A){material} shirt] [fr "[G]" (A){material sg}]`}, // other brackets are text
		{sizes, "[number] to [number]", "entre [number] et [number]", "[en tag_number to tag_number] [fr entre tag_number et tag_number]"},

		{shirt, "[material] shirt", "chemise en [materail]", "fr: the slot [material] is missing"},
		{shirt, "[material] shirt", "[material] en [material]", "fr: the slot [material] stands once too often"},
		{shirt, " ", "chemise en [material]", "en: the wording is empty"},
		{sizes, "[number] to [number]", "de [number]", "fr: the slot [number] is missing"},
		{"[e [en < a b >] [fr c]]", "a b", "d", "edit it as notation"},
	} {
		e, err := ale.ParseEntry(c.entry)
		if err != nil {
			t.Fatal(err)
		}
		reworded, err := reword(e, []string{c.en, c.fr}, token.For)
		if err != nil {
			if !strings.Contains(err.Error(), c.want) {
				t.Errorf("%q, %q: %v; want %s", c.en, c.fr, err, c.want)
			}
			continue
		}
		want, err := ale.ParseEntry("[e " + c.want + "]")
		if err != nil || candidate.EntryID(reworded) != candidate.EntryID(want) || len(reworded.Weights) != len(e.Weights) {
			t.Errorf("%q, %q: got %s, want %s (%v)", c.en, c.fr, reworded, c.want, err)
		}
	}
}

// What is typed comes back as it was typed, after being written to a file and read again.
func TestTextSurvivesTheNotation(t *testing.T) {
	lang := token.For("en")
	for _, text := range []string{`a "b" [c] {d} (E)`, "x , y", "# no comment", "tag_number + a.b ^ ~ <i>", "7'6\" x 9%"} {
		e, err := reword(&ale.Entry{Name: "e", Patterns: []ale.Pattern{{Lang: "en"}}}, []string{text}, token.For)
		if err != nil {
			t.Fatal(err)
		}
		written := e.String()
		if e, err = ale.ParseEntry(written); err != nil {
			t.Fatal(err)
		}
		if got := candidate.Plain(e, e.Patterns[0].Constituents, lang).String(); got != text {
			t.Errorf("%s became %s by way of %s", text, got, written)
		}
	}
}
