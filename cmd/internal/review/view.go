package review

import (
	"context"
	"fmt"
	"sync"

	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/queue"
)

// view is the project at one moment. Each part is worked out when it is first wanted.
type view struct {
	*project.Project
	from, to *token.Language
	revision string // changes with anything
	material string // changes with anything that the approved grammar's translations depend on

	bankCandidates func() (*bankCandidates, error)       // the bank's candidates
	bankPairs      func() (*bankPairs, error)            // the bank's pairs
	pending        func() ([]candidate.Candidate, error) // the queue
	rules          func() (*rules, error)                // the approved entries and rows
	glossary       func() (*queue.Glossary, error)       // what its classes and features stand for
	grammar        func() (*testGrammar, error)          // the same, ready to translate with
}

// now returns the project as it is.
func (sess *Session) now() (*view, error) {
	sess.mu.Lock()
	defer sess.mu.Unlock()
	if sess.latest != nil && !sess.latest.Changed() {
		return sess.latest, nil
	}
	p, err := project.Open(sess.dir)
	if err != nil {
		return nil, err
	}
	v, err := sess.viewOf(p)
	if err != nil {
		return nil, err
	}
	if v.material, err = p.Fingerprint(project.Files | project.Pairs); err != nil {
		return nil, err
	}
	waiting, err := p.Fingerprint(project.Queue)
	if err != nil {
		return nil, err
	}
	v.revision = v.material + waiting
	if sess.latest != nil && sess.latest.material == v.material {
		v.grammar = sess.latest.grammar // a rejection need not compile it again
	}
	sess.latest = v
	return v, nil
}

// viewOf returns a view without its fingerprints. What it reads from the bank is kept in the session
// for as long as the bank's stamp on that part stays the same.
func (sess *Session) viewOf(p *project.Project) (*view, error) {
	stamps, err := p.Bank().Stamps()
	if err != nil {
		return nil, err
	}
	v := &view{Project: p, from: p.Language(sess.from), to: p.Language(sess.to)}
	v.bankCandidates = func() (*bankCandidates, error) {
		return sess.bankCandidates.get(stamps.Candidates, v.readBankCandidates)
	}
	v.bankPairs = func() (*bankPairs, error) { return sess.bankPairs.get(stamps.Pairs, v.readShelf) }
	v.pending, v.rules = sync.OnceValues(v.readPending), sync.OnceValues(v.readRules)
	v.glossary = sync.OnceValues(func() (*queue.Glossary, error) {
		pending, err := v.pending()
		if err != nil {
			return nil, err
		}
		return queue.NewGlossary(p, pending)
	})
	v.grammar = sync.OnceValues(func() (*testGrammar, error) {
		tuning, _ := p.ReadFile(project.ModelFile) // it may be missing
		key := fmt.Sprint(stamps.Pairs, p.Settings, string(tuning))
		past, err := sess.past.get(key, func() (*pastTranslations, error) { return readPastTranslations(p, sess.from, sess.to) })
		if err != nil {
			return nil, err
		}
		return past.Approved(p)
	})
	return v, nil
}

// change runs a transaction, with a view of the project as the lock found it.
func (sess *Session) change(ctx context.Context, do func(*project.Tx, *view) error) error {
	return project.Update(ctx, sess.dir, func(tx *project.Tx) error {
		v, err := sess.viewOf(tx.Project)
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
