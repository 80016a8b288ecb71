// Package engine translates, explains and checks texts with the grammar of an alewright project.
//
// A project folder goes in. Out come translations that say how far the grammar covers them and
// how likely a translator is to keep them. A chart parser finds what the entries allow, and
// weights learned from past translations choose among it.
//
// [Load] a project, then make a [Translator] for a direction or a [Checker] for a language.
// Each can be called from as many goroutines as you like.
package engine

import (
	"errors"
	"fmt"
	"slices"
	"sync"

	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/translate"
)

// ErrNothingApproved is the cause of asking for a direction in which a project can translate nothing.
var ErrNothingApproved = errors.New("nothing is approved")

// Engine is a project as it was when it was loaded. It is safe for concurrent use.
type Engine struct{ holder }

// holder keeps the project out of the public API.
type holder = project.Holder

// Load opens the project in a folder. Its grammar is compiled, or read from its cache, by [Engine.Translator].
func Load(dir string) (*Engine, error) {
	p, err := project.Open(dir)
	if err != nil {
		return nil, err
	}
	return &Engine{project.Hold(p)}, nil
}

func (e *Engine) project() *project.Project { return project.Of(e) }

// Options chooses a direction, and what may be used to translate in it.
type Options struct {
	From, To string // the project's first two languages by default
	// Draft adds the pending candidates and the bank to the approved grammar.
	Draft bool
	// Memory adds the past sentences that match exactly, but for their numbers and codes. A draft has them anyway.
	Memory bool
	// Only, if it is not empty, names the groups of entries to use. Words are always used.
	Only []string
	// Alternatives is how many distinct translations of a text to list, if there are as many.
	Alternatives int
}

// Translator translates in one direction. It is safe for concurrent use.
type Translator struct {
	engine  *Engine
	options Options
	model   *translate.Model
	// These are made when an explanation first needs them.
	sources     func() (*sources, error)
	withPending func() (*Translator, error)
}

// Translator returns a translator for a direction. If it could translate nothing, the error wraps [ErrNothingApproved].
func (e *Engine) Translator(o Options) (*Translator, error) {
	var err error
	if o.From, o.To, err = e.project().Direction(o.From, o.To); err != nil {
		return nil, err
	}
	m, err := translate.Open(e.project(), o.model())
	if err != nil {
		return nil, err
	}
	if m.Empty() {
		return nil, e.nothingApproved(o)
	}
	o.Only = slices.Clone(o.Only)
	t := &Translator{engine: e, options: o, model: m}
	t.sources, t.withPending = sync.OnceValues(t.readSources), sync.OnceValues(t.openDraft)
	return t, nil
}

func (o Options) model() translate.Options {
	return translate.Options{From: o.From, To: o.To, Draft: o.Draft, Memory: o.Memory, Only: o.Only}
}

// Direction returns the languages that the translator works between, as the project names them.
func (t *Translator) Direction() (from, to string) { return t.options.From, t.options.To }

// nothingApproved returns the error for an empty direction, with the step to take next.
func (e *Engine) nothingApproved(o Options) error {
	pending, err := translate.CandidatesBetween(e.project(), o.From, o.To)
	if err == nil {
		pending, err = e.project().Undecided(pending)
	}
	if err != nil {
		return err
	}
	next := fmt.Sprintf("Learn from past translations with: alewright learn --from %s --to %s FILE", o.From, o.To)
	if slices.ContainsFunc(pending, func(c candidate.Candidate) bool { return c.Kind != candidate.Fragment }) {
		next = "Candidates are waiting. Review them with 'alewright review', approve the best with 'alewright approve --top 500', or add --draft or --memory."
	}
	return fmt.Errorf("%w for %s to %s yet.\n%s", ErrNothingApproved, o.From, o.To, next)
}
