package fragment

import (
	"math"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/container"
	"github.com/alewright/alewright/internal/text/score"
)

// weighWords gives each rule the probability of its words one by one, in both directions.
func (g *grammar) weighWords() {
	pairs := make([]align.Pair, len(g.examples))
	place := make(map[*example]int, len(pairs))
	for i := range g.examples {
		pairs[i], place[&g.examples[i]] = *g.examples[i].Pair, i
	}
	plausibilities := score.Plausibilities(pairs)
	for _, r := range g.rules {
		p := plausibilities[place[r.from]]
		r.evidence[candidate.LexicalBackward], r.evidence[candidate.LexicalForward] = r.lexical(source, p.Source), r.lexical(target, p.Target)
	}
}

func (r *rule) lexical(side int, plausibility []float32) float32 {
	var sum float32
	for at, p := range plausibility {
		if r.literal(side, at) {
			sum += p
		}
	}
	// Words say most about a rule that few sentences show.
	return score.Lexical(sum) / float32(math.Pow(float64(r.support), lexShrink))
}

// lexShrink is the power of its support by which the words of a rule count less.
const lexShrink = 0.25

// strayDoubt is the weight of the contrary evidence assumed for a word that never was a unit by itself.
const strayDoubt = 2.0

// addStrays gives each word that has no rule of its own the words that it is most often linked to.
// They may translate its neighbours too, but are a better guess than leaving it untranslated.
func (g *grammar) addStrays() {
	known := map[int32]bool{}
	for _, r := range g.rules {
		if r.Source.Len() == 1 {
			known[r.from.symbols[source][r.Source.Start]] = true
		}
	}
	var words []int32
	strays, best, totals := map[uint64]*rule{}, map[int32]*rule{}, map[int32]float64{}
	for i := range g.examples {
		e := &g.examples[i]
		for at, reached := range e.Reach().Source {
			word := e.symbols[source][at]
			if known[word] || !e.trusted() || e.Source[at].Kind != token.Word {
				continue
			}
			if totals[word] += e.weight; reached.Len() == 0 || !isTerm(e.Target[reached.Start:reached.End]) {
				continue
			}
			s, key := shape{Block: align.Block{Source: align.Range{Start: at, End: at + 1}, Target: reached}}, uint64(word)
			for _, symbol := range e.symbols[target][reached.Start:reached.End] {
				key = container.Mix(key, uint64(symbol))
			}
			if strays[key] == nil {
				strays[key] = &rule{key: key, from: e, shape: s, kind: candidate.Word}
			}
			strays[key].show(e, s, e.weight)
			if best[word] == nil {
				words = append(words, word)
			}
			if best[word] == nil || strays[key].weight > best[word].weight {
				best[word] = strays[key]
			}
		}
	}
	for _, word := range words {
		r := best[word]
		r.evidence[candidate.Forward], r.evidence[candidate.Recency] = logRatio(r.weight, totals[word]+strayDoubt), logRatio(r.recency, 1)
		r.utility, g.rules = newUse*totals[word], append(g.rules, r)
	}
	g.keep(g.rules)
}
