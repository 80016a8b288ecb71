// Package desk is a translator's sitting at a project, whether in a browser or a terminal.
//
// A project folder and a direction go in. Out come the queue, the grammar and the bank as they
// are shown, and each decision goes to disk in a transaction of its own. The desk looks at the
// files before every answer, and remembers only what is slow to work out from them, so edits by
// hand and by other commands show at once.
package desk

import (
	"context"
	"fmt"
	"sync"
	"sync/atomic"

	"github.com/alewright/alewright/classify"
	"github.com/alewright/alewright/cmd/internal/engines"
	"github.com/alewright/alewright/cmd/internal/trial"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/candidate"
	"github.com/alewright/alewright/internal/project"
)

// Desk is safe for concurrent use.
type Desk struct {
	dir, from, to string
	how           string // the note on its decisions in the log

	mu     sync.Mutex
	latest *view

	stock   memo[*stock]
	shelf   memo[*shelf]
	past    memo[*trial.Past]
	engines memo[*engines.Set]
	trying  chan struct{} // holds a token while a preview or the meter runs, so that one core stays free

	meter   meter
	learner learner
	mends   mends
	words   atomic.Pointer[[]classify.Word]
}

// Open sits down at the project in dir. Empty languages are the project's own.
func Open(dir, from, to, how string) (*Desk, error) {
	p, err := project.Open(dir)
	if err != nil {
		return nil, err
	}
	d := &Desk{dir: dir, how: how, trying: make(chan struct{}, 1)}
	d.meter.wake, d.learner.wake = make(alarm, 1), make(alarm, 1)
	d.mends.done = map[string][]splice{}
	d.from, d.to, err = p.Direction(from, to)
	return d, err
}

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

// memo keeps one value for as long as it is asked for by the same key.
type memo[T any] struct {
	mu    sync.Mutex
	key   *string
	value T
}

func (m *memo[T]) get(key string, build func() (T, error)) (T, error) {
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.key == nil || *m.key != key {
		value, err := build()
		if err != nil {
			return value, err
		}
		m.key, m.value = &key, value
	}
	return m.value, nil
}

// view is the project at one moment. Each part is worked out when it is first wanted.
type view struct {
	*project.Project
	from, to *token.Language
	revision string // changes with anything
	material string // changes with anything that the approved grammar's translations depend on

	stock   func() (*stock, error)
	shelf   func() (*shelf, error)
	pending func() ([]candidate.Candidate, error)
	rules   func() (*rules, error)
	grammar func() (*trial.Grammar, error)
}

// now returns the project as it is.
func (d *Desk) now() (*view, error) {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.latest != nil && !d.latest.Changed() {
		return d.latest, nil
	}
	p, err := project.Open(d.dir)
	if err != nil {
		return nil, err
	}
	v, err := d.viewOf(p)
	if err != nil {
		return nil, err
	}
	if v.revision, err = p.Fingerprint(project.Files | project.Pairs | project.Queue); err != nil {
		return nil, err
	}
	if v.material, err = p.Fingerprint(project.Files | project.Pairs); err != nil {
		return nil, err
	}
	if d.latest != nil && d.latest.material == v.material {
		v.grammar = d.latest.grammar // a rejection need not compile it again
	}
	d.latest = v
	return v, nil
}

func (d *Desk) viewOf(p *project.Project) (*view, error) {
	stamps, err := p.Bank().Stamps()
	if err != nil {
		return nil, err
	}
	v := &view{Project: p, from: p.Language(d.from), to: p.Language(d.to)}
	v.stock = func() (*stock, error) { return d.stock.get(stamps.Candidates, v.readStock) }
	v.shelf = func() (*shelf, error) { return d.shelf.get(stamps.Pairs, v.readShelf) }
	v.pending, v.rules = sync.OnceValues(v.readPending), sync.OnceValues(v.readRules)
	v.grammar = sync.OnceValues(func() (*trial.Grammar, error) {
		tuning, _ := p.ReadFile(project.ModelFile) // it may be missing
		past, err := d.past.get(fmt.Sprint(stamps.Pairs, p.Settings, string(tuning)), func() (*trial.Past, error) { return trial.ReadPast(p, d.from, d.to) })
		if err != nil {
			return nil, err
		}
		return past.Approved(p)
	})
	return v, nil
}

// change runs a transaction, with a view of the project as the lock found it.
func (d *Desk) change(ctx context.Context, do func(*project.Tx, *view) error) error {
	return project.Update(ctx, d.dir, func(tx *project.Tx) error {
		v, err := d.viewOf(tx.Project)
		if err != nil {
			return err
		}
		return do(tx, v)
	})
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
	v, err := d.now()
	if err == nil {
		s.Revision, s.Meter = v.revision, d.meter.read(v)
		_, err = v.Grammar()
	}
	if err == nil {
		var pending []candidate.Candidate
		pending, err = v.pending()
		s.Pending = len(pending)
	}
	if err != nil {
		s.Problem = err.Error()
	}
	return s
}
