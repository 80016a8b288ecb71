package fragment

import (
	"cmp"
	"math"
	"slices"

	"github.com/alewright/alewright/generalise/candidate"
)

const (
	// A grammar learned from T bytes of distinct sentences may take budgetScale·T^budgetPower bytes.
	// Like a vocabulary, what is worth knowing grows more slowly than the text.
	budgetScale, budgetPower = 145.0, 0.6
	// maxGrowth bounds its size with the sentences that it remembers, against that of the text.
	maxGrowth = 1.3
	// winning is how far a rule's worth falls with its share of its source's translations.
	winning = 0.3
	// minRecurrence is how likely a sentence must be to come again for it to be kept beyond the budget.
	minRecurrence = 0.1
	// minBudget is the room, in bytes, that a grammar has however small its corpus.
	minBudget = 150_000
	// reserved is the share of the budget that remembered sentences cannot crowd out.
	reserved = 0.3
)

// choose keeps every word, then the sentences that are likely to come again, and then the rules
// with the most use for their size, as far as the budget goes.
func (g *grammar) choose() {
	text := 0
	for i := range g.examples {
		for side := range 2 {
			if words := g.examples[i].words(side); len(words) > 0 {
				text += words[len(words)-1].Span.End + 1
			}
		}
	}
	type sized struct {
		*rule
		bytes, worth float64
	}
	ranked := make([]sized, len(g.rules))
	for n, r := range g.rules {
		bytes := float64(r.bytes())
		ranked[n] = sized{r, bytes, r.utility * math.Exp(winning*float64(r.evidence[candidate.Forward])) / bytes}
	}
	slices.SortStableFunc(ranked, func(a, b sized) int { return cmp.Compare(b.worth, a.worth) })
	budget := max(minBudget, budgetScale*math.Pow(float64(text), budgetPower))
	room := maxGrowth * float64(text)
	var kept []*rule
	take := func(most float64, wanted func(*rule) bool) {
		ranked = slices.DeleteFunc(ranked, func(r sized) bool {
			if !wanted(r.rule) || r.bytes > most {
				return false
			}
			kept, most, room = append(kept, r.rule), most-r.bytes, room-r.bytes
			return true
		})
	}
	take(math.Inf(1), func(r *rule) bool { return r.kind == candidate.Word && r.Source.Len() == 1 })
	take(room-budget*reserved, func(r *rule) bool { return r.recurs >= minRecurrence })
	take(min(budget, max(room, minBudget)), func(*rule) bool { return true })
	g.keep(kept)
}

const (
	// minDominance is the least share of its source's translations at which a rule is counted on to win.
	minDominance = 0.7
	// stockSupport is the support from which a sentence is worth an entry although others derive it: one
	// decision then does what would take several.
	stockSupport = 4
)

// dropDerived drops the sentences that a template and its fillers are sure to give anyway.
func (g *grammar) dropDerived() {
	wins := func(key uint64) bool {
		r := g.find(key)
		return g.idle.Get(key) >= 0 || r != nil && r.kind != candidate.Sentence && float64(r.evidence[candidate.Forward]) >= math.Log(minDominance)
	}
	derived := map[*example]bool{}
	for i, ways := range g.ways {
		derived[&g.examples[i]] = slices.ContainsFunc(ways, func(w way) bool {
			return w.covers && !slices.ContainsFunc(w.rules, func(key uint64) bool { return !wins(key) })
		})
	}
	g.keep(slices.DeleteFunc(g.rules, func(r *rule) bool {
		return r.kind == candidate.Sentence && r.support < stockSupport && derived[r.from]
	}))
}

// sift drops the rules that are not fit to propose.
func (g *grammar) sift() {
	g.keep(slices.DeleteFunc(g.rules, func(r *rule) bool {
		if r.idle() {
			g.idle.Number(r.key)
		}
		return r.idle() || !r.sound() || r.vacuous()
	}))
}
