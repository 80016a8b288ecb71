package classify

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/alewright/alewright/classify/internal/vote"
	"github.com/alewright/alewright/generalise/candidate"
)

const (
	// likely is the least confidence for which a class is proposed. Lower leaves fewer words
	// without a class, and gives more of them a wrong one.
	likely = 0.5
	// possible is the least confidence for which a class is listed.
	possible = 0.1
	// minSupport is the least that a view must add to the log odds of a class to be given as a reason.
	minSupport = 0.1
	// minLikeness is the least cosine of a known word that is given as a reason.
	minLikeness = 0.12

	// trueRelatives is how often a word that looks like a form or a misspelling of a known one is that. No known
	// word has a relative, so leaving them out cannot show it, and an induced class is often too small to outvote one.
	trueRelatives = 0.8

	maxSuggestions = 3
	maxReasons     = 3
)

// suggest returns the likeliest labels of a new word. If none is likely, the narrowest parent
// that is comes first, unless it is the parent of all.
func (l *labeller) suggest(word int) (suggestions []Suggestion) {
	if l.model == nil {
		return nil
	}
	key := l.subjects[word].key
	var guess vote.Guess
	e, known := l.known[l.listedAs(key)]
	if known { // it must not vouch for itself
		word, guess = e.Word, l.model.Recall(e)
	} else {
		guess = l.model.Guess(word)
	}
	p := guess.Probabilities
	if l.induced && l.subjects[word].relative != "" {
		floats.Scale(trueRelatives, p)
	}
	switch {
	case !known || l.labels[e.Label] == unlabelled:
	case len(l.readings[key]) > 0:
		return []Suggestion{{l.labels[e.Label], 1, []string{"the lexicon has it there, without a translation"}}}
	default:
		return []Suggestion{{l.labels[e.Label], rounded(p[e.Label]), []string{"learning put it there, and it waits for review"}}}
	}
	order := make([]int, len(p))
	for n := range order {
		order[n] = n
	}
	order = slices.DeleteFunc(order, func(n int) bool { return l.labels[n] == unlabelled })
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(p[b], p[a]) })
	for _, n := range order[:min(len(order), maxSuggestions)] {
		if p[n] >= possible {
			suggestions = append(suggestions, Suggestion{l.labels[n], rounded(p[n]), l.reasons(word, guess, n)})
		}
	}
	if len(suggestions) == 0 || p[order[0]] >= likely || len(suggestions[0].Reasons) == 0 {
		return suggestions
	}
	for _, parent := range slices.Backward(l.tree.Lineage(l.labels[order[0]])) {
		labels, sum := l.below(parent.Value), 0.0
		for _, n := range labels {
			sum += p[n]
		}
		if sum >= likely && len(labels) < len(order) && parent.Value != untypedRoot {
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
		slots := slices.DeleteFunc(slices.Concat(s.fills...), func(slot *entrySlot) bool { return !slices.Contains(l.asked[slot.number], label) })
		if len(slots) > 0 {
			e := slices.MaxFunc(slots, func(a, b *entrySlot) int { return cmp.Compare(a.weight, b.weight) }).entry
			return "completes the entry", candidate.Plain(e, e.Pattern(l.Language.Code).Constituents, l.Language).String()
		}
	case byRelative:
		return "is nearly the same as", s.relative
	case byMates:
		return "is in a sentence with", l.commonestAround(s, 0, label)
	case byNeighbours:
		return "is listed near", l.commonestAround(s, sectionReach, label)
	default:
		if nearest, cosine := l.model.Nearest(guess, source, label); cosine >= minLikeness {
			return likenesses[source], l.subjects[nearest].key
		}
	}
	return "", ""
}

func (l *labeller) commonestAround(s *subject, reach, label int) string {
	counts := map[string]int{}
	l.around(s, reach, func(other string, _ float64) {
		if e, ok := l.known[other]; ok && e.Label == label {
			counts[other]++
		}
	})
	return commonest(counts)
}
