package project

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/sync/errgroup"

	"github.com/alewright/alewright/internal/project/bank"
)

func addPair(tx *Tx) error {
	b, err := tx.WriteBank()
	if err != nil {
		return err
	}
	return b.AddPairs([]bank.Pair{{From: "en", To: "fr", Source: "wool", Target: "laine"}})
}

// step counts up by one in a table, a grammar file, the log and the bank.
func step(tx *Tx) error {
	n, err := countOf(tx.Project)
	text := []byte("#" + strconv.Itoa(n+1))
	return errors.Join(err, tx.WriteFile("lexicon.tsv", text), tx.WriteFile("grammar/learned/a.ale", text),
		logging(Decision{ID: string(text), Action: Approve})(tx), addPair(tx))
}

// countOf returns the number of steps, on which the files and the log must agree.
func countOf(p *Project) (int, error) {
	decided, err := p.Decided()
	want := "#" + strconv.Itoa(len(decided))
	if len(decided) == 0 {
		want = ""
	}
	for _, name := range []string{"lexicon.tsv", "grammar/learned/a.ale"} {
		if got := string(p.files[name]); got != want {
			return 0, fmt.Errorf("%s holds %q, and the log %d decisions", name, got, len(decided))
		}
	}
	return len(decided), err
}

func wantSteps(t *testing.T, dir string, want int) {
	t.Helper()
	p := open(t, dir)
	n, err := countOf(p)
	check(t, err)
	pairs, err := p.Bank().Pairs("en", "fr")
	check(t, err)
	same(t, [2]int{n, len(pairs)}, [2]int{want, want})
}

func TestFailureLeavesNothing(t *testing.T) {
	root, refusal := t.TempDir(), errors.New("the change is refused")
	dir := filepath.Join(root, "new", "project")
	interrupted, interrupt := context.WithCancel(t.Context())
	fail := func(tx *Tx) error { return errors.Join(step(tx), refusal) }

	fails(t, Update(t.Context(), dir, step), "no alewright project here")
	fails(t, CreateOrUpdate(t.Context(), dir, fail), refusal.Error())
	same(t, contentOf(t, root), files{"./": ""})

	check(t, CreateOrUpdate(t.Context(), dir, step))
	before := contentOf(t, dir)
	same(t, len(before), len([]string{".", "grammar", "learned", "a.ale", "lexicon.tsv", SettingsFile, DecisionsFile, BankFile, attributesFile}))
	fails(t, Update(t.Context(), dir, fail), refusal.Error())
	fails(t, Update(interrupted, dir, func(tx *Tx) error { interrupt(); return step(tx) }), "canceled")
	fails(t, Update(t.Context(), dir, func(tx *Tx) error { return tx.WriteFile("../x", []byte("x")) }), "is not a text file of the project")
	same(t, contentOf(t, dir), before)
}

func TestHandEditsAreNeverOverwritten(t *testing.T) {
	dir := t.TempDir()
	check(t, CreateOrUpdate(t.Context(), dir, step))
	want := contentOf(t, dir)
	want["lexicon.tsv"] = rows
	fails(t, Update(t.Context(), dir, func(tx *Tx) error {
		files{"lexicon.tsv": rows}.write(t, dir)
		return step(tx)
	}), "lexicon.tsv: was edited while this command ran")
	same(t, contentOf(t, dir), want)
}

// crash runs the first stages of a commit and abandons it, as a killed process would.
func crash(t *testing.T, dir string, stages int) {
	t.Helper()
	tx := &Tx{Project: open(t, dir), before: map[string][]byte{}}
	check(t, step(tx))
	defer tx.bankTx.Rollback()
	j, err := tx.plan()
	check(t, err)
	for _, stage := range []func() error{
		func() error { return os.WriteFile(j.path(preparedJournal), []byte(`{"fil`), filePermissions) },
		func() error { return j.prepare(tx.files, tx.decisions) },
		tx.bankTx.Commit,
		j.markCommitted,
		func() error { return rename(staged(j.path(j.Files[0].Name)), j.path(j.Files[0].Name)) },
	}[:stages] {
		check(t, stage())
	}
}

func TestRecoveryFromEachStage(t *testing.T) {
	for stages, want := range []int{1, 1, 1, 2, 2, 2} {
		dir := t.TempDir()
		check(t, CreateOrUpdate(t.Context(), dir, step))
		names := len(contentOf(t, dir))
		crash(t, dir, stages)
		wantSteps(t, dir, want)
		same(t, len(contentOf(t, dir)), names)
		check(t, Update(t.Context(), dir, step))
		wantSteps(t, dir, want+1)
	}
}

func TestRecoveryKeepsALaterHandEdit(t *testing.T) {
	dir := t.TempDir()
	check(t, CreateOrUpdate(t.Context(), dir, step))
	crash(t, dir, 4)
	files{"lexicon.tsv": rows}.write(t, dir)
	wantSteps(t, dir, 2)
	same(t, contentOf(t, dir)["lexicon.tsv.edited"], rows)
}

func TestAFailureAfterTheCommitPointIsNotToBeRepeated(t *testing.T) {
	cause := &fs.PathError{Op: "remove", Path: committedJournal, Err: fs.ErrPermission}
	err := explain("p", explainUnfinished("p", cause))
	fails(t, err, "p: the change is recorded, so do not repeat it")
	if strings.Contains(err.Error(), "try again") {
		t.Errorf("%q asks for the change a second time", err)
	}
}

func TestWritersQueueAndReadersSeeWholeChanges(t *testing.T) {
	const writers = 10
	dir := t.TempDir()
	check(t, CreateOrUpdate(t.Context(), dir, step))
	group, writing := errgroup.WithContext(t.Context())
	for range writers {
		group.Go(func() error { return Update(t.Context(), dir, step) })
	}
	result := make(chan error, 1)
	go func() { result <- group.Wait() }()
	for writing.Err() == nil {
		_, err := countOf(open(t, dir))
		check(t, err)
	}
	check(t, <-result)
	wantSteps(t, dir, 1+writers)
}

func TestASecondWriterGivesUp(t *testing.T) {
	dir := t.TempDir()
	check(t, CreateOrUpdate(t.Context(), dir, func(*Tx) error {
		_, err := lock(t.Context(), dir, 2*pollEvery)
		fails(t, err, "another alewright is changing this project")
		return nil
	}))
}

func TestLinksAndPermissionsSurvive(t *testing.T) {
	dir, shared := t.TempDir(), filepath.Join(t.TempDir(), "shared.tsv")
	check(t, os.WriteFile(shared, nil, 0o600))
	before, err := os.Stat(shared)
	check(t, err)
	if err := os.Symlink(shared, filepath.Join(dir, "lexicon.tsv")); err != nil {
		t.Skip("no symbolic links here:", err)
	}
	check(t, Update(t.Context(), dir, step))
	same(t, contentOf(t, filepath.Dir(shared)), files{"./": "", "shared.tsv": "#1"})
	after, err := os.Stat(shared)
	check(t, err)
	same(t, after.Mode(), before.Mode())
}
