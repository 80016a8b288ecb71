package serve

import (
	"errors"
	"maps"
	"slices"
	"sync"

	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/internal/project"
)

// This file keeps a project's translators and checkers ready for a server. A project folder goes in.
// Each translator or checker is made when it is first asked for, and then serves every request until
// the folder is loaded again.

// MaxAlternatives is how many translations a translator lists, if it lists any. More widen the search, and slow it.
const MaxAlternatives = 8

// Engines is safe for concurrent use.
type Engines struct {
	*engine.Engine
	translators shared[Direction, *engine.Translator]
	checkers    shared[checking, *engine.Checker]
}

// Direction chooses a translator. Its languages are as a user names them.
type Direction struct {
	From, To     string
	Draft        bool
	Memory       bool
	Alternatives bool
}

type checking struct {
	lang   string
	strict bool
}

// LoadEngines opens the project in a folder.
func LoadEngines(dir string) (*Engines, error) {
	e, err := engine.Load(dir)
	if err != nil {
		return nil, err
	}
	return &Engines{Engine: e}, nil
}

// Project returns the project that was loaded.
func (s *Engines) Project() *project.Project { return project.Of(s) }

// Translator returns the translator for a direction.
func (s *Engines) Translator(d Direction) (_ *engine.Translator, err error) {
	if d.From, d.To, err = s.Project().Direction(d.From, d.To); err != nil {
		return nil, err
	}
	return s.translators.get(d, func() (*engine.Translator, error) {
		options := engine.Options{From: d.From, To: d.To, Draft: d.Draft, Memory: d.Memory}
		if d.Alternatives {
			options.Alternatives = MaxAlternatives
		}
		return s.Engine.Translator(options)
	})
}

// Checker returns the checker for a language.
func (s *Engines) Checker(lang string, strict bool) (_ *engine.Checker, err error) {
	if lang, err = s.Project().Match(lang); err != nil {
		return nil, err
	}
	return s.checkers.get(checking{lang, strict}, func() (*engine.Checker, error) {
		return s.Engine.Checker(engine.CheckOptions{Lang: lang, Strict: strict})
	})
}

// Succeed checks the grammar and makes the translators that an earlier set was asked for,
// so that no request has to wait when this one takes over.
func (s *Engines) Succeed(earlier *Engines) error {
	if _, err := s.Project().Grammar(); err != nil {
		return err
	}
	for _, d := range earlier.translators.keys() {
		if _, _, err := s.Project().Direction(d.From, d.To); err != nil {
			continue // the language has been taken out
		}
		if _, err := s.Translator(d); err != nil && !errors.Is(err, engine.ErrNothingApproved) {
			return err
		}
	}
	return nil
}

// shared makes each value once, without holding up those who want another.
type shared[K comparable, V any] struct {
	mu     sync.Mutex
	values map[K]func() (V, error)
}

func (s *shared[K, V]) get(key K, build func() (V, error)) (V, error) {
	s.mu.Lock()
	if s.values == nil {
		s.values = map[K]func() (V, error){}
	}
	value := s.values[key]
	if value == nil {
		value = sync.OnceValues(build)
		s.values[key] = value
	}
	s.mu.Unlock()
	return value()
}

func (s *shared[K, V]) keys() []K {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Collect(maps.Keys(s.values))
}
