package coverage

import (
	"slices"

	"github.com/alewright/alewright/internal/container"
	"github.com/alewright/alewright/internal/translate/chart"
)

// goal is some sentences that are covered once all of some candidates are approved.
type goal struct {
	needs     []chart.Origin
	sentences int
}

// promise is what a sentence counts for in a step that brings it nearer without completing it. Higher
// favours candidates that many sentences share, and lower those that finish some at once.
const promise = 0.05

// order returns steps that reach all goals, each with the candidates that it adds and the
// sentences that they complete. It always takes the goal that brings the most for each decision.
func order(goals []goal) []goal {
	p := planner{wantedBy: map[chart.Origin][]int{}, finishes: map[chart.Origin]int{}, demand: map[chart.Origin]float64{}}
	for i, g := range goals {
		p.goals = append(p.goals, goal{slices.Clone(g.needs), g.sentences})
		for _, need := range g.needs {
			p.wantedBy[need] = append(p.wantedBy[need], i)
			p.demand[need] += float64(g.sentences) / float64(len(g.needs))
		}
	}
	for i := range goals {
		p.offer(i)
	}
	var steps []goal
	for p.waiting.Len() > 0 {
		// A goal is offered again whenever it comes nearer. By the time that its earlier offers come up, it needs nothing.
		step := goal{needs: slices.Clone(p.goals[p.waiting.Take().Index].needs)}
		for _, need := range step.needs {
			step.sentences += p.approve(need)
		}
		if len(step.needs) > 0 {
			steps = append(steps, step)
		}
	}
	return steps
}

type planner struct {
	goals    []goal // with the needs that they still have
	wantedBy map[chart.Origin][]int
	finishes map[chart.Origin]int     // the sentences that lack only this candidate
	demand   map[chart.Origin]float64 // the sentences that lack it, each shared among all its needs
	waiting  container.Agenda
}

// offer puts a goal on the agenda, at the sentences that it brings for each decision that it still needs.
func (p *planner) offer(i int) {
	g := p.goals[i]
	worth := float64(g.sentences)
	if len(g.needs) == 1 {
		p.finishes[g.needs[0]] += g.sentences
		worth = float64(p.finishes[g.needs[0]])
	}
	for _, need := range g.needs {
		worth += promise * p.demand[need]
	}
	p.waiting.Add(i, worth/float64(len(g.needs)))
}

// approve returns the number of sentences that a candidate completes.
func (p *planner) approve(candidate chart.Origin) (sentences int) {
	for _, i := range p.wantedBy[candidate] {
		g := &p.goals[i]
		g.needs = slices.DeleteFunc(g.needs, func(o chart.Origin) bool { return o == candidate })
		if len(g.needs) == 0 {
			sentences += g.sentences
		} else {
			p.offer(i)
		}
	}
	return sentences
}
