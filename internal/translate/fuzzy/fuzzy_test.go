package fuzzy

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/internal/text/pairtest"
	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate/chart"
)

// lend returns the nearest past pair of a sentence, and the offers as "source = target" with holes in brackets.
func lend(text string) (nearest Neighbour, offers []string) {
	var symbols segment.Symbols
	m := New(pairtest.Numbered(
		pairtest.Pair("keep dry", "garder au sec", "0-0 1-2"),
		pairtest.Pair("the red lamp weighs 3 kg", "la lampe rouge pèse 3 kg", "0-0 1-2 2-1 3-3 4-4 5-5"),
		pairtest.Pair("the shelf is 30 in wide", "étagère large de 76 cm", "1-0 3-3 4-4 5-1"),
	), nil, &symbols)
	in := chart.Input{Sentence: (&segment.Reader{Language: pairtest.English}).Sentence(pairtest.English.Tokens(text)), From: pairtest.English, To: pairtest.French}
	found := m.Nearest(in.Sentence)
	source := func(s chart.Span) string { return segment.Text(pairtest.English, in.Words[s.Start:s.End]) }
	for _, o := range m.Lend(in, found, &symbols) {
		var target []phrase.Word
		for _, piece := range o.Target {
			if piece.Hole > 0 {
				piece.Text = fmt.Sprintf("<%s>", source(o.Holes[piece.Hole-1]))
			}
			target = append(target, piece.Word)
		}
		offers = append(offers, source(o.Span)+" = "+segment.Text(pairtest.French, target))
	}
	return found[0], offers
}

func TestLend(t *testing.T) {
	for _, c := range []struct {
		why, text string
		nearest   int64
		offer     string
	}{
		{"the same sentence with another number", "The red lamp weighs 2.5 kg.", 2, "The red lamp weighs 2.5 kg = la lampe rouge pèse 2,5 kg"},
		{"a hole where a word differs", "the pale green lamp weighs 4 kg", 2, "the pale green lamp weighs 4 kg = la lampe <pale green> pèse 4 kg"},
		{"a shared run", "always keep dry and cool indoors", 1, "keep dry = garder au sec"},
	} {
		if nearest, offers := lend(c.text); nearest.ID != c.nearest || !slices.Contains(offers, c.offer) {
			t.Errorf("%s: the nearest is %d, and the offers are %q", c.why, nearest.ID, offers)
		}
	}
}

func TestAValueIsNeverDroppedByALoan(t *testing.T) {
	if _, offers := lend("the shelf is 30 in deep"); slices.ContainsFunc(offers, func(offer string) bool { return strings.Contains(offer, "30") }) {
		t.Errorf("the offers are %q", offers)
	}
}

func TestAConvertedValueIsNeverLentToAnother(t *testing.T) {
	nearest, offers := lend("the shelf is 40 in wide")
	converts := func(offer string) bool { return strings.Contains(offer, "76") }
	if nearest.ID != 3 || nearest.Likeness == 1 || slices.ContainsFunc(offers, converts) {
		t.Errorf("pair %d is %v alike, and the offers are %q", nearest.ID, nearest.Likeness, offers)
	}
}
