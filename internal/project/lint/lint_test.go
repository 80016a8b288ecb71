package lint

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/rogpeppe/go-internal/txtar"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
)

// TestCases runs each testdata/*.txtar: a grammar, tables with | between the cells, and the findings.
func TestCases(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*.txtar")
	if len(paths) == 0 {
		t.Fatal("no cases")
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			archive, err := txtar.ParseFile(path)
			if err != nil {
				t.Fatal(err)
			}
			files := map[string][]byte{}
			for _, f := range archive.Files {
				files[f.Name] = []byte(strings.ReplaceAll(string(f.Data), "|", "\t"))
			}
			grammar, tables := read(t, files)
			var got strings.Builder
			for _, f := range Check(grammar, tables, Direction{}) {
				got.WriteString(f.String() + "\n")
			}
			if diff := cmp.Diff(string(files["findings"]), got.String()); diff != "" {
				t.Errorf("%s\ngot:\n%s", diff, got.String())
			}
		})
	}
}

func read(t testing.TB, files map[string][]byte) ([]*ale.File, lexicon.Tables) {
	t.Helper()
	grammar, err := ale.Parse("g.ale", files["g.ale"])
	if err != nil {
		t.Fatal(err)
	}
	tables, err := lexicon.Parse(files[lexicon.RowsFile], files[lexicon.FormsFile], files[lexicon.FeaturesFile])
	if err != nil {
		t.Fatal(err)
	}
	return []*ale.File{grammar}, tables
}

func TestSynonymsConflictInOneDirectionOnly(t *testing.T) {
	grammar, tables := read(t, map[string][]byte{"g.ale": []byte("[a [en spade] [fr pelle]] [b [en shovel] [fr pelle]]")})
	for direction, want := range map[Direction]int{{}: 1, {From: "fr"}: 1, {From: "en", To: "fr"}: 0} {
		if got := Check(grammar, tables, direction); len(got) != want {
			t.Errorf("%v: %v, want %d findings", direction, got, want)
		}
	}
}

// BenchmarkCheck lints 10,000 learned entries, in pairs of rivals, and 10,000 rows in 200 classes.
func BenchmarkCheck(b *testing.B) {
	var entries []byte
	rows := []byte("class\ten\tfr\n")
	for i := range 10000 {
		entries = fmt.Appendf(entries, "[template.%d [en w%d ^(A){c%d}] [fr ^(A){c%[3]d} m%[1]d] [weight 0.5]]\n", i, i/2, i/2%200)
		rows = fmt.Appendf(rows, "c%d\tword%d\tmot%[2]d\n", i/50, i)
	}
	grammar, tables := read(b, map[string][]byte{"g.ale": entries, lexicon.RowsFile: rows})
	for b.Loop() {
		if findings := Check(grammar, tables, Direction{}); len(findings) > 0 {
			b.Fatal(findings[0])
		}
	}
}
