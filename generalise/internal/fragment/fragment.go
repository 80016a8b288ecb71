// Package fragment finds the draft material: every piece of past translation that is likely to be of
// use again, whether or not it is a unit of the language.
//
// Pairs with their links and parts go in. Out come words, phrases, sentences and templates with open
// slots, each with its evidence: a hierarchical phrase table.
//
// The method is induction by leaving one out. Every block of a pair that no link leaves is a
// unit, and a unit with others taken out of it is a template, so pairs that differ in one aligned
// slot meet in one rule. Each pair is then explained as briefly as it can be by the rules that
// other pairs show. The rules that such explanations use most for their size are kept, and
// tested on all past sentences.
package fragment

import (
	"cmp"
	"slices"

	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/parallel"
	"github.com/alewright/alewright/split"
)

// Find returns the fragments of some pairs, the most useful first, and how many rules it considered.
// The latest pairs come first.
func Find(entries []split.Entry, from, to *token.Language) (fragments []candidate.Candidate, considered int) {
	g := propose(newExamples(entries))
	g.weigh()
	g.sift()
	g.addStrays()
	g.dropDerived()
	g.choose()
	g.test()
	g.weighWords()
	slices.SortStableFunc(g.rules, func(a, b *rule) int { return cmp.Compare(b.utility, a.utility) })
	fragments = make([]candidate.Candidate, len(g.rules))
	parallel.For(len(g.rules), func(i int) { fragments[i] = writer{from, to}.candidate(g.rules[i]) })
	seen := make(map[string]bool, len(fragments))
	return slices.DeleteFunc(fragments, func(c candidate.Candidate) bool {
		twin := seen[c.ID] // two ways to cut a compound can read the same
		seen[c.ID] = true
		return twin
	}), g.found
}
