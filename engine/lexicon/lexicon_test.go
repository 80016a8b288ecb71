package lexicon

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// table turns lines with | between the cells into a file.
func table(text string) []byte {
	return []byte(strings.ReplaceAll(strings.TrimPrefix(text, "\n"), "|", "\t"))
}

const (
	testFeatures = `
value|type|parent
sg|number
pl|number
masc|gender
fem|gender
nom|case
ine|case
tool|class|thing
thing|class
saw|class|tool
`
	testRows = `
pos|class|en|fr|fi
noun|saw|saw|scie{fem}|saha
noun|tool|hammer|marteau{masc}|vasara
noun|tool|chisel|ciseau{masc}|taltta
noun|tool|pliers{pl}|pince{fem}|
noun|thing|light|lampe{fem}|lamppu
adj||light|léger|kevyt
adj||heavy|lourd|
verb||cut|couper|
||steel+||teräs+
`
	testForms = `
lang|lexeme|features|form
en|saw|pl|saws
en|light|pl|lights
en|cut|verb sg|cuts
en|cut|verb pl|cut
fr|scie|fem pl|scies
fr|marteau|pl|marteaux
fr|lourd|pl|lourds
fr|lourd|fem sg|lourde
fr|lourd|fem pl|lourdes
fr|visser|pl|vissent
fi|saha|ine sg|sahassa
fi|saha|nom pl|sahat
`
)

func build(t testing.TB, rows, forms, features string) *Lexicon {
	t.Helper()
	tables, err := Parse(table(rows), table(forms), table(features))
	if err != nil {
		t.Fatal(err)
	}
	l, err := New(tables)
	if err != nil {
		t.Fatal(err)
	}
	return l
}

func setOf(t testing.TB, l *Lexicon, names string) (s Set) {
	t.Helper()
	for name := range strings.FieldsSeq(names) {
		v, ok := l.Value(name)
		if !ok {
			t.Fatalf("no value %q", name)
		}
		s = s.With(v)
	}
	return s
}

func TestInflect(t *testing.T) {
	l := build(t, testRows, testForms, testFeatures)
	for _, c := range []struct {
		why, lang, lexeme, features, want string
		known                             bool
	}{
		{"the lexeme is the default form", "fr", "scie", "", "scie", true},
		{"a row overrides the default form", "en", "cut", "", "cuts", true},
		{"a row that omits a type serves its values", "fr", "lourd", "masc pl", "lourds", true},
		{"the fuller row wins", "fr", "lourd", "fem pl", "lourdes", true},
		{"an omitted type takes its default", "fi", "saha", "pl", "sahat", true},
		{"French does not inflect for case", "fr", "marteau", "ine pl", "marteaux", true},
		{"the inherent gender wins", "fr", "scie", "masc pl", "scies", true},
		{"an inherent number needs no form", "en", "pliers", "pl", "pliers", true},
		{"a noun's plural is not its homograph's", "en", "light", "adj pl", "light", true},
		{"nor does it make adjectives inflect", "en", "heavy", "pl", "heavy", true},
		{"a lexeme needs no row", "fr", "visser", "verb pl", "vissent", true},
		{"a first part never inflects", "fi", "teräs+", "pl", "teräs+", true},
		{"a language with no words", "de", "Säge", "pl", "Säge", true},
		{"the longest shared ending", "fr", "ciseau", "pl", "ciseaux", false},
		{"a word in no table", "fr", "lime", "noun pl", "limes", false},
		{"no word has the form", "fi", "vasara", "ine pl", "vasara", false},
	} {
		if got, known := l.Inflect(c.lang, c.lexeme, setOf(t, l, c.features)); got != c.want || known != c.known {
			t.Errorf("%s: %s{%s} = %q, %v; want %q, %v", c.why, c.lexeme, c.features, got, known, c.want, c.known)
		}
	}
}

func TestReadings(t *testing.T) {
	l := build(t, testRows, testForms, testFeatures)
	var got []string
	for _, r := range l.Readings("en") {
		var names []string
		for _, v := range r.Features {
			names = append(names, l.Name(v))
		}
		if w, _ := l.Row(r.Row).Word("en"); w.Text != r.Lexeme {
			t.Errorf("%s is of the lexeme %s, but its row has %s", r.Text, r.Lexeme, w.Text)
		}
		got = append(got, Word{Text: r.Text, Inherent: names}.String())
	}
	want := []string{
		"saw{noun saw sg}", "saws{noun saw pl}", "hammer{noun tool sg}", "chisel{noun tool sg}", "pliers{noun tool pl}",
		"light{noun thing sg}", "lights{noun thing pl}", "light{adj}", "heavy{adj}", "cuts{verb sg}", "cut{verb pl}", "steel+",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
	if got, want := l.Inherent(0, "fr"), setOf(t, l, "noun saw fem"); !slices.Equal(got, want) {
		t.Errorf("Inherent = %v, want %v", got, want)
	}
}

func TestSatisfies(t *testing.T) {
	l := build(t, testRows, testForms, testFeatures)
	for _, c := range []struct {
		has, wanted string
		ok          bool
	}{
		{"noun saw", "thing noun", true}, {"thing", "tool", false}, {"saw", "noun", false},
		{"adj", "thing", false}, {"pl", "fem pl", true}, {"sg pl", "sg", false},
	} {
		if ok := setOf(t, l, c.has).Satisfies(setOf(t, l, c.wanted)...); ok != c.ok {
			t.Errorf("{%s} satisfies {%s}: %v, want %v", c.has, c.wanted, ok, c.ok)
		}
	}
	saw, _ := l.Value("saw")
	if depth, parent := l.Depth(saw), l.Name(l.Parent(saw)); depth != 3 || parent != "tool" {
		t.Errorf("saw is at depth %d under %s, want 3 and tool", depth, parent)
	}
}

func TestCarried(t *testing.T) {
	l := build(t, testRows, testForms, testFeatures)
	for name, want := range map[string]bool{"number": true, "case": true, "gender": false, "pos": false, "class": false} {
		if typ, _ := l.Type(name); l.Carried(typ) != want {
			t.Errorf("Carried(%s) = %v", name, !want)
		}
	}
}
