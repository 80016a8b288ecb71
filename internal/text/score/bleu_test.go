package score

import (
	"math"
	"slices"
	"testing"
)

func TestWords13a(t *testing.T) {
	// Marks inside numbers stay, as do apostrophes and hyphens after letters.
	got := words13a("L'add-on: 1,299.50 (3-4 cm), ok.")
	if want := []string{"L'add-on", ":", "1,299.50", "(", "3", "-", "4", "cm", ")", ",", "ok", "."}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestBLEU(t *testing.T) {
	for _, c := range []struct {
		name, output, reference string
		want                    float64
	}{
		{"same", "a b c d", "a b c d", 100},
		{"one word wrong", "a b c d x", "a b c d e", 100 * math.Pow(4.0/5*3/4*2/3*1/2, 0.25)},
		{"too short", "a b c d", "a b c d e f", 100 * math.Exp(1-6.0/4)},
		{"clipped and smoothed", "a a a a", "a b c d", 100 * math.Pow(1.0/4*0.5/3*0.25/2*0.125/1, 0.25)},
		{"nothing in common", "w x y z", "a b c d", 0},
		{"no 4-gram", "a b", "a b", 0},
	} {
		counts := CompareWords(c.output, c.reference)
		if got := counts.Score(); math.Abs(got-c.want) > 1e-9 {
			t.Errorf("%s: got %v, want %v", c.name, got, c.want)
		}
	}
}
