// Package candidate defines what learning proposes and a translator decides on.
//
// The learning stages make candidates, the bank stores them, review turns them into lines
// of the grammar and the tables, and the engine uses the undecided ones in a draft.
package candidate

import (
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
)

// Kind says what approving a candidate adds to the project.
type Kind string

// The kinds of candidate. Word and NewWord add a lexicon row, the others an entry.
const (
	Word       Kind = "word"       // a word or short term that past translations contain
	NewWord    Kind = "new-word"   // a word of a new text, with a suggested class and translation
	Phrase     Kind = "phrase"     // fixed words, less than a sentence
	Sentence   Kind = "sentence"   // a whole sentence
	Template   Kind = "template"   // words around slots
	Join       Kind = "join"       // the cut points between the parts of a sentence
	Correction Kind = "correction" // a wording to avoid, with its repair
	Fragment   Kind = "fragment"   // draft material, which is never in the queue
)

// Learned returns the kinds that learning proposes, and replaces each time. New words come from a new text, and stay.
func Learned() []Kind { return []Kind{Word, Phrase, Template, Join, Sentence, Correction} }

// Evidence is what past translations say for a candidate, as logarithms of probabilities.
// The weight that approval writes to the grammar is a weighted geometric mean of them.
type Evidence [Measures]float32

// The measures in Evidence.
const (
	Forward         = iota // of the target given the source, recent translations counting most
	Backward               // of the source given the target
	LexicalForward         // of the target's words given the source's
	LexicalBackward        // of the source's words given the target's
	Precision              // that a past sentence which the source pattern matches bears it out
	Recency                // how much its latest example still counts
	Measures               // how many there are
)

// Candidate is a proposed entry or lexicon row, with what speaks for and against it.
type Candidate struct {
	ID       string // from the content alone, so a decision outlives relearning
	Kind     Kind
	From, To string // the languages that it was learned between

	Entry *ale.Entry // exactly one of Entry and Row is set; either carries its weight
	Row   *lexicon.Row

	// Forms and Features are the lines of the other two tables that come with it, such as
	// the classes that it names, parents first. They are not decisions of their own.
	Forms    []lexicon.Form
	Features []lexicon.Feature

	Support    int     // past sentences that bear it out
	Confidence float64 // that it is right where its source side matches
	Evidence   Evidence
	Gain       float64  // the share of future sentences that it adds to those above it in the queue
	Needs      []string // IDs of the candidates that fill its slots in its examples
	Replaces   string   // ID of an approved entry or row that newer translations contradict, or of the row that it upgrades

	Slots []Slot // of a template or join, in the order of its source pattern

	Examples        []int64 // IDs of pairs in the bank, latest first
	CounterExamples []int64 // pairs whose source it matches and whose translation differs
}

// Slot is a variable of an entry, with what stood there in past sentences.
type Slot struct {
	Variable string
	Fillers  []Filler // the commonest, most frequent first
}

// Filler is a word or phrase that filled a slot.
type Filler struct {
	Source, Target string
	Count          int // distinct past sentences
}
