package training

import (
	"math"
	"slices"

	"github.com/alewright/alewright/align"
)

const (
	// oldest is the least that age leaves of a weight, so that old words stay known and old habits settle ties.
	oldest = 0.008
	// corrected is what is left of the weight of a translation that a later file replaces.
	corrected = 0.02
)

// Weighed returns the examples with their occurrences, latest first. With each halfLife, a share of
// the corpus, an occurrence counts half as much; with 0, age does not matter. Records for which
// skip is true are left out, and skip may be nil.
func (c *Corpus) Weighed(halfLife float64, skip func(*Record) bool) []align.Pair {
	pairs, place := make([]align.Pair, 0, len(c.Pairs)), make([]int, len(c.Pairs))
	latestBatch := map[uint64]int{} // in which each source was translated
	exampleBatch := make([]int, len(c.Pairs))
	var now float64
	for i := range slices.Backward(c.Records) {
		r := &c.Records[i]
		if skip != nil && skip(r) {
			continue
		}
		if _, ok := latestBatch[r.shape]; !ok {
			latestBatch[r.shape] = r.Batch
		}
		if place[r.Example] == 0 {
			pairs = append(pairs, c.Pairs[r.Example])
			place[r.Example], exampleBatch[r.Example] = len(pairs), r.Batch
		}
		now = max(now, r.Time)
		weight := r.Confidence * decay(now-r.Time, halfLife)
		if exampleBatch[r.Example] != latestBatch[r.shape] {
			weight *= corrected
		}
		p := &pairs[place[r.Example]-1]
		p.Occurrences = append(p.Occurrences, align.Occurrence{ID: r.ID, Weight: weight})
	}
	return pairs
}

func decay(age, halfLife float64) float64 {
	if halfLife == 0 {
		return 1
	}
	return oldest + (1-oldest)*math.Exp2(-age/halfLife)
}

// Corrections returns the IDs of the pairs that came after the first file and are the last word on their source.
func (c *Corpus) Corrections() map[int64]bool {
	corrections, seen := map[int64]bool{}, map[uint64]bool{}
	for i := range slices.Backward(c.Records) {
		if r := &c.Records[i]; !seen[r.shape] {
			if seen[r.shape] = true; r.Batch != c.Records[0].Batch {
				corrections[r.ID] = true
			}
		}
	}
	return corrections
}
