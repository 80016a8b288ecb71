package concordance

import (
	"strings"

	"github.com/alewright/alewright/engine/token"
)

// maxSlotWords is the most words that a slot is tried with. Time grows in step with it.
const maxSlotWords = 30

// placing is where each part of a pattern stands in a sentence.
type placing struct {
	marks []mark
	cost  float64
}

// placer finds the cheapest placings by dynamic programming over parts and words.
type placer struct {
	sentence
	parts []part
	cost  func(mark) float64
	known map[[2]int]*placing // nil where there is none
}

func newPlacer(s sentence, parts []part, cost func(mark) float64) *placer {
	return &placer{s, parts, cost, map[[2]int]*placing{}}
}

// all returns the cheapest placing that starts at each word, where there is one.
func (p *placer) all() (found []placing) {
	for start := range p.words {
		if best := p.from(0, start); best != nil && len(best.marks) > 0 {
			found = append(found, *best)
		}
	}
	return found
}

// from returns the cheapest placing of the parts from the nth on, which starts at a word.
func (p *placer) from(n, start int) *placing {
	if n == len(p.parts) {
		return &placing{}
	}
	best, ok := p.known[[2]int{n, start}]
	if ok {
		return best
	}
	for _, end := range p.ends(p.parts[n], start) {
		if rest := p.from(n+1, end); rest != nil {
			m := mark{stretch{start, end}, p.parts[n].slot}
			if cost := p.cost(m) + rest.cost; best == nil || cost < best.cost {
				best = &placing{append([]mark{m}, rest.marks...), cost}
			}
		}
	}
	p.known[[2]int{n, start}] = best
	return best
}

// ends returns where a part that starts at a word can end.
func (p *placer) ends(part part, start int) (ends []int) {
	switch {
	case start == len(p.words):
	case part.tag != token.NoTag:
		if p.words[start].tag == part.tag {
			ends = append(ends, start+1)
		}
	case part.slot != "":
		for end := start + 1; end <= min(len(p.words), start+maxSlotWords); end++ {
			ends = append(ends, end)
		}
	}
	for _, text := range part.texts {
		for end, fits := start, true; fits && text != "" && end < len(p.words); {
			text, fits = strings.CutPrefix(text, strings.ReplaceAll(p.words[end].key, " ", ""))
			if end++; fits && text == "" {
				ends = append(ends, end)
			}
		}
	}
	return ends
}
