package review

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/alewright/alewright/cmd/internal/review/catalogue"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/bank"
	"github.com/alewright/alewright/internal/project/queue"
	"github.com/alewright/alewright/internal/translate"
)

// This file takes the catalogue's confirmations into the bank, and finds the candidates that concern it.

// learnAfter is how long confirmations gather before they are learned. Sooner would keep the machine
// learning all the time; meanwhile they reach the other drafts as edits.
const learnAfter = 2 * time.Minute

// fileOf names the pairs in the bank that were confirmed in a catalogue.
func (sess *Session) fileOf(c *catalogue.Catalogue) bank.File {
	return bank.File{Name: "confirmed in " + c.Name(), From: sess.from, To: sess.to}
}

// learnLater is a job of [Session.Run].
func (sess *Session) learnLater(ctx context.Context) {
	select {
	case <-ctx.Done():
	case <-time.After(learnAfter):
		if err := sess.LearnConfirmed(ctx); err != nil && ctx.Err() == nil {
			sess.learner.set(Learning{Error: err.Error()})
		}
	}
}

// LearnConfirmed puts the confirmations into the bank, and has the queue learned again in the background.
func (sess *Session) LearnConfirmed(ctx context.Context) error {
	unlearned, err := sess.bankConfirmations(ctx)
	if unlearned {
		sess.Learn()
	}
	return err
}

// bankConfirmations adds those that the bank lacks, and discards those that no longer stand. It reports
// whether there is anything to learn, which there also is if an earlier session was stopped before it had.
func (sess *Session) bankConfirmations(ctx context.Context) (unlearned bool, err error) {
	c := sess.desk.open.Load()
	if c == nil || !c.Touched() {
		return false, nil
	}
	file := sess.fileOf(c)
	err = project.Update(ctx, sess.dir, func(tx *project.Tx) error {
		stale, err := tx.Bank().PairsOf(file)
		stale = slices.DeleteFunc(stale, func(p bank.Pair) bool { return p.Confidence == 0 })
		unlearned = len(stale) > 0 && len(stale[len(stale)-1].Links) == 0
		banked, stands := map[[2]string]bool{}, map[[2]string]bool{}
		for _, p := range stale {
			banked[[2]string{p.Source, p.Target}] = true
		}
		var fresh []bank.Pair
		for n, p := range c.Confirmed() {
			key := [2]string{p.Source, p.Target}
			if !banked[key] && !stands[key] {
				fresh = append(fresh, bank.Pair{
					File: file.Name, Item: p.Item, Line: n + 1, Date: p.Time, From: file.From, To: file.To, Source: p.Source, Target: p.Target, Confidence: 1,
				})
			}
			stands[key] = true
		}
		stale = slices.DeleteFunc(stale, func(p bank.Pair) bool { return stands[[2]string{p.Source, p.Target}] })
		if err != nil || len(stale)+len(fresh) == 0 {
			return err
		}
		unlearned = true
		b, err := tx.WriteBank()
		if err != nil {
			return err
		}
		if err := discard(b, stale); err != nil {
			return err
		}
		return b.AddPairs(fresh)
	})
	return unlearned && err == nil, err
}

// Scope is a part of the queue.
type Scope string

// The scopes. The empty one is the whole queue.
const (
	Needed Scope = "needed" // the catalogue's sentences would use them
	Taught Scope = "taught" // its confirmations alone suggest them, or make them replace something approved
	New    Scope = "new"    // since the last review
)

// ScopedFilter is a filter within a scope.
type ScopedFilter struct {
	queue.Filter
	Scope Scope `json:"scope"`
	// Text, if it is given, stands for the catalogue in [Needed].
	Text string `json:"text"`
}

// ScopedQueue is [Session.Queue] within a scope.
func (sess *Session) ScopedQueue(ctx context.Context, f ScopedFilter) (Queue, error) {
	if f.Scope != "" {
		ids, err := sess.scope(ctx, f)
		if err != nil {
			return Queue{}, err
		}
		f.Narrow(ids)
	}
	return sess.Queue(f.Filter)
}

func (sess *Session) scope(ctx context.Context, f ScopedFilter) (map[string]bool, error) {
	v, err := sess.now()
	if err != nil {
		return nil, err
	}
	switch f.Scope {
	case New:
		return v.Bank().Arrivals()
	case Taught:
		return sess.taught(v)
	case Needed:
		return sess.needed(ctx, v, f.Text)
	}
	return nil, fmt.Errorf("the scope is %q, and must be needed, taught or new", f.Scope)
}

// needed compiles and translates once for each learning, since a decision hardly changes what the rest is needed for.
func (sess *Session) needed(ctx context.Context, v *view, text string) (map[string]bool, error) {
	c, err := sess.desk.catalogue()
	if err != nil {
		return nil, err
	}
	stamps, err := v.Bank().Stamps()
	if err != nil {
		return nil, err
	}
	prospect, err := sess.desk.prospect.get(stamps.Candidates, func() (*translate.Prospect, error) {
		return translate.OpenProspect(v.Project, sess.from, sess.to)
	})
	switch {
	case err != nil:
		return nil, err
	case text != "":
		return prospect.Needs(ctx, text)
	}
	// The next question may cancel this one, and would only have to do the same work.
	return sess.desk.needs.get(c.ID+stamps.Candidates, func() (map[string]bool, error) {
		return prospect.Needs(context.WithoutCancel(ctx), c.Sources()...)
	})
}

func (sess *Session) taught(v *view) (map[string]bool, error) {
	c, err := sess.desk.catalogue()
	if err != nil {
		return nil, err
	}
	pairs, pairsErr := v.Bank().PairsOf(sess.fileOf(c))
	pending, err := v.pending()
	if err := errors.Join(pairsErr, err); err != nil {
		return nil, err
	}
	own, taught := map[int64]bool{}, map[string]bool{}
	for _, p := range pairs {
		own[p.ID] = true
	}
	for i := range pending {
		if taughtBy(&pending[i], own) {
			taught[pending[i].ID] = true
		}
	}
	return taught, nil
}

func taughtBy(c *candidate.Candidate, pairs map[int64]bool) bool {
	examples := 0
	for _, id := range c.Examples {
		if pairs[id] {
			examples++
		}
	}
	return examples > 0 && (c.Replaces != "" || examples == len(c.Examples) && c.Support <= len(pairs))
}
