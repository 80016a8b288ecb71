package container

import (
	"slices"
	"testing"
)

func TestOffersComeOutByWorthAndThenByIndex(t *testing.T) {
	var a Agenda
	for _, o := range []Offer{{4, 2}, {0, -1}, {3, 5}, {1, 2}, {2, 2}} {
		a.Add(o.Index, o.Worth)
	}
	var got []Offer
	for a.Len() > 0 {
		got = append(got, a.Take())
	}
	if want := []Offer{{3, 5}, {1, 2}, {2, 2}, {4, 2}, {0, -1}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
