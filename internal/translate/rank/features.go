// Package rank chooses among the translations that a grammar allows, and says how sure it is.
//
// Past translations go in; out come a target n-gram model, the weights of a log-linear model
// over the features of a derivation, and a logistic model of whether the winner is right.
// The weights and the confidence are fitted on sentences that the grammar has not seen.
package rank

import (
	"math"

	"github.com/alewright/alewright/generalise/candidate"
)

// Feature is one thing that is counted or summed over a derivation.
type Feature int

// The features. The first are the measures of [candidate.Evidence], in its order.
const (
	Rarity      Feature = candidate.Measures + iota // one over the support of each learned entry
	Entries                                         // learned entries and rows
	Slots                                           // the slots that they fill
	Whole                                           // one entry without slots is the sentence
	WholeWeight                                     // and this is its forward evidence
	Words                                           // target words
	Fluency                                         // log probability under the n-gram model
	Joins                                           // units side by side, with no entry
	InnerJoins                                      // the same inside a slot
	Swaps                                           // two units in the opposite order, with no entry
	Unknown                                         // words left as they are
	Names                                           // those of them that look like names
	Singular                                        // the number one where any number was learned
	Guesses                                         // words translated by analogy
	Analogy                                         // the log probability of their guesses
	Loans                                           // pieces that the bank supplies
	Likeness                                        // how like the input their sentences are
	LoanWords                                       // the words of those that come from another sentence than the input
	LoanRivals                                      // the log of how often the rarest words of each occur elsewhere
	Unlinked                                        // those of them that translate no source word
	Echo                                            // word pairs shared with the translations of like sentences
	Context                                         // how much likelier the rest of the sentence makes the words
	Variants                                        // known words in a form that they have not had
	Mistyped                                        // learned entries with a unit of another class in a slot, or of none
	OtherForms                                      // words in a listed form that no entry asks for
	Crossings                                       // the words of regents beyond their first, where a modifier moves to their other side
	Fragments                                       // pieces of draft material
	Derived                                         // the grammar derives the whole sentence
	Shapes                                          // how well the shapes fit of neighbours that have not been seen together
	Capitals                                        // copied words in capitals, by how often past translations copy such
	Consensus                                       // how much other derivations of the same words add to its probability, as a log
	Unpaired                                        // brackets without a partner

	// The rest order hand-written entries, and are never tuned.

	Written  // source words that hand-written entries and rows account for
	Literals // literals and lexemes
	Depth    // of the classes that slots ask for
	Order    // lower where earlier entries apply first

	Features
	tunable = Written
)

var featureNames = [Features]string{
	"forward", "backward", "lexical_forward", "lexical_backward", "precision", "recency",
	"rarity", "entries", "slots", "whole", "whole_weight", "words", "fluency", "joins", "inner_joins",
	"swaps", "unknown", "names", "singular", "guesses", "analogy", "loans", "likeness", "loan_words", "loan_rivals", "unlinked", "echo", "context", "variants",
	"mistyped", "other_forms", "crossings", "fragments", "derived", "shapes", "capitals", "consensus", "unpaired",
	"written", "literals", "depth", "order",
}

// Vector holds a value for each feature: what a derivation has, or what the model pays for it.
type Vector [Features]float64

// Dot returns the score of features under weights.
func (v *Vector) Dot(weights *Vector) float64 {
	var sum float64
	for i, x := range v {
		sum += x * weights[i]
	}
	return sum
}

// Reference returns the weights that give the order of the reference algorithm: fewest units,
// then fewest unknown words, most literals, deepest classes and earliest entries.
func Reference() Vector {
	return Vector{
		Joins: -1e4, InnerJoins: -1e4, Swaps: -1e5, Unknown: -200, Guesses: -100,
		Literals: 1, Depth: 0.01, Order: -1e-9,
	}
}

// Default returns the weights that tuning starts from and is drawn back to. They serve as they
// are where there are too few past sentences to tune on.
func Default() Vector {
	return Vector{
		candidate.Forward: 0.55, candidate.Backward: 0.65, candidate.LexicalForward: 0.2,
		candidate.LexicalBackward: 0.45, candidate.Precision: 0.4, candidate.Recency: 0.1,
		Rarity: -0.3, Entries: -0.3, Whole: 4, WholeWeight: 1, Words: 0.8, Fluency: 0.6,
		Joins: -0.7, InnerJoins: -0.9, Swaps: -4, Unknown: -6.5, Names: 3, Singular: -1,
		Guesses: -2, Analogy: 0.5, Loans: -1.4, LoanRivals: -0.4, Likeness: 1.5, LoanWords: -0.15, Unlinked: -0.2, Echo: 0.2, Context: 0.6, Variants: 2,
		Mistyped: -1.2, OtherForms: -0.8, Crossings: -1, Derived: 1, Shapes: 0.6, Capitals: 5, Consensus: 0.5, Unpaired: -4,
		Written: 6, Literals: 0.1, Depth: 0.001, Order: -1e-10,
	}
}

// Weight sums up evidence as the one number that the grammar's files hold. It is the geometric
// mean of the measures under these weights, so an entry scores the same with either.
func (v *Vector) Weight(evidence candidate.Evidence) float64 {
	var sum, total float64
	for i, e := range evidence {
		sum += v[i] * float64(e)
		total += v[i]
	}
	return math.Exp(sum / total)
}

// Evidence is the inverse of [Vector.Weight]: every measure says what the weight says.
func Evidence(weight float64) candidate.Evidence {
	var evidence candidate.Evidence
	for i := range evidence {
		evidence[i] = float32(math.Log(weight))
	}
	return evidence
}
