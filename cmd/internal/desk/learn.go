package desk

import (
	"cmp"
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"github.com/alewright/alewright/cmd/internal/pipeline"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/internal/candidate"
	"github.com/alewright/alewright/internal/project"
)

// Learning is how the learning in the background stands.
type Learning struct {
	Stage string `json:"stage,omitempty"` // empty when none is under way
	Error string `json:"error,omitempty"` // of the last
}

type learner struct {
	wake alarm
	mu   sync.Mutex
	now  Learning
}

func (l *learner) state() Learning {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.now
}

func (l *learner) set(now Learning) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.now = now
}

// Learn has the queue learned again from the bank, in the background.
func (d *Desk) Learn() {
	d.learner.set(Learning{Stage: "start"})
	d.learner.wake.ring()
}

func (d *Desk) relearn(ctx context.Context) {
	if err := d.learnAside(ctx); err != nil {
		d.learner.set(Learning{Error: err.Error()})
	} else if len(d.learner.wake) == 0 { // or another round follows at once
		d.learner.set(Learning{})
	}
}

// learnAside learns in a copy of the project and brings the result back, because learning
// in place would hold the lock, and so every decision, for as long as it takes.
func (d *Desk) learnAside(ctx context.Context) error {
	aside, err := os.MkdirTemp("", "alewright-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(aside)
	var copied string // the fingerprint of the pairs that were copied
	err = project.Update(ctx, d.dir, func(tx *project.Tx) (err error) {
		copied, err = tx.Fingerprint(project.Pairs)
		return errors.Join(err, copyProject(tx.Project, aside))
	})
	if err != nil {
		return err
	}
	request := pipeline.Request{From: d.from, To: d.to, Stage: func(name string) { d.learner.set(Learning{Stage: name}) }}
	if _, err := pipeline.Learn(ctx, aside, request); err != nil {
		return err
	}
	learned, err := project.Open(aside)
	if err != nil {
		return err
	}
	return project.Update(ctx, d.dir, func(tx *project.Tx) error {
		now, err := tx.Fingerprint(project.Pairs)
		if err == nil && now == copied {
			return d.adopt(tx, learned)
		}
		d.learner.wake.ring() // the pairs have changed meanwhile, so the result is out of date
		return err
	})
}

func copyProject(p *project.Project, dir string) error {
	for _, name := range append(p.GrammarFiles(), project.SettingsFile, project.ModelFile, project.DecisionsFile, project.BankFile,
		lexicon.RowsFile, lexicon.FormsFile, lexicon.FeaturesFile) {
		data, err := p.ReadFile(name)
		if errors.Is(err, fs.ErrNotExist) {
			continue
		}
		path := filepath.Join(dir, filepath.FromSlash(name))
		if err := cmp.Or(err, os.MkdirAll(filepath.Dir(path), 0o700), os.WriteFile(path, data, 0o600)); err != nil {
			return err
		}
	}
	return nil
}

// adopt takes over the links and the queue of a copy, and its tuning if the project has none.
func (d *Desk) adopt(tx *project.Tx, learned *project.Project) error {
	pairs, pairsErr := learned.Bank().Pairs(d.from, d.to)
	candidates, candidatesErr := learned.Bank().Candidates(d.from, d.to)
	b, err := tx.WriteBank()
	if err := errors.Join(pairsErr, candidatesErr, err); err != nil {
		return err
	}
	if _, err := tx.ReadFile(project.ModelFile); errors.Is(err, fs.ErrNotExist) {
		tuning, _ := learned.ReadFile(project.ModelFile) // if it has none either, nothing is written
		if err := tx.WriteFile(project.ModelFile, tuning); err != nil {
			return err
		}
	}
	kinds := candidate.Learned()
	candidates = slices.DeleteFunc(candidates, func(c candidate.Candidate) bool { return !slices.Contains(kinds, c.Kind) })
	return errors.Join(b.SetLinks(pairs), b.ReplaceCandidates(d.from, d.to, kinds, candidates))
}
