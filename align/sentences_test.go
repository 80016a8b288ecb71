package align

import (
	"testing"

	"pgregory.net/rapid"
)

func TestBeadsCoverEachSentenceOnce(t *testing.T) {
	sentences := rapid.SliceOfN(rapid.OneOf(rapid.String(), rapid.StringMatching(`([a-c1]{1,5}[ ,.]){0,12}`)), 0, 90)
	item := rapid.Custom(func(t *rapid.T) Item {
		return Item{Source: sentences.Draw(t, "source"), Target: sentences.Draw(t, "target")}
	})
	rapid.Check(t, func(t *rapid.T) {
		items := rapid.SliceOfN(item, 0, 4).Draw(t, "items")
		result := Sentences(items, Options{})
		for n, item := range items {
			var source, target int
			for _, b := range result.Beads[n] {
				if b.Source.Start != source || b.Target.Start != target || b.Source.Len()+b.Target.Len() == 0 {
					t.Fatalf("item %d: bead %v follows (%d, %d)", n, b, source, target)
				}
				if !(b.Confidence >= 0 && b.Confidence <= 1) {
					t.Fatalf("item %d: bead %v has no probability", n, b)
				}
				source, target = b.Source.End, b.Target.End
			}
			if source != len(item.Source) || target != len(item.Target) {
				t.Fatalf("item %d: beads end at (%d, %d)", n, source, target)
			}
		}
	})
}
