// Package audit checks that a translation accounts for its source, and holds nothing else.
//
// A text and any translation of it go in, ours or a person's. Out come faults: a number, a code, a
// negation or a word that has no counterpart on the other side, a word written twice, or a number
// that can be read in two ways. What counts as a counterpart comes from the languages' habits, and
// from the word links of past translations.
package audit

import (
	"fmt"
	"slices"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text/segment"
)

// Kind names what a fault is about.
type Kind string

// The kinds of fault.
const (
	Number    Kind = "number"
	Unit      Kind = "unit" // or a currency
	Code      Kind = "code"
	Negation  Kind = "negation"
	Word      Kind = "word"
	Doubled   Kind = "doubled"
	Ambiguous Kind = "ambiguous" // the source's number can be read in two ways, whatever the translation does
)

// A Fault is something that is lost if it has only a Source, added if it has only a Target, and else changed.
type Fault struct {
	Kind           Kind
	Source, Target *Place
}

// A Place is a word, and its index in its text.
type Place struct {
	phrase.Word
	At int
}

// String says what is wrong, for a translator.
func (f Fault) String() string {
	switch {
	case f.Kind == Ambiguous:
		return fmt.Sprintf("%q can be read in two ways, and is left as it is", f.Source.Text)
	case f.Kind == Doubled:
		return fmt.Sprintf("%q is written twice", f.Target.Text)
	case f.Target == nil:
		return fmt.Sprintf("the %s %q has no counterpart in the translation", f.Kind, f.Source.Text)
	case f.Source == nil:
		return fmt.Sprintf("the %s %q has no counterpart in the source", f.Kind, f.Target.Text)
	}
	return fmt.Sprintf("the %s %q has become %q", f.Kind, f.Source.Text, f.Target.Text)
}

// The sides of a pair.
const (
	source = iota
	target
)

// Evidence is what past translations show about the words of each side. The zero Evidence leaves
// only the habits to go by. Its fields are exported so that it can be stored with encoding/gob.
type Evidence struct {
	Words     [2]map[string]usage
	Negations [2]map[string]force
	Repeats   map[string]bool // the target words that are rightly written twice
	Settled   map[uint64]bool // see settled.go
}

// Learn returns the evidence of some pairs with word links.
func Learn(pairs []align.Pair, from, to *token.Language) Evidence {
	e := Evidence{
		Words:     [2]map[string]usage{learnUsage(pairs, source), learnUsage(pairs, target)},
		Negations: learnNegations(pairs, [2]*token.Language{from, to}),
		Repeats:   learnRepeats(pairs),
	}
	e.Settled = e.learnSettled(pairs, [2]*token.Language{from, to})
	return e
}

// An Auditor checks translations in one direction. It is safe for concurrent use.
type Auditor struct {
	From, To *segment.Reader
	Evidence
}

// Texts returns the faults of a translation of any number of sentences. The spans of their words are those of the texts.
func (a Auditor) Texts(text, translation string) []Fault {
	var p [2][]phrase.Word
	var sentences []uint64
	for side, reader := range [2]*segment.Reader{a.From, a.To} {
		for _, tokens := range reader.Language.Split(reader.Language.Tokens([2]string{text, translation}[side])) {
			words := reader.Sentence(tokens).Words
			if p[side] = append(p[side], words...); side == source {
				sentences = append(sentences, shape(words))
			}
		}
	}
	return append(a.unsettled(a.pair(p[source], p[target]).facts(), sentences...), a.Wording(p[source], p[target])...)
}

// Facts returns the faults in the translation of one sentence that no choice of words excuses: those of every kind but [Word].
func (a Auditor) Facts(from, to []phrase.Word) []Fault {
	return a.unsettled(a.pair(from, to).facts(), shape(from))
}

// Wording returns the faults of the kind [Word].
func (a Auditor) Wording(from, to []phrase.Word) []Fault { return a.pair(from, to).wording() }

// pair is a text and its translation under audit.
type pair struct {
	*Evidence
	languages [2]*token.Language
	words     [2][]phrase.Word
}

func (a Auditor) pair(from, to []phrase.Word) pair {
	return pair{&a.Evidence, [2]*token.Language{a.From.Language, a.To.Language}, [2][]phrase.Word{from, to}}
}

func (p pair) facts() []Fault {
	return slices.Concat(p.negations(), p.numbers(), p.codes(), p.doubled(), p.ambiguous())
}

// faults returns those for the words of each side that have no counterpart. As far as both sides have some, they are changes.
func (p pair) faults(kind Kind, lone [2][]int) (faults []Fault) {
	place := func(side, n int) *Place {
		if n >= len(lone[side]) {
			return nil
		}
		return &Place{p.words[side][lone[side][n]], lone[side][n]}
	}
	for n := range max(len(lone[source]), len(lone[target])) {
		faults = append(faults, Fault{kind, place(source, n), place(target, n)})
	}
	return faults
}

func sides(p *align.Pair) [2][]phrase.Word { return [2][]phrase.Word{p.Source, p.Target} }

func ends(l align.Link) [2]int { return [2]int{l.Source, l.Target} }
