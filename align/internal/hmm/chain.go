package hmm

import "github.com/alewright/alewright/internal/container"

// window is the longest jump with a probability of its own; longer ones share one. Wider
// models reordering better, and the time for a sentence grows with it.
const window = 5

// jumps holds a weight for each distance from -window to window, and last for all the others.
type jumps [2*window + 2]float64

const far = 2*window + 1

// bucket returns the index in jumps of a distance.
func bucket(distance int) int {
	if distance < -window || distance > window {
		return far
	}
	return distance + window
}

// chain is one direction's hidden Markov model over one sentence pair. Its states are the
// words of one side; it emits the words of the other in order. A word may also come from
// no state, and the chain then stays where it was.
type chain struct {
	states, steps int
	emit          []float64 // by step, then state
	null          []float64 // by step
	posterior     []float64 // by step, then state

	// The working memory of sequential.
	forward  []float64 // by step, then state: the probability of the words so far, scaled to sum to one
	moved    []float64 // the part of forward, before scaling, in which the state emitted the step's word
	scale    []float64 // by step: the factor that scaled forward
	backward []float64 // by state: the probability of the words after the step at hand, scaled alike
	leave    []float64 // by state: one over the total weight of the jumps from it
	from, to []float64 // by state: the mass before and after a jump
}

func (c *chain) reset(states, steps int) {
	c.states, c.steps = states, steps
	c.emit, c.posterior = container.Resize(c.emit, states*steps), container.Resize(c.posterior, states*steps)
	c.forward, c.moved = container.Resize(c.forward, states*steps), container.Resize(c.moved, states*steps)
	c.null, c.scale = container.Resize(c.null, steps), container.Resize(c.scale, steps)
	c.backward, c.leave = container.Resize(c.backward, states), container.Resize(c.leave, states)
	c.from, c.to = container.Resize(c.from, states), container.Resize(c.to, states)
}

func (c *chain) row(table []float64, step int) []float64 {
	return table[step*c.states : (step+1)*c.states]
}

// independent finds the posteriors when every state is as likely as any other: IBM model 1.
func (c *chain) independent() {
	for step := range c.steps {
		emit, total := c.row(c.emit, step), c.null[step]*float64(c.states)
		for _, e := range emit {
			total += e
		}
		for i, e := range emit {
			c.posterior[step*c.states+i] = e / total
		}
	}
}

// sequential finds the posteriors by the forward-backward algorithm, and adds the expected jumps to seen.
func (c *chain) sequential(weights, seen *jumps) {
	for i := range c.states {
		total := weights[far] * float64(c.states)
		for k := max(0, i-window); k <= min(c.states-1, i+window); k++ {
			total += weights[k-i+window] - weights[far]
		}
		c.leave[i] = 1 / total
	}
	c.forwardPass(weights)
	c.backwardPass(weights, seen)
}

func (c *chain) forwardPass(weights *jumps) {
	for step := range c.steps {
		forward, moved, emit := c.row(c.forward, step), c.row(c.moved, step), c.row(c.emit, step)
		if step == 0 {
			var total float64
			for i := range c.states {
				total += weights[bucket(i+1)]
			}
			for i := range c.states {
				c.to[i] = weights[bucket(i+1)] / total
				forward[i] = c.to[i] * c.null[0]
			}
		} else {
			for i, f := range c.row(c.forward, step-1) {
				c.from[i], forward[i] = f*c.leave[i], f*c.null[step]
			}
			spread(c.to, c.from, weights)
		}
		var total float64
		for i := range forward {
			moved[i] = c.to[i] * emit[i]
			forward[i] += moved[i]
			total += forward[i]
		}
		c.scale[step] = 1 / total
		for i := range forward {
			forward[i] *= c.scale[step]
		}
	}
}

// spread moves the mass in from by every jump.
func spread(to, from []float64, weights *jumps) {
	var total float64
	for _, f := range from {
		total += f
	}
	for k := range to {
		sum, near := 0.0, 0.0
		for i := max(0, k-window); i <= min(len(from)-1, k+window); i++ {
			sum += from[i] * weights[k-i+window]
			near += from[i]
		}
		to[k] = sum + max(0, total-near)*weights[far]
	}
}

func (c *chain) backwardPass(weights, seen *jumps) {
	for i := range c.backward {
		c.backward[i] = weights[bucket(c.states-i)]
	}
	var total float64
	for i, f := range c.row(c.forward, c.steps-1) {
		total += f * c.backward[i]
	}
	for i := range c.backward {
		c.backward[i] /= total
	}
	for step := c.steps - 1; step >= 0; step-- {
		var arriving float64
		for i, b := range c.backward {
			c.posterior[step*c.states+i] = c.moved[step*c.states+i] * b * c.scale[step]
			c.to[i] = c.emit[step*c.states+i] * b * c.scale[step]
			arriving += c.to[i]
		}
		if step == 0 {
			return
		}
		for i, f := range c.row(c.forward, step-1) {
			leaving, sum, near := f*c.leave[i], 0.0, 0.0
			first, last := max(0, i-window), min(c.states-1, i+window)
			for k := first; k <= last; k++ {
				p := weights[k-i+window] * c.to[k]
				seen[k-i+window] += leaving * p
				sum += p
				near += c.to[k]
			}
			beyond := max(0, arriving-near) * weights[far]
			seen[far] += leaving * beyond / float64(max(1, c.states-(last-first+1)))
			c.backward[i] = (sum+beyond)*c.leave[i] + c.backward[i]*c.null[step]*c.scale[step]
		}
	}
}
