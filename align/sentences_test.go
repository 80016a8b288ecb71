package align_test

import (
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/alewright/alewright/align"
)

func TestBeadsCoverEachSentenceOnce(t *testing.T) {
	sentences := rapid.SliceOfN(rapid.OneOf(rapid.String(), rapid.StringMatching(`([a-c1]{1,5}[ ,.]){0,12}`)), 0, 90)
	item := rapid.Custom(func(t *rapid.T) align.Item {
		return align.Item{Source: sentences.Draw(t, "source"), Target: sentences.Draw(t, "target")}
	})
	rapid.Check(t, func(t *rapid.T) {
		items := rapid.SliceOfN(item, 0, 4).Draw(t, "items")
		result := align.Sentences(items, align.Options{})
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

func TestSentencesFindTheTrueBeads(t *testing.T) {
	for name, s := range map[string]*sample{
		"prose":                   newSample(1).prose(400),
		"a chapter left out":      newSample(2).prose(200).add(150, 1, 0).prose(200),
		"a preface added":         newSample(3).add(150, 0, 1).prose(300),
		"omissions on both sides": newSample(4).prose(200).add(80, 0, 1).prose(200).add(80, 1, 0).prose(100),
	} {
		t.Run(name, func(t *testing.T) {
			result := align.Sentences([]align.Item{s.Item}, align.Options{})
			if missed := s.missed(result.Beads[0]); len(missed) > len(s.beads)/50 || result.Unrelated {
				t.Errorf("unrelated: %v; missed %d of %d beads: %v", result.Unrelated, len(missed), len(s.beads), missed)
			}
		})
	}
}

func TestLargeBeads(t *testing.T) {
	s := newSample(5).prose(200)
	var large []align.Bead
	for _, shape := range [][2]int{{1, 4}, {4, 1}, {1, 5}, {3, 2}, {3, 4}, {3, 3}} {
		large = append(large, s.add(1, shape[0], shape[1]).beads[len(s.beads)-1])
		s.prose(25)
	}
	// Three sentences cut alike would be three beads, so the translation is cut elsewhere.
	last := s.Target[large[len(large)-1].Target.Start:]
	words := strings.Fields(strings.ReplaceAll(strings.Join(last[:3], " "), ".", ""))
	for n, cut := range [][2]int{{0, 1}, {1, 3}, {3, 6}} {
		last[n] = strings.Join(words[len(words)*cut[0]/6:len(words)*cut[1]/6], " ") + "."
	}
	for _, bead := range s.missed(align.Sentences([]align.Item{s.Item}, align.Options{}).Beads[0]) {
		if slices.Contains(large, bead) {
			t.Errorf("missed the %d-%d bead", bead.Source.Len(), bead.Target.Len())
		}
	}
}

func TestUnrelatedTexts(t *testing.T) {
	a, b := newSample(6).add(300, 1, 1), newSample(7).add(300, 1, 1)
	if !align.Sentences([]align.Item{{Source: a.Source, Target: b.Target}}, align.Options{}).Unrelated {
		t.Error("two unrelated documents pass for translations")
	}
	a.Target = b.Target
	if !align.Sentences(a.catalogue(1), align.Options{}).Unrelated {
		t.Error("a catalogue with the wrong column passes for a translation")
	}
}

// Single words that each occur once give no evidence but their lengths, and are translations all the same.
func TestAListOfTermsIsBelieved(t *testing.T) {
	for _, size := range []int{10, 300} {
		var items []align.Item
		for n := range size {
			source, target := spell(uint64(n), 'a')+strings.Repeat("x", n%7), spell(uint64(n), 'а')+strings.Repeat("я", n%7+n%4)
			items = append(items, align.Item{Source: []string{source}, Target: []string{target}})
		}
		result := align.Sentences(items, align.Options{})
		doubted := func(beads []align.Bead) bool { return len(beads) > 1 || beads[0].Confidence < 0.8 }
		if n := slices.IndexFunc(result.Beads, doubted); n >= 0 || result.Unrelated {
			t.Errorf("%d terms: unrelated: %v; first doubted row: %d", size, result.Unrelated, n)
		}
	}
}

func TestAWrongRowGetsLowConfidence(t *testing.T) {
	items := newSample(8).add(600, 1, 1).catalogue(1)
	const a, b = 100, 400
	items[a].Target, items[b].Target = items[b].Target, items[a].Target
	doubted := []int{}
	for n, beads := range align.Sentences(items, align.Options{}).Beads {
		if len(beads) > 1 || beads[0].Confidence < 0.5 {
			doubted = append(doubted, n)
		}
	}
	if !slices.Equal(doubted, []int{a, b}) {
		t.Errorf("doubted the rows %v, want %d and %d", doubted, a, b)
	}
}

func TestKnownTermsDecide(t *testing.T) {
	// Nothing but the words tells which of the two sentences was translated.
	item := align.Item{Source: []string{"Warm blue wool coat.", "Thin grey silk vest."}, Target: []string{"Ωωωω ψψψψ χχχχ φφφφ."}}
	for want, terms := range [][]align.Term{
		{{Source: "warm", Target: "ωωωω"}, {Source: "blue", Target: "ψψψψ"}, {Source: "wool coat", Target: "χχχχ φφφφ"}},
		{{Source: "thin", Target: "ωωωω"}, {Source: "grey", Target: "ψψψψ"}, {Source: "silk vest", Target: "χχχχ φφφφ"}},
	} {
		items := append(newSample(9).add(30, 1, 1).catalogue(1), item)
		beads := align.Sentences(items, align.Options{Known: terms}).Beads[len(items)-1]
		if len(beads) != 2 || beads[want].Target.Len() != 1 {
			t.Errorf("with %v the beads are %v", terms, beads)
		}
	}
}

func TestParagraphsAreAnchors(t *testing.T) {
	// The sentences are all alike, so only the paragraphs tell where two became one.
	const one, two = "Aaaa aaaa aaaa.", "Bbbb bbbb bbbb."
	for breakAfter, want := range map[int][]int{1: {1, 2}, 2: {2, 1}} {
		source := []string{one, one, one + "\n"}
		source[breakAfter-1] += "\n"
		var got []int
		for _, bead := range align.Sentences([]align.Item{{Source: source, Target: []string{two + " Bbb.\n", two + " Bbb.\n"}}}, align.Options{}).Beads[0] {
			got = append(got, bead.Source.Len())
		}
		if !slices.Equal(got, want) {
			t.Errorf("with a break after sentence %d the beads hold %v sentences, want %v", breakAfter, got, want)
		}
	}
}

func TestSentencesAreTheSameOnAnyNumberOfCores(t *testing.T) {
	items := append(newSample(10).prose(200).catalogue(5), newSample(11).prose(500).Item)
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	one := align.Sentences(items, align.Options{})
	runtime.GOMAXPROCS(4)
	if diff := cmp.Diff(one, align.Sentences(items, align.Options{})); diff != "" {
		t.Error(diff)
	}
}

func BenchmarkSentences(b *testing.B) {
	for _, beads := range []int{1000, 10_000} {
		s := newSample(1).prose(beads)
		for _, kind := range []struct {
			name  string
			items []align.Item
		}{{"document", []align.Item{s.Item}}, {"catalogue", s.catalogue(5)}} {
			b.Run(fmt.Sprint(kind.name, beads), func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					align.Sentences(kind.items, align.Options{})
				}
			})
		}
	}
}
