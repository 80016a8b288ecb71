package review

import (
	"context"
	"errors"
	"slices"

	"github.com/alewright/alewright/classify"
	"github.com/alewright/alewright/cmd/internal/review/newwords"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/queue"
)

// WordCount is how many words of the catalogue the lexicon lacks.
type WordCount struct {
	Lacking   int `json:"lacking"`
	Suggested int `json:"suggested"` // those that have a candidate
}

// FindWords looks for new words in the catalogue, and puts their suggestions in the queue.
func (sess *Session) FindWords(ctx context.Context) (n WordCount, err error) {
	chosen := sess.meter.catalogue()
	if chosen == nil {
		return n, errors.New("choose a catalogue first")
	}
	set, err := sess.loaded()
	if err != nil {
		return n, err
	}
	report, err := newwords.Find(set.Engine, sess.from, sess.to, chosen.texts)
	if err != nil {
		return n, err
	}
	n.Lacking = len(report.Words)
	sess.words.Store(&report.Words)
	err = project.Update(ctx, sess.dir, func(tx *project.Tx) (err error) {
		n.Suggested, err = newwords.Store(tx, sess.from, sess.to, report.Words)
		return err
	})
	return n, err
}

// foundWords returns what [Session.FindWords] last found. The bank keeps the candidates, but not their reasons.
func (sess *Session) foundWords() []classify.Word {
	if words := sess.words.Load(); words != nil {
		return *words
	}
	return nil
}

func (sess *Session) foundWord(id string) *classify.Word {
	words := sess.foundWords()
	if n := slices.IndexFunc(words, func(w classify.Word) bool { return w.Candidate != nil && w.Candidate.ID == id }); n >= 0 {
		return &words[n]
	}
	return nil
}

// NewWords is like [Session.Queue] for the words that the catalogue needs, the most useful first.
// Learning has proposed some of them already. After them come those that were suggested earlier.
func (sess *Session) NewWords(f queue.Filter) (Queue, error) {
	places := map[string]int{} // negative, so that they sort before the others
	words := sess.foundWords()
	for i, w := range words {
		if w.Candidate != nil {
			places[w.Candidate.ID] = i - len(words)
		}
	}
	return sess.queue(f, func(pending []candidate.Candidate) (chosen []candidate.Candidate) {
		for i := range pending {
			if c := &pending[i]; c.Kind == candidate.NewWord || places[c.ID] < 0 {
				chosen = append(chosen, *c)
			}
		}
		slices.SortStableFunc(chosen, func(a, b candidate.Candidate) int { return places[a.ID] - places[b.ID] })
		return chosen
	})
}
