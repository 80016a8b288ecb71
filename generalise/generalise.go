// Package generalise turns pairs that have been cut into parts into the candidates of a grammar.
//
// Pairs with their links and parts go in. Out come words, phrases, sentences and templates with
// slots, each with its evidence and counter-examples, in the order in which they repay review.
//
// The method is induction by leaving one out. Every block of a pair that no link leaves is a
// unit, and a unit with others taken out of it is a template, so pairs that differ in one aligned
// slot meet in one rule. Each pair is then explained as briefly as it can be by the rules that
// other pairs show. The rules that such explanations use most for their size are kept, and
// tested on all past sentences. Those that no explanation needs are derived by others, and go.
//
// It works on internal types, so only this module can call it.
package generalise

import (
	"slices"

	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/parallel"
	"github.com/alewright/alewright/split"
)

// Grammar is what the stage found.
type Grammar struct {
	// Candidates are in the order of review. Their entries and rows have no weights yet: those
	// depend on how ranking values each part of the evidence.
	Candidates []candidate.Candidate
	// Considered is how many different rules the pairs showed before any was dropped.
	Considered int
}

// Entries learns a grammar from pairs, of which the latest come first.
func Entries(entries []split.Entry, from, to *token.Language) Grammar {
	g := propose(newExamples(entries))
	g.weigh()
	g.sift()
	g.addStrays()
	g.dropDerived()
	g.choose()
	g.test()
	g.weighWords()
	rules, gains := g.order()

	candidates := make([]candidate.Candidate, len(rules))
	parallel.For(len(rules), func(i int) {
		candidates[i] = writer{from, to}.candidate(rules[i])
		candidates[i].Gain = gains[i]
	})
	ids := make(map[uint64]string, len(rules))
	for i, r := range rules {
		ids[r.key] = candidates[i].ID
	}
	for i, r := range rules {
		for _, key := range r.fillers {
			if c, id := &candidates[i], ids[key]; id != "" && id != c.ID && !slices.Contains(c.Needs, id) {
				c.Needs = append(c.Needs, id)
			}
		}
	}
	seen := make(map[string]bool, len(rules))
	candidates = slices.DeleteFunc(candidates, func(c candidate.Candidate) bool {
		twin := seen[c.ID] // two ways to cut a compound can read the same
		seen[c.ID] = true
		return twin
	})
	return Grammar{Candidates: candidates, Considered: g.found}
}
