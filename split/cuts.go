package split

import (
	"cmp"
	"maps"
	"slices"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
)

// CutPoints are the function words at which a source sentence may be cut, with how cleanly each
// cuts. Punctuation needs no listing.
type CutPoints map[string]float64

const (
	// maxCutWords is how many function words are learned. More give shorter parts and more joining patterns.
	maxCutWords = 12
	// minClean is the least share of a word's occurrences at which no link crosses it.
	minClean = 0.6
	// minCuts is how often a word must have cut cleanly, so that chance makes no cut point.
	minCuts = 5
	// maxVarietyRatio bounds how many times fewer neighbours a cut point may have than the most varied one.
	maxVarietyRatio = 8
)

// Learn finds the cut points of a corpus: frequent words that links seldom cross, and that stand
// between ever different neighbours, as conjunctions and prepositions do.
func Learn(pairs []align.Pair) CutPoints {
	type tally struct {
		seen, clean   int
		before, after map[string]bool // its neighbours where it cuts cleanly
	}
	tallies := map[string]*tally{}
	for i := range pairs {
		p := &pairs[i]
		for at, crossed := range crossings(p) {
			w := p.Source[at]
			if at == 0 || at == len(p.Source)-1 || w.Kind != token.Word || w.Part() || p.Source[at-1].Part() {
				continue
			}
			t := tallies[w.Key()]
			if t == nil {
				t = &tally{before: map[string]bool{}, after: map[string]bool{}}
				tallies[w.Key()] = t
			}
			if t.seen++; !crossed {
				t.clean++
				t.before[p.Source[at-1].Shape()], t.after[p.Source[at+1].Shape()] = true, true
			}
		}
	}
	maps.DeleteFunc(tallies, func(_ string, t *tally) bool {
		return t.clean < minCuts || float64(t.clean) < minClean*float64(t.seen)
	})
	variety := func(word string) int { return min(len(tallies[word].before), len(tallies[word].after)) }
	words := slices.SortedFunc(maps.Keys(tallies), func(a, b string) int {
		return cmp.Or(cmp.Compare(variety(b), variety(a)), cmp.Compare(a, b))
	})
	cuts := CutPoints{}
	for _, word := range words[:min(len(words), maxCutWords)] {
		if variety(word) >= max(minCuts, variety(words[0])/maxVarietyRatio) {
			cuts[word] = float64(tallies[word].clean) / float64(tallies[word].seen)
		}
	}
	return cuts
}

// crossings reports for each source word whether the words before it and those after it are
// linked to overlapping ranges of the target.
func crossings(p *align.Pair) []bool {
	if len(p.Links) == 0 {
		return nil
	}
	reach, crossed := p.Reach(), make([]bool, len(p.Source))
	for at := range p.Source {
		_, left := reach.Partner(align.Range{End: at})
		_, right := reach.Partner(align.Range{Start: at + 1, End: len(p.Source)})
		crossed[at] = !left || !right
	}
	return crossed
}

// The strengths of marks. Only their order matters, and that they exceed a function word's, which is at most 1.
const (
	commaStrength = 2 + iota
	bracketStrength
	stopStrength
)

// strength returns how good a place to cut a word is: marks before function words, and 0 for the rest.
func (c CutPoints) strength(words []phrase.Word, at int) float64 {
	w := words[at]
	if w.Kind != token.Mark {
		return c[w.Key()]
	}
	switch w.Tag.Mark() {
	case ".", ";", ":", "•", "|", "–", "!", "?":
		return stopStrength
	case "(", ")", "[", "]":
		return bracketStrength
	case ",":
		return commaStrength
	}
	return 0
}
