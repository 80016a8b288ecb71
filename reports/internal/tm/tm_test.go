package tm

import (
	"testing"

	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/project/bank"
)

func TestMatch(t *testing.T) {
	m := New([]bank.Pair{
		{ID: 1, Source: "Hand wash.", Target: "Laver à la main.", Confidence: 1},
		{ID: 2, Source: "Hand wash.", Target: "Lavage à la main.", Confidence: 1},
		{ID: 3, Source: "10 by 20 by 20 cm", Target: "20 sur 20 sur 10 cm, en 3D", Confidence: 1},
		{ID: 4, Source: "Do not iron.", Target: "Coton.", Confidence: 0.1},
	}, token.For("en"))
	for source, want := range map[string]Match{
		"hand  wash.":       {Exact, "Hand wash.", "Lavage à la main."}, // the latest
		"5 by 6 by 7 cm":    {Renumbered, "10 by 20 by 20 cm", "6 sur 7 sur 5 cm, en 3D"},
		"Hand wash gently.": {75, "Hand wash.", "Lavage à la main."},
		"Do not iron":       {}, // its pair is misaligned
	} {
		if got := m.Match(source, []int64{2, 3, 4}); got != want {
			t.Errorf("%s: got %v, want %v", source, got, want)
		}
	}
}
