package classify

import (
	"cmp"
	"math"
	"slices"

	"github.com/alewright/alewright/classify/internal/vote"
	"github.com/alewright/alewright/internal/text/featuretree"
)

// The hints, which follow the views in a guess.
const (
	byEntry = viewCount + iota
	byRelative
	byMates
	byNeighbours
)

// What each hint is worth until the known words show otherwise. More lets it overrule the views.
const entryTrust, relativeTrust, mateTrust, neighbourTrust = 1.5, 1, 0.1, 0.3

// labeller guesses the values of one category: classes or parts of speech.
type labeller struct {
	*views
	labels  []string
	sizes   []float64 // how many words have each
	asked   [][]int   // for each slot, the labels that it takes; none if it takes any
	known   map[string]vote.Example
	induced bool
	model   *vote.Model // nil if there are no labels
}

// unlabelled is the label of the learned words that have no class, or no part of speech. A new word may
// well be like them, and without it would be put in the least unlike class with confidence.
const unlabelled = ""

// classes learns from the user's own classes if those make a tree of their own, and otherwise from all.
func (v *views) classes() *labeller {
	if v.ownTree {
		return v.learn(featuretree.Class, func(s *subject) (string, bool) { return s.row.Class, v.own[s.row.Class] && s.approved })
	}
	l := v.learn(featuretree.Class, func(s *subject) (string, bool) {
		if len(s.row.Weights) > 0 { // a term, or a word that stands only in compounds, is unlike any new word
			return s.row.Class, len(s.places) > 0 || len(v.Past) == 0
		}
		return s.row.Class, s.row.Class != ""
	})
	l.induced = slices.ContainsFunc(v.subjects, func(s subject) bool { return s.row != nil && s.row.Class != "" && !v.own[s.row.Class] })
	return l
}

func (v *views) partsOfSpeech() *labeller {
	return v.learn(featuretree.POS, func(s *subject) (string, bool) { return s.row.POS, s.row.POS != "" })
}

// learn fits a labeller to the known words for which label gives one. A value that a hand-written
// entry asks for is a label too if no word has it yet.
func (v *views) learn(category string, label func(*subject) (string, bool)) *labeller {
	l := &labeller{views: v, known: map[string]vote.Example{}}
	var examples []vote.Example
	used := map[string]bool{}
	for i := range v.subjects {
		s := &v.subjects[i]
		if s.row == nil {
			continue
		}
		for _, f := range slices.Concat(v.tree.Lineage(s.row.Class), v.tree.Lineage(s.row.POS)) {
			used[f.Value] = true
		}
		name, ok := label(s)
		if !ok {
			continue
		}
		n := slices.Index(l.labels, name)
		if n < 0 {
			n, l.labels, l.sizes = len(l.labels), append(l.labels, name), append(l.sizes, 0)
		}
		l.known[s.key] = vote.Example{Word: i, Label: n, Batch: v.batch(i), Probe: s.probe}
		examples = append(examples, l.known[s.key])
		l.sizes[n]++
	}
	for _, s := range v.subjects {
		for _, slot := range slices.Concat(s.fills...) {
			for _, f := range slot.Slot.Features {
				if len(slot.entry.Weights) == 0 && v.tree[f.Name].Type == category && !used[f.Name] && len(l.below(f.Name)) == 0 {
					l.labels, l.sizes = append(l.labels, f.Name), append(l.sizes, 1)
				}
			}
		}
	}
	l.asked = make([][]int, len(v.slots))
	for _, slot := range v.slots {
		for _, f := range slot.Slot.Features {
			l.asked[slot.number] = append(l.asked[slot.number], l.below(f.Name)...)
		}
	}
	if len(l.labels) > 0 {
		l.model = vote.Fit(v.vectors, []vote.Hint{
			{Votes: l.entryVotes, Trust: entryTrust}, {Votes: l.relativeVotes, Trust: relativeTrust},
			{Votes: l.votesWithin(0), Trust: mateTrust}, {Votes: l.votesWithin(sectionReach), Trust: neighbourTrust},
			{Votes: l.abstentions},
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
	word = cmp.Or(v.subjects[word].original, word)
	places := v.places[v.subjects[word].key]
	if v.subjects[word].row == nil || len(places) == 0 || len(places) > rare || len(v.sentences) < stretch*leastStretches {
		return -1 - word // a batch of its own
	}
	return places[len(places)/2].sentence / stretch
}

// recalled returns how many known words have a label, and the share of them that got it back when they were left out.
func (l *labeller) recalled() (words int, right float64) {
	for _, e := range l.known {
		if l.labels[e.Label] != unlabelled {
			words++
		}
	}
	if words == 0 {
		return 0, 0
	}
	return words, l.model.Right(slices.Index(l.labels, unlabelled))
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

// entryVotes is the thesis's classifier. Each place of a word has one vote, which the entries that the word
// would complete there share by their weights, each for the classes that it asks. So a class gains most
// from a fit that is unambiguous and recurs. A place that fits no entry votes for having no label.
func (l *labeller) entryVotes(word int) []float64 {
	votes := make([]float64, len(l.labels))
	for _, slots := range l.subjects[word].fills {
		var total float64
		for _, s := range slots {
			if len(l.asked[s.number]) > 0 {
				total += s.weight
			}
		}
		if none := slices.Index(l.labels, unlabelled); total == 0 && none >= 0 {
			votes[none]++
		}
		for _, s := range slots {
			var words float64
			for _, n := range l.asked[s.number] {
				words += l.sizes[n]
			}
			for _, n := range l.asked[s.number] {
				votes[n] += s.weight / total * l.sizes[n] / words
			}
		}
	}
	return votes
}

// abstentions is the same for every word, so its weight sets how often words have no label.
func (l *labeller) abstentions(int) []float64 {
	votes := make([]float64, len(l.labels))
	if none := slices.Index(l.labels, unlabelled); none >= 0 {
		votes[none] = 1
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
		l.around(&l.subjects[word], reach, func(key string, weight float64) {
			if e, ok := l.known[key]; ok && e.Batch != batch {
				votes[e.Label] += weight / math.Sqrt(float64(len(l.places[key])))
			}
		})
		return votes
	}
}
