package learn

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/generalise"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/edit"
	"github.com/alewright/alewright/internal/project/training"
	"github.com/alewright/alewright/internal/project/upgrade"
	"github.com/alewright/alewright/internal/translate"
	"github.com/alewright/alewright/internal/translate/rank"
	"github.com/alewright/alewright/learn/internal/tuning"
)

func (o Options) announce(stage string) {
	if o.Progress != nil {
		o.Progress(stage, maxStages)
	}
}

// learner runs the stages in order, inside one transaction.
type learner struct {
	Options
	units   []corpora.Unit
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
	if _, err := translate.Approved(l.tx.Project, l.From, l.To); err != nil {
		return err // a broken grammar stops learning before any work is done
	}
	if err := l.ingest(); err != nil {
		return err
	}
	tunings, err := translate.Tunings(l.tx.Project)
	if err != nil {
		return err
	}
	_, tuned := tunings[rank.Direction(l.From, l.To)]
	if len(l.units) > 0 && l.summary.Known == len(l.units) && tuned && !l.Retune {
		l.summary.Unchanged = true
		return nil
	}
	approved, err := translate.Approved(l.tx.Project, l.From, l.To)
	if err != nil {
		return err
	}
	corpus, err := l.link(approved)
	if err != nil {
		return err
	}
	fitted, err := l.tune(corpus, approved, tunings)
	if err != nil {
		return err
	}
	if err := l.begin("generalise"); err != nil {
		return err
	}
	pairs := corpus.Weighed(fitted.HalfLife, nil)
	others, err := l.otherLanguages()
	if err != nil {
		return err
	}
	layers := induce(pairs, approved, others)
	candidates := slices.Concat(layers.Grammar.Candidates, generalise.Corrections(layers.Fragments, pairs, approved.From, approved.To), layers.Fragments)
	rank.SetWeights(candidates, fitted.DraftWeights)
	if err := edit.ApplyRenames(l.tx.Project, candidates); err != nil {
		return err
	}
	if candidates, err = edit.WithoutOverruled(l.tx.Project, l.From, candidates); err != nil {
		return err
	}
	l.summary.Considered, l.summary.HalfLife = layers.Grammar.Considered, fitted.HalfLife
	if err := l.begin("store"); err != nil {
		return err
	}
	return l.store(corpus, candidates, approved)
}

// otherLanguages returns the pending candidates of other pairs of languages. Words keep the classes
// that those give them, so that entries and rows can merge.
func (l *learner) otherLanguages() ([]candidate.Candidate, error) {
	pending, err := l.tx.Pending("", "")
	return slices.DeleteFunc(pending, func(c candidate.Candidate) bool {
		return c.From == l.From && c.To == l.To || c.From == l.To && c.To == l.From
	}), err
}

// link reads the whole bank and aligns its words.
func (l *learner) link(approved *translate.Material) (*training.Corpus, error) {
	if err := l.begin("link words"); err != nil {
		return nil, err
	}
	pairs, err := l.tx.Bank().Pairs(l.From, l.To)
	if err != nil {
		return nil, err
	}
	corpus := training.Read(pairs, approved.From, approved.To)
	if len(corpus.Pairs) == 0 {
		return nil, fmt.Errorf("%w between %s and %s", ErrNoPairs, l.From, l.To)
	}
	l.summary.Pairs, l.summary.Distinct = len(corpus.Records), len(corpus.Pairs)
	align.Words(corpus.Pairs, writtenTerms(approved))
	return corpus, nil
}

// writtenTerms returns the word pairs that people put in the lexicon.
func writtenTerms(m *translate.Material) []align.Term {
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

func (l *learner) store(corpus *training.Corpus, candidates []candidate.Candidate, approved *translate.Material) error {
	queue := slices.DeleteFunc(slices.Clone(candidates), func(c candidate.Candidate) bool { return c.Kind == candidate.Fragment })
	markReplacements(queue, approved)
	named, err := edit.ChosenNames(l.tx.Project)
	if err != nil {
		return err
	}
	fragments := candidates[len(queue):]
	l.summary.Kinds = map[candidate.Kind]int{}
	for i := range queue {
		l.summary.Kinds[queue[i].Kind]++
	}
	queue = upgrade.Of(approved.Entries, approved.Tables, named...).Propose(queue, l.From, l.To)
	b, err := l.tx.WriteBank()
	if err != nil {
		return err
	}
	if err := b.SetLinks(corpus.Linked()); err != nil {
		return err
	}
	if err := b.ReplaceCandidates(l.From, l.To, append(candidate.Learned(), candidate.Fragment), slices.Concat(queue, fragments)); err != nil {
		return err
	}
	pending, err := l.tx.Undecided(queue)
	l.summary.Pending = len(pending)
	for i := range pending {
		if pending[i].IsUpgrade() {
			l.summary.Upgrades++
		} else if pending[i].Replaces != "" {
			l.summary.Replacements++
		}
	}
	return errors.Join(err, l.ctx.Err())
}

// tune returns the tuning for the corpus, and stores it if it is new.
func (l *learner) tune(corpus *training.Corpus, approved *translate.Material, tunings rank.Tunings) (rank.Tuning, error) {
	if !l.Retune && !tuning.Due(approved.Tuning, len(corpus.Records)) {
		return approved.Tuning, nil
	}
	if err := l.begin("tune"); err != nil {
		return rank.Tuning{}, err
	}
	fitted, score, err := tuning.Fit(corpus, approved, induce)
	if err != nil {
		return rank.Tuning{}, err
	}
	l.summary.HeldOut, l.summary.HeldOutExact = score.Sentences, score.Exact
	tunings[rank.Direction(l.From, l.To)] = fitted
	if err := l.tx.WriteFile(project.ModelFile, tunings.Bytes()); err != nil {
		return rank.Tuning{}, err
	}
	tunings, err = translate.Tunings(l.tx.Project) // as it was rounded
	return tunings.For(l.From, l.To), err
}
