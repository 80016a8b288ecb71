package review

import (
	"context"
	"errors"
	"fmt"

	"github.com/alewright/alewright/cmd/internal/files"
	"github.com/alewright/alewright/cmd/internal/review/catalogue"
	"github.com/alewright/alewright/cmd/internal/serve"
	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/internal/parallel"
)

// This file keeps the catalogue's drafts up to date with the project, in the background.

// draft goes on until every row has a draft from the project as it is, or until that or the catalogue changes.
func (sess *Session) draft(ctx context.Context) {
	d := &sess.desk
	c := d.open.Load()
	v, err := sess.now()
	if c == nil || err != nil {
		return // the state says what is wrong with the project
	}
	d.mu.Lock()
	fresh := d.drafted != v.revision
	d.drafted = v.revision
	d.mu.Unlock()
	drafter, err := sess.drafter()
	if fresh {
		d.report(err)
	}
	for more := err == nil; more && d.open.Load() == c && !v.Changed(); {
		more, err = c.DraftSome(ctx, drafter, true)
		if fresh { // after the first drafts, which the translator is waiting for
			_, _ = sess.newTargetChecker() // a fault shows when a target is checked
			fresh = false
		}
	}
	if err != nil && ctx.Err() == nil {
		d.report(err)
	}
	if v.Changed() {
		d.wake.ring()
	}
}

// targetChecker returns the latest. It may be a few seconds behind the project, so that no confirmation waits for one.
func (sess *Session) targetChecker() (*files.TargetChecker, error) {
	if checker := sess.desk.checker.Load(); checker != nil {
		return checker, nil
	}
	return sess.newTargetChecker()
}

func (sess *Session) newTargetChecker() (*files.TargetChecker, error) {
	d, err := sess.drafter() // which compiles the model once for all who are waiting
	if err != nil {
		return nil, err
	}
	return sess.desk.checkers.get(d.Model, func() (*files.TargetChecker, error) {
		set, err := sess.loaded()
		if err != nil {
			return nil, err
		}
		checker, err := files.NewTargetChecker(set.Engine, sess.from, sess.to)
		if err == nil {
			sess.desk.checker.Store(checker)
		}
		return checker, err
	})
}

// drafter returns one for the project as it is. Where that can translate nothing, the drafts are copies.
func (sess *Session) drafter() (catalogue.Drafter, error) {
	v, err := sess.now()
	if err != nil {
		return catalogue.Drafter{}, err
	}
	set, err := sess.loaded()
	if err != nil {
		return catalogue.Drafter{}, err
	}
	var translators [2]*engine.Translator // with the approved grammar, and with everything
	for i := range translators {
		translators[i], err = set.Translator(serve.Direction{From: sess.from, To: sess.to, Draft: i > 0})
		if err != nil && !errors.Is(err, engine.ErrNothingApproved) {
			return catalogue.Drafter{}, err
		}
	}
	fallback := sess.desk.fallback
	return catalogue.Drafter{Model: v.revision, Translate: func(ctx context.Context, sources []string) ([]catalogue.Draft, error) {
		translations, origins := make([]engine.Translation, len(sources)), make([]catalogue.Origin, len(sources))
		parallel.For(len(sources), func(i int) { translations[i], origins[i] = draftOne(translators[0], translators[1], sources[i]) })
		if fallback.Line != "" {
			if err := fallback.Improve(ctx, translations, files.Threshold(v.Settings)); err != nil && ctx.Err() == nil {
				sess.desk.report(fmt.Errorf("the fallback %w; our own drafts stand", err))
				fallback.Line = ""
			}
		}
		drafts := make([]catalogue.Draft, len(sources))
		for i, t := range translations {
			if drafts[i] = (catalogue.Draft{Translation: t, Origin: origins[i]}); t.Status == engine.Fallback {
				drafts[i].Origin = catalogue.Outside
			}
		}
		return drafts, ctx.Err()
	}}, nil
}

// draftOne translates a sentence, and says where the translation came from. Either translator may be nil.
func draftOne(approved, draft *engine.Translator, source string) (engine.Translation, catalogue.Origin) {
	if draft == nil {
		return engine.Translation{Source: source, Target: source, Status: engine.Partial}, catalogue.Drafted
	}
	t := draft.Translate(source)
	if t.Status == engine.Covered && approved != nil {
		if own := approved.Translate(source); own.Status == engine.Covered && own.Target == t.Target {
			return t, catalogue.Grammar
		}
	}
	for _, s := range t.Sentences {
		if !s.Remembered {
			return t, catalogue.Drafted
		}
	}
	return t, catalogue.Memory
}
