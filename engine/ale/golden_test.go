package ale

import (
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

var update = flag.Bool("update", false, "rewrite the golden files")

func read(t testing.TB, name string) []byte {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", name))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func mustParse(t testing.TB, src []byte) *File {
	t.Helper()
	f, err := Parse("names.ale", src)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func golden(t *testing.T, name, got string) {
	t.Helper()
	if *update {
		if err := os.WriteFile(filepath.Join("testdata", name), []byte(got), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if diff := cmp.Diff(string(read(t, name)), got); diff != "" {
		t.Errorf("%s differs; run with -update if that is meant:\n%s", name, diff)
	}
}

func TestFormat(t *testing.T) {
	golden(t, "notation.golden", string(Format(mustParse(t, read(t, "notation.ale")))))
}

func TestEveryBrokenEntryIsReportedAndTheSoundOnesKept(t *testing.T) {
	f, err := Parse("syntax.ale", read(t, "syntax.ale"))
	if err == nil {
		t.Fatal("no error")
	}
	golden(t, "syntax.golden", err.Error()+"\n\n"+string(Format(f)))
}

func TestValidate(t *testing.T) {
	known := Vocabulary{Tags: []string{"tag_comma"}, Values: []string{"noun", "pl"}, Types: []string{"number"}}
	err := Validate([]*File{mustParse(t, read(t, "names.ale"))}, known)
	if err == nil {
		t.Fatal("no error")
	}
	golden(t, "names.golden", err.Error()+"\n")
}

func TestKindsOfConstituent(t *testing.T) {
	e, err := ParseEntry(`[a [en of incl. "a.b" dig{verb} (A) {noun} tag_comma a.b a_b a.. < a > + _ ...]]`)
	if err != nil {
		t.Fatal(err)
	}
	var got []Kind
	for _, c := range e.Patterns[0].Constituents {
		got = append(got, c.Kind)
	}
	want := []Kind{Literal, Literal, Literal, Lexeme, Slot, Slot, Tag, Reference, Reference, Reference, AnyOrder, Join, Space, Literal}
	if !slices.Equal(got, want) {
		t.Errorf("kinds are %v, want %v", got, want)
	}
}

func TestFilesFromWindowsEditors(t *testing.T) {
	const clean = "# Été\n[a.1 [fr été] [en summer]] # hot\n"
	crlf := strings.ReplaceAll(clean, "\n", "\r\n")
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(crlf)
	ansi, _ := charmap.Windows1252.NewEncoder().String(crlf)
	for _, src := range []string{"\uFEFF" + crlf, utf16, ansi} {
		if got := string(Format(mustParse(t, []byte(src)))); got != clean {
			t.Errorf("%q is printed as %q", src, got)
		}
	}
}

// A comment must not swallow the entries after it.
func TestACarriageReturnAloneEndsALine(t *testing.T) {
	f := mustParse(t, []byte("# wet\r[a.1 [en wet]]\r\n[a.2 [en dry]] # dry\r[a.3 [en hot]]"))
	if len(f.Entries) != 3 || f.Entries[2].Pos.Line != 4 || f.Source[f.Entries[2].Start:] != "[a.3 [en hot]]" {
		t.Errorf("got:\n%s", Format(f))
	}
}

// The tables are read with composed accents, and a lexeme or a feature must find its row there.
func TestBareWordsAreComposed(t *testing.T) {
	f := mustParse(t, []byte("[a [fr che\u0302ne{mate\u0301riau} \"e\u0301\"]]"))
	if got, want := f.Entries[0].String(), "[a [fr chêne{matériau} \"e\u0301\"]]"; got != want {
		t.Errorf("got %+q, want %+q", got, want)
	}
}

func TestAliasSparesAProjectsOwnLanguages(t *testing.T) {
	f := mustParse(t, []byte("[a [se x] [ee y] [weight se 0.5]]"))
	Alias([]*File{f}, []string{"ee"})
	if got, want := f.Entries[0].String(), "[a [sv x] [ee y] [weight sv 0.5]]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

// The tables read the heading pt-br as pt-BR, and a pattern must be in the same language.
func TestAliasSpellsARegionAsTheTablesDo(t *testing.T) {
	f := mustParse(t, []byte("[a [pt-br x] [en-gb y] [weight pt-br 0.5]]"))
	Alias([]*File{f}, []string{"en-gb"})
	if got, want := f.Entries[0].String(), "[a [pt-BR x] [en-gb y] [weight pt-BR 0.5]]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
