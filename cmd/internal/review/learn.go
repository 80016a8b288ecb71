package review

import (
	"cmp"
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/learn"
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
func (sess *Session) Learn() {
	sess.learner.set(Learning{Stage: "start"})
	sess.learner.wake.ring()
}

func (sess *Session) relearn(ctx context.Context) {
	if err := sess.learnInCopy(ctx); err != nil {
		sess.learner.set(Learning{Error: err.Error()})
	} else if len(sess.learner.wake) == 0 { // or another round follows at once
		sess.learner.set(Learning{})
	}
}

// learnInCopy learns in a copy of the project and brings the result back, because learning
// in place would hold the lock, and so every decision, for as long as it takes.
func (sess *Session) learnInCopy(ctx context.Context) error {
	copyDir, err := os.MkdirTemp("", "alewright-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(copyDir)
	var copied string // the fingerprint of the pairs that were copied
	err = project.Update(ctx, sess.dir, func(tx *project.Tx) (err error) {
		copied, err = tx.Fingerprint(project.Pairs)
		return errors.Join(err, copyProject(tx.Project, copyDir))
	})
	if err != nil {
		return err
	}
	p, err := learn.Open(copyDir)
	if err != nil {
		return err
	}
	options := learn.Options{From: sess.from, To: sess.to, Progress: func(name string, _ int) { sess.learner.set(Learning{Stage: name}) }}
	if _, err := p.Learn(ctx, nil, options); err != nil {
		return err
	}
	learned, err := project.Open(copyDir)
	if err != nil {
		return err
	}
	return project.Update(ctx, sess.dir, func(tx *project.Tx) error {
		now, err := tx.Fingerprint(project.Pairs)
		if err == nil && now == copied {
			return sess.adopt(tx, learned)
		}
		sess.learner.wake.ring() // the pairs have changed meanwhile, so the result is out of date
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
func (sess *Session) adopt(tx *project.Tx, learned *project.Project) error {
	pairs, pairsErr := learned.Bank().Pairs(sess.from, sess.to)
	candidates, candidatesErr := learned.Bank().WithFragments(sess.from, sess.to)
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
	kinds := append(candidate.Learned(), candidate.Fragment)
	candidates = slices.DeleteFunc(candidates, func(c candidate.Candidate) bool { return !slices.Contains(kinds, c.Kind) })
	return errors.Join(b.SetLinks(pairs), b.ReplaceCandidates(sess.from, sess.to, kinds, candidates))
}
