package generalise

import (
	"slices"
	"strings"
	"testing"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/candidate"
	"github.com/alewright/alewright/internal/phrase"
	"github.com/alewright/alewright/internal/wordlink"
)

func TestCorrections(t *testing.T) {
	en, fr := token.For("en"), token.For("fr")
	const usual = "UUUU"
	for _, c := range []struct {
		title, rare string
		history     string // latest first: the Usual wording, the Rare one, that with Another translation, or Elsewhere
		proposed    bool
	}{
		{"a rare synonym", "couch", usual + "R" + usual + "R", true},
		{"never in the same sentence", "couch", usual + "E" + usual + "E", false},
		{"not rare", "couch", usual + "RRRR" + usual, false},
		{"an inflection", "sofas", usual + "R" + usual + "R", false},
		{"says more", "corner sofa", usual + "R" + usual + "R", false},
		{"has another sense", "couch", usual + "RA" + usual + "R", false},
		{"the new style", "couch", "RR" + usual + usual, false},
	} {
		var pairs []wordlink.Pair
		for n, kind := range c.history {
			sides := map[rune][2]string{'U': {"sofa", "canapé"}, 'R': {c.rare, "canapé"}, 'A': {c.rare, "divan"}, 'E': {c.rare + " bed", "canapé lit"}}[kind]
			pairs = append(pairs, wordlink.Pair{
				Source: phrase.NewReader(en, nil).Past("red " + sides[0]).Words, Target: phrase.NewReader(fr, nil).Past(sides[1] + " rouge").Words,
				Occurrences: []wordlink.Occurrence{{ID: int64(n)}},
			})
		}
		word := func(text string, support int) candidate.Candidate {
			row := &lexicon.Row{Words: []lexicon.Word{{Lang: "en", Text: text}, {Lang: "fr", Text: "canapé"}}}
			return candidate.Candidate{From: "en", To: "fr", Row: row, Support: support, Confidence: 1}
		}
		got := Corrections([]candidate.Candidate{word(c.rare, len(pairs)-2*len(usual)), word("sofa", 2*len(usual))}, pairs, en, fr)
		if (len(got) == 1) != c.proposed {
			t.Errorf("%s: got %d corrections", c.title, len(got))
		} else if c.proposed && (!strings.Contains(got[0].Entry.String(), "[~en couch(A)]") ||
			!strings.Contains(got[0].Entry.String(), "[repair sofa(A)]") || !slices.Equal(got[0].Examples, []int64{4, 9, 0})) {
			t.Errorf("%s: got %s with examples %v", c.title, got[0].Entry, got[0].Examples)
		}
	}
}

func TestRespelt(t *testing.T) {
	for pair, want := range map[[2]string]bool{
		{"grayish", "greyish"}: true, {"bed side", "bedside"}: true, {"colour", "colours"}: false,
		{"a height", "height"}: false, {"pale", "male"}: false, {"cushion", "Cushion"}: false,
	} {
		if respelt(pair[0], pair[1]) != want {
			t.Errorf("%q: want %v", pair, want)
		}
	}
}
