package coverage

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/internal/text/score"
	"github.com/alewright/alewright/internal/translate/chart"
	"github.com/alewright/alewright/reports/internal/trace"
)

// Next is what would let the approved grammar cover more.
type Next struct {
	Covered   int        `json:"covered"`   // sentences, before any step
	Approvals []Approval `json:"approvals"` // in the order to take them
	// The rest would remain if every pending candidate were approved.
	Words      []Gap `json:"unknown_words"`
	Phrases    []Gap `json:"uncovered_phrases"`
	Forms      []Gap `json:"missing_forms"`
	Prohibited []Gap `json:"prohibited_wordings"`
}

// Approval is some pending candidates that together complete sentences.
type Approval struct {
	Candidates []trace.Rule `json:"candidates"`
	Unlocks    int          `json:"unlocks"`
	Decisions  int          `json:"decisions"` // the candidates of this step and of those before it
	Covered    int          `json:"covered"`   // the sentences that are covered after this step
}

// Gap is a word, a phrase or a form that the grammar lacks, or a wording that it prohibits.
type Gap struct {
	Text      string `json:"text"`
	Unlocks   int    `json:"unlocks"`   // the sentences that nothing else stops
	Sentences int    `json:"sentences"` // that have it
	Example   string `json:"example"`
}

func nextSteps(ctx context.Context, m models, sentences []trace.Sentence, approved []trace.Result) (Next, error) {
	var next Next
	var open []trace.Sentence // those that are not covered yet
	var results []trace.Result
	for i, s := range sentences {
		if approved[i].Status == engine.Covered {
			next.Covered += s.Times
		} else {
			open, results = append(open, s), append(results, approved[i])
		}
	}
	if len(m.material.Pending) > 0 {
		allApproved := *m.draft
		allApproved.Draft = false // the bank lends nothing
		var err error
		if results, err = trace.Translate(ctx, &allApproved, open); err != nil {
			return next, err
		}
	}
	next.plan(m, open, results)
	next.Words, next.Phrases = gaps(trace.UnknownWord, open, results), gaps(trace.NoEntry, open, results)
	next.Forms, next.Prohibited = gaps(trace.MissingForm, open, results), gaps(trace.Prohibited, open, results)
	return next, nil
}

// plan orders the pending candidates that the derivations of covered results use.
func (next *Next) plan(m models, sentences []trace.Sentence, results []trace.Result) {
	var goals []goal
	for i, r := range results {
		g := goal{sentences: sentences[i].Times}
		for _, use := range r.Uses {
			if m.material.Pending[use.Origin] && !slices.Contains(g.needs, use.Origin) {
				g.needs = append(g.needs, use.Origin)
			}
		}
		if r.Status == engine.Covered && len(g.needs) > 0 {
			goals = append(goals, g)
		}
	}
	next.Approvals = []Approval{}
	decisions, covered := 0, next.Covered
	for _, s := range order(goals) {
		decisions, covered = decisions+len(s.needs), covered+s.sentences
		next.Approvals = append(next.Approvals, Approval{describeAll(m, s.needs), s.sentences, decisions, covered})
	}
}

func describeAll(m models, origins []chart.Origin) (rules []trace.Rule) {
	for _, o := range origins {
		rules = append(rules, trace.Describe(m.material, o))
	}
	return rules
}

// gaps returns the obstacles of one cause, by the sentences that removing each would unlock.
func gaps(cause trace.Cause, sentences []trace.Sentence, results []trace.Result) []Gap {
	found, places := []Gap{}, map[string]int{}
	for i := range results {
		if cause == trace.NoEntry && results[i].Loss() != cause {
			continue // a phrase around an unknown or a prohibited word is not what to teach
		}
		var keys []string // of the sentence's distinct gaps
		for _, o := range results[i].Obstacles {
			key := strings.ToLower(score.Shape(o.Text))
			if o.Cause != cause || slices.Contains(keys, key) {
				continue
			}
			if _, ok := places[key]; !ok {
				places[key], found = len(found), append(found, Gap{Text: o.Text, Example: sentences[i].Source})
			}
			keys = append(keys, key)
			found[places[key]].Sentences += sentences[i].Times
		}
		if len(keys) == 1 && allStemFrom(cause, results[i].Obstacles) {
			found[places[keys[0]]].Unlocks += sentences[i].Times
		}
	}
	slices.SortStableFunc(found, func(a, b Gap) int {
		return cmp.Or(cmp.Compare(b.Unlocks, a.Unlocks), cmp.Compare(b.Sentences, a.Sentences))
	})
	return found
}

// allStemFrom reports whether mending the obstacles of one cause may clear all the others. It may
// clear a missing entry that overlaps one of them, unless that is a form, whose span is in the target.
func allStemFrom(cause trace.Cause, obstacles []trace.Obstacle) bool {
	for _, o := range obstacles {
		around := func(root trace.Obstacle) bool {
			return root.Cause == cause && cause != trace.MissingForm && root.Span.Start < o.Span.End && o.Span.Start < root.Span.End
		}
		if o.Cause != cause && (o.Cause != trace.NoEntry || !slices.ContainsFunc(obstacles, around)) {
			return false
		}
	}
	return true
}
