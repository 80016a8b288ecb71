package vote

import (
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/optimize"
)

const (
	// shrinkage is the ridge, against a kernel whose diagonal is about one. More gives smoother guesses.
	shrinkage = 0.3
	// leastSpread is how far a small weight is expected to stray from its default; a larger one may
	// stray by its own size. Less keeps a lexicon of a few words from teaching accidents, and slows
	// what a large one teaches.
	leastSpread = 0.15
)

// leftOut is what the views and hints made of a known word that was left out.
type leftOut struct {
	Example
	opinions [][]float64
	kernel   []float64 // its row
}

// ridge is a kernel ridge regression from the mean cosine of the views to the labels.
type ridge struct {
	examples     []int
	coefficients mat.Dense           // a row for each example; empty if there are none
	influences   map[int][]influence // by batch
}

// influence is what one example of a batch adds to the coefficients: the outer product of the two.
type influence struct {
	reach     []float64 // its row of the inverse of the kernel
	residuals []float64 // its error for each label when the batch is left out
}

func (r *ridge) kernel(cosines [][]float64) []float64 {
	row := make([]float64, len(r.examples))
	for _, view := range cosines {
		for i, example := range r.examples {
			row[i] += view[example] / float64(len(cosines))
		}
	}
	return row
}

// fit finds the coefficients, and what each batch adds to them.
func (r *ridge) fit(kernel [][]float64, cases []leftOut, prior []float64) {
	n := len(kernel)
	if n == 0 {
		return
	}
	system, wanted := mat.NewSymDense(n, nil), mat.NewDense(n, len(prior), nil)
	for i, row := range kernel {
		row[i] += shrinkage
		for j := i; j < n; j++ {
			system.SetSym(i, j, row[j])
		}
		floats.AddScaled(wanted.RawRowView(i), -1, prior)
		wanted.RawRowView(i)[cases[i].Label]++
	}
	var factors mat.Cholesky
	var inverse mat.SymDense
	if !factors.Factorize(system) || factors.InverseTo(&inverse) != nil {
		return // the votes decide alone
	}
	r.coefficients.Mul(&inverse, wanted)
	batches := map[int][]int{}
	for i, t := range cases {
		batches[t.Batch] = append(batches[t.Batch], i)
	}
	r.influences = map[int][]influence{}
	for number, batch := range batches {
		// A batch's errors are its coefficients divided by its block of the inverse, so nothing is fitted again.
		var block mat.SymDense
		var residuals mat.Dense
		block.SubsetSym(&inverse, batch)
		own := mat.NewDense(len(batch), len(prior), nil)
		for n, i := range batch {
			own.SetRow(n, r.coefficients.RawRowView(i))
		}
		if residuals.Solve(&block, own) == nil {
			for n, i := range batch {
				r.influences[number] = append(r.influences[number], influence{mat.Row(nil, i, &inverse), residuals.RawRowView(n)})
			}
		}
	}
}

// scores returns the score of each label for a word, given its row of the kernel.
func (r *ridge) scores(kernel []float64, labels int) []float64 {
	scores := make([]float64, labels)
	if !r.coefficients.IsEmpty() {
		for i, k := range kernel {
			floats.AddScaled(scores, k, r.coefficients.RawRowView(i))
		}
	}
	return scores
}

// scoresWithout returns the scores as they would be had a batch been left out.
func (r *ridge) scoresWithout(batch int, kernel []float64, labels int) []float64 {
	scores := r.scores(kernel, labels)
	for _, in := range r.influences[batch] {
		floats.AddScaled(scores, -floats.Dot(kernel, in.reach), in.residuals)
	}
	return scores
}

// combine returns the probabilities that weighted opinions give the labels.
func combine(opinions [][]float64, weights []float64) []float64 {
	p := make([]float64, len(opinions[0]))
	for i, opinion := range opinions {
		floats.AddScaled(p, weights[i], opinion)
	}
	total := floats.LogSumExp(p)
	for label := range p {
		p[label] = math.Exp(p[label] - total)
	}
	return p
}

// fitWeights returns the weights under which the cases' own labels are likeliest.
func fitWeights(cases []leftOut, defaults []float64) []float64 {
	pull := func(i int) float64 { return math.Pow(max(leastSpread, defaults[i]), -2) }
	problem := optimize.Problem{
		Func: func(weights []float64) (loss float64) {
			for i, w := range weights {
				loss += pull(i) * (w - defaults[i]) * (w - defaults[i]) / 2
			}
			for _, t := range cases {
				loss -= math.Log(max(math.SmallestNonzeroFloat64, combine(t.opinions, weights)[t.Label]))
			}
			return loss
		},
		Grad: func(gradient, weights []float64) {
			for i, w := range weights {
				gradient[i] = pull(i) * (w - defaults[i])
			}
			for _, t := range cases {
				p := combine(t.opinions, weights)
				for i, opinion := range t.opinions {
					gradient[i] += floats.Dot(p, opinion) - opinion[t.Label]
				}
			}
		},
	}
	// A line search that stalls at the minimum is reported as an error, with the best weights found.
	result, _ := optimize.Minimize(problem, defaults, &optimize.Settings{MajorIterations: 60, GradientThreshold: 1e-2}, &optimize.LBFGS{})
	if result == nil || floats.HasNaN(result.X) {
		return defaults
	}
	return result.X
}
