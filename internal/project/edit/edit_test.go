package edit

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// learned is what learning proposes for a class: a word of it, and a template that needs the word.
func learned(t *testing.T, class string) []candidate.Candidate {
	t.Helper()
	e, err := ale.ParseEntry("[t [en big (A){" + class + "}] [fr gros (A){" + class + "}] [weight 0.5]]")
	check(t, err)
	row := &lexicon.Row{Class: class, Words: []lexicon.Word{{Lang: "en", Text: "file"}, {Lang: "fr", Text: "fichier"}}}
	features := []lexicon.Feature{{Value: class, Type: classType}}
	return []candidate.Candidate{
		{Kind: candidate.Word, From: "en", To: "fr", Row: row, Features: features},
		{Kind: candidate.Template, From: "en", To: "fr", Entry: e, Features: features},
	}
}

// update changes the project in dir, and opens it again.
func update(t *testing.T, dir string, change func(*project.Tx) error) *project.Project {
	t.Helper()
	check(t, project.CreateOrUpdate(t.Context(), dir, change))
	p, err := project.Open(dir)
	check(t, err)
	return p
}

func withCandidates(t *testing.T, candidates []candidate.Candidate) string {
	t.Helper()
	return update(t, t.TempDir(), func(tx *project.Tx) error {
		bank, err := tx.WriteBank()
		check(t, err)
		return bank.AddCandidates(candidates)
	}).Dir
}

func TestNamesReachTheBankAndSurviveRelearning(t *testing.T) {
	first := learned(t, "saw-file")
	dir := withCandidates(t, first)
	var p *project.Project
	for _, change := range []func(*project.Tx) error{
		func(tx *project.Tx) error {
			_, err := tx.Log([]project.Decision{{ID: first[1].ID, Action: project.Reject}})
			return err
		},
		func(tx *project.Tx) error { _, err := Rename(tx, "saw-file", "blade"); return err },
		func(tx *project.Tx) error { _, err := Rename(tx, "blade", "cutter"); return err },
		func(tx *project.Tx) error { _, _, err := Move(tx, []string{"cutter"}, "tool"); return err },
	} {
		p = update(t, dir, change)
	}
	stored, err := p.Bank().Candidates("", "")
	check(t, err)
	inducedAgain, fromTheLexicon := learned(t, "saw-file"), learned(t, "cutter")
	check(t, ApplyRenames(p, inducedAgain))
	check(t, ApplyRenames(p, fromTheLexicon))
	for name, got := range map[string][]candidate.Candidate{"stored": stored, "induced again": inducedAgain, "from the lexicon": fromTheLexicon} {
		if want := learned(t, "cutter"); got[0].Row.Class != "cutter" || got[1].Entry.String() != want[1].Entry.String() {
			t.Errorf("%s: class %s, entry %s", name, got[0].Row.Class, got[1].Entry)
		}
		want := []lexicon.Feature{{Value: "tool", Type: classType}, {Value: "cutter", Type: classType, Parent: "tool"}}
		if diff := cmp.Diff(want, got[1].Features); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
		if left, err := p.Undecided(got); err != nil || len(left) != 1 || left[0].Row == nil {
			t.Errorf("%s: the queue is %v, %v; want the word alone, since the template was rejected", name, left, err)
		}
	}
}

func TestAnOldMergeMakesNoCircleOfNewClasses(t *testing.T) {
	fresh := learned(t, "saw")
	fresh[0].Features = []lexicon.Feature{
		{Value: "thing", Type: classType}, {Value: "tool", Type: classType, Parent: "thing"}, {Value: "saw", Type: classType, Parent: "tool"},
	}
	namingAfter([]step{{mergeValue, "thing", "saw"}}, nil).follow(fresh, nil)
	if _, err := lexicon.New(lexicon.Tables{Features: slices.Concat(fresh[0].Features, fresh[1].Features)}); err != nil {
		t.Error(err)
	}
}

func TestATermRejectsThePendingRivals(t *testing.T) {
	concepts := []corpora.Concept{{Terms: []corpora.Term{{Lang: "en", Text: "file"}, {Lang: "fr", Text: "lime"}}}}
	longer := candidate.Candidate{Kind: candidate.Word, From: "en", To: "fr", Row: &lexicon.Row{
		Words: []lexicon.Word{{Lang: "en", Text: "flat file"}, {Lang: "fr", Text: "fichier plat"}},
	}}
	p := update(t, withCandidates(t, append(learned(t, "tool"), longer)), func(tx *project.Tx) error {
		_, err := Import(tx, concepts, "en")
		return err
	})
	pending, err := p.Pending("", "")
	check(t, err)
	if len(pending) != 1 || pending[0].Kind != candidate.Template {
		t.Errorf("pending: %v; want the template alone", pending)
	}
}

func TestABanNeverForbidsAnAllowedTerm(t *testing.T) {
	const long = "shirt with a button down collar" // of more than maxTermWords
	concepts := []corpora.Concept{
		{Terms: []corpora.Term{{Lang: "en", Text: long}, {Lang: "fr", Text: "chemise à col boutonné"}}},
		{Terms: []corpora.Term{{Lang: "en", Text: long, Banned: true}, {Lang: "en", Text: "collar", Banned: true}}},
	}
	update(t, t.TempDir(), func(tx *project.Tx) error {
		done, err := Import(tx, concepts, "en")
		if done.Corrections != 0 || len(done.Conflicts) != 2 {
			t.Errorf("got %+v; want both bans left out as conflicts", done)
		}
		return err
	})
}

func TestTheHistoryIsReadAsAnEditorSavesIt(t *testing.T) {
	read := func(history string) (string, error) {
		dir := withCandidates(t, nil)
		check(t, os.WriteFile(filepath.Join(dir, HistoryFile), []byte(history), 0o600))
		p, err := project.Open(dir)
		check(t, err)
		candidates := learned(t, "saw")
		err = ApplyRenames(p, candidates)
		return candidates[0].Row.Class, err
	}
	if class, err := read("Action\tName\tTo\r\nrename\t saw \toutil-\xe0-main\r\n"); class != "outil-à-main" || err != nil {
		t.Errorf("in Windows-1252: got %q, %v", class, err)
	}
	if _, err := read("\nrename\tsaw\thand tool\n"); err == nil || !strings.HasPrefix(err.Error(), `renames.tsv:2: "hand tool" cannot be a name`) {
		t.Errorf("with a space in a name: got %v", err)
	}
	if _, err := read("rename\t\ttool\n"); err == nil { // or every word with no class would get that one
		t.Error("an empty name is renamed")
	}
}

func TestABrandLeavesTheWordInLowerCaseAlone(t *testing.T) {
	for _, c := range []struct {
		term, translation string
		pending           int
	}{{"File", "File", 2}, {"File", "Lime", 1}} {
		concept := corpora.Concept{Terms: []corpora.Term{{Lang: "en", Text: c.term}, {Lang: "fr", Text: c.translation}}}
		p := update(t, withCandidates(t, learned(t, "tool")), func(tx *project.Tx) error {
			_, err := Import(tx, []corpora.Concept{concept}, "en")
			return err
		})
		pending, err := p.Pending("", "")
		if check(t, err); len(pending) != c.pending {
			t.Errorf("%s = %s leaves %d candidates, want %d", c.term, c.translation, len(pending), c.pending)
		}
	}
}
