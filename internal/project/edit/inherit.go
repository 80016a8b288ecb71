package edit

import (
	"maps"
	"slices"

	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/text/featuretree"
)

// minOverlap is the share of their words that an earlier class and a new one must have in common to be
// the same class. Less lets a name outlive more new material, and may hand it to a part of its class.
const minOverlap = 0.5

// inheritNames gives a class that the user has named to the freshly learned class with the same words.
// Learning names a class after its commonest words, which change as material is added, so while
// none of its words is approved the recorded rename may no longer find it.
func (n naming) inheritNames(earlier, fresh []candidate.Candidate, inUse featuretree.Tree) {
	before, now, chosen := classWords(earlier), classWords(fresh), map[string]bool{}
	for _, name := range n.values {
		chosen[name] = true
	}
	held := map[string]bool{}
	for class := range now {
		held[n.value(class)] = true
	}
	for _, name := range slices.Sorted(maps.Keys(chosen)) {
		if held[name] || before[name] == nil {
			continue
		}
		heir, best := "", minOverlap
		for _, class := range slices.Sorted(maps.Keys(now)) {
			if share := overlap(before[name], now[class]); share > best && !chosen[n.value(class)] && !inUse.Has(class) {
				heir, best = class, share
			}
		}
		if heir != "" {
			n.values[heir] = name
		}
	}
}

// classWords returns the IDs of the words in each class and in those under it.
func classWords(candidates []candidate.Candidate) map[string]map[string]bool {
	tree, words := featuretree.Tree{}, map[string]map[string]bool{}
	tree.AddCandidates(candidates)
	for i := range candidates {
		if c := &candidates[i]; c.Kind == candidate.Word {
			for _, class := range tree.Lineage(c.Row.Class) {
				if words[class.Value] == nil {
					words[class.Value] = map[string]bool{}
				}
				words[class.Value][c.ID] = true
			}
		}
	}
	return words
}

// overlap is the Jaccard index of two sets.
func overlap(a, b map[string]bool) float64 {
	shared := 0
	for id := range a {
		if b[id] {
			shared++
		}
	}
	return float64(shared) / float64(len(a)+len(b)-shared)
}
