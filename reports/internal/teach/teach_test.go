package teach

import (
	"slices"
	"strings"
	"testing"
)

func TestChoose(t *testing.T) {
	sentence := func(text string, times int, doubt float64) Sentence {
		return Sentence{strings.Fields(text), times, doubt}
	}
	past := [][]string{{"red", "skirt"}, {"blue", "skirt"}, {"red", "coat"}, {"blue", "coat"}}
	for name, c := range map[string]struct {
		sentences []Sentence
		n         int
		want      []int
	}{
		"a shared new word comes before a lone one": {
			[]Sentence{sentence("ochre coat", 1, 1), sentence("red parka", 1, 1), sentence("blue parka", 1, 1)}, 1, []int{1},
		},
		"what was taught is not taught again": {
			[]Sentence{sentence("parka a", 1, 0.7), sentence("parka b", 1, 1), sentence("parka c", 1, 1), sentence("tunic d", 1, 0.7), sentence("tunic e", 1, 1)}, 2, []int{0, 3},
		},
		"a repeated sentence teaches its repetitions, unless they are right already": {
			[]Sentence{sentence("tunic", 1, 1), sentence("red skirt", 9, 0), sentence("parka", 3, 1)}, 1, []int{2},
		},
		"one of two that differ only in numbers is enough": {
			[]Sentence{sentence("size 0", 1, 1), sentence("size 0", 1, 1)}, 5, []int{0},
		},
	} {
		if got := Choose(c.sentences, past, c.n); !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}
