package segment

import (
	"strings"
	"testing"

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
)

func keys(words []phrase.Word) string {
	var all []string
	for _, w := range words {
		all = append(all, w.Key())
	}
	return strings.Join(all, " ")
}

func TestCompoundsAreCutWhereTheirPartsAreCommoner(t *testing.T) {
	past := []string{"varm jacka", "lång jacka", "kort jacka", "av bomull", "ren bomull", "bomullsjacka"}
	for _, c := range []struct{ lang, text, want string }{
		{"sv", "bomullsjacka", "bomulls+ jacka"}, // with its linking letter
		{"sv", "Bomullsjacka", "bomulls+ jacka"},
		{"sv", "jacka", "jacka"},
		{"en", "bomullsjacka", "bomullsjacka"}, // a language that writes no compounds
	} {
		r := NewReader(token.For(c.lang), past)
		words := r.Literal(c.text, false)
		if got := keys(words); got != c.want {
			t.Errorf("%s %q is read as %q, want %q", c.lang, c.text, got, c.want)
		}
		if got := Text(r.Language, words); got != c.text {
			t.Errorf("%q is written back as %q", c.text, got)
		}
	}
}

func TestUnusualSpacingSurvives(t *testing.T) {
	r := &Reader{Language: token.For("fr")}
	for _, text := range []string{"l'été , 38/40", "a - b", "x(y) ( z )", "tissu :100%"} {
		if got := Text(r.Language, r.Literal(text, false)); got != text {
			t.Errorf("%q is written back as %q", text, got)
		}
	}
}

func TestPastSentencesLoseOnlyTheirSentenceCapital(t *testing.T) {
	r := NewReader(token.For("en"), []string{"Made in Sweden.", "A coat with LED lights."})
	for text, want := range map[string]string{
		"Made of wool.": "made of wool", "Sweden makes it.": "Sweden makes it", "LED lights": "LED lights", "A WARM COAT": "a warm coat",
	} {
		s := r.Past(text)
		if got := Text(r.Language, s.Words[:s.Body]); got != want {
			t.Errorf("%q is learned as %q, want %q", text, got, want)
		}
	}
}

func TestValuesShareAClassButNotASymbol(t *testing.T) {
	var s Symbols
	words := (&Reader{Language: token.For("en")}).Literal("64 38 1 72", false)
	a, b, one := s.Add(words[0]), s.Add(words[1]), s.Add(words[2])
	symbol, class := s.Find(words[3])
	if a == b || s.Class(a) != s.Class(b) || s.Class(one) == s.Class(a) || symbol != -1 || class != s.Class(a) {
		t.Errorf("symbols %d %d %d %d have classes %d %d %d %d", a, b, one, symbol, s.Class(a), s.Class(b), s.Class(one), class)
	}
}

var germanPast = []string{"ein Mantel", "der Mantel", "kein Mantel", "aus Leder", "mit Leder", "ohne Leder", "ist grün", "sehr grün", "ganz grün"}

func TestAGermanCompoundHasTheCapitalOfItsLastPart(t *testing.T) {
	r := NewReader(token.For("de"), germanPast)
	for text, want := range map[string]string{
		"Ledermantel": "leder Mantel", "ledergrün": "leder grün", "LEDERMANTEL": "LEDER MANTEL", "LederMantel": "LederMantel",
	} {
		words := r.Literal(text, false)
		var parts []string
		for _, w := range words {
			parts = append(parts, w.Text)
		}
		if got := strings.Join(parts, " "); got != want {
			t.Errorf("%s is read as %q, want %q", text, got, want)
		}
		if written, pattern := Text(r.Language, words), AppendLiterals(nil, r.Language, words); written != text || pattern[0].Text != text {
			t.Errorf("%s is written back as %q, and in a pattern as %q", text, written, pattern[0].Text)
		}
	}
	for first, want := range map[string]string{"woll+": "Wollmantel", "Woll+": "Wollmantel", "eBike+": "eBikemantel"} {
		if got := Text(r.Language, append(r.Cell(first), r.Cell("Mantel")...)); got != want {
			t.Errorf("%s and Mantel make %s, want %s", first, got, want)
		}
	}
}

func TestAGermanNounKeepsItsCapitalAtTheStartOfAPastSentence(t *testing.T) {
	r := NewReader(token.For("de"), germanPast)
	for text, want := range map[string]string{"Regenmantel in Rot": "Regenmantel in Rot", "Warmer Mantel": "warmer Mantel"} {
		if got := Text(r.Language, r.Past(text).Words); got != want {
			t.Errorf("%q is learned as %q, want %q", text, got, want)
		}
	}
}
