package concordance

import (
	"math"
	"slices"

	"github.com/alewright/alewright/internal/project/bank"
)

// Locate marks the rule in a pair. Where the target lacks the rule's target side, it marks
// what the translator wrote for the fixed words instead.
func (r *Rule) Locate(p bank.Pair) Line {
	source, target := read(&p, r.from, r.to)
	best, bestTarget := placing{cost: math.Inf(1)}, placing{}
	for _, s := range newPlacer(source, r.sides[sourceSide], r.sourceCost(source)).all() {
		t := placing{cost: unplacedCost}
		for _, rival := range newPlacer(target, r.sides[targetSide], r.targetCost(target, s)).all() {
			if rival.cost < t.cost {
				t = rival
			}
		}
		if s.cost += t.cost; s.cost < best.cost {
			best, bestTarget = s, t
		}
	}
	if bestTarget.marks == nil {
		bestTarget.marks = r.instead(source, target, best)
	}
	return Line{Source: source.marked(best.marks), Target: target.marked(bestTarget.marks), File: p.File, Line: p.Line}
}

// instead marks the translation of a placing's fixed words: where it has words that the rule
// lacks, only those.
func (r *Rule) instead(source, target sentence, p placing) []mark {
	var all, other []mark
	for _, m := range p.marks {
		if m.slot != "" {
			continue
		}
		for _, linked := range source.translation(m.stretch, target) {
			all = append(all, mark{stretch: linked})
			for at := linked.start; at < linked.end; at++ {
				if !r.gives[target.words[at].key] {
					other = append(other, mark{stretch: stretch{at, at + 1}})
				}
			}
		}
	}
	if other == nil {
		return all
	}
	return other
}

// The costs of a placing. Only their order of size matters.
const (
	unplacedCost = 1000 // of leaving the target side out
	strangeCost  = 1    // of a filler that the rule does not list, and of a link that leaves the match
	wordCost     = 0.01 // of each word in a slot, so that slots stay short
	linkReward   = 0.02 // for a target word that is linked to the same part, which outweighs its wordCost
)

func (r *Rule) fillerCost(side int, s sentence, m mark) float64 {
	if m.slot == "" || len(r.fillers[side]) > 0 && r.fillers[side][[2]string{m.slot, lettersOf(s.textOf(m.stretch))}] {
		return 0
	}
	return strangeCost + wordCost*float64(m.end-m.start)
}

func (r *Rule) sourceCost(s sentence) func(mark) float64 {
	return func(m mark) float64 { return r.fillerCost(sourceSide, s, m) }
}

// targetCost also rewards words that are linked to the same part of the source's placing.
func (r *Rule) targetCost(s sentence, source placing) func(mark) float64 {
	return func(m mark) float64 {
		cost := r.fillerCost(targetSide, s, m)
		for _, w := range s.words[m.start:m.end] {
			agrees := slices.ContainsFunc(source.marks, func(own mark) bool {
				return own.slot == m.slot && slices.ContainsFunc(w.links, func(at int) bool { return own.start <= at && at < own.end })
			})
			if agrees {
				cost -= linkReward
			} else if len(w.links) > 0 {
				cost += strangeCost
			}
		}
		return cost
	}
}
