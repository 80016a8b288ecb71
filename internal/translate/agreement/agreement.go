// Package agreement finds the words of a translation that fail to agree, as blanc does after jupe.
//
// The rival translations of each source word and some target sentences go in. Out comes a model
// that knows the form which a word's controller calls for, even if the two have never met.
//
// Rivals that differ only in their endings are a paradigm. Wherever one of them stands, it is
// taken to follow one controller near it, or none. A controller belongs to a class, which in
// French comes out as a gender and a number, and the class chooses the form. Neither controllers
// nor classes are given: the classes are found by collapsed variational Bayes (CVB0), in turns
// with a log-linear model of where a controller stands. Forms that are missing are made by analogy.
package agreement

import (
	"math"
	"slices"

	"github.com/alewright/alewright/engine/phrase"
)

// Model is what some sentences show about agreement. The zero Model finds no fault. Its fields
// are exported for encoding/gob.
type Model struct {
	Paradigms   paradigms
	Controllers map[string]shares // the class of each word that was seen to control another
	Endings     map[string]shares // that of other words, by their last letters
	Attention   attention
}

// Clash is a word that is not in the form which its controller calls for.
type Clash struct {
	At, Controller int
	Form           string
	Odds           float64 // the log of how much likelier that form is
}

const (
	// minCalled is the least probability at which a form is called for. Lower mends more words, and more wrongly.
	minCalled = 0.6
	// slip is the probability that a translator uses any form anywhere. It bounds the odds of a clash.
	slip = 0.01
)

// Clashes returns the words that fail to agree. To mend one changes nothing about the others.
func (m *Model) Clashes(words []phrase.Word) (clashes []Clash) {
	s := m.Paradigms.read(words)
	var places []place
	var weights []float32
	for i, w := range s {
		if w.paradigm == none {
			continue
		}
		places = s.appendPlaces(places[:0], i)
		weights = m.Attention.appendWeights(weights[:0], places)
		controller := places[slices.Index(weights, slices.Max(weights))].at
		if controller == none {
			continue
		}
		wanted := m.wanted(s, places, weights)
		forms := m.Paradigms.Forms[w.paradigm]
		own := forms[w.form].Likely.dot(&wanted)
		best, most := w.form, own
		for f := range forms {
			if p := forms[f].Likely.dot(&wanted); p > most {
				best, most = f, p
			}
		}
		if best != w.form && most >= minCalled {
			clashes = append(clashes, Clash{w.at, s[controller].at, forms[best].Text, math.Log(float64((most + slip) / (own + slip)))})
		}
	}
	return clashes
}

// wanted returns the class that a word must agree with, given how likely each place is to hold its controller.
func (m *Model) wanted(s sentence, places []place, weights []float32) (wanted shares) {
	for n, p := range places {
		if p.at == none {
			wanted[free] += weights[n]
		} else {
			class := m.classOf(s[p.at].text)
			wanted.add(&class, weights[n])
		}
	}
	return wanted
}

func (m *Model) classOf(word string) shares {
	if class, ok := m.Controllers[word]; ok {
		return class
	}
	var class shares
	for _, ending := range endings(word) {
		if longer, ok := m.Endings[ending]; ok {
			class = longer
		}
	}
	return class
}
