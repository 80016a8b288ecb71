package review

import (
	"context"

	"github.com/alewright/alewright/cmd/internal/review/concordance"
)

const (
	// maxTried is how many past sentences a preview translates. More would be surer, and slower.
	maxTried = 60
	// maxShown is how many of them it quotes.
	maxShown = 8
)

// withGrammar runs a job that translates with the approved grammar. Such jobs run one at a time.
func (sess *Session) withGrammar(ctx context.Context, job func(*view, *testGrammar, *bankPairs) error) error {
	select {
	case sess.trying <- struct{}{}:
		defer func() { <-sess.trying }()
	case <-ctx.Done():
		return ctx.Err()
	}
	v, err := sess.now()
	if err != nil {
		return err
	}
	grammar, err := v.grammar()
	if err != nil {
		return err
	}
	bankPairs, err := v.bankPairs()
	if err != nil {
		return err
	}
	return job(v, grammar, bankPairs)
}

// PreviewApproval returns what approving a candidate would do to past sentences.
func (sess *Session) PreviewApproval(ctx context.Context, id string) (preview Preview, err error) {
	err = sess.withGrammar(ctx, func(v *view, grammar *testGrammar, bankPairs *bankPairs) error {
		c, _, err := v.subject(id)
		if err == nil {
			preview, err = compareGrammars(ctx, grammar, grammar.With(*c), bankPairs.matching(maxTried, concordance.NewRule(c, v.from, v.to)))
		}
		return err
	})
	preview.Changes, _ = page(preview.Changes, maxShown)
	return preview, err
}

// PreviewEdit returns what an edit would do to past sentences, against the wording that it started from.
func (sess *Session) PreviewEdit(ctx context.Context, edit Edit) (preview Preview, err error) {
	err = sess.withGrammar(ctx, func(v *view, grammar *testGrammar, bankPairs *bankPairs) error {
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
		pairs := bankPairs.matching(maxTried, concordance.NewRule(&old, v.from, v.to), concordance.NewRule(&edited, v.from, v.to))
		preview, err = compareGrammars(ctx, before, grammar.With(edited), pairs)
		return err
	})
	preview.Changes, _ = page(preview.Changes, maxShown)
	return preview, err
}
