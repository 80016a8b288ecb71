package desk

import (
	"context"

	"github.com/alewright/alewright/cmd/internal/concordance"
	"github.com/alewright/alewright/cmd/internal/trial"
)

const (
	// maxTried is how many past sentences a preview translates. More would be surer, and slower.
	maxTried = 60
	// maxShown is how many of them it quotes.
	maxShown = 8
)

// withGrammar runs a job that translates with the approved grammar. Such jobs run one at a time.
func (d *Desk) withGrammar(ctx context.Context, job func(*view, *trial.Grammar, *shelf) error) error {
	select {
	case d.trying <- struct{}{}:
		defer func() { <-d.trying }()
	case <-ctx.Done():
		return ctx.Err()
	}
	v, err := d.now()
	if err != nil {
		return err
	}
	grammar, err := v.grammar()
	if err != nil {
		return err
	}
	shelf, err := v.shelf()
	if err != nil {
		return err
	}
	return job(v, grammar, shelf)
}

// PreviewApproval returns what approving a candidate would do to past sentences.
func (d *Desk) PreviewApproval(ctx context.Context, id string) (preview trial.Preview, err error) {
	err = d.withGrammar(ctx, func(v *view, grammar *trial.Grammar, shelf *shelf) error {
		c, _, err := v.subject(id)
		if err == nil {
			preview, err = trial.Compare(ctx, grammar, grammar.With(*c), shelf.matching(maxTried, concordance.NewRule(c, v.from, v.to)))
		}
		return err
	})
	preview.Changes, _ = page(preview.Changes, maxShown)
	return preview, err
}

// PreviewEdit returns what an edit would do to past sentences, against the wording that it started from.
func (d *Desk) PreviewEdit(ctx context.Context, edit Edit) (preview trial.Preview, err error) {
	err = d.withGrammar(ctx, func(v *view, grammar *trial.Grammar, shelf *shelf) error {
		old, edited, approved, err := v.edited(edit)
		if err != nil {
			return err
		}
		before := grammar
		if approved {
			edited.Replaces = edit.ID
		} else {
			before = grammar.With(old)
		}
		pairs := shelf.matching(maxTried, concordance.NewRule(&old, v.from, v.to), concordance.NewRule(&edited, v.from, v.to))
		preview, err = trial.Compare(ctx, before, grammar.With(edited), pairs)
		return err
	})
	preview.Changes, _ = page(preview.Changes, maxShown)
	return preview, err
}
