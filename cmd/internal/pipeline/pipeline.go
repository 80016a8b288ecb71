// Package pipeline runs the learning stages in order.
//
// Past translations go in. They are cut into sentences and aligned, added to a project's bank,
// and the whole bank is then linked word by word, split, generalised and classified. Weights
// and confidence are tuned on a part of it that a trial grammar has not seen. Out comes the
// review queue, written with everything else in one transaction.
package pipeline

import (
	"context"
	"errors"
	"fmt"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/cmd/internal/curate"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/generalise"
	"github.com/alewright/alewright/internal/candidate"
	"github.com/alewright/alewright/internal/model"
	"github.com/alewright/alewright/internal/past"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/rank"
	"github.com/alewright/alewright/internal/wordlink"
)

// Request is what to learn.
type Request struct {
	From, To string
	Units    []corpora.Unit // free of markup, each file's together; none to learn again from the bank alone
	Retune   bool           // even if the bank has hardly grown
	// Stage, if set, is told when each of the [Stages] begins.
	Stage func(name string)
}

// Stages is the most stages that learning reports.
const Stages = 7

// Summary is what learning did.
type Summary struct {
	From, To  string
	Known     int  // units that the bank had already
	Added     int  // sentence pairs
	Doubtful  int  // those of them too doubtfully aligned to learn from
	Unpaired  int  // sentences that have no translation
	Unrelated bool // the two sides do not seem to be translations of each other
	Unchanged bool // there was nothing new, so nothing was learned again

	Pairs, Distinct int // that the bank now offers to learning
	Considered      int // rules that they show
	Kinds           map[candidate.Kind]int
	Pending         int
	Replacements    int
	HalfLife        float64
	Trial           Trial // zero if the tuning was kept
}

// ErrNoPairs is the cause of learning with nothing to learn from.
var ErrNoPairs = errors.New("no sentence pair to learn from")

// Learn adds past translations to the project in dir, which it creates if need be, and learns from all that it has.
func Learn(ctx context.Context, dir string, r Request) (Summary, error) {
	var s Summary
	err := project.CreateOrUpdate(ctx, dir, func(tx *project.Tx) error {
		l := learner{ctx: ctx, tx: tx, Request: r, summary: &s}
		return l.run()
	})
	if err != nil {
		return s, err
	}
	p, err := project.Open(dir)
	if err != nil {
		return s, err
	}
	r.announce("compile")
	_, err = model.Open(p, model.Options{From: s.From, To: s.To, Draft: true})
	return s, err
}

func (r Request) announce(stage string) {
	if r.Stage != nil {
		r.Stage(stage)
	}
}

type learner struct {
	Request
	ctx     context.Context //nolint:containedctx // a learner lives for one call
	tx      *project.Tx
	summary *Summary
}

// begin starts a stage, unless learning has been interrupted.
func (l *learner) begin(stage string) error {
	l.announce(stage)
	return l.ctx.Err()
}

func (l *learner) run() error {
	l.summary.From, l.summary.To = l.From, l.To
	if _, err := model.Approved(l.tx.Project, l.From, l.To); err != nil {
		return err // a broken grammar stops learning before any work is done
	}
	if err := l.ingest(); err != nil {
		return err
	}
	tunings, err := model.Tunings(l.tx.Project)
	if err != nil {
		return err
	}
	_, tuned := tunings[rank.Direction(l.From, l.To)]
	if l.summary.Unchanged = len(l.Units) > 0 && l.summary.Known == len(l.Units) && tuned && !l.Retune; l.summary.Unchanged {
		return nil
	}
	approved, err := model.Approved(l.tx.Project, l.From, l.To)
	if err != nil {
		return err
	}
	corpus, err := l.link(approved)
	if err != nil {
		return err
	}
	tuning, err := l.tune(corpus, approved, tunings)
	if err != nil {
		return err
	}
	if err := l.begin("generalise"); err != nil {
		return err
	}
	pairs := corpus.Weighed(tuning.HalfLife, nil)
	grammar := Induce(pairs, approved, tuning.Weights)
	corrections := generalise.Corrections(grammar.Candidates, pairs, approved.From, approved.To)
	setWeights(corrections, tuning.Weights)
	grammar.Candidates = append(grammar.Candidates, corrections...)
	if err := l.classify(grammar.Candidates, pairs, approved); err != nil {
		return err
	}
	if grammar.Candidates, err = curate.WithoutOverruled(l.tx.Project, l.From, grammar.Candidates); err != nil {
		return err
	}
	l.summary.Considered, l.summary.HalfLife = grammar.Considered, tuning.HalfLife
	if err := l.begin("store"); err != nil {
		return err
	}
	return l.store(corpus, grammar.Candidates, approved)
}

// link reads the whole bank and aligns its words.
func (l *learner) link(approved *model.Material) (*past.Corpus, error) {
	if err := l.begin("link words"); err != nil {
		return nil, err
	}
	pairs, err := l.tx.Bank().Pairs(l.From, l.To)
	if err != nil {
		return nil, err
	}
	corpus := past.Read(pairs, approved.From, approved.To)
	if len(corpus.Pairs) == 0 {
		return nil, fmt.Errorf("%w between %s and %s", ErrNoPairs, l.From, l.To)
	}
	l.summary.Pairs, l.summary.Distinct = len(corpus.Records), len(corpus.Pairs)
	wordlink.Find(corpus.Pairs, writtenTerms(approved))
	return corpus, nil
}

// writtenTerms returns the word pairs that people put in the lexicon.
func writtenTerms(m *model.Material) []align.Term {
	var terms []align.Term
	for _, row := range m.Tables.Rows {
		source, hasSource := row.Word(m.From.Code)
		target, hasTarget := row.Word(m.To.Code)
		if hasSource && hasTarget && len(row.Weights) == 0 {
			terms = append(terms, align.Term{Source: source.Text, Target: target.Text})
		}
	}
	return terms
}

func (l *learner) store(corpus *past.Corpus, candidates []candidate.Candidate, approved *model.Material) error {
	markReplacements(candidates, approved)
	b, err := l.tx.WriteBank()
	if err != nil {
		return err
	}
	if err := b.SetLinks(corpus.Linked()); err != nil {
		return err
	}
	if err := b.ReplaceCandidates(l.From, l.To, candidate.Learned(), candidates); err != nil {
		return err
	}
	l.summary.Kinds = map[candidate.Kind]int{}
	for i := range candidates {
		l.summary.Kinds[candidates[i].Kind]++
	}
	pending, err := l.tx.Undecided(candidates)
	l.summary.Pending = len(pending)
	for i := range pending {
		if pending[i].Replaces != "" {
			l.summary.Replacements++
		}
	}
	return errors.Join(err, l.ctx.Err())
}
