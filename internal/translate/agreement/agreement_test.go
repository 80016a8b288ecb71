package agreement_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/internal/text/pairtest"
	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate/agreement"
)

// The nouns and adjectives stand in the order masculine, feminine, and the plurals of the two.
var (
	nouns = [...][]string{
		{"pull", "gilet", "manteau"}, {"jupe", "robe", "veste"}, {"gants", "sabots", "collants"}, {"bottes", "moufles", "sandales"},
	}
	adjectives = [][4]string{
		{"noir", "noire", "noirs", "noires"}, {"vert", "verte", "verts", "vertes"}, {"court", "courte", "courts", "courtes"},
		{"blanc", "blanche", "blancs", "blanches"}, {"rouge", "rouge", "rouges", "rouges"}, {"doublé", "doublée", "doublés", "doublées"},
	}
	frames = []string{"N A", "N A en laine", "N en soie , A", "N A pour enfants", "N en coton , A"}
)

func words(text string) []phrase.Word {
	return (&segment.Reader{Language: pairtest.French}).Literal(text, false)
}

// learn shows each noun with each adjective, but for the pairs in which one of the unseen texts stands.
func learn(unseen ...string) agreement.Model {
	var sentences [][]phrase.Word
	rivals := make([][]agreement.Rival, len(adjectives))
	for class := range nouns {
		for _, noun := range nouns[class] {
			for a, forms := range adjectives {
				if slices.ContainsFunc(unseen, func(text string) bool { return strings.Contains(noun+" "+forms[class], text) }) {
					continue
				}
				frame := frames[len(sentences)%len(frames)]
				sentences = append(sentences, words(strings.NewReplacer("N", noun, "A", forms[class]).Replace(frame)))
				rivals[a] = append(rivals[a], agreement.Rival{Text: forms[class], Weight: 1})
			}
		}
	}
	return agreement.Learn(rivals, slices.Values(sentences))
}

func mended(m *agreement.Model, text string) string {
	read := words(text)
	for _, c := range m.Clashes(read) {
		read[c.At].Text = c.Form
	}
	return segment.Text(pairtest.French, read)
}

func TestWordsAgreeWithControllersThatTheyNeverMet(t *testing.T) {
	m := learn("jupe blanc", "gants noir", "pull doubl", "bottes rouge", "vertes")
	for text, want := range map[string]string{
		"jupe blanc":             "jupe blanche",
		"gants noire en laine":   "gants noirs en laine",
		"bottes rouge":           "bottes rouges",
		"pull en soie, doublée":  "pull en soie, doublé",   // the nearer noun is feminine
		"jupe en coton, blanc":   "jupe en coton, blanche", // and here it is masculine
		"sandales verte":         "sandales vertes",        // a form that was never seen
		"chaussettes noir":       "chaussettes noires",     // a noun that was never seen, which ends as bottes does
		"robe rouge":             "robe rouge",
		"manteau court en laine": "manteau court en laine",
		"noire":                  "noire", // nothing controls it
	} {
		if got := mended(&m, text); got != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

func TestClashNamesItsController(t *testing.T) {
	m := learn("veste court")
	clashes := m.Clashes(words("veste en coton, court"))
	if len(clashes) != 1 || clashes[0].At != 4 || clashes[0].Controller != 0 || clashes[0].Odds < 1 {
		t.Errorf("got %+v, want word 4 to be far likelier in the form that word 0 calls for", clashes)
	}
}

// Translators waver between two spellings, whatever the noun.
func TestFreeVariationIsNoAgreement(t *testing.T) {
	var sentences [][]phrase.Word
	for _, noun := range slices.Concat(nouns[:]...) {
		for _, text := range []string{" avec clé", " avec clef", " sans clef", " sans clé"} {
			sentences = append(sentences, words(noun+text))
		}
	}
	m := agreement.Learn([][]agreement.Rival{{{Text: "clé", Weight: 1}, {Text: "clef", Weight: 1}}}, slices.Values(sentences))
	for _, s := range sentences {
		if clashes := m.Clashes(s); len(clashes) > 0 {
			t.Errorf("%s: got %+v", segment.Text(pairtest.French, s), clashes)
		}
	}
}

func TestWithoutParadigmsNothingClashes(t *testing.T) {
	synonyms := [][]agreement.Rival{{{Text: "de", Weight: 1}, {Text: "dans", Weight: 1}}}
	m := agreement.Learn(synonyms, slices.Values([][]phrase.Word{words("sac de cuir"), words("sac dans la boîte")}))
	if clashes := m.Clashes(words("sac dans cuir")); len(clashes) > 0 {
		t.Errorf("got %+v", clashes)
	}
}

func TestTheSourceFixesAFormThatHasNoKinAmongItsRivals(t *testing.T) {
	them := []agreement.Rival{{Text: "les", Weight: 0.8}, {Text: "eux", Weight: 0.2}}
	the := []agreement.Rival{{Text: "le", Weight: 0.6}, {Text: "les", Weight: 0.4}}
	if !agreement.Fixed(them, "les") {
		t.Error("them does not fix les")
	}
	if agreement.Fixed(the, "les") {
		t.Error("the fixes les, though it also gives le")
	}
	if agreement.Fixed(them, "la") {
		t.Error("them fixes la, which it never gives")
	}
}
