package classify

import (
	"cmp"
	"math"
	"slices"

	"github.com/alewright/alewright/classify/internal/vote"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/internal/candidate"
)

const (
	// likely is the least confidence for which a class is proposed. Lower leaves fewer words
	// without a class, and gives more of them a wrong one.
	likely = 0.5
	// possible is the least confidence for which a class is listed.
	possible = 0.1
	// minOwnWords is how many words a user must have classed for the induced classes to be left aside.
	minOwnWords = 5
	// minSupport is the least that a view must add to the log odds of a class to be given as a reason.
	minSupport = 0.1
	// minLikeness is the least cosine of a known word that is given as a reason.
	minLikeness = 0.12

	maxSuggestions = 3
	maxReasons     = 3
)

// The hints, which follow the views in a guess.
const (
	byEntry = viewCount + iota
	byRelative
	byMates
	byNeighbours
)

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
		if len(r.Weights) > 0 || v.tree.under(r.Class, inducedRoot) {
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
		return v.learn(classType, own, false)
	}
	_, induced := v.tree[inducedRoot]
	return v.learn(classType, func(r *lexicon.Row) string { return r.Class }, induced)
}

func (v *views) partsOfSpeech() *labeller {
	return v.learn(posType, func(r *lexicon.Row) string { return r.POS }, false)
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
				if v.tree[f.Name].Type == category && (induced || !v.tree.under(f.Name, inducedRoot)) && len(l.below(f.Name)) == 0 {
					l.labels = append(l.labels, f.Name)
				}
			}
		}
	}
	if len(l.labels) > 0 {
		l.model = vote.Fit(v.vectors, []vote.Hint{
			{Votes: l.entryVotes, Trust: 1.5}, {Votes: l.relativeVotes, Trust: 2},
			{Votes: l.votesWithin(0), Trust: 0.1}, {Votes: l.votesWithin(sectionReach), Trust: 0.3},
		}, examples, len(l.labels))
	}
	return l
}

// batch numbers the known words that are left out together. A new catalogue brings whole families
// of products, so the rare words of one stretch of text must not vouch for each other.
func (v *views) batch(word int) int {
	const rare, stretch, leastStretches = 5, 20, 50
	places := v.places[v.subjects[word].key]
	if v.subjects[word].row == nil || len(places) == 0 || len(places) > rare || len(v.sentences) < stretch*leastStretches {
		return -1 - word
	}
	return places[len(places)/2].sentence / stretch
}

func (l *labeller) right() float64 {
	if l.model == nil {
		return 0
	}
	return l.model.Right
}

// below returns the labels that are a value or lie under it.
func (l *labeller) below(value string) (labels []int) {
	for n, label := range l.labels {
		if l.tree.under(label, value) {
			labels = append(labels, n)
		}
	}
	return labels
}

// wanted returns the labels that a slot asks for, or none if it takes any.
func (l *labeller) wanted(s *slot) (labels []int) {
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

// suggest returns the likeliest labels of a new word. If none is likely, the narrowest parent
// that is comes first, unless it is the parent of all.
func (l *labeller) suggest(word int) (suggestions []Suggestion) {
	if l.model == nil {
		return nil
	}
	guess := l.model.Guess(word)
	p := guess.Probabilities
	if e, ok := l.known[l.subjects[word].key]; ok {
		if len(l.readings[l.subjects[word].key]) > 0 {
			return []Suggestion{{l.labels[e.Label], 1, []string{"the lexicon has it there, without a translation"}}}
		}
		return []Suggestion{{l.labels[e.Label], rounded(p[e.Label]), []string{"learning put it there, and it waits for review"}}}
	}
	order := make([]int, len(p))
	for n := range order {
		order[n] = n
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(p[b], p[a]) })
	for _, n := range order[:min(len(order), maxSuggestions)] {
		if p[n] >= possible {
			suggestions = append(suggestions, Suggestion{l.labels[n], rounded(p[n]), l.reasons(word, guess, n)})
		}
	}
	if len(suggestions) == 0 || p[order[0]] >= likely || len(suggestions[0].Reasons) == 0 {
		return suggestions
	}
	for _, parent := range slices.Backward(l.tree.lineage(l.labels[order[0]])) {
		labels, sum := l.below(parent.Value), 0.0
		for _, n := range labels {
			sum += p[n]
		}
		if sum >= likely && len(labels) < len(l.labels) && parent.Value != inducedRoot {
			reasons := append([]string{"no class under it is likely by itself"}, suggestions[0].Reasons...)
			return slices.Insert(suggestions[:min(len(suggestions), maxSuggestions-1)], 0, Suggestion{parent.Value, rounded(sum), reasons})
		}
	}
	return suggestions
}

func rounded(p float64) float64 { return math.Round(1000*p) / 1000 }

// choose returns the first suggestion if it is likely. Unless it may be taken on trust, it needs
// a better reason than that its label is common.
func choose(suggestions []Suggestion, onTrust bool) string {
	if len(suggestions) == 0 || suggestions[0].Confidence < likely || !onTrust && len(suggestions[0].Reasons) == 0 {
		return ""
	}
	return suggestions[0].Class
}

// reasons words what speaks for a label, the most telling kinds first. Each known word is named once.
func (l *labeller) reasons(word int, guess vote.Guess, label int) (reasons []string) {
	named := map[string]bool{"": true}
	for _, source := range [...]int{
		byEntry, byRelative, byEnding, byStart, byLetters, bySlots, byTranslationEnding, byTranslationLetters,
		byMates, byCompany, byNeighbours, bySection,
	} {
		if guess.Support[source][label] < minSupport || len(reasons) == maxReasons {
			continue
		}
		if relation, other := l.reason(word, guess, source, label); !named[other] {
			named[other], reasons = true, append(reasons, relation+" "+other)
		}
	}
	return reasons
}

// reason returns the known word or the entry through which a view or a hint speaks for a label.
func (l *labeller) reason(word int, guess vote.Guess, source, label int) (relation, other string) {
	s := &l.subjects[word]
	switch source {
	case byEntry:
		for _, slot := range s.fills {
			if slices.Contains(l.wanted(slot), label) {
				return "completes the entry", candidate.Plain(slot.entry, slot.entry.Pattern(l.Language.Code).Constituents, l.Language).String()
			}
		}
	case byRelative:
		return "is nearly the same as", s.relative
	case byMates:
		return "is in a sentence with", l.commonestAround(s.key, 0, label)
	case byNeighbours:
		return "is listed near", l.commonestAround(s.key, sectionReach, label)
	default:
		if nearest, cosine := l.model.Nearest(guess, source, label); cosine >= minLikeness {
			return likenesses[source], l.subjects[nearest].key
		}
	}
	return "", ""
}

func (l *labeller) commonestAround(key string, reach, label int) string {
	counts := map[string]int{}
	l.around(key, reach, func(other string, _ float64) {
		if e, ok := l.known[other]; ok && e.Label == label {
			counts[other]++
		}
	})
	return commonest(counts)
}
