package corpora_test

import (
	"strings"
	"testing"
	"time"

	"github.com/alewright/alewright/corpora"
)

func units(t *testing.T, f *corpora.File) (all []corpora.Unit) {
	t.Helper()
	for u, err := range f.Units("en", "fr") {
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, u)
	}
	return all
}

func write(t *testing.T, format corpora.Format, all []corpora.Unit, to ...string) string {
	t.Helper()
	var b strings.Builder
	w, err := corpora.NewWriter(&b, format, "en", to...)
	if err != nil {
		t.Fatal(err)
	}
	for _, u := range all {
		if err := w.Write(u); err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return b.String()
}

func TestWhatIsWrittenReadsBack(t *testing.T) {
	date := time.Date(2024, 3, 1, 9, 30, 0, 0, time.UTC)
	written := []corpora.Unit{
		{ID: "007", Source: `"7'6" & <5`, Target: "a,b;c\\d", Date: date},
		{ID: "90.750", Source: "two\nlines", Target: "a\ttab", Fuzzy: true},
		{ID: "x", Source: "=SUM(A1)", Target: "-20 % off"},
		{ID: "x", Source: "=SUM(A1)", Target: "twin"},
	}
	for _, format := range []corpora.Format{corpora.CSV, corpora.TSV, corpora.XLSX, corpora.JSONL, corpora.TMX, corpora.XLIFF, corpora.PO} {
		t.Run(string(format), func(t *testing.T) {
			f, _ := open(t, "out", write(t, format, written, "fr"), corpora.Options{})
			read := units(t, f)
			expect(t, len(read), len(written))
			for i, got := range read {
				want := written[i]
				expect(t, []any{got.ID, got.Source, got.Target, got.Fuzzy}, []any{want.ID, want.Source, want.Target, want.Fuzzy})
				if format != corpora.XLIFF { // which has no place for a date
					expect(t, got.Date, want.Date)
				}
			}
		})
	}
}

func TestCodesSurviveConversion(t *testing.T) {
	f, _ := open(t, "a.tmx", memory(`en:<hi>a</hi> <ph x="1">A</ph> b <ph x="2">B</ph> c|fr:c <ph x="2">B</ph> b <ph x="1">A</ph> <hi>a</hi>`), corpora.Options{})
	for _, format := range []corpora.Format{corpora.XLIFF, corpora.TMX} {
		f, _ = open(t, "out", write(t, format, units(t, f), "fr"), corpora.Options{})
		expectPairs(t, f, "en", "fr", "a {1} b {2} c = c {2} b {1} a")
	}
}

func TestOneRowHoldsSeveralLanguages(t *testing.T) {
	expect(t, write(t, corpora.CSV, []corpora.Unit{
		{ID: "1", To: "fr", Source: "wool", Target: "laine"}, {ID: "1", To: "fi", Source: "wool", Target: "villa"}, {ID: "2", To: "fi", Source: "skirt", Target: "hame"},
	}, "fr", "fi"), "id,en,fr,fi,date,status\n1,wool,laine,villa,,\n2,skirt,,hame,,\n")
}

func TestATermBaseHasOnlyTheValuesOfItsDialect(t *testing.T) {
	f, _ := open(t, "a.csv", "en,pos\nred,Adj.\nskirt,n\nOslo,proper noun\nwith,prep\nwool,\n", corpora.Options{})
	var written strings.Builder
	must(t, corpora.WriteTermBase(&written, "en", f.Concepts()))
	var got []string
	for c, err := range piped(t, written.String(), corpora.Options{}).Concepts() {
		must(t, err)
		got = append(got, c.Terms[0].POS)
	}
	expect(t, got, []string{"adjective", "noun", "properNoun", "other", ""})
}
