// Package desk is what reviewing needs of a project, whether in a browser or a terminal.
//
// A project folder and a direction go in. Out come the queue, the grammar and the bank, ready to be
// shown, and each decision goes to disk in a transaction of its own. The desk looks at the files
// before every answer, and remembers only what is slow to work out from them, so edits by hand and
// by other commands show at once.
package desk

import (
	"context"
	"sync"
	"sync/atomic"

	"github.com/alewright/alewright/classify"
	"github.com/alewright/alewright/cmd/internal/engines"
	"github.com/alewright/alewright/cmd/internal/trial"
	"github.com/alewright/alewright/internal/project"
)

// Desk is safe for concurrent use.
type Desk struct {
	dir, from, to string
	how           string // the note on its decisions in the log

	mu     sync.Mutex
	latest *view

	// What is slow to read, and outlives a view.
	stock   memo[*stock]
	shelf   memo[*shelf]
	past    memo[*trial.Past]
	engines memo[*engines.Set]

	trying chan struct{} // holds a token while a preview or the meter runs, so that one core stays free

	meter   meter
	learner learner
	mends   mends
	words   atomic.Pointer[[]classify.Word] // that FindWords last found
}

// Open opens the project in dir. Empty languages are the project's own. how is the note that the
// desk's decisions get in the log.
func Open(dir, from, to, how string) (*Desk, error) {
	p, err := project.Open(dir)
	if err != nil {
		return nil, err
	}
	if from, to, err = p.Direction(from, to); err != nil {
		return nil, err
	}
	return &Desk{
		dir: dir, from: from, to: to, how: how, trying: make(chan struct{}, 1),
		meter: meter{wake: make(alarm, 1)}, learner: learner{wake: make(alarm, 1)}, mends: mends{done: map[string][]splice{}},
	}, nil
}

// Direction returns the desk's languages.
func (d *Desk) Direction() (from, to string) { return d.from, d.to }

// Run does the slow work that nobody waits for, measuring and learning, until ctx is done.
func (d *Desk) Run(ctx context.Context) {
	var jobs sync.WaitGroup
	jobs.Go(func() { d.meter.wake.each(ctx, d.measure) })
	jobs.Go(func() { d.learner.wake.each(ctx, d.relearn) })
	jobs.Wait()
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
	From     string   `json:"from"`
	To       string   `json:"to"`
	Revision string   `json:"revision"`          // changes when the project does
	Problem  string   `json:"problem,omitempty"` // what keeps the project from being read
	Pending  int      `json:"pending"`
	Meter    Meter    `json:"meter"`
	Learning Learning `json:"learning"`
}

// State returns at once, and has the meter brought up to date afterwards.
func (d *Desk) State() State {
	s := State{From: d.from, To: d.to, Learning: d.learner.state()}
	if err := d.fillState(&s); err != nil {
		s.Problem = err.Error()
	}
	return s
}

// fillState fills in as much as the project lets it.
func (d *Desk) fillState(s *State) error {
	v, err := d.now()
	if err != nil {
		return err
	}
	s.Revision, s.Meter = v.revision, d.meter.read(v)
	if s.Meter.Stale {
		d.meter.wake.ring()
	}
	if _, err := v.Grammar(); err != nil {
		return err
	}
	pending, err := v.pending()
	if err != nil {
		return err
	}
	s.Pending = len(pending)
	return d.meter.fault(v)
}

// page returns the first items, and how many more there are.
func page[T any](items []T, limit int) (first []T, more int) {
	n := min(len(items), max(limit, 0))
	return items[:n], len(items) - n
}
