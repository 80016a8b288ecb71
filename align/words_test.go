package align_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/internal/text/pairtest"
	"github.com/alewright/alewright/internal/text/score"
)

// shop returns pairs in which the adjective changes sides, no word looks like its translation,
// and one word takes two to translate.
func shop() []align.Pair {
	var pairs []align.Pair
	for _, noun := range [][2]string{{"skirt", "jupe"}, {"shirt", "chemise"}, {"jacket", "veste"}, {"tie", "cravate"}, {"swimsuit", "tenue balnéaire"}} {
		pairs = append(pairs, pairtest.Pair(noun[0], noun[1], ""))
		for n, colour := range [][2]string{{"white", "blanche"}, {"green", "verte"}, {"black", "noire"}, {"yellow", "jaune"}} {
			pairs = append(pairs, pairtest.Pair(
				fmt.Sprintf("%s %s, size %d", colour[0], noun[0], 36+n), fmt.Sprintf("%s %s, taille %d", noun[1], colour[1], 36+n), ""))
		}
	}
	return pairs
}

func linked(p align.Pair) string {
	var links []string
	for _, l := range p.Links {
		links = append(links, p.Source[l.Source].Text+"="+p.Target[l.Target].Text)
	}
	return strings.Join(links, " ")
}

func TestWordsAreLinkedWithNoLexicon(t *testing.T) {
	pairs := append(slices.Repeat(shop(), 10), pairtest.Pair("white skirt, size 40", "cravate noire veste", ""))
	align.Words(pairs, nil)
	for i, want := range map[int]string{
		2:  "green=verte skirt=jupe ,=, size=taille 37=37",
		20: "swimsuit=tenue swimsuit=balnéaire",
	} {
		if diff := cmp.Diff(want, linked(pairs[i])); diff != "" {
			t.Error(diff)
		}
	}
	if right, wrong := pairs[2].Fit, pairs[len(pairs)-1].Fit; right < 0.9 || wrong > right/2 {
		t.Errorf("a translation fits %.2f and a misaligned pair %.2f", right, wrong)
	}
	if best := align.Lexicon(pairs)[0]; best.Source != "size" || best.Target != "taille" {
		t.Errorf("the most linked words are %v", best)
	}
}

func TestAPartnerIsRefusedWhereALinkLeavesIt(t *testing.T) {
	p := pairtest.Pair("long white skirt", "longue jupe blanche", "0-0 1-2 2-1")
	reach := p.Reach()
	if got, ok := reach.Partner(align.Range{Start: 1, End: 3}); !ok || got != (align.Range{Start: 1, End: 3}) {
		t.Errorf("white skirt has the partner %v, %v", got, ok)
	}
	if got, ok := reach.Partner(align.Range{Start: 0, End: 2}); ok {
		t.Errorf("long white has the partner %v, which holds the skirt", got)
	}
}

func TestOnlyEqualValuesAreCopies(t *testing.T) {
	p := pairtest.Pair("1 rug, 1,200.5 g, 30 in", "1 tapis, 76 cm, 1 200,5 g", "")
	values := p.Values()
	if len(values) != 1 || p.Source[values[0].Source].Text != "1,200.5" {
		t.Errorf("the copied values are %v", values)
	}
}

func TestPlausibilityIsTheShareOfAWordsLinks(t *testing.T) {
	found := score.Plausibilities([]align.Pair{
		pairtest.Pair("red skirt", "jupe rouge", "0-1 1-0"), pairtest.Pair("skirt", "jupe", "0-0"), pairtest.Pair("the skirt", "robe", "1-0"),
	})
	// Of its three links, skirt has two to jupe and one to robe. Every other word has one partner, or none.
	log := func(p float64) float32 { return float32(math.Log(p)) }
	want := []score.Plausibility{
		{Source: []float32{0, 0}, Target: []float32{log(2.0 / 3), 0}},
		{Source: []float32{0}, Target: []float32{log(2.0 / 3)}},
		{Source: []float32{0, 0}, Target: []float32{log(1.0 / 3)}},
	}
	if diff := cmp.Diff(want, found); diff != "" {
		t.Error(diff)
	}
}

func BenchmarkFind(b *testing.B) {
	var pairs []align.Pair
	for range 100 {
		pairs = append(pairs, shop()...)
	}
	for b.Loop() {
		align.Words(pairs, nil)
	}
}
