package glossary

const (
	// contests is how many rounds the candidates compete for.
	contests = 2
	// discount is taken from each count, so that a passage is no evidence for itself.
	discount = 1.0
	// chanceYield is the probability of a word that no entry explains. A pair must beat it to gain links.
	chanceYield = 0.02
)

// Learn returns the glossary that the passages bear out. With none, that is what was assumed.
func (l *Learner) Learn(passages []Passage) *Glossary {
	vocabulary := len(l.text.Stems)
	passages = unique(passages)
	candidates := merge(append(propose(passages, vocabulary), l.assumed...))
	seen := [2][]float32{make([]float32, vocabulary), make([]float32, vocabulary)}
	for _, passage := range passages {
		for side, words := range passage {
			for _, word := range words {
				seen[side][word]++
			}
		}
	}
	matcher := NewMatcher(vocabulary)
	for range contests {
		g := tabulate(candidates, seen, 0, 0)
		for n := range candidates {
			candidates[n].links = 0
		}
		for _, passage := range passages {
			links, sums := matcher.match(g, passage)
			for _, link := range links { // no entry was left out, so each has its candidate's index
				candidates[link.entry].links += min(
					link.yields[0]/(sums[0][link.at[0]]+chanceYield),
					link.yields[1]/(sums[1][link.at[1]]+chanceYield))
			}
		}
	}
	return tabulate(candidates, seen, discount, minYield)
}

// unique drops repeats, which would make a coincidence look like a habit.
func unique(passages []Passage) []Passage {
	const prime = 1099511628211 // FNV's
	kept, met := make([]Passage, 0, len(passages)), make(map[uint64]bool, len(passages))
	for _, passage := range passages {
		var hash uint64
		for _, words := range passage {
			for _, word := range words {
				hash = (hash ^ uint64(word+1)) * prime
			}
			hash *= prime
		}
		if !met[hash] {
			met[hash], kept = true, append(kept, passage)
		}
	}
	return kept
}
