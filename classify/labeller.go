package classify

import (
	"math"
	"slices"

	"github.com/alewright/alewright/classify/internal/vote"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/internal/text/featuretree"
)

// minOwnWords is how many words a user must have classed for the induced classes to be left aside.
const minOwnWords = 5

// The hints, which follow the views in a guess.
const (
	byEntry = viewCount + iota
	byRelative
	byMates
	byNeighbours
)

// What each hint is worth until the known words show otherwise. More lets it overrule the views.
const entryTrust, relativeTrust, mateTrust, neighbourTrust = 1.5, 2, 0.1, 0.3

// labeller guesses the values of one category: classes or parts of speech.
type labeller struct {
	*views
	labels  []string
	known   map[string]vote.Example
	induced bool
	model   *vote.Model // nil if there are no labels
}

// classes uses the words that the user has classed in a tree of their own, if there are enough.
func (v *views) classes() *labeller {
	own := func(r *lexicon.Row) string {
		if len(r.Weights) > 0 || v.tree.Under(r.Class, untypedRoot) {
			return ""
		}
		return r.Class
	}
	words, classes := 0, map[string]bool{}
	for _, s := range v.subjects {
		if s.row != nil && own(s.row) != "" {
			words, classes[s.row.Class] = words+1, true
		}
	}
	if words >= minOwnWords && len(classes) > 1 {
		return v.learn(featuretree.Class, own, false)
	}
	_, induced := v.tree[untypedRoot]
	return v.learn(featuretree.Class, func(r *lexicon.Row) string { return r.Class }, induced)
}

func (v *views) partsOfSpeech() *labeller {
	return v.learn(featuretree.POS, func(r *lexicon.Row) string { return r.POS }, false)
}

// learn fits a labeller to the rows that have a label. A value that an entry asks for is a
// label too, though no word has it yet.
func (v *views) learn(category string, label func(*lexicon.Row) string, induced bool) *labeller {
	l := &labeller{views: v, known: map[string]vote.Example{}, induced: induced}
	var examples []vote.Example
	for i, s := range v.subjects {
		if s.row == nil || label(s.row) == "" {
			continue
		}
		n := slices.Index(l.labels, label(s.row))
		if n < 0 {
			n, l.labels = len(l.labels), append(l.labels, label(s.row))
		}
		l.known[s.key] = vote.Example{Word: i, Label: n, Batch: v.batch(i)}
		examples = append(examples, l.known[s.key])
	}
	for _, s := range v.subjects {
		for _, slot := range s.fills {
			for _, f := range slot.Slot.Features {
				if v.tree[f.Name].Type == category && (induced || !v.tree.Under(f.Name, untypedRoot)) && len(l.below(f.Name)) == 0 {
					l.labels = append(l.labels, f.Name)
				}
			}
		}
	}
	if len(l.labels) > 0 {
		l.model = vote.Fit(v.vectors, []vote.Hint{
			{Votes: l.entryVotes, Trust: entryTrust}, {Votes: l.relativeVotes, Trust: relativeTrust},
			{Votes: l.votesWithin(0), Trust: mateTrust}, {Votes: l.votesWithin(sectionReach), Trust: neighbourTrust},
		}, examples, len(l.labels))
	}
	return l
}

// batch numbers the known words that are left out together. A new catalogue brings whole families
// of products, so the rare words of one stretch of text must not vouch for each other.
func (v *views) batch(word int) int {
	const (
		rare           = 5  // the most places of a rare word
		stretch        = 20 // sentences
		leastStretches = 50 // with fewer, a batch would take away too much of what is known
	)
	places := v.places[v.subjects[word].key]
	if v.subjects[word].row == nil || len(places) == 0 || len(places) > rare || len(v.sentences) < stretch*leastStretches {
		return -1 - word // a batch of its own
	}
	return places[len(places)/2].sentence / stretch
}

// right returns the share of the known words that got their own label when they were left out.
func (l *labeller) right() float64 {
	if l.model == nil {
		return 0
	}
	return l.model.Right
}

// below returns the labels that are a value or lie under it.
func (l *labeller) below(value string) (labels []int) {
	for n, label := range l.labels {
		if l.tree.Under(label, value) {
			labels = append(labels, n)
		}
	}
	return labels
}

// wanted returns the labels that a slot asks for, or none if it takes any.
func (l *labeller) wanted(s *entrySlot) (labels []int) {
	for _, f := range s.Slot.Features {
		labels = append(labels, l.below(f.Name)...)
	}
	return labels
}

// entryVotes is the thesis's classifier: each entry that a word would complete votes for what it asks.
func (l *labeller) entryVotes(word int) []float64 {
	votes := make([]float64, len(l.labels))
	for _, s := range l.subjects[word].fills {
		labels := l.wanted(s)
		for _, n := range labels {
			votes[n] += 1 / float64(len(labels))
		}
	}
	return votes
}

// relativeVotes gives a form or a misspelling the label of its known word.
func (l *labeller) relativeVotes(word int) []float64 {
	votes := make([]float64, len(l.labels))
	if e, ok := l.known[l.subjects[word].relative]; ok {
		votes[e.Label] = 1
	}
	return votes
}

// votesWithin lets the known words around a word vote. One that stands everywhere says little.
func (l *labeller) votesWithin(reach int) func(int) []float64 {
	return func(word int) []float64 {
		votes, batch := make([]float64, len(l.labels)), l.batch(word)
		l.around(l.subjects[word].key, reach, func(key string, weight float64) {
			if e, ok := l.known[key]; ok && e.Batch != batch {
				votes[e.Label] += weight / math.Sqrt(float64(len(l.places[key])))
			}
		})
		return votes
	}
}
