package rank

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

// Sign is something about a winning translation that tells whether a translator would keep it.
type Sign int

// The signs.
const (
	Always          Sign = iota // is one
	Posterior                   // the log of its probability among the translations found
	Lead                        // its score over the next best, up to a limit
	Length                      // the log of its source's words
	Pieces                      // the log of one more than its entries and joins
	Agreement                   // the sum of its entries' log weights
	Weakest                     // the least of them
	Rare                        // the sum of one over their support
	Remembered                  // one entry or past sentence gives all of it
	RememberedShare             // and this is the log of its share of that sentence's translations
	RememberedOnce              // and this is one over its support
	Surprise                    // its mean log probability under the n-gram model
	Seams                       // the log of one more than its pairs of adjacent words that no past translation has
	Assembled                   // some units stand side by side with no entry
	Guessed                     // some word or form was guessed
	Untranslated                // some word is left as it was, and is no name
	Named                       // some word is left as it was, and looks like a name
	Nearness                    // the likeness of the nearest past sentence
	Unechoed                    // the log of one more than its word pairs that like sentences lack
	Covered                     // the grammar derives it
	Irregular                   // the log of one more than its entries with a unit of the wrong class, and its forms that none asks for
	Signs
)

var signNames = [Signs]string{
	"always", "posterior", "lead", "length", "pieces", "agreement", "weakest", "rare", "remembered",
	"remembered_share", "remembered_once", "surprise", "seams", "assembled", "guessed", "untranslated",
	"named", "nearness", "unechoed", "covered", "irregular",
}

// Signals holds a value for each sign: what a translation shows, or what the model makes of it.
type Signals [Signs]float64

// DefaultTrust returns the coefficients that fitting starts from and is drawn back to.
func DefaultTrust() Signals {
	return Signals{
		Always: 1.8, Posterior: 0.8, Lead: 0.1, Length: -0.3, Agreement: 0.5, Weakest: 0.5, Rare: -0.5,
		Remembered: 0.6, RememberedShare: 0.6, RememberedOnce: -0.3, Surprise: 0.1, Seams: -0.8,
		Assembled: -0.4, Guessed: -0.9, Untranslated: -2.2, Named: -1, Nearness: 0.6, Unechoed: -0.3, Covered: 0.3, Irregular: -0.5,
	}
}

// WrittenTrust returns the coefficients for a grammar with nothing learned in it. No past
// translation has tested it, so they only say that its author is believed where it applies.
func WrittenTrust() Signals {
	return Signals{Always: 3, Posterior: 0.5, Assembled: -3, Guessed: -2, Untranslated: -4, Named: -2}
}

// Confidence returns the probability that a translation with some signals is right, under these coefficients.
func (trust *Signals) Confidence(signals *Signals) float64 {
	return 1 / (1 + math.Exp(-floats.Dot(trust[:], signals[:])))
}

// Outcome is a held-out sentence's winning translation, and whether it was right.
type Outcome struct {
	Signals Signals
	Right   bool
	Weight  float64
}

// trustPull is how strongly the coefficients are drawn to the defaults, in sentences.
const trustPull = 5.0

// FitTrust returns the coefficients of a logistic regression on outcomes.
func FitTrust(outcomes []Outcome) Signals {
	prior := DefaultTrust()
	return Signals(minimise(func(gradient, x []float64) (loss float64) {
		for s := range x {
			d := x[s] - prior[s]
			loss, gradient[s] = loss+trustPull*d*d/2, trustPull*d
		}
		for i := range outcomes {
			o := &outcomes[i]
			sign := -1.0
			if o.Right {
				sign = 1
			}
			margin := sign * floats.Dot(x, o.Signals[:])
			loss += o.Weight * (max(0, -margin) + math.Log1p(math.Exp(-math.Abs(margin))))
			floats.AddScaled(gradient, -o.Weight*sign/(1+math.Exp(margin)), o.Signals[:])
		}
		return loss
	}, prior[:]))
}
