package score

import (
	"math"
	"testing"
)

func TestExact(t *testing.T) {
	for reference, want := range map[string]bool{
		"L'été : 40 °C":              true,
		" l’e\u0301té\u00a0:  40 °C": true, // a curly apostrophe, a decomposed accent and other spaces
		"L'été: 40 °C":               false,
		"L'Été : 40 °C":              false,
	} {
		if got := Exact("L'été : 40 °C", reference); got != want {
			t.Errorf("%q: got %v", reference, got)
		}
	}
}

func TestChrF(t *testing.T) {
	f2 := func(precision, recall float64) float64 { return 100 * 5 * precision * recall / (4*precision + recall) }
	for _, c := range []struct {
		name, output, reference string
		want                    float64
	}{
		{"spaces do not count", "a b c", "abc", 100},
		{"too short", "ab", "abc", f2(1, (2.0/3+1.0/2)/2)},
		{"too long", "abc", "ab", f2((2.0/3+1.0/2)/2, 1)},
		{"a repetition is clipped", "aa", "ab", f2((1.0/2+0)/2, (1.0/2+0)/2)},
		{"empty", "", "ab", 0},
	} {
		counts := CompareCharacters(CharactersOf(c.output), CharactersOf(c.reference))
		if got := counts.Score(); math.Abs(got-c.want) > 1e-9 {
			t.Errorf("%s: got %v, want %v", c.name, got, c.want)
		}
	}
}
