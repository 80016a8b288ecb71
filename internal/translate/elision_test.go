package translate

import (
	"strings"
	"testing"

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text/segment"
)

func TestMend(t *testing.T) {
	french := &segment.Reader{Language: token.For("fr")}
	var counts elisionCounts
	counts.Add(french.Literal(strings.Repeat("de laine, de soie, de coton, d’été, d'acier, qui tient, qui est, qu'elle, ", 5), false))
	m := counts.Model()
	seen := func(_, second phrase.Word) bool { return second.Text == "Aran" }
	for text, want := range map[string]string{
		"pull de Énergie": "pull d'Énergie",
		"De alpaga":       "D'alpaga",
		"pull d'lin":      "pull de lin",
		"pull de Aran":    "pull de Aran", // as a past sentence has it
		"de ouate":        "de ouate",     // nothing is known of this letter
		"qui entre":       "qui entre",    // qu' is not its twin
	} {
		words := french.Literal(text, false)
		m.Mend(words, seen)
		if got := segment.Text(french.Language, words); got != want {
			t.Errorf("%q becomes %q, want %q", text, got, want)
		}
	}
}
