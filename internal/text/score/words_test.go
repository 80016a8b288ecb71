package score

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/alewright/alewright/engine/token"
)

var english = token.For("en")

func texts(text string, spans []token.Span) (all []string) {
	for _, s := range spans {
		all = append(all, text[s.Start:s.End])
	}
	return all
}

func TestCompare(t *testing.T) {
	const a, b = "A long red skirt, lined.", "a red wool skirt, padded."
	inA, inB := Differences(CutWords(english, a), CutWords(english, b))
	if got := slices.Concat(texts(a, inA), texts(b, inB)); !slices.Equal(got, []string{"long", "lined", "wool", "padded"}) {
		t.Errorf("differences are %q", got)
	}
	if got := WordDistance(CutWords(english, a), CutWords(english, b)); got != 3 {
		t.Errorf("distance is %d, want 3", got)
	}
}

func TestWhatDoesNotDifferIsShared(t *testing.T) {
	text := rapid.Map(rapid.SliceOf(rapid.SampledFrom([]string{"a", "b", "c"})), func(w []string) Text { return CutWords(english, strings.Join(w, " ")) })
	rest := func(t Text, differ []token.Span) (keys []string) {
		for i, s := range t.Spans {
			if !slices.Contains(differ, s) {
				keys = append(keys, t.Keys[i])
			}
		}
		return keys
	}
	rapid.Check(t, func(t *rapid.T) {
		a, b := text.Draw(t, "a"), text.Draw(t, "b")
		inA, inB := Differences(a, b)
		if !slices.Equal(rest(a, inA), rest(b, inB)) {
			t.Fatalf("%q and %q remain", rest(a, inA), rest(b, inB))
		}
		if d := WordDistance(a, b); d > len(inA)+len(inB) || d < max(len(inA), len(inB)) {
			t.Fatalf("distance %d with %d and %d differences", d, len(inA), len(inB))
		}
	})
}
