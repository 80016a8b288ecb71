package align

import (
	"cmp"
	"slices"

	"github.com/alewright/alewright/engine/token"
)

// WordPair is two words that are linked, in lower case. The first part of a compound ends in +.
type WordPair struct {
	Term
	Links int
	Share float64 // of the source word's links
}

// Lexicon returns the candidate lexicon that the links of some pairs make, the most linked first.
func Lexicon(pairs []Pair) []WordPair {
	links, totals := map[Term]int{}, map[string]int{}
	for i := range pairs {
		p := &pairs[i]
		for _, l := range p.Links {
			if source, target := p.Source[l.Source], p.Target[l.Target]; source.Kind == token.Word && target.Kind == token.Word {
				links[Term{Source: source.Key(), Target: target.Key()}] += len(p.Occurrences)
				totals[source.Key()] += len(p.Occurrences)
			}
		}
	}
	lexicon := make([]WordPair, 0, len(links))
	for term, n := range links {
		lexicon = append(lexicon, WordPair{term, n, float64(n) / float64(totals[term.Source])})
	}
	slices.SortFunc(lexicon, func(a, b WordPair) int {
		return cmp.Or(b.Links-a.Links, cmp.Compare(a.Source, b.Source), cmp.Compare(a.Target, b.Target))
	})
	return lexicon
}
