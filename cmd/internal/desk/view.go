package desk

import (
	"context"
	"fmt"
	"sync"

	"github.com/alewright/alewright/cmd/internal/trial"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/candidate"
	"github.com/alewright/alewright/internal/project"
)

// view is the project at one moment. Each part is worked out when it is first wanted.
type view struct {
	*project.Project
	from, to *token.Language
	revision string // changes with anything
	material string // changes with anything that the approved grammar's translations depend on

	stock   func() (*stock, error)                // the bank's candidates
	shelf   func() (*shelf, error)                // the bank's pairs
	pending func() ([]candidate.Candidate, error) // the queue
	rules   func() (*rules, error)                // the approved entries and rows
	grammar func() (*trial.Grammar, error)        // the same, ready to translate with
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
	if v.material, err = p.Fingerprint(project.Files | project.Pairs); err != nil {
		return nil, err
	}
	queue, err := p.Fingerprint(project.Queue)
	if err != nil {
		return nil, err
	}
	v.revision = v.material + queue
	if d.latest != nil && d.latest.material == v.material {
		v.grammar = d.latest.grammar // a rejection need not compile it again
	}
	d.latest = v
	return v, nil
}

// viewOf returns a view without its fingerprints. What it reads from the bank is kept at the desk
// for as long as the bank's stamp on that part stays the same.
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
		key := fmt.Sprint(stamps.Pairs, p.Settings, string(tuning))
		past, err := d.past.get(key, func() (*trial.Past, error) { return trial.ReadPast(p, d.from, d.to) })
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
