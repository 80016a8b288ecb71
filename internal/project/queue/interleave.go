package queue

import (
	"cmp"
	"slices"

	"github.com/alewright/alewright/generalise/candidate"
)

// interleave lets the pairs of languages take turns, so that the top of a queue serves them all.
// Each pair's candidates keep their order.
func interleave(queue []candidate.Candidate, languages []string) []candidate.Candidate {
	type place struct{ turn, language, index int }
	places, taken := make([]place, len(queue)), map[[2]string]int{}
	for i := range queue {
		c := &queue[i]
		pair := [2]string{min(c.From, c.To), max(c.From, c.To)}
		places[i] = place{taken[pair], slices.Index(languages, c.To), i}
		taken[pair]++
	}
	if len(taken) < 2 {
		return queue
	}
	slices.SortStableFunc(places, func(a, b place) int { return cmp.Or(a.turn-b.turn, a.language-b.language) })
	mixed := make([]candidate.Candidate, len(queue))
	for i, p := range places {
		mixed[i] = queue[p.index]
	}
	return mixed
}
