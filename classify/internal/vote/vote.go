// Package vote guesses a word's label from those of known words.
//
// Several views of all the words go in, with the labels of some. In each view the nearest known
// words vote, and a kernel ridge regression looks at all views at once. A log-linear model weighs
// these against each other and against the caller's own hints. Its weights are fitted on the
// known words, each left out in turn, so out come probabilities that mean what they say.
package vote

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/alewright/alewright/classify/internal/space"
	"github.com/alewright/alewright/internal/parallel"
)

const (
	// sharpness is the power of a cosine that a vote weighs. Higher listens to fewer words.
	sharpness = 3
	// doubt is the weight of votes at which a view is believed as much as the labels' frequencies.
	doubt = 0.05
	// hintDoubt is the same for a hint.
	hintDoubt = 0.5
)

// maxFitted is the most known words that the regression and the weights are fitted on. Time grows with its cube.
const maxFitted = 800

// Example is a known word.
type Example struct {
	Word, Label int
	Batch       int // the words of a batch are left out together
	// Probe is the word as it would look if it were new, with less known of it, or 0 if that is no different.
	// The weights are fitted on the probes, so that they suit the words which will be guessed.
	Probe int
}

// Hint is evidence from outside the views.
type Hint struct {
	// Votes returns a weight for each label, or nil. It must not look at the labels of the word's own batch.
	Votes func(word int) []float64
	// Trust is its weight where the known words say nothing of its worth.
	Trust float64
}

// Model guesses labels. It is safe for concurrent use.
type Model struct {
	views    [][]space.Vector
	indexes  []*space.Index
	hints    []Hint
	examples []Example
	prior    []float64
	ridge    ridge
	cases    []leftOut // in the order of ridge.examples
	weights  []float64 // of the views, the hints, the regression and the prior
}

// Guess is what a model makes of a word.
type Guess struct {
	Probabilities []float64   // of each label
	Support       [][]float64 // for each view and then each hint, the log odds that it adds to each label
	cosines       [][]float64
}

// Fit returns a model for the labels below a number. A view has a vector for each word.
func Fit(views [][]space.Vector, hints []Hint, examples []Example, labels int) *Model {
	m := &Model{views: views, hints: hints, examples: examples, prior: make([]float64, labels)}
	floats.AddConst(1, m.prior)
	for _, e := range examples {
		m.prior[e.Label]++
	}
	floats.Scale(1/floats.Sum(m.prior), m.prior)
	for _, view := range views {
		known := make([]space.Vector, len(examples))
		for i, e := range examples {
			known[i] = view[e.Word]
		}
		m.indexes = append(m.indexes, space.NewIndex(known))
	}
	fitted := make([]int, min(len(examples), maxFitted))
	for i := range fitted {
		fitted[i] = i * len(examples) / len(fitted)
	}
	cases, kernel := make([]leftOut, len(fitted)), make([][]float64, len(fitted))
	m.ridge.examples = fitted
	parallel.For(len(fitted), func(i int) {
		e := examples[fitted[i]]
		cosines := m.cosines(e.Word)
		kernel[i] = m.ridge.kernel(cosines)
		word := cmp.Or(e.Probe, e.Word)
		if word != e.Word {
			cosines = m.cosines(word)
		}
		m.hide(e.Batch, cosines)
		cases[i] = leftOut{e, m.opinions(word, cosines), m.ridge.kernel(cosines)}
	})
	m.ridge.fit(kernel, cases, m.prior)
	for i := range cases {
		cases[i].opinions = append(cases[i].opinions, m.ridge.scoresWithout(cases[i].Batch, cases[i].kernel, labels), logs(m.prior))
	}
	m.cases, m.weights = cases, fitWeights(cases, m.defaultWeights())
	return m
}

// hide takes the known words of a batch out of a word's cosines.
func (m *Model) hide(batch int, cosines [][]float64) {
	for _, view := range cosines {
		for n, other := range m.examples {
			if other.Batch == batch {
				view[n] = 0
			}
		}
	}
}

// Right returns the share of the known words that got their own label when they were left out. It passes
// over those that have the label except, which may be -1.
func (m *Model) Right(except int) float64 {
	var words, right float64
	for _, t := range m.cases {
		if t.Label == except {
			continue
		}
		if words++; floats.MaxIdx(combine(t.opinions, m.weights)) == t.Label {
			right++
		}
	}
	return right / max(1, words)
}

// The weights that fitting starts from and is drawn back to.
const viewTrust, ridgeTrust = 0.25, 2

func (m *Model) defaultWeights() []float64 {
	weights := slices.Repeat([]float64{viewTrust}, len(m.views))
	for _, h := range m.hints {
		weights = append(weights, h.Trust)
	}
	return append(weights, ridgeTrust, 1)
}

func (m *Model) cosines(word int) [][]float64 {
	cosines := make([][]float64, len(m.views))
	for v, view := range m.views {
		cosines[v] = m.indexes[v].Cosines(view[word])
	}
	return cosines
}

// opinions returns, for each view and hint, how much likelier than usual it finds each label, as a logarithm.
func (m *Model) opinions(word int, cosines [][]float64) (all [][]float64) {
	add := func(votes []float64, doubt float64) {
		opinion, total := make([]float64, len(m.prior)), floats.Sum(votes)
		for label, v := range votes {
			opinion[label] = math.Log((v/m.prior[label] + doubt) / (total + doubt))
		}
		all = append(all, opinion)
	}
	for _, view := range cosines {
		votes := make([]float64, len(m.prior))
		for i, cosine := range view {
			if cosine > 0 {
				votes[m.examples[i].Label] += math.Pow(cosine, sharpness)
			}
		}
		add(votes, doubt)
	}
	for _, h := range m.hints {
		add(h.Votes(word), hintDoubt)
	}
	return all
}

// Guess returns the probability of each label for a word.
func (m *Model) Guess(word int) Guess {
	cosines := m.cosines(word)
	return m.guess(word, cosines, m.ridge.scores(m.ridge.kernel(cosines), len(m.prior)))
}

// Recall is like Guess for a known word, as if its batch were not known.
func (m *Model) Recall(e Example) Guess {
	cosines := m.cosines(e.Word)
	m.hide(e.Batch, cosines)
	return m.guess(e.Word, cosines, m.ridge.scoresWithout(e.Batch, m.ridge.kernel(cosines), len(m.prior)))
}

func (m *Model) guess(word int, cosines [][]float64, regression []float64) Guess {
	g := Guess{cosines: cosines, Support: m.opinions(word, cosines)}
	g.Probabilities = combine(append(g.Support, regression, logs(m.prior)), m.weights)
	for i, opinion := range g.Support {
		floats.Scale(max(0, m.weights[i]), opinion)
	}
	return g
}

// Nearest returns the known word that is most like a guessed one in a view, among those with a
// label, and its cosine. That is 0 if there is none.
func (m *Model) Nearest(g Guess, view, label int) (word int, cosine float64) {
	for i, x := range g.cosines[view] {
		if x > cosine && m.examples[i].Label == label {
			word, cosine = m.examples[i].Word, x
		}
	}
	return word, cosine
}

func logs(xs []float64) []float64 {
	ys := make([]float64, len(xs))
	for i, x := range xs {
		ys[i] = math.Log(x)
	}
	return ys
}
