package rank

import (
	"strings"
	"testing"

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text/segment"
)

func word(text string) phrase.Word { return phrase.Word{Text: text, Kind: token.Word} }

// verbsAndNouns counts sentences in which "to" comes before a word in -er, and "the" before one in -on.
func verbsAndNouns() (ShapeModel, func(string) int32) {
	var symbols segment.Symbols
	var texts []Text
	for _, first := range "bcdfg" {
		for _, second := range "aeiou" {
			stem := string(first) + string(second) + "t"
			var text Text
			for w := range strings.FieldsSeq("to " + stem + "er the " + stem + "on") {
				text.Words = append(text.Words, symbols.Add(word(w)))
			}
			texts = append(texts, text)
		}
	}
	m := CountShapes(texts, &symbols)
	return m, func(text string) int32 {
		if symbol, class := symbols.Find(word(text)); symbol >= 0 {
			return class
		}
		return m.Stranger(word(text))
	}
}

func TestShapesJudgeNewWordsByTheirEndings(t *testing.T) {
	m, class := verbsAndNouns()
	for _, c := range []struct {
		first, second string
		fits          bool
	}{
		{"to", "zipper", true},
		{"the", "zipper", false},
		{"the", "nylon", true},
		{"to", "nylon", false},
		{"to", "baton", false},
		{"zipper", "the", true},
	} {
		if fit := m.Fit(class(c.first), class(c.second)); fit == 0 || fit > 0 != c.fits {
			t.Errorf("%s %s: got %.2f", c.first, c.second, fit)
		}
	}
}

func TestShapesKnowHowSentencesEnd(t *testing.T) {
	m, class := verbsAndNouns()
	if noun, article := m.Fit(class("nylon"), End), m.Fit(class("the"), End); noun <= 0 || article >= 0 {
		t.Errorf("got %.2f for a noun and %.2f for an article", noun, article)
	}
}

func TestTheZeroShapeModelHasNoOpinion(t *testing.T) {
	var m ShapeModel
	if fit := m.Fit(3, m.Stranger(word("nylon"))); fit != 0 {
		t.Errorf("got %v", fit)
	}
}
