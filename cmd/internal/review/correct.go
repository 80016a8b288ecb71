package review

import (
	"context"
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/alewright/alewright/cmd/internal/review/newwords"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/bank"
	"github.com/alewright/alewright/internal/project/ingest"
	"github.com/alewright/alewright/internal/project/queue"
)

const (
	// correctedGroup names the entries that hold a translator's own sentences.
	correctedGroup = "corrected"
	// correctionOf begins a correction's name, which is the file of its pairs and the note on its decisions.
	correctionOf = "correction of "
)

// Correction is a text with the translation that it should have.
type Correction struct {
	Source string `json:"source"`
	Target string `json:"target"`
	Given  string `json:"given"` // the translation that was corrected; sentences that are as in it are not learned
}

// Correct approves each changed sentence of a correction as it stands, so that it holds from now on, and
// adds it to the bank. What follows from it for other sentences is learned in the background.
func (sess *Session) Correct(ctx context.Context, c Correction) (Receipt, error) {
	now := time.Now().UTC()
	// Each correction is a file of its own, since a later file overrules an earlier one.
	unit := corpora.Unit{File: correctionOf + now.Format(time.DateTime+".000"), Line: 1, Date: now, Source: strings.TrimSpace(c.Source), Target: strings.TrimSpace(c.Target)}
	if unit.Source == "" || unit.Target == "" {
		return Receipt{}, errors.New("a correction needs both a text and its translation")
	}
	r, err := sess.operate(ctx, func(tx *project.Tx, v *view) (queue.Outcome, error) {
		pairs := v.sentencePairs(unit)
		if len(pairs) == 0 {
			return queue.Outcome{}, errors.New("the sentences of the two texts cannot be paired; correct one sentence at a time")
		}
		given := v.to.Sentences(c.Given) // a sentence that is still as it was given is no correction
		pairs = slices.DeleteFunc(pairs, func(p bank.Pair) bool {
			return slices.ContainsFunc(given, func(s token.Span) bool { return c.Given[s.Start:s.End] == p.Target })
		})
		if len(pairs) == 0 {
			return queue.Outcome{}, errors.New("no sentence of the translation has been changed")
		}
		sentences, err := v.sentenceCandidates(pairs)
		if err != nil {
			return queue.Outcome{}, err
		}
		b, err := tx.WriteBank()
		if err != nil {
			return queue.Outcome{}, err
		}
		if err := b.AddPairs(pairs); err != nil {
			return queue.Outcome{}, err
		}
		return queue.Approve(tx, sentences, unit.File)
	})
	if err == nil {
		sess.Learn()
	}
	return r, err
}

// sentencePairs pairs the sentences of a unit one to one if it can, since a translator vouches for them.
func (v *view) sentencePairs(u corpora.Unit) (pairs []bank.Pair) {
	sources, targets := v.from.Sentences(u.Source), v.to.Sentences(u.Target)
	if len(sources) == 1 {
		targets = []token.Span{{End: len(u.Target)}}
	}
	if len(sources) != len(targets) {
		return ingest.AlignUnits([]corpora.Unit{u}, v.from, v.to, nil).Pairs
	}
	for i, s := range sources {
		pairs = append(pairs, bank.Pair{
			File: u.File, Line: u.Line, Date: u.Date, From: v.from.Code, To: v.to.Code, Confidence: 1,
			Source: u.Source[s.Start:s.End], Target: u.Target[targets[i].Start:targets[i].End],
		})
	}
	return pairs
}

// sentenceCandidates returns an entry for each pair, in place of any earlier correction of its source.
// They have no weight, and so the standing of entries written by hand.
func (v *view) sentenceCandidates(pairs []bank.Pair) ([]candidate.Candidate, error) {
	rules, err := v.rules()
	if err != nil {
		return nil, err
	}
	var sentences []candidate.Candidate
	for _, p := range pairs {
		c := newwords.Wording(v.from, v.to, p.Source, p.Target)
		c.Entry.Name = correctedGroup
		c.ID = c.Identify()
		if n := slices.IndexFunc(rules.entries, func(old candidate.Candidate) bool {
			return old.ID == c.ID || strings.HasPrefix(old.Entry.Name, correctedGroup+".") && v.sourceBody(old.Entry) == v.sourceBody(c.Entry)
		}); n >= 0 {
			c.Replaces = rules.entries[n].ID
		}
		sentences = append(sentences, c)
	}
	return sentences, nil
}

// sourceBody returns an entry's source sentence without its capitals and its final punctuation.
func (v *view) sourceBody(e *ale.Entry) (body string) {
	if p := e.Pattern(v.from.Code); p != nil {
		tokens := v.from.Tokens(candidate.Plain(e, p.Constituents, v.from).String())
		body = token.Join(tokens[:len(tokens)-v.from.Ending(tokens)])
	}
	return token.Fold(body)
}

// withdraw discards the pairs of a correction that is undone.
func (v *view) withdraw(tx *project.Tx, file string) error {
	s, shelfErr := v.bankPairs()
	b, err := tx.WriteBank()
	if err := errors.Join(shelfErr, err); err != nil {
		return err
	}
	return discard(b, slices.DeleteFunc(slices.Clone(s.pairs), func(p bank.Pair) bool { return p.File != file }))
}

// discard keeps some pairs of the bank from being learned. They keep their IDs, which candidates may cite.
func discard(b *bank.Tx, pairs []bank.Pair) error {
	for _, p := range pairs {
		discarded := p
		discarded.Confidence = 0
		if err := b.Splice([]bank.Pair{p}, []bank.Pair{discarded}); err != nil {
			return err
		}
	}
	return nil
}
