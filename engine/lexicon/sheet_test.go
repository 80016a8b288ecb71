package lexicon

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"
)

var anyLine = cmpopts.IgnoreFields(Row{}, "Line")

func TestTablesFromSpreadsheets(t *testing.T) {
	const clean = "pos\tclass\ten\tfr\tweight\tseen\nnoun\t\t6\" nail\tclé{fem}\t0.5\t3\n"
	want := []Row{{
		POS: "noun", Weights: []Weight{{Value: 0.5, Seen: 3}},
		Words: []Word{{Lang: "en", Text: `6" nail`}, {Lang: "fr", Text: "clé", Inherent: []string{"fem"}}},
	}}
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ReplaceAll(clean, "\n", "\r\n"))
	ansi, _ := charmap.Windows1252.NewEncoder().String(clean)
	for name, text := range map[string]string{
		"clean": clean, "BOM": "\uFEFF" + clean, "UTF-16": utf16, "Windows-1252": ansi,
		"old Mac":            strings.ReplaceAll(clean, "\n", "\r"),
		"quoted":             strings.Replace(clean, `6" nail`, `"6"" nail"`, 1),
		"trailing columns":   strings.ReplaceAll(clean, "\n", "\t\t\n") + "\t\t\t\n",
		"semicolons":         strings.NewReplacer("\t", ";", "0.5", "0,5").Replace(clean),
		"decomposed":         strings.Replace(clean, "é", "e\u0301", 1),
		"headings":           strings.Replace(clean, "pos\tclass\ten", "POS \tClass\tEN", 1),
		"quoted comment":     "\"# nails, keys\"\t\t\n" + clean,
		"a note of two rows": strings.NewReplacer("seen", "seen\tnote", "\t3", "\t3\t\"a\nb\"").Replace(clean),
	} {
		got, err := Parse([]byte(text), nil, nil)
		if diff := cmp.Diff(want, got.Rows, anyLine); err != nil || diff != "" {
			t.Errorf("%s: %v\n%s", name, err, diff)
		}
	}
}

func TestErrorsGiveFileAndLine(t *testing.T) {
	for _, c := range []struct{ rows, forms, features, want string }{
		{rows: "# words\nnoun|skirt|jupe\n", want: "lexicon.tsv:2: the first line should name the columns"},
		{rows: "en|EN\n", want: "lexicon.tsv:1: two columns are headed en"},
		{rows: "en|fr\n\nskirt|jupe{fem\n", want: `lexicon.tsv:3: in "jupe{fem"`},
		{rows: "pos|en\nnoun skirt\n", want: "lexicon.tsv:2: this row has no word"},
		{rows: "pos|en\nnoun|skirt|jupe\n", want: `lexicon.tsv:2: "jupe" is in a column with no heading`},
		{rows: "en|weight\nskirt|7\n", want: `lexicon.tsv:2: the weight "7"`},
		{rows: "fr\njupe{fme}\n", features: testFeatures, want: `lexicon.tsv:2: unknown feature "fme"; did you mean "fem"?`},
		{rows: "class|en\npl|skirt\n", features: testFeatures, want: `lexicon.tsv:2: "pl" is of the type class here`},
		{forms: "lang|lexeme|form\n", want: "forms.tsv:1: the first line should name the columns, with tabs between them, but lacks features"},
		{forms: "lang|lexeme|features|form\nfr|jupe|jupes\n", want: "forms.tsv:2: a form needs four cells"},
		{forms: "lang|lexeme|features|form\nfr|jupe|sg pl|jupes\n", features: testFeatures, want: "forms.tsv:2: sg and pl are both"},
		{features: "value|type|parent\na|class|b\nb|class|a\n", want: `features.tsv:2: the parents of "a" run in a circle`},
	} {
		tables, err := Parse(table(c.rows), table(c.forms), table(c.features))
		if err == nil {
			_, err = New(tables)
		}
		if err == nil || !strings.HasPrefix(err.Error(), c.want) {
			t.Errorf("got %v, want %s", err, c.want)
		}
	}
}

func TestEditsLeaveTheRestAlone(t *testing.T) {
	s, err := OpenRows(table("\uFEFF# Tools\r\nen|remark|fr||\r\n saw|\"sharp\"|scie\r\nawl|old|alène\r\n\r\nfile||lime\r\naxe||hache"))
	if err != nil {
		t.Fatal(err)
	}
	s.Append(Row{Words: []Word{{Lang: "en", Text: "#2 nail"}, {Lang: "fi", Text: "naula"}}, Weights: []Weight{{"fi", 0.25, 4}}})
	if !s.Replace(4, Row{Words: []Word{{Lang: "en", Text: "awl"}, {Lang: "fr", Text: "alêne"}}}) || !s.Remove(6) {
		t.Error("a row was not found")
	}
	for _, line := range []int{0, 1, 2, 5, 6, 99} {
		if s.Remove(line) {
			t.Errorf("line %d holds no row, but was removed", line)
		}
	}
	want := "\uFEFF# Tools\r\nen|remark|fr|fi|weight:fi|seen:fi\r\n saw|\"sharp\"|scie\r\nawl|old|alêne|||\r\n\r\naxe||hache\r\n\"#2 nail\"|||naula|0.25|4\r\n"
	if diff := cmp.Diff(string(table(want)), string(s.Bytes())); diff != "" {
		t.Error(diff)
	}
}

func TestInsertedRowsLeaveLinesValid(t *testing.T) {
	row := func(text string) Row { return Row{Words: []Word{{Lang: "en", Text: text}}} }
	s, err := OpenRows(table("# Tools\nen\nsaw\naxe\n"))
	if err != nil {
		t.Fatal(err)
	}
	s.Append(row("appended"))
	s.Insert(4, row("awl"))
	s.Insert(4, row("file"))
	s.Insert(1, row("top"))
	s.Insert(99, row("bottom"))
	if !s.Replace(3, row("hacksaw")) || !s.Remove(4) {
		t.Error("a row was not found")
	}
	if got, want := string(s.Bytes()), "# Tools\nen\ntop\nhacksaw\nawl\nfile\nbottom\nappended\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestWriteThenReadIsTheIdentity(t *testing.T) {
	text := rapid.StringOfN(rapid.RuneFrom([]rune("aé\"#{};, \t\n")), 1, 6, -1).Filter(func(s string) bool {
		return s == strings.TrimSpace(s) && (!strings.Contains(s, "\t") || !strings.Contains(s, "\n"))
	})
	rapid.Check(t, func(t *rapid.T) {
		want := rapid.SliceOfN(rapid.Custom(func(t *rapid.T) Row {
			return Row{Words: []Word{{Lang: "en", Text: text.Draw(t, "en")}, {"fr", text.Draw(t, "fr"), []string{"fem"}}}}
		}), 1, 3).Draw(t, "rows")
		s, _ := OpenRows([]byte(rapid.SampledFrom([]string{"", "en;fr", "en\tfr\r\n"}).Draw(t, "start")))
		s.Append(want...)
		got, err := Parse(s.Bytes(), nil, nil)
		if diff := cmp.Diff(want, got.Rows, anyLine); err != nil || diff != "" {
			t.Fatalf("%q: %v\n%s", s.Bytes(), err, diff)
		}
	})
}

// FuzzTables checks that whatever can be read can be indexed, and inflects to its own readings.
func FuzzTables(f *testing.F) {
	f.Add(table(testRows), table(testForms), table(testFeatures))
	f.Add([]byte("en;fr\r\n\"a\nb\";c{}"), []byte(nil), []byte(nil))
	f.Fuzz(func(t *testing.T, rows, forms, features []byte) {
		var joined strings.Builder
		for _, r := range splitRecords(string(rows), '\t') {
			joined.WriteString(r.text)
		}
		if joined.String() != string(rows) {
			t.Fatalf("the records join to %q", joined.String())
		}
		tables, err := Parse(rows, forms, features)
		if err != nil {
			return
		}
		l, err := New(tables)
		if err != nil {
			return
		}
		for _, lang := range l.Languages() {
			for _, r := range l.Readings(lang) {
				if form, _ := l.Inflect(lang, r.Lexeme, r.Features); form == "" {
					t.Fatalf("%v has no form", r)
				}
			}
		}
	})
}

// BenchmarkLoad reads and indexes 20,000 learned rows and 10,000 forms, and lists one language's readings.
func BenchmarkLoad(b *testing.B) {
	rows, forms := table("pos|class|en|fr|weight|seen\n"), table("lang|lexeme|features|form\n")
	for i := range 20000 {
		rows = fmt.Appendf(rows, "noun\tc%d\tword%d\tmot%[2]d{masc}\t0.5\t3\n", i%200, i)
		if i%2 == 0 {
			forms = fmt.Appendf(forms, "fr\tmot%d\tpl\tmot%[1]ds\n", i)
		}
	}
	for b.Loop() {
		tables, _ := Parse(rows, forms, table(testFeatures))
		if l, err := New(tables); err != nil || len(l.Readings("fr")) != 30000 {
			b.Fatal(err)
		}
	}
}
