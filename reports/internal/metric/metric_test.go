package metric

import (
	"math"
	"testing"

	"github.com/alewright/alewright/engine/token"
)

// rightOn returns a system that is right on some of a number of items.
func rightOn(items, first, end int) []Tally {
	tallies := make([]Tally, items)
	for i := range tallies {
		if tallies[i].Texts = 1; first <= i && i < end {
			tallies[i].Exact = 1
		}
	}
	return tallies
}

func TestBootstrap(t *testing.T) {
	got := Bootstrap([][]Tally{rightOn(400, 0, 200), rightOn(400, 0, 200), rightOn(400, 0, 188), rightOn(400, 212, 400)})
	half := 100 * 1.96 * math.Sqrt(0.5*0.5/400)
	if e := got[0].Exact; e.Value != 50 || math.Abs(e.Low-(50-half)) > 0.7 || math.Abs(e.High-(50+half)) > 0.7 {
		t.Errorf("got %+v, want 50 ± %.1f", e, half)
	}
	// The last two have the same score. Only one of them is worse sentence for sentence.
	if same, worse, other := got[1].Exact.P, got[2].Exact.P, got[3].Exact.P; same != 1 || worse > 0.01 || other < 0.3 {
		t.Errorf("P is %v for the same system, %v for a worse one and %v for a different one", same, worse, other)
	}
}

func TestThreeItemsProveNothing(t *testing.T) {
	if p := Bootstrap([][]Tally{rightOn(3, 0, 3), rightOn(3, 0, 0)})[1].Exact.P; p != 0.25 {
		t.Errorf("P is %v, want 2 in 8", p)
	}
}

func TestEditRate(t *testing.T) {
	tally := Compare(token.For("en"), "Wash by hand", "wash it by machine.")
	if got := tally.Scores(); got.Exact != 0 || got.EditRate != 100*3.0/5 {
		t.Errorf("got %+v, want three edits in five words", got)
	}
}
