// Package review is a review session, which the workbench and the terminal both show.
//
// A project folder and a direction go in. Out come the queue, the grammar and the bank, ready to be
// shown, and each decision goes to disk in a transaction of its own, through package queue. A
// session looks at the files before every answer, and remembers only what is slow to work out from
// them, so edits by hand and by other commands show at once.
package review

import (
	"context"
	"sync"
	"sync/atomic"

	"github.com/alewright/alewright/classify"
	"github.com/alewright/alewright/cmd/internal/serve"
	"github.com/alewright/alewright/internal/project"
)

// Session is safe for concurrent use.
type Session struct {
	dir, from, to string
	how           string // the note on its decisions in the log

	mu     sync.Mutex
	latest *view

	// What is slow to read, and outlives a view.
	bankCandidates memo[*bankCandidates]
	bankPairs      memo[*bankPairs]
	past           memo[*pastTranslations]
	engines        memo[*serve.Engines]

	trying chan struct{} // holds a token while a preview or the meter runs, so that one core stays free

	desk    desk
	meter   meter
	learner learner
	mends   mends
	words   atomic.Pointer[[]classify.Word] // that FindWords last found
}

// Open opens the project in dir. Empty languages are the project's own. how is the note that the
// session's decisions get in the log.
func Open(dir, from, to, how string) (*Session, error) {
	p, err := project.Open(dir)
	if err != nil {
		return nil, err
	}
	if from, to, err = p.Direction(from, to); err != nil {
		return nil, err
	}
	return &Session{
		dir: dir, from: from, to: to, how: how, trying: make(chan struct{}, 1),
		desk:  desk{wake: make(alarm, 1), taught: make(alarm, 1)},
		meter: meter{wake: make(alarm, 1)}, learner: learner{wake: make(alarm, 1)}, mends: mends{done: map[string][]splice{}},
	}, nil
}

// Direction returns the session's languages.
func (sess *Session) Direction() (from, to string) { return sess.from, sess.to }

// Run does the slow work that nobody waits for, drafting, measuring and learning, until ctx is done.
func (sess *Session) Run(ctx context.Context) {
	var jobs sync.WaitGroup
	jobs.Go(func() { sess.meter.wake.each(ctx, sess.measure) })
	jobs.Go(func() { sess.learner.wake.each(ctx, sess.relearn) })
	jobs.Go(func() { sess.desk.wake.each(ctx, sess.draft) })
	jobs.Go(func() { sess.desk.taught.each(ctx, sess.learnLater) })
	jobs.Wait()
	_, _ = sess.bankConfirmations(context.WithoutCancel(ctx)) // they are on disk anyway, and the next session tries again
}

// alarm asks for a job to be run. Requests made while it runs become one.
type alarm chan struct{}

func (a alarm) ring() {
	select {
	case a <- struct{}{}:
	default:
	}
}

// each runs the job after each ring, until ctx is done.
func (a alarm) each(ctx context.Context, job func(context.Context)) {
	for {
		select {
		case <-ctx.Done():
			return
		case <-a:
			job(ctx)
		}
	}
}

// State is what a page keeps in view.
type State struct {
	From      string   `json:"from"`
	To        string   `json:"to"`
	Revision  string   `json:"revision"`          // changes when the project does
	Problem   string   `json:"problem,omitempty"` // what keeps the project from being read
	Pending   int      `json:"pending"`
	Meter     Meter    `json:"meter"`
	Learning  Learning `json:"learning"`
	Catalogue Work     `json:"catalogue"`
}

// State returns at once, and has the meter brought up to date afterwards.
func (sess *Session) State() State {
	s := State{From: sess.from, To: sess.to, Learning: sess.learner.state()}
	if err := sess.fillState(&s); err != nil {
		s.Problem = err.Error()
	}
	s.Catalogue = sess.desk.work(s.Revision)
	return s
}

// fillState fills in as much as the project lets it.
func (sess *Session) fillState(s *State) error {
	v, err := sess.now()
	if err != nil {
		return err
	}
	s.Revision, s.Meter = v.revision, sess.meter.read(v)
	if s.Meter.Stale {
		sess.meter.wake.ring()
	}
	if _, err := v.Grammar(); err != nil {
		return err
	}
	pending, err := v.pending()
	if err != nil {
		return err
	}
	s.Pending = len(pending)
	return sess.meter.fault(v)
}

// page returns the first items, and how many more there are.
func page[T any](items []T, limit int) (first []T, more int) {
	n := min(len(items), max(limit, 0))
	return items[:n], len(items) - n
}
