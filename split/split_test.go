package split

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/internal/text/pairtest"
)

// markedTarget returns the target with each part in brackets, numbered in source order.
func markedTarget(target string, e Entry) string {
	for at, w := range slices.Backward(e.Pair.Target) {
		word := target[w.Span.Start:w.Span.End]
		for n, part := range e.Parts {
			if at == part.Target.Start {
				word = fmt.Sprintf("⟦%d:%s", n+1, word)
			}
			if at == part.Target.End-1 {
				word += "⟧"
			}
		}
		target = target[:w.Span.Start] + word + target[w.Span.End:]
	}
	return target
}

func TestEntries(t *testing.T) {
	for _, c := range []struct{ why, source, target, links, want string }{
		{"marks and cut words", "coat with hood, red", "manteau à capuche, rouge", "0-0 1-1 2-2 3-3 4-4", "⟦1:manteau⟧ à ⟦2:capuche⟧, ⟦3:rouge⟧"},
		{"the order may invert", "coat, red", "rouge, manteau", "0-2 1-1 2-0", "⟦2:rouge⟧, ⟦1:manteau⟧"},
		{"a crossed cut is refused", "warm, red coat", "manteau chaud et rouge", "0-1 2-3 3-0", "⟦1:manteau chaud et rouge⟧"},
		{"brackets fall away", "coat (red)", "manteau (rouge)", "0-0 1-1 2-2 3-3", "⟦1:manteau⟧ (⟦2:rouge⟧)"},
	} {
		entries := Entries([]align.Pair{pairtest.Pair(c.source, c.target, c.links)}, CutPoints{"with": 1})
		if got := markedTarget(c.target, entries[0]); got != c.want {
			t.Errorf("%s: got %s, want %s", c.why, got, c.want)
		}
	}
}

func TestLearnFindsFunctionWords(t *testing.T) {
	var pairs []align.Pair
	for word := range strings.FieldsSeq("a b c d e f") {
		// "soft" is as frequent as "with", but always has the same word before it.
		pairs = append(pairs, pairtest.Pair(fmt.Sprintf("x%s with y%[1]s very soft z%[1]s", word), "x à y très doux z", "0-0 1-1 2-2 3-3 4-4 5-5"))
	}
	if cuts := Learn(pairs); len(cuts) != 1 || cuts["with"] != 1 {
		t.Errorf("the cut points are %v", cuts)
	}
}

func TestPartsRebuildTheirPair(t *testing.T) {
	sentence := rapid.SliceOfN(rapid.SampledFrom([]string{"a", "b", "with", ",", ";", "(", ")"}), 1, 12)
	rapid.Check(t, func(t *rapid.T) {
		source, target := strings.Join(sentence.Draw(t, "source"), " "), strings.Join(sentence.Draw(t, "target"), " ")
		p := pairtest.Pair(source, target, "")
		for i := range p.Source {
			if j := min(len(p.Target)-1, i+rapid.IntRange(-2, 1).Draw(t, "shift")); j >= 0 {
				p.Links = append(p.Links, align.Link{Source: i, Target: j})
			}
		}
		e := Entries([]align.Pair{p}, CutPoints{"with": 1})[0]
		for _, l := range p.Links {
			for _, part := range e.Parts {
				if (part.Source.Start <= l.Source && l.Source < part.Source.End) != (part.Target.Start <= l.Target && l.Target < part.Target.End) {
					t.Fatalf("link %v leaves part %v", l, part)
				}
			}
		}
		for at, w := range p.Source {
			inPart := slices.ContainsFunc(e.Parts, func(b align.Block) bool { return b.Source.Start <= at && at < b.Source.End })
			if !inPart && (w.Text == "a" || w.Text == "b") {
				t.Fatalf("word %d is neither in a part nor a cut point", at)
			}
		}
	})
}
