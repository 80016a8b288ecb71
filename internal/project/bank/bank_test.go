package bank_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project/bank"
)

func check(tb testing.TB, err error) {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
}

func same[T any](t *testing.T, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

// newPath has the characters that mean something in the URI by which SQLite opens a file.
func newPath(tb testing.TB) string {
	tb.Helper()
	return filepath.Join(tb.TempDir(), "vår 100% #1.db")
}

func write(tb testing.TB, path string, change func(*bank.Tx) error) {
	tb.Helper()
	tx, err := bank.Begin(path)
	check(tb, err)
	check(tb, change(tx))
	check(tb, tx.Commit())
}

func link(a, b, c, d int) bank.Link {
	return bank.Link{Source: token.Span{Start: a, End: b}, Target: token.Span{Start: c, End: d}}
}

func redSkirt() bank.Pair {
	return bank.Pair{
		Item: "A1", File: "past.tsv", Line: 2, Date: time.Date(2020, 3, 1, 9, 30, 0, 0, time.UTC), From: "en", To: "fr",
		Source: "red skirt", Target: "jupe rouge", Confidence: 0.9, Links: []bank.Link{link(0, 3, 5, 10), link(4, 9, 0, 4)},
	}
}

func TestPairsComeBackInEitherDirection(t *testing.T) {
	path := newPath(t)
	pairs := []bank.Pair{redSkirt(), {From: "sv", To: "fi", Source: "ull", Target: "villa"}, {From: "fr", To: "en", Source: "laine", Target: "wool"}}
	write(t, path, func(tx *bank.Tx) error { return tx.AddPairs(pairs) })
	b := bank.At(path)

	got, err := b.Pairs("en", "fr")
	check(t, err)
	same(t, got, []bank.Pair{pairs[0], {ID: 3, From: "en", To: "fr", Source: "wool", Target: "laine"}})
	got, err = b.PairsByID("fr", []int64{3, 99, 1})
	check(t, err)
	same(t, got, []bank.Pair{pairs[2], pairs[0].Flipped()})
	same(t, got[1].Links, []bank.Link{link(5, 10, 0, 3), link(0, 4, 4, 9)})
	directions, err := b.Directions()
	check(t, err)
	same(t, directions, []bank.Direction{{From: "en", To: "fr", Pairs: 2}, {From: "sv", To: "fi", Pairs: 1}})

	before, err := b.Stamps()
	check(t, err)
	got[1].Links = []bank.Link{link(0, 4, 4, 9)}
	write(t, path, func(tx *bank.Tx) error { return tx.SetLinks(got[1:]) })
	got, err = b.Pairs("en", "fr")
	check(t, err)
	same(t, got[0].Links, []bank.Link{link(4, 9, 0, 4)})
	after, err := b.Stamps()
	check(t, err)
	if after.Pairs == before.Pairs || after.Candidates != before.Candidates {
		t.Errorf("new links took the stamps from %v to %v", before, after)
	}
}

func TestRepeatsCountOnceAFile(t *testing.T) {
	path := newPath(t)
	add := func(from, to string, units ...bank.Unit) (unseen []bool) {
		write(t, path, func(tx *bank.Tx) (err error) { unseen, err = tx.AddUnits("past.tsv", from, to, units); return err })
		return unseen
	}
	wool, silk := bank.Unit{Source: "wool", Target: "laine"}, bank.Unit{Source: "silk", Target: "soie"}
	same(t, add("en", "fr", wool, wool), []bool{true, true})
	same(t, add("en", "fr", wool, wool), []bool{false, false})
	same(t, add("en", "fr", wool, silk, wool, wool), []bool{false, true, false, true})
	same(t, add("fr", "en", bank.Unit{Source: "soie", Target: "silk"}), []bool{false})
	same(t, add("en", "it", silk), []bool{true})
	same(t, add("en", "fr", bank.Unit{Source: "silk", Target: "soie", Item: "B2"}), []bool{true})
}

func word(kind candidate.Kind, id string) candidate.Candidate {
	return candidate.Candidate{ID: id, Kind: kind, From: "en", To: "fr", Row: &lexicon.Row{Words: []lexicon.Word{{Lang: "en", Text: id}}}}
}

func template(n int) candidate.Candidate {
	slot := ale.Constituent{Variable: "A", Regent: true, Features: []ale.Feature{{Name: "garment"}}}
	literal := func(text string) ale.Constituent { return ale.Constituent{Kind: ale.Literal, Text: text} }
	return candidate.Candidate{
		Kind: candidate.Template, From: "en", To: "fr",
		Entry: &ale.Entry{
			Name: "cloth", Comments: []string{"# learned"}, Remark: "# so", Weights: []ale.Weight{{Value: 0.8642, Seen: 12}},
			Patterns: []ale.Pattern{
				{Lang: "en", Constituents: []ale.Constituent{slot, literal("of"), literal("pure"), literal(fmt.Sprint("wool", n))}},
				{Lang: "fr", Constituents: []ale.Constituent{slot, literal("en"), literal("pure"), literal("laine")}},
			},
		},
		Forms:    []lexicon.Form{{Lang: "fr", Lexeme: "jupe", Features: []string{"pl"}, Text: "jupes"}},
		Features: []lexicon.Feature{{Value: "garment", Type: "class", Parent: "thing"}},
		Support:  12, Confidence: 0.9, Evidence: candidate.Evidence{-1, -2.5}, Gain: 0.01, Needs: []string{"a", "b"}, Replaces: "c",
		Slots:    []candidate.Slot{{Variable: "A", Fillers: []candidate.Filler{{Source: "skirt", Target: "jupe", Count: 3}}}},
		Examples: []int64{9, 4}, CounterExamples: []int64{7},
	}
}

func TestCandidatesComeBackWhole(t *testing.T) {
	row := word(candidate.Word, "w")
	row.Row = &lexicon.Row{
		POS: "noun", Class: "garment", Weights: []lexicon.Weight{{Lang: "fr", Value: 0.123, Seen: 2}},
		Words: []lexicon.Word{{Lang: "en", Text: "skirt"}, {Lang: "fr", Text: "jupe", Inherent: []string{"fem"}}},
	}
	path, want := newPath(t), []candidate.Candidate{template(1), row, template(2)}
	write(t, path, func(tx *bank.Tx) error { return tx.AddCandidates(want) })
	// A field that is added to Candidate must be added to the codec, and to this test.
	for field, value := range reflect.ValueOf(want[0]).Fields() {
		if value.IsZero() && field.Name != "Row" {
			t.Errorf("the test leaves %s empty", field.Name)
		}
	}
	got, err := bank.At(path).Candidates("fr", "en")
	check(t, err)
	same(t, got, want)
	one, err := bank.At(path).Candidate(want[2].ID)
	check(t, err)
	same(t, one, want[2])
	if _, err := bank.At(path).Candidate("none"); !errors.Is(err, bank.ErrNoCandidate) {
		t.Errorf("an unknown ID gave %v", err)
	}
}

func TestReplacingKeepsOtherKindsAndLanguages(t *testing.T) {
	path, other := newPath(t), word(candidate.Word, "other")
	other.To = "sv"
	queue := func(change func(*bank.Tx) error) (ids []string) {
		write(t, path, change)
		all, err := bank.At(path).Candidates("", "")
		check(t, err)
		for _, c := range all {
			ids = append(ids, c.ID)
		}
		return ids
	}
	same(t, queue(func(tx *bank.Tx) error {
		return tx.AddCandidates([]candidate.Candidate{word(candidate.NewWord, "new"), word(candidate.Word, "old"), other})
	}), []string{"new", "old", "other"})
	same(t, queue(func(tx *bank.Tx) error {
		return tx.ReplaceCandidates("en", "fr", []candidate.Kind{candidate.Word},
			[]candidate.Candidate{word(candidate.Word, "z"), word(candidate.Word, "a"), word(candidate.Word, "z")})
	}), []string{"z", "a", "new", "other"})
	same(t, queue(func(tx *bank.Tx) error {
		return tx.AddCandidates([]candidate.Candidate{word(candidate.NewWord, "newer"), word(candidate.NewWord, "new")})
	}), []string{"z", "a", "new", "other", "newer"})
}

func TestSpliceKeepsTheOrderAndTheExamples(t *testing.T) {
	pair := func(text string) bank.Pair { return bank.Pair{From: "en", To: "fr", Source: text, Target: text} }
	path, stored, c := newPath(t), []bank.Pair{pair("a"), pair("b c"), pair("d")}, word(candidate.Word, "w")
	c.Examples, c.CounterExamples = []int64{3, 1}, []int64{3}
	write(t, path, func(tx *bank.Tx) error {
		return errors.Join(tx.AddPairs(stored), tx.AddCandidates([]candidate.Candidate{c}))
	})
	write(t, path, func(tx *bank.Tx) error { return tx.Splice(stored[1:2], []bank.Pair{pair("b"), pair("c")}) })

	pairs, err := bank.At(path).Pairs("en", "fr")
	check(t, err)
	var got []string
	for _, p := range pairs {
		got = append(got, fmt.Sprint(p.ID, p.Source))
	}
	same(t, got, []string{"1a", "2b", "3c", "4d"})
	c, err = bank.At(path).Candidate("w")
	check(t, err)
	same(t, [][]int64{c.Examples, c.CounterExamples}, [][]int64{{4, 1}, {4}})
	write(t, path, func(tx *bank.Tx) error {
		if tx.Splice(stored[1:2], stored[:1]) == nil {
			t.Error("a pair that is gone was spliced out again")
		}
		return nil
	})
}

func TestMissingAndDamagedBanks(t *testing.T) {
	path := newPath(t)
	pairs, err := bank.At(path).Pairs("en", "fr")
	if _, statErr := os.Stat(path); pairs != nil || err != nil || statErr == nil {
		t.Errorf("reading a missing bank gave %v, %v, and made a file: %t", pairs, err, statErr == nil)
	}
	check(t, os.WriteFile(path, []byte(strings.Repeat("not a database\n", 99)), 0o600))
	if _, err := bank.At(path).Pairs("en", "fr"); err == nil || !strings.Contains(err.Error(), "is damaged; restore") {
		t.Errorf("reading a damaged bank gave %v", err)
	}
}

func BenchmarkBank(b *testing.B) {
	pairs, candidates := make([]bank.Pair, 100_000), make([]candidate.Candidate, 30_000)
	for i := range pairs {
		pairs[i] = redSkirt()
	}
	for i := range candidates {
		candidates[i] = template(i)
	}
	var path string
	b.Run("write", func(b *testing.B) {
		for b.Loop() {
			path = newPath(b)
			write(b, path, func(tx *bank.Tx) error { return errors.Join(tx.AddPairs(pairs), tx.AddCandidates(candidates)) })
		}
	})
	path = newPath(b)
	write(b, path, func(tx *bank.Tx) error { return errors.Join(tx.AddPairs(pairs), tx.AddCandidates(candidates)) })
	b.Run("read pairs", func(b *testing.B) {
		for b.Loop() {
			_, err := bank.At(path).Pairs("en", "fr")
			check(b, err)
		}
	})
	b.Run("read candidates", func(b *testing.B) {
		for b.Loop() {
			_, err := bank.At(path).Candidates("en", "fr")
			check(b, err)
		}
	})
}
