package learn_test

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/internal/project/projecttest"
	"github.com/alewright/alewright/learn"
)

// learned returns a new project that has learned the catalogue from a file.
func learned(t *testing.T) *learn.Project {
	t.Helper()
	dir := t.TempDir()
	projecttest.Write(t, dir, "past.tsv", "en\tfr\n"+catalogue)
	p, err := learn.Open(filepath.Join(dir, "project"))
	projecttest.Check(t, err)
	s, err := p.LearnFiles(t.Context(), []string{filepath.Join(dir, "past.tsv")}, learn.Options{From: "EN", To: "French"})
	projecttest.Check(t, err)
	if s.From != "en" || s.To != "fr" || s.Pending < 2 {
		t.Fatalf("got %+v", s)
	}
	return p
}

func pendingIDs(t *testing.T, p *learn.Project) (ids []string) {
	t.Helper()
	candidates, err := p.Candidates()
	projecttest.Check(t, err)
	for _, c := range candidates {
		ids = append(ids, c.ID)
	}
	return ids
}

func TestDecisionsOutliveRelearning(t *testing.T) {
	p := learned(t)
	ids := pendingIDs(t, p)
	approved, rejected := ids[0], ids[1]
	if held, err := p.Approve(t.Context(), approved); err != nil || len(held) > 0 {
		t.Fatal(held, err)
	}
	projecttest.Check(t, p.Reject(t.Context(), rejected))
	_, err := p.Learn(t.Context(), nil, learn.Options{})
	projecttest.Check(t, err)
	if now := pendingIDs(t, p); slices.Contains(now, approved) || slices.Contains(now, rejected) {
		t.Error("a decided candidate is pending again")
	}
}

func TestARefusedDecisionChangesNothing(t *testing.T) {
	p := learned(t)
	ids := pendingIDs(t, p)
	_, err := p.Approve(t.Context(), ids[0])
	projecttest.Check(t, err)
	before := pendingIDs(t, p)
	if _, err := p.Approve(t.Context(), ids[1], "unknown"); err == nil {
		t.Error("an unknown ID was approved")
	}
	if err := p.Reject(t.Context(), ids[1], ids[0]); err == nil {
		t.Error("an approved candidate was rejected")
	}
	if !slices.Equal(pendingIDs(t, p), before) {
		t.Error("the queue has changed")
	}
}

func TestRefusedLearningMakesNoProject(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "project")
	p, err := learn.Open(dir)
	projecttest.Check(t, err)
	units := []corpora.Unit{{Source: "Wool shirt.", Target: "Chemise en laine."}}
	for want, o := range map[string]learn.Options{
		"set Options.From and Options.To": {From: "en"},
		"is not a language code":          {From: "en", To: "no such"},
		"are both en":                     {From: "en", To: "EN"},
	} {
		if _, err := p.Learn(t.Context(), units, o); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	if _, err := p.Learn(t.Context(), nil, learn.Options{From: "en", To: "fr"}); !errors.Is(err, learn.ErrNoPairs) {
		t.Errorf("with no pairs, got %v", err)
	}
	if left, _ := os.ReadDir(dir); len(left) > 0 {
		t.Errorf("the folder holds %v", left)
	}
}
