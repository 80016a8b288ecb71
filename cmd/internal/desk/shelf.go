package desk

import (
	"cmp"
	"regexp"
	"slices"
	"sync"

	"github.com/alewright/alewright/cmd/internal/concordance"
	"github.com/alewright/alewright/internal/bank"
	"github.com/alewright/alewright/internal/past"
)

// shelf is the bank's pairs in the desk's direction.
type shelf struct {
	pairs   []bank.Pair // in order of arrival, and so of ID
	sources func() []source
}

// source is the latest trustworthy translation of a sentence, or of those that differ only in their numbers.
type source struct {
	*bank.Pair
	squeezed concordance.Squeezed
}

var digits = regexp.MustCompile(`[0-9]+`)

func (v *view) readShelf() (*shelf, error) {
	pairs, err := v.Bank().Pairs(v.from.Code, v.to.Code)
	s := &shelf{pairs: pairs}
	s.sources = sync.OnceValue(func() (latestFirst []source) {
		seen := map[string]bool{}
		for i, p := range slices.Backward(pairs) {
			squeezed := concordance.Squeeze(p.Source)
			if shape := digits.ReplaceAllString(string(squeezed), "0"); !seen[shape] && p.Confidence >= past.MinConfidence {
				seen[shape], latestFirst = true, append(latestFirst, source{&pairs[i], squeezed})
			}
		}
		return latestFirst
	})
	return s, err
}

func (s *shelf) place(id int64) (int, bool) {
	return slices.BinarySearchFunc(s.pairs, id, func(p bank.Pair, id int64) int { return cmp.Compare(p.ID, id) })
}

// quote marks a rule in the pairs that have some IDs.
func (s *shelf) quote(rule *concordance.Rule, ids []int64) []concordance.Line {
	lines := []concordance.Line{}
	for _, id := range ids {
		if at, ok := s.place(id); ok {
			lines = append(lines, rule.Locate(s.pairs[at]))
		}
	}
	return lines
}

// matching returns the latest distinct sentences in which any of some rules could apply.
func (s *shelf) matching(limit int, rules ...*concordance.Rule) (pairs []bank.Pair) {
	for _, sentence := range s.sources() {
		matches := func(r *concordance.Rule) bool { return r.MayMatch(sentence.squeezed) && r.Matches(*sentence.Pair) }
		if slices.ContainsFunc(rules, matches) {
			if pairs = append(pairs, *sentence.Pair); len(pairs) == limit {
				break
			}
		}
	}
	return pairs
}

// Search is a question to the concordance.
type Search struct {
	Text        string  `json:"text"`
	Lang        string  `json:"lang"`        // empty for whichever has more of it
	Translation *string `json:"translation"` // only the sentences that translate it so
	Limit       int     `json:"limit"`
}

// Found is the concordance's answer.
type Found struct {
	concordance.Result
	More int `json:"more"` // lines beyond the limit
}

// Search looks for a text in past translations.
func (d *Desk) Search(q Search) (found Found, err error) {
	v, err := d.now()
	if err != nil {
		return found, err
	}
	s, err := v.shelf()
	if err != nil {
		return found, err
	}
	if bitext := (concordance.Bitext{From: v.from, To: v.to, Pairs: s.pairs}); q.Lang == "" {
		found.Result = bitext.Either(q.Text)
	} else {
		found.Result = bitext.Search(q.Text, q.Lang == d.to)
	}
	if q.Translation != nil {
		found.Lines = slices.DeleteFunc(found.Lines, func(l concordance.Line) bool { return !slices.Contains(l.Translations, *q.Translation) })
	}
	found.Lines, found.More = page(found.Lines, q.Limit)
	return found, nil
}

// page returns the first items, and how many more there are.
func page[T any](items []T, limit int) (first []T, more int) {
	n := min(len(items), max(limit, 0))
	return items[:n], len(items) - n
}
