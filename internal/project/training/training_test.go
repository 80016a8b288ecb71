package training

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/internal/project/bank"
	"github.com/alewright/alewright/internal/text/pairtest"
)

// read takes the file, source and target of each pair.
func read(rows ...[3]string) *Corpus {
	var pairs []bank.Pair
	for i, row := range rows {
		pairs = append(pairs, bank.Pair{ID: int64(i + 1), File: row[0], Line: i, Source: row[1], Target: row[2], Confidence: 1})
	}
	return Read(pairs, pairtest.English, pairtest.French)
}

func TestPairsThatDifferInCopiedValuesAreOneExample(t *testing.T) {
	c := read([3]string{"a", "Length 64 cm.", "Longueur 64 cm."}, [3]string{"a", "Length 30 in", "Longueur 76 cm"},
		[3]string{"a", "Length 31 in", "Longueur 79 cm"}, [3]string{"a", "Length 120 cm", "Longueur 120 cm"})
	pairs := c.Weighed(0, nil)
	if want := []align.Occurrence{{ID: 4, Weight: 1}, {ID: 1, Weight: 1}}; len(pairs) != 3 || !slices.Equal(pairs[0].Occurrences, want) {
		t.Fatalf("%d examples, the latest with %v", len(pairs), pairs[0].Occurrences)
	}
	// The links of an example must fit each of its pairs, whose numbers differ in length.
	c.Pairs[0].Links = []align.Link{{Source: 2, Target: 2}}
	stored := c.Linked()
	for _, p := range []bank.Pair{stored[0], stored[3]} {
		if link := p.Links[0]; p.Source[link.Source.Start:link.Source.End] != "cm" || p.Target[link.Target.Start:link.Target.End] != "cm" {
			t.Errorf("%q has the link %v", p.Source, link)
		}
	}
	if again := Read(stored, pairtest.English, pairtest.French); !slices.Equal(again.Pairs[0].Links, c.Pairs[0].Links) {
		t.Errorf("the links are read back as %v", again.Pairs[0].Links)
	}
}

func TestALaterFileCorrectsAnEarlierOne(t *testing.T) {
	old := [3]string{"past", "Do not iron", "Repassage interdit"}
	c := read(old, old, old, [3]string{"fixes", "Do not iron", "Ne pas repasser"})
	if pairs := c.Weighed(0, nil); pairs[0].Weight() < 10*pairs[1].Weight() || !c.Corrections()[4] || len(c.Corrections()) != 1 {
		t.Errorf("the correction weighs %v against %v, and the corrections are %v", pairs[0].Weight(), pairs[1].Weight(), c.Corrections())
	}
}

func TestDatesOverrideTheOrderOfArrival(t *testing.T) {
	pair := func(id int64, year int) bank.Pair {
		return bank.Pair{ID: id, Date: time.Date(year, 1, 1, 0, 0, 0, 0, time.UTC), Source: "a", Target: fmt.Sprint("b", id), Confidence: 1}
	}
	pairs := Read([]bank.Pair{pair(1, 2024), pair(2, 2011)}, pairtest.English, pairtest.French).Weighed(0.5, nil)
	if latest, older := pairs[0].Occurrences[0], pairs[1].Occurrences[0]; latest.ID != 1 || latest.Weight != 1 || older.Weight > 0.6 {
		t.Errorf("the latest is %v and the older %v", latest, older)
	}
}

func TestDriftIsFoundOnlyWhereOrderMeansSomething(t *testing.T) {
	const size = 1000
	for name, c := range map[string]struct {
		newStyle func(n int) bool
		drifts   bool
	}{
		"a change of style": {func(n int) bool { return n > size/2 }, true},
		"two translators":   {func(n int) bool { return n*7919%101 < 30 }, false},
	} {
		var rows [][3]string
		for n := range size {
			verb := map[bool]string{true: "ranger", false: "garder"}[c.newStyle(n)]
			item := fmt.Sprintf("x%c%c%c", 'a'+n%26, 'a'+n/26%26, 'a'+n/676)
			rows = append(rows, [3]string{"past", "store it " + item, verb + " cela " + item})
		}
		corpus := read(rows...)
		for i := range corpus.Pairs {
			corpus.Pairs[i].Links = []align.Link{{Source: 0, Target: 0}}
		}
		if got := corpus.Drift(); got > 0 != c.drifts {
			t.Errorf("%s gives the half-life %v", name, got)
		}
	}
}
