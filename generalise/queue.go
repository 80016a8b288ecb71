package generalise

import (
	"slices"

	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/container"
)

const (
	// missingRuleDiscount scales a derivation's gain for each of its rules that is not yet approved. Near 0 only
	// finished sentences count, and near 1 the queue starts many that it does not finish.
	missingRuleDiscount = 0.5
)

// maxPath is the most rules in a way that the queue works towards. Longer ones are seldom right,
// and the time to order the queue grows with its square.
const maxPath = 20

// queue orders rules greedily by the weight of the sentences that each brings within reach.
type queue struct {
	paths   [][]way // for each example
	serves  [][]int // for each rule, the examples with a path through it
	gains   []float64
	taken   []bool
	waiting container.Agenda // a rule stands in it once for each gain that it has had
	best    map[int32]float64
	changed []int32
}

// way is a set of candidates that gives an example's translation.
type way struct {
	rules []int32
	worth float64 // the weight of the future sentences that the example stands for, if this way reaches them
}

// ordered returns the candidates in the order for review, each with the share of sentences that it completes.
// An entry that refers to the clauses comes after the first of them, and is dropped if there is none.
func (p *proposal) ordered(ways [][]way) (order []candidate.Candidate) {
	q := queue{
		paths: make([][]way, len(ways)), serves: make([][]int, len(p.all)),
		gains: make([]float64, len(p.all)), taken: make([]bool, len(p.all)), best: map[int32]float64{},
	}
	var total float64
	for i := range ways {
		total += p.examples[i].Weight()
		for _, w := range ways[i] {
			if len(w.rules) <= maxPath {
				q.add(i, w)
			}
		}
		q.offer(i, 1)
	}
	for n := range p.all {
		const tieBreak = 1e-6 // orders the candidates that complete nothing
		q.gains[n] += float64(p.all[n].Support) * p.all[n].Confidence * tieBreak
		if !p.idle[n] {
			q.waiting.Add(n, q.gains[n])
		}
	}
	var held []candidate.Candidate
	hasClause := false
	for q.waiting.Len() > 0 {
		next := q.waiting.Take()
		if q.taken[next.Index] || next.Worth != q.gains[next.Index] {
			continue
		}
		c := p.all[next.Index]
		c.Gain = q.take(int32(next.Index)) / total
		if toClauses, isClause := refers(c.Entry); toClauses && !hasClause {
			held = append(held, c)
		} else if order = append(order, c); isClause {
			order, held, hasClause = append(order, held...), nil, true
		}
	}
	return order
}

func (q *queue) add(example int, p way) {
	q.paths[example] = append(q.paths[example], p)
	for _, n := range p.rules {
		if served := q.serves[n]; len(served) == 0 || served[len(served)-1] != example {
			q.serves[n] = append(served, example)
		}
	}
}

// value returns what a path is worth now, and whether all its rules are taken.
func (q *queue) value(p way) (value float64, done bool) {
	value, done = p.worth, true
	for _, n := range p.rules {
		if !q.taken[n] {
			value, done = value*missingRuleDiscount, false
		}
	}
	return value, done
}

// offer adds what each rule would bring to an example to its gain, or with sign -1 takes it back.
// It returns the worth of the example's best finished path.
func (q *queue) offer(example int, sign float64) (finished float64) {
	for _, p := range q.paths[example] {
		if value, done := q.value(p); done {
			finished = max(finished, value)
		}
	}
	clear(q.best)
	for _, p := range q.paths[example] {
		value, _ := q.value(p)
		for _, n := range p.rules {
			if gain := value/missingRuleDiscount - max(value, finished); gain > q.best[n] && !q.taken[n] {
				q.best[n] = gain
			}
		}
	}
	for n, gain := range q.best {
		q.gains[n] += sign * gain
		q.changed = append(q.changed, n)
	}
	return finished
}

// take puts a rule in the order, and returns the weight of the sentences that it completes.
func (q *queue) take(n int32) (gain float64) {
	q.changed = q.changed[:0]
	for _, example := range q.serves[n] {
		gain -= q.offer(example, -1)
	}
	q.taken[n] = true
	for _, example := range q.serves[n] {
		gain += q.offer(example, 1)
	}
	slices.Sort(q.changed)
	for _, changed := range slices.Compact(q.changed) {
		q.waiting.Add(int(changed), q.gains[changed])
	}
	return max(0, gain)
}
