package classify_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/alewright/alewright/classify"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
)

func material(t *testing.T) classify.Material {
	t.Helper()
	m := classify.Material{Language: token.For("en"), To: "fr"}
	m.Entries = parse(t, `[made [en (A){garment} made of (B){noun material}] [fr (A) en (B)]]
		[trim [en trimmed with (A){trimming}] [fr garni de (A)]]`)
	for class, parent := range map[string]string{"top": "garment", "bottom": "garment", "outer": "garment", "material": "", "trimming": ""} {
		m.Tables.Features = append(m.Tables.Features, lexicon.Feature{Value: class, Type: "class", Parent: parent})
	}
	for _, line := range []string{
		"top shirt chemise fem", "top blouse tunique fem", "bottom skirt jupe fem", "bottom kilt kilt masc", "outer coat manteau masc",
		"outer parka parka fem", "material cotton coton masc", "material wool laine fem",
	} {
		cells := strings.Fields(line)
		r := row(cells[0], cells[1], cells[2])
		r.POS, r.Words[1].Inherent = "noun", cells[3:]
		m.Tables.Rows = append(m.Tables.Rows, r)
	}
	m.Tables.Forms = []lexicon.Form{
		{Lang: "en", Lexeme: "coat", Features: []string{"pl"}, Text: "coats"}, {Lang: "fr", Lexeme: "manteau", Features: []string{"pl"}, Text: "manteaux"},
	}
	return m
}

func find(t *testing.T, m classify.Material, word string, texts ...string) classify.Word {
	t.Helper()
	words := classify.NewWords(m, texts).Words
	i := slices.IndexFunc(words, func(w classify.Word) bool { return w.Text == word })
	if i < 0 {
		t.Fatalf("%s is not among the new words of %q", word, texts)
	}
	return words[i]
}

func TestSuggestions(t *testing.T) {
	for _, test := range []struct{ text, word, class, reason string }{
		{"Skirt made of velvet.", "velvet", "material", "completes the entry [garment] made of"},
		{"Trimmed with fur.", "fur", "trimming", "completes the entry"}, // a class that no word has yet
		{"Raincoat made of wool.", "raincoat", "outer", "ends like coat"},
		{"Fez made of wool.", "fez", "garment", "no class under it"},
		{"Zigzag.", "zigzag", "", ""},
		{"Wool made of fez.", "fez", "", ""}, // wool is no garment, so the entry does not match
	} {
		w := find(t, material(t), test.word, test.text)
		if w.Class != test.class || w.Class != "" && !strings.Contains(strings.Join(w.Suggestions[0].Reasons, "; "), test.reason) {
			t.Errorf("%s: %q by %v, want %q because it %s", test.text, w.Class, w.Suggestions, test.class, test.reason)
		}
	}
}

func TestKinds(t *testing.T) {
	const text = "Two skirts by Nordana. Coat XK42 made of cottno. Hooded coats."
	for word, want := range map[string]string{
		"skirts": "form skirt", "Nordana": "name ", "XK42": "code ", "cottno": "misspelling cotton", "hooded": "new ",
	} {
		if w := find(t, material(t), word, text); string(w.Kind)+" "+w.Relative != want {
			t.Errorf("%s is a %s %s, want %s", word, w.Kind, w.Relative, want)
		}
	}
}

func TestTheMostUsefulComeFirst(t *testing.T) {
	m := material(t)
	m.Untranslated = func(sentence string) []string {
		return slices.DeleteFunc(strings.Fields(sentence), func(w string) bool { return slices.Contains([]string{"coat", "made", "of"}, w) })
	}
	var got []string
	for _, w := range classify.NewWords(m, []string{"very big wide coat", "very big wide cape", "coat made of felt"}).Words {
		got = append(got, fmt.Sprint(w.Text, w.Unlocks))
	}
	if want := []string{"felt[coat made of felt]", "very[]", "big[]", "wide[]", "cape[]"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestACandidateHasGenderAndForms(t *testing.T) {
	m := material(t)
	m.Translate = func(string) (string, float64) { return "chapeau", 0.4 }
	c := find(t, m, "hat", "Hat made of wool.").Candidate
	got := fmt.Sprint(c.Kind, " ", c.Row.POS, c.Row.Words, c.Row.Weights[0].Value, c.Forms)
	if want := "new-word noun[hat chapeau{masc}] 0.4 [{0 en hat [pl] hats} {0 fr chapeau [pl] chapeaux}]"; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestNothingIsKnown(t *testing.T) {
	w := find(t, classify.Material{Language: token.For("en")}, "hat", "", "A hat.")
	if len(w.Suggestions) > 0 || w.Candidate != nil {
		t.Errorf("got %+v, want no guess", w)
	}
}
