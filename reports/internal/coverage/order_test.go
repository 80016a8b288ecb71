package coverage

import (
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/alewright/alewright/internal/translate/chart"
)

func needing(sentences int, candidates ...int32) goal {
	g := goal{sentences: sentences}
	for _, c := range candidates {
		g.needs = append(g.needs, chart.Origin{Index: c})
	}
	return g
}

func TestOrderBuysTheMostForEachDecision(t *testing.T) {
	got := order([]goal{needing(1, 1), needing(12, 2, 3), needing(4, 4), needing(5, 3, 5), needing(3, 4)})
	// Two goals add up for 4. Then 2 and 3 bring six each, after which 5 lacks nothing else.
	if want := []goal{needing(7, 4), needing(12, 2, 3), needing(5, 5), needing(1, 1)}; !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestEachStepUnlocksWhatItSays(t *testing.T) {
	goals := rapid.SliceOf(rapid.Custom(func(t *rapid.T) goal {
		return needing(rapid.IntRange(1, 9).Draw(t, "sentences"), rapid.SliceOfNDistinct(rapid.Int32Range(0, 12), 1, 4, rapid.ID).Draw(t, "needs")...)
	}))
	rapid.Check(t, func(t *rapid.T) {
		all := goals.Draw(t, "goals")
		var approved []chart.Origin
		lacking := func() (sentences int) {
			for _, g := range all {
				if slices.ContainsFunc(g.needs, func(o chart.Origin) bool { return !slices.Contains(approved, o) }) {
					sentences += g.sentences
				}
			}
			return sentences
		}
		for _, step := range order(all) {
			before := lacking()
			if approved = append(approved, step.needs...); before-lacking() != step.sentences {
				t.Fatalf("%v unlocks %d", step, before-lacking())
			}
		}
		if lacking() > 0 {
			t.Fatalf("%d sentences are never reached", lacking())
		}
	})
}
