package generalise

import (
	"math"
	"slices"

	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/container"
)

const (
	// missingRuleDiscount scales a derivation's gain for each of its rules that is not yet approved. Near 0 only
	// finished sentences count, and near 1 the queue starts many that it does not finish.
	missingRuleDiscount = 0.5
	// rivalry is how far a way is discounted by the rivals of its rules, which may win in its place.
	rivalry = 0.5
)

// maxPath is the most rules in a way that the queue works towards. Longer ones are seldom right,
// and the time to order the queue grows with its square.
const maxPath = 12

// queue orders rules greedily by the weight of the sentences that each brings within reach.
type queue struct {
	paths   [][]path // for each example
	serves  [][]int  // for each rule, the examples with a path through it
	gains   []float64
	taken   []bool
	waiting container.Agenda // a rule stands in it once for each gain that it has had
	best    map[int32]float64
	changed []int32
}

// path is a way whose rules were all kept.
type path struct {
	rules []int32
	worth float64
}

// order returns the rules in the order for review, and the share of sentences that each completes.
func (g *grammar) order() (order []*rule, gains []float64) {
	q := queue{
		paths: make([][]path, len(g.examples)), serves: make([][]int, len(g.rules)),
		gains: make([]float64, len(g.rules)), taken: make([]bool, len(g.rules)), best: map[int32]float64{},
	}
	var total float64
	for i, ways := range g.ways {
		total += g.examples[i].Weight()
		for _, w := range ways {
			if p, ok := g.path(w); ok && len(p.rules) <= maxPath {
				q.add(i, p)
			}
		}
		q.offer(i, 1)
	}
	for n, r := range g.rules {
		const tieBreak = 1e-6 // orders the rules that complete nothing
		q.gains[n] += r.utility * tieBreak
		q.waiting.Add(n, q.gains[n])
	}
	for q.waiting.Len() > 0 {
		if next := q.waiting.Take(); !q.taken[next.Index] && next.Worth == q.gains[next.Index] {
			order, gains = append(order, g.rules[next.Index]), append(gains, q.take(int32(next.Index))/total)
		}
	}
	return order, gains
}

func (g *grammar) path(w way) (path, bool) {
	p := path{worth: w.worth}
	for _, key := range w.rules {
		if n := g.index.Get(key); n >= 0 {
			p.rules = append(p.rules, n)
			p.worth *= math.Exp(rivalry * float64(g.rules[n].evidence[candidate.Forward]))
		} else if g.idle.Get(key) < 0 {
			return path{}, false
		}
	}
	return p, true
}

func (q *queue) add(example int, p path) {
	q.paths[example] = append(q.paths[example], p)
	for _, n := range p.rules {
		if served := q.serves[n]; len(served) == 0 || served[len(served)-1] != example {
			q.serves[n] = append(served, example)
		}
	}
}

// value returns what a path is worth now, and whether all its rules are taken.
func (q *queue) value(p path) (value float64, done bool) {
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
