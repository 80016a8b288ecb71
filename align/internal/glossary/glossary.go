// Package glossary learns which words translate which, as far as sentence alignment needs to know.
//
// Passages that are thought to translate each other go in, and a sparse table of translation
// probabilities comes out. Pairs are proposed by likeness and by Dunning's log-likelihood ratio,
// and then compete for the words in a few rounds of IBM model 1, both directions agreeing.
package glossary

import "github.com/alewright/alewright/align/internal/bitext"

// Pair is a source word and a target word.
type Pair [2]bitext.Word

// Entry is one translation of a source word.
type Entry struct {
	Target bitext.Word
	// Yields is, for each side, the probability that the other side's word yields this side's.
	Yields [2]float32
}

// Glossary is a table of translations. It is safe for concurrent use.
type Glossary struct {
	// Unexplained is, for each side and word, the probability that it yields none of its entries.
	Unexplained [2][]float32
	entries     []Entry
	starts      []int32 // where each source word's entries start, and the last one's end
}

// Entries returns the translations of a source word.
func (g *Glossary) Entries(source bitext.Word) []Entry {
	return g.entries[g.starts[source]:g.starts[source+1]]
}

const (
	// priorWeight is how many occurrences of a word it takes to weigh as much as what was assumed of it.
	priorWeight = 1.5
	// freedom is the least probability that a word is not translated by any entry.
	// Higher values forgive freer translation, and tell right from wrong less sharply.
	freedom = 0.15
	// minYield is the probability below which an entry is not worth its time.
	minYield = 0.02
)

// candidate is a pair that may earn an entry.
type candidate struct {
	pair  Pair
	prior [2]float32 // as Entry.Yields, before any passage is seen
	links float32    // how often the words are expected to have translated each other
}

// tabulate makes a glossary from candidates in order of their source words, given how often
// each word was seen. It takes discount from each count, and leaves out entries below floor.
func tabulate(candidates []candidate, seen [2][]float32, discount, floor float64) *Glossary {
	vocabulary := len(seen[bitext.Source])
	g := &Glossary{starts: make([]int32, vocabulary+1), entries: make([]Entry, 0, len(candidates))}
	explained := [2][]float32{make([]float32, vocabulary), make([]float32, vocabulary)}
	for _, c := range candidates {
		entry := Entry{Target: c.pair[bitext.Target]}
		for side := range entry.Yields {
			links := max(float64(c.links)-discount, 0) + priorWeight*float64(c.prior[side])
			total := max(float64(seen[1-side][c.pair[1-side]])-discount, 0) + priorWeight
			entry.Yields[side] = float32((1 - freedom) * links / total)
		}
		if float64(max(entry.Yields[0], entry.Yields[1])) < floor {
			continue
		}
		for side, word := range c.pair {
			explained[side][word] += entry.Yields[1-side]
		}
		g.entries = append(g.entries, entry)
		g.starts[c.pair[bitext.Source]+1]++
	}
	for word := range vocabulary {
		g.starts[word+1] += g.starts[word]
		for side := range explained {
			explained[side][word] = max(1-explained[side][word], freedom)
		}
	}
	g.Unexplained = explained
	return g
}
