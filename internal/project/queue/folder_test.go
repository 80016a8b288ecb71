package queue_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/queue"
)

const (
	handWritten = "grammar/cloth.ale"
	templates   = "grammar/learned/templates.ale"
)

type (
	files     = map[string]string
	operation = func(*project.Tx) (queue.Outcome, error)
)

// folder is a project under test.
type folder struct {
	testing.TB
	dir string
}

func newFolder(tb testing.TB, content files, queue ...candidate.Candidate) folder {
	f := folder{tb, tb.TempDir()}
	f.check(project.CreateOrUpdate(tb.Context(), f.dir, func(tx *project.Tx) error {
		for name, text := range content {
			f.check(tx.WriteFile(name, []byte(text)))
		}
		b, err := tx.WriteBank()
		f.check(err)
		return b.AddCandidates(queue)
	}))
	return f
}

func (f folder) check(err error) {
	f.Helper()
	if err != nil {
		f.Fatal(err)
	}
}

func (f folder) try(op operation) (outcome queue.Outcome, err error) {
	err = project.Update(f.Context(), f.dir, func(tx *project.Tx) error { outcome, err = op(tx); return err })
	return outcome, err
}

func (f folder) do(op operation) queue.Outcome {
	f.Helper()
	outcome, err := f.try(op)
	f.check(err)
	return outcome
}

func (f folder) refuses(op operation, want string) {
	f.Helper()
	if _, err := f.try(op); err == nil || !strings.Contains(err.Error(), want) {
		f.Errorf("got the error %v, want one with %q", err, want)
	}
}

func (f folder) holds(want files) {
	f.Helper()
	for name, text := range want {
		data, err := os.ReadFile(filepath.Join(f.dir, name))
		f.check(err)
		if diff := cmp.Diff(text, string(data)); diff != "" {
			f.Errorf("%s (-want +got):\n%s", name, diff)
		}
	}
}

func (f folder) pending(want int) {
	f.Helper()
	p, err := project.Open(f.dir)
	f.check(err)
	queue, err := queue.Select(p, queue.Filter{})
	f.check(err)
	if len(queue) != want {
		f.Errorf("%d candidates are pending, want %d", len(queue), want)
	}
}

func approve(candidates ...candidate.Candidate) operation {
	return func(tx *project.Tx) (queue.Outcome, error) { return queue.Approve(tx, candidates, "test") }
}

func reject(candidates ...candidate.Candidate) operation {
	return func(tx *project.Tx) (queue.Outcome, error) { return queue.Reject(tx, candidates, "test") }
}

func retire(ids ...string) operation {
	return func(tx *project.Tx) (queue.Outcome, error) { return queue.Retire(tx, ids, "test") }
}

func undo(op int) operation {
	return func(tx *project.Tx) (queue.Outcome, error) { return queue.Undo(tx, op, "test") }
}

func edit(id string, c candidate.Candidate) operation {
	return func(tx *project.Tx) (queue.Outcome, error) { return queue.Edit(tx, id, c.Entry, c.Row, "test") }
}

func template(text string) candidate.Candidate {
	e, err := ale.ParseEntry(text)
	if err != nil {
		panic(err)
	}
	return candidate.Candidate{ID: candidate.EntryID(e), Kind: candidate.Template, From: e.Patterns[0].Lang, To: e.Patterns[1].Lang, Entry: e}
}

func word(class, from, source, to, target string) candidate.Candidate {
	r := &lexicon.Row{Class: class, Words: []lexicon.Word{{Lang: from, Text: source}, {Lang: to, Text: target}}, Weights: []lexicon.Weight{{Value: 0.5, Seen: 2}}}
	return candidate.Candidate{ID: candidate.RowID(r), Kind: candidate.Word, From: from, To: to, Row: r}
}

func replacing(old, c candidate.Candidate) candidate.Candidate {
	c.Replaces = old.ID
	return c
}
