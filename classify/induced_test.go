package classify_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/alewright/alewright/classify"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
)

// weighted returns a row as learning writes it.
func weighted(class, en string) lexicon.Row {
	return lexicon.Row{Class: class, Words: []lexicon.Word{{Lang: "en", Text: en}, {Lang: "fr", Text: en}}, Weights: []lexicon.Weight{{Value: 0.9, Seen: 5}}}
}

// inducedMaterial has two induced classes, each with an entry, and words with no class that stand alone.
func inducedMaterial(t *testing.T) classify.Material {
	t.Helper()
	m := classify.Material{Language: token.For("en"), To: "fr"}
	m.Entries = parse(t, `[a [en made of (A){oak-pine}] [fr en (A){oak-pine}] [weight 0.9 seen 8]]
		[b [en painted (A){red-blue}] [fr peint en (A){red-blue}] [weight 0.9 seen 8]]`)
	for _, group := range [][3]string{
		{"oak-pine", "Made of ", "oak pine beech walnut birch teak maple cherry"},
		{"red-blue", "Painted ", "red blue green black white grey yellow pink"},
		{"", "", "new sale imported fragile heavy bestseller limited exclusive"},
	} {
		for word := range strings.FieldsSeq(group[2]) {
			m.Tables.Rows, m.Past = append(m.Tables.Rows, weighted(group[0], word)), append(m.Past, group[1]+word+".")
		}
	}
	return m
}

func TestAWordThatFitsNoEntryGetsNoInducedClass(t *testing.T) {
	m := inducedMaterial(t)
	if w := find(t, m, "larch", "Made of larch."); w.Class != "oak-pine" || w.Suggestions[0].Confidence < 0.8 {
		t.Errorf("larch: %+v", w.Suggestions)
	}
	if w := find(t, m, "discounted", "Discounted."); len(w.Suggestions) > 0 && w.Suggestions[0].Confidence > 0.3 {
		t.Errorf("discounted: %+v", w.Suggestions)
	}
}

func TestAPendingWordDoesNotVouchForItself(t *testing.T) {
	m := inducedMaterial(t)
	m.Pending = []candidate.Candidate{{Kind: candidate.Word, Row: new(weighted("oak-pine", "mauve")), Confidence: 0.9, Support: 1}}
	if s := find(t, m, "mauve", "Painted mauve.").Suggestions[0]; s.Class != "oak-pine" || s.Confidence > 0.2 {
		t.Errorf("got %+v, want learning's class with little confidence", s)
	}
}

func TestAClassIsInducedIfOnlyRowsWithWeightsHaveIt(t *testing.T) {
	m := inducedMaterial(t)
	if r := classify.NewWords(m, []string{"Painted teal."}); !r.Induced || r.Known != 16 {
		t.Errorf("induced: %v, with %d known words", r.Induced, r.Known)
	}
	m.Tables.Rows[0].Weights, m.Tables.Rows[8].Weights = nil, nil
	if r := classify.NewWords(m, []string{"Painted teal."}); r.Induced || r.Known != 16 {
		t.Errorf("with a hand-written row in each class, induced: %v, with %d known words", r.Induced, r.Known)
	}
}

func TestInflectDeclaresWhatItUsesAndKeepsAGivenGender(t *testing.T) {
	known := material(t).Known
	known.Tables.Features = append(known.Tables.Features, lexicon.Feature{Value: "sg", Type: "number"}, lexicon.Feature{Value: "pl", Type: "number"})
	words := []candidate.Candidate{{
		Row:   &lexicon.Row{POS: "noun", Class: "outer", Words: []lexicon.Word{{Lang: "fr", Text: "peau", Inherent: []string{"fem"}}}},
		Forms: []lexicon.Form{{Lang: "fr", Lexeme: "pelage", Features: []string{"pl"}, Text: "pelages"}}, // of an earlier guess
	}}
	classify.Inflect(known, words)
	if got, want := fmt.Sprint(words[0].Row.Words, words[0].Forms, words[0].Features), "[peau{fem}] [{0 fr peau [pl] peaux}] [{0 sg number } {0 pl number }]"; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}
