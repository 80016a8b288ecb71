package generalise

import (
	"slices"
	"strings"
	"testing"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/text/segment"
)

func pastPair(id int, en, fr string) align.Pair {
	read := func(lang, text string) []phrase.Word { return segment.NewReader(token.For(lang), nil).Past(text).Words }
	return align.Pair{Source: read("en", en), Target: read("fr", fr), Occurrences: []align.Occurrence{{ID: int64(id)}}}
}

// sofaWord returns the candidate that translates a text as canapé.
func sofaWord(text string, support int) candidate.Candidate {
	row := &lexicon.Row{Words: []lexicon.Word{{Lang: "en", Text: text}, {Lang: "fr", Text: "canapé"}}}
	return candidate.Candidate{From: "en", To: "fr", Row: row, Support: support, Confidence: 1}
}

func TestCorrections(t *testing.T) {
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
		var pairs []align.Pair
		for n, kind := range c.history {
			sides := map[rune][2]string{'U': {"sofa", "canapé"}, 'R': {c.rare, "canapé"}, 'A': {c.rare, "divan"}, 'E': {c.rare + " bed", "canapé lit"}}[kind]
			pairs = append(pairs, pastPair(n, "red "+sides[0], sides[1]+" rouge"))
		}
		got := Corrections([]candidate.Candidate{sofaWord(c.rare, len(pairs)-2*len(usual)), sofaWord("sofa", 2*len(usual))}, pairs, token.For("en"), token.For("fr"))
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

// Two spellings of a wording share one list of pairs, which the first must leave as it was.
func TestEachSpellingGetsItsCorrection(t *testing.T) {
	var pairs []align.Pair
	for n, word := range slices.Repeat([]string{"sofa", "sofa", "sofa", "couch"}, maxExamples) {
		pairs = append(pairs, pastPair(n, "red "+word, "canapé rouge"))
	}
	candidates := []candidate.Candidate{sofaWord("couch", 1), sofaWord("Couch", 1), sofaWord("sofa", 9)}
	if got := Corrections(candidates, pairs, token.For("en"), token.For("fr")); len(got) != 2 {
		t.Errorf("got %d corrections, want 2", len(got))
	}
}

func TestANeighbourIsAWholeWord(t *testing.T) {
	for neighbour, want := range map[string]int{"red": 1, "tired": 0} {
		var pairs []align.Pair
		for n, text := range slices.Concat(slices.Repeat([]string{"big sofa", neighbour + " sofa"}, 3), []string{"big couch", "red couch"}) {
			pairs = append(pairs, pastPair(n, text, "canapé"))
		}
		if got := Corrections([]candidate.Candidate{sofaWord("couch", 2), sofaWord("sofa", 6)}, pairs, token.For("en"), token.For("fr")); len(got) != want {
			t.Errorf("after %s: got %d corrections, want %d", neighbour, len(got), want)
		}
	}
}

func TestAStemIsCountedInLetters(t *testing.T) {
	for pair, want := range map[[2]string]bool{{"kot", "kit"}: false, {"кот", "кит"}: false, {"кота", "коты"}: true} {
		if oneWord(pair[0], pair[1]) != want {
			t.Errorf("%q: want %v", pair, want)
		}
	}
}
