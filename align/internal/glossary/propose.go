package glossary

import (
	"cmp"
	"math"
	"slices"

	"github.com/alewright/alewright/align/internal/bitext"
)

const (
	// minAssociation is the log-likelihood ratio from which two words are proposed as a pair.
	// Lower values learn more from a short text, and more that is chance.
	minAssociation = 10.83
	// maxRivals is how many translations of one word are proposed, which trades recall for time.
	maxRivals = 6
	// minDice spares the test for words that share too few of their passages to be of use.
	minDice = 0.02
)

// propose returns the pairs of words that share more passages than chance explains.
func propose(passages []Passage, vocabulary int) []candidate {
	sources, targets := distinct(passages, bitext.Source, vocabulary), distinct(passages, bitext.Target, vocabulary)
	holders := sources.invert(vocabulary) // for each source word, the passages that hold it
	spread := make([]int32, vocabulary)   // for each target word, how many passages hold it
	for _, word := range targets.members {
		spread[word]++
	}
	type rival struct {
		candidate
		association float64
	}
	var (
		proposed []candidate
		rivals   []rival
		met      []bitext.Word
		shared   = make([]int32, vocabulary)
		entropy  = newEntropies(len(passages))
	)
	for source := range bitext.Word(vocabulary) {
		held := holders.list(source)
		if len(held) < 2 {
			continue
		}
		met, rivals = met[:0], rivals[:0]
		for _, passage := range held {
			for _, target := range targets.list(passage) {
				if shared[target]++; shared[target] == 2 {
					met = append(met, target)
				}
			}
		}
		for _, target := range met {
			both, s, t := int(shared[target]), len(held), int(spread[target])
			dice := 2 * float64(both) / float64(s+t)
			if dice < minDice {
				continue
			}
			if association := entropy.association(both, s, t); association >= minAssociation {
				rivals = append(rivals, rival{candidate{pair: Pair{source, target}, links: float32(dice) * float32(both)}, association})
			}
		}
		slices.SortFunc(rivals, func(a, b rival) int {
			return cmp.Or(cmp.Compare(b.association, a.association), cmp.Compare(a.pair[1], b.pair[1]))
		})
		for _, r := range rivals[:min(len(rivals), maxRivals)] {
			proposed = append(proposed, r.candidate)
		}
		for _, passage := range held {
			for _, target := range targets.list(passage) {
				shared[target] = 0
			}
		}
	}
	return proposed
}

// entropies holds n·log(n) for each count up to the number of passages.
type entropies []float64

func newEntropies(passages int) entropies {
	e := make(entropies, passages+1)
	for n := 1; n <= passages; n++ {
		e[n] = float64(n) * math.Log(float64(n))
	}
	return e
}

// association returns Dunning's G² for two words in s and t passages, or 0 if they shun each other.
func (e entropies) association(both, s, t int) float64 {
	n := len(e) - 1
	if both*n <= s*t {
		return 0
	}
	return 2 * (e[both] + e[s-both] + e[t-both] + e[n-s-t+both] - e[s] - e[n-s] - e[t] - e[n-t] + e[n])
}

// lists is many lists of small numbers, end to end.
type lists struct{ members, starts []int32 }

func (l lists) list(n int32) []int32 { return l.members[l.starts[n]:l.starts[n+1]] }

// distinct lists the different words on one side of each passage.
func distinct(passages []Passage, side, vocabulary int) lists {
	var size int
	for _, passage := range passages {
		size += len(passage[side])
	}
	l, lastIn := lists{make([]int32, 0, size), make([]int32, len(passages)+1)}, make([]int, vocabulary)
	for n, passage := range passages {
		for _, word := range passage[side] {
			if lastIn[word] != n+1 {
				lastIn[word], l.members = n+1, append(l.members, word)
			}
		}
		l.starts[n+1] = int32(len(l.members))
	}
	return l
}

// invert returns, for each number below size, the lists that hold it.
func (l lists) invert(size int) lists {
	inverse := lists{make([]int32, len(l.members)), make([]int32, size+1)}
	for _, member := range l.members {
		inverse.starts[member+1]++
	}
	for n := range size {
		inverse.starts[n+1] += inverse.starts[n]
	}
	free := slices.Clone(inverse.starts)
	for n := range int32(len(l.starts) - 1) {
		for _, member := range l.list(n) {
			inverse.members[free[member]] = n
			free[member]++
		}
	}
	return inverse
}
