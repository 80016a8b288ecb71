package review

import (
	"cmp"
	"regexp"
	"slices"
	"sync"

	"github.com/alewright/alewright/cmd/internal/review/concordance"
	"github.com/alewright/alewright/internal/project/bank"
	"github.com/alewright/alewright/internal/project/training"
)

// bankPairs is the bank's pairs in the session's direction.
type bankPairs struct {
	pairs   []bank.Pair     // in order of arrival, and so of ID
	sources func() []source // the distinct sentences, latest first
}

// source is the latest trustworthy translation of a sentence, or of those that differ only in their numbers.
type source struct {
	*bank.Pair
	squeezed concordance.Squeezed
}

var digits = regexp.MustCompile(`[0-9]+`)

func (v *view) readShelf() (*bankPairs, error) {
	pairs, err := v.Bank().Pairs(v.from.Code, v.to.Code)
	s := &bankPairs{pairs: pairs}
	s.sources = sync.OnceValue(func() (latestFirst []source) {
		seen := map[string]bool{}
		for i, p := range slices.Backward(pairs) {
			squeezed := concordance.Squeeze(p.Source)
			if shape := digits.ReplaceAllString(string(squeezed), "0"); !seen[shape] && p.Confidence >= training.MinConfidence {
				seen[shape], latestFirst = true, append(latestFirst, source{&pairs[i], squeezed})
			}
		}
		return latestFirst
	})
	return s, err
}

// place returns the index of the pair with an ID, or where it would stand.
func (s *bankPairs) place(id int64) (int, bool) {
	return slices.BinarySearchFunc(s.pairs, id, func(p bank.Pair, id int64) int { return cmp.Compare(p.ID, id) })
}

// quote marks a rule in the pairs that have some IDs.
func (s *bankPairs) quote(rule *concordance.Rule, ids []int64) []concordance.Line {
	lines := []concordance.Line{}
	for _, id := range ids {
		if at, ok := s.place(id); ok {
			lines = append(lines, rule.Locate(s.pairs[at]))
		}
	}
	return lines
}

// matching returns the latest distinct sentences in which any of some rules could apply.
func (s *bankPairs) matching(limit int, rules ...*concordance.Rule) (pairs []bank.Pair) {
	for _, sentence := range s.sources() {
		matches := func(r *concordance.Rule) bool { return r.MayMatch(sentence.squeezed) && r.Matches(*sentence.Pair) }
		if slices.ContainsFunc(rules, matches) {
			pairs = append(pairs, *sentence.Pair)
			if len(pairs) == limit {
				break
			}
		}
	}
	return pairs
}
