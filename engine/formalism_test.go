package engine_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/alewright/alewright/engine"
)

// load makes a project of the tables in furniture.txtar and the files of an archive, which may replace them.
func load(tb testing.TB, archive string) *engine.Engine {
	tb.Helper()
	tables, err := txtar.ParseFile("testdata/formalism/furniture.txtar")
	if err != nil {
		tb.Fatal(err)
	}
	dir := tb.TempDir()
	if err := os.Mkdir(filepath.Join(dir, "grammar"), 0o777); err != nil {
		tb.Fatal(err)
	}
	for _, f := range append(tables.Files, txtar.Parse([]byte(archive)).Files...) {
		if err := os.WriteFile(filepath.Join(dir, f.Name), f.Data, 0o666); err != nil {
			tb.Fatal(err)
		}
	}
	e, err := engine.Load(dir)
	if err != nil {
		tb.Fatal(err)
	}
	return e
}

// withGrammar makes a project of the tables in furniture.txtar and some entries.
func withGrammar(tb testing.TB, entries string) *engine.Engine {
	tb.Helper()
	return load(tb, "-- grammar/test.ale --\n"+entries)
}

func translator(tb testing.TB, e *engine.Engine, o engine.Options) *engine.Translator {
	tb.Helper()
	t, err := e.Translator(o)
	if err != nil {
		tb.Fatal(err)
	}
	return t
}

// TestFormalism runs the cases of each archive in testdata/formalism. A case is a line
//
//	FROM TO [GROUP...] | input | status | translation
//
// in which * stands for any status or translation. Each is run with the model as it is compiled,
// and as it comes from the cache. It must also be explained without fault.
func TestFormalism(t *testing.T) {
	names, err := filepath.Glob("testdata/formalism/*.txtar")
	if len(names) == 0 {
		t.Fatal("no archives", err)
	}
	for _, name := range names {
		t.Run(strings.TrimSuffix(filepath.Base(name), ".txtar"), func(t *testing.T) {
			t.Parallel()
			archive, err := os.ReadFile(name)
			if err != nil {
				t.Fatal(err)
			}
			e := load(t, string(archive))
			_, cases, found := strings.Cut(string(archive), "-- cases --\n")
			if !found {
				t.Fatal("the archive has no cases")
			}
			for line := range strings.Lines(cases) {
				if !strings.HasPrefix(line, "#") {
					runCase(t, e, strings.Split(strings.TrimSpace(line), " | "))
				}
			}
		})
	}
}

func runCase(t *testing.T, e *engine.Engine, fields []string) {
	t.Helper()
	words, input, status, want := strings.Fields(fields[0]), fields[1], fields[2], fields[3]
	for range 2 {
		tr := translator(t, e, engine.Options{From: words[0], To: words[1], Only: words[2:]})
		got := tr.Translate(input)
		if status != "*" && got.Status.String() != status || want != "*" && got.Target != want {
			t.Errorf("%s: %q gives %q (%s), want %q (%s)", fields[0], input, got.Target, got.Status, want, status)
			return
		}
		explanation, err := tr.ExplainExpected(input, got.Target)
		if err != nil || explanation.Sentences[0].Expected.Verdict != engine.Given {
			t.Errorf("%s: explaining %q: %+v, %v", fields[0], input, explanation, err)
		}
	}
}
