package queue

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/bank"
)

// Filter chooses from the queue. Its zero value chooses all.
type Filter struct {
	From, To      string // either way round; "" is any language
	Kinds         []candidate.Kind
	Group         string // an entry's group, or a row's class or part of speech
	Word          string // a word that it holds in any language; case is ignored
	MinConfidence float64
	MaxConfidence *float64
	Replacements  bool // only those that would replace something approved
	// Among, unless it is nil, holds the only IDs that pass.
	Among map[string]bool `json:"-"`
	Top   int             // only so many, counted after the other conditions
}

// Select returns the pending candidates that pass a filter, in queue order.
func Select(p *project.Project, f Filter) ([]candidate.Candidate, error) {
	queue, err := p.Bank().Candidates(f.From, f.To)
	if err != nil {
		return nil, err
	}
	queue, err = p.Undecided(slices.DeleteFunc(queue, func(c candidate.Candidate) bool { return !f.Accepts(&c) }))
	if err != nil {
		return nil, err
	}
	queue = interleave(queue, p.Settings.Languages)
	if f.Top > 0 {
		queue = queue[:min(f.Top, len(queue))]
	}
	return queue, nil
}

// Accepts reports whether a candidate meets the conditions other than the languages and Top.
func (f Filter) Accepts(c *candidate.Candidate) bool {
	return (len(f.Kinds) == 0 || slices.Contains(f.Kinds, c.Kind)) &&
		(!f.Replacements || c.Replaces != "" && !c.IsUpgrade()) && (f.Among == nil || f.Among[c.ID]) &&
		c.Confidence >= f.MinConfidence && (f.MaxConfidence == nil || c.Confidence <= *f.MaxConfidence) &&
		(f.Group == "" || inGroup(c, f.Group)) && (f.Word == "" || mentions(c, f.Word))
}

// Narrow lets only some IDs pass, of those that passed before.
func (f *Filter) Narrow(ids map[string]bool) {
	among := make(map[string]bool, len(ids))
	for id := range ids {
		among[id] = f.Among == nil || f.Among[id]
	}
	f.Among = among
}

func inGroup(c *candidate.Candidate, group string) bool {
	if c.Row != nil {
		return c.Row.Class == group || c.Row.POS == group
	}
	return strings.HasPrefix(c.Entry.Name+".", group+".")
}

func mentions(c *candidate.Candidate, word string) bool {
	word = " " + token.Fold(word) + " "
	holds := func(texts ...string) bool {
		return strings.Contains(" "+token.Fold(strings.Join(texts, " "))+" ", word)
	}
	if c.Row != nil {
		for _, w := range c.Row.Words {
			if holds(strings.TrimSuffix(w.Text, "+")) {
				return true
			}
		}
		return false
	}
	return slices.ContainsFunc(c.Entry.Patterns, func(p ale.Pattern) bool {
		var texts []string
		for k := range p.All() {
			texts = append(texts, k.Text)
		}
		return holds(texts...)
	})
}

// Named is the candidates that a user named by ID, by what has been decided on each. Each list
// has them in the order given.
type Named struct {
	Pending  []candidate.Candidate
	Rejected []candidate.Candidate // or retired; approving one overrules that
	Approved []candidate.Candidate // or otherwise in the grammar
}

// LookUp finds candidates by ID. An ID that the bank lacks is an error.
func LookUp(p *project.Project, ids []string) (named Named, err error) {
	ids = slices.Clone(ids)
	for i := range ids {
		ids[i] = strings.ToLower(ids[i])
	}
	var all []candidate.Candidate
	for _, id := range distinct(ids) {
		c, err := lookUp(p, id)
		if err != nil {
			return named, err
		}
		all = append(all, c)
	}
	if named.Pending, err = p.Undecided(slices.Clone(all)); err != nil {
		return named, err
	}
	decided, err := p.Decided()
	if err != nil {
		return named, err
	}
	pending := map[string]bool{}
	for _, c := range named.Pending {
		pending[c.ID] = true
	}
	for _, c := range all {
		if action := decided[c.ID]; action == project.Reject || action == project.Retire {
			named.Rejected = append(named.Rejected, c)
		} else if !pending[c.ID] {
			named.Approved = append(named.Approved, c)
		}
	}
	return named, nil
}

func lookUp(p *project.Project, id string) (candidate.Candidate, error) {
	c, err := p.Bank().Candidate(id)
	if !errors.Is(err, bank.ErrNoCandidate) {
		return c, err
	}
	if decided, _ := p.Decided(); decided[id] != "" { // a broken log only costs the hint
		return c, fmt.Errorf("%w any more; the decision on it was to %s it", err, decided[id])
	}
	return c, fmt.Errorf("%w; 'alewright review --list' shows the queue", err)
}

// Needs returns the pending candidates that the given ones need, directly or through others,
// each before what needs it.
func Needs(p *project.Project, candidates []candidate.Candidate) ([]candidate.Candidate, error) {
	seen := map[string]bool{}
	for _, c := range candidates {
		seen[c.ID] = true
	}
	var needs []candidate.Candidate
	var visit func(ids []string) error
	visit = func(ids []string) error {
		for _, id := range ids {
			if seen[id] {
				continue
			}
			seen[id] = true
			need, err := p.Bank().Candidate(id)
			if errors.Is(err, bank.ErrNoCandidate) { // decided before the last learning
				continue
			}
			if err == nil {
				err = visit(need.Needs)
			}
			if err != nil {
				return err
			}
			needs = append(needs, need)
		}
		return nil
	}
	for _, c := range candidates {
		if err := visit(c.Needs); err != nil {
			return nil, err
		}
	}
	return p.Undecided(needs)
}
