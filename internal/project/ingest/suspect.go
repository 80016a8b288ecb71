package ingest

import (
	"fmt"
	"iter"
	"math"
	"strings"
	"unicode"

	"github.com/alewright/alewright/internal/project/bank"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/internal/text/score"
)

// This file compares the pairs of new files with the bank, to catch a wrong file before it spoils the drafts.

const (
	// minWords is how many distinct words a file needs for its language to be judged, and minKnown the bank.
	minWords, minKnown = 20, 200
	// maxWords is how many of the latest are read. More hardly change the result.
	maxWords = 20_000
	// maxSurprise is how many times as surprising as the bank's own unseen words those of a file may be.
	// Lower values tell closer languages apart, and warn of more files that are only on another subject.
	maxSurprise = 1.4
	// minContradicted is how many sentences a file must translate anew to be suspected. They must
	// also be most of those that it shares with the bank.
	minContradicted = 5
)

// Suspicions returns a warning for each file among some new pairs that looks like another language
// than the past pairs, or that contradicts many of them. The pairs of a file stand together.
func Suspicions(fresh, past []bank.Pair) (warnings []string) {
	if len(past) == 0 {
		return nil
	}
	known, translations := [2]spelling{learnSpelling(wordsOf(past, 0)), learnSpelling(wordsOf(past, 1))}, map[string]map[string]bool{}
	for _, p := range past {
		source := score.Shape(p.Source)
		if translations[source] == nil {
			translations[source] = map[string]bool{}
		}
		translations[source][score.Shape(p.Target)] = true
	}
	for len(fresh) > 0 {
		n := 1
		for n < len(fresh) && fresh[n].File == fresh[0].File {
			n++
		}
		cause := otherLanguage(fresh[:n], known)
		if cause == "" {
			cause = contradiction(fresh[:n], translations)
		}
		if name := fresh[0].File; cause != "" {
			warnings = append(warnings, fmt.Sprintf("%s: %s; if it is the wrong file, 'alewright forget %[1]s' takes it out", name, cause))
		}
		fresh = fresh[n:]
	}
	return warnings
}

func otherLanguage(pairs []bank.Pair, known [2]spelling) string {
	codes := [2]string{pairs[0].From, pairs[0].To}
	for _, side := range [...]int{1, 0} {
		words := wordsOf(pairs, side)
		if len(words) < minWords || known[side].words < minKnown {
			continue
		}
		switch surprise := known[side].surprise(words); {
		case surprise > known[side].usual && surprise > known[1-side].surprise(words):
			return fmt.Sprintf("its %s text looks more like the bank's %s", codes[side], codes[1-side])
		case surprise > maxSurprise*known[side].usual:
			return fmt.Sprintf("its %s text looks like another language than the bank's %[1]s", codes[side])
		}
	}
	return ""
}

func contradiction(pairs []bank.Pair, translations map[string]map[string]bool) string {
	shared, contradicted, seen := 0, 0, map[string]bool{}
	var example bank.Pair
	for _, p := range pairs {
		source := score.Shape(p.Source)
		if seen[source] || translations[source] == nil {
			continue
		}
		seen[source] = true
		if shared++; !translations[source][score.Shape(p.Target)] {
			if contradicted++; contradicted == 1 {
				example = p
			}
		}
	}
	if contradicted < minContradicted || 2*contradicted <= shared {
		return ""
	}
	return fmt.Sprintf("it translates %d of the %s that it shares with the bank in another way, as on line %d, and now overrules them",
		contradicted, text.Count(shared, "sentence"), example.Line)
}

// wordsOf returns the distinct words on one side of some pairs. Each counts once, since the commonest
// words of a catalogue show its subject more than its language. Names are left out, as words with capitals.
func wordsOf(pairs []bank.Pair, side int) (words []string) {
	seen := map[string]bool{}
	for i := len(pairs) - 1; i >= 0 && len(words) < maxWords; i-- {
		sentence := text.Uncapitalise([...]string{pairs[i].Source, pairs[i].Target}[side])
		for word := range strings.FieldsFuncSeq(sentence, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsMark(r) }) {
			if !seen[word] && word == strings.ToLower(word) {
				seen[word], words = true, append(words, word)
			}
		}
	}
	return words
}

// spelling is a language model of the letters in words, over trigrams.
type spelling struct {
	grams, contexts map[[3]rune]float64 // a shorter one has zeros in front
	words           int
	usual           float64 // its surprise at words of the same text that it had not seen
}

func learnSpelling(words []string) spelling {
	const heldOut = 5 // one word in so many measures the usual surprise, before it is counted too
	s := spelling{grams: map[[3]rune]float64{}, contexts: map[[3]rune]float64{}, words: len(words)}
	var held []string
	for i, word := range words {
		if i%heldOut == 0 {
			held = append(held, word)
		} else {
			s.count(word)
		}
	}
	s.usual = s.surprise(held)
	for _, word := range held {
		s.count(word)
	}
	return s
}

// grams yields for each letter of a word, and for its end, the n-grams that end there, shortest first.
func grams(word string) iter.Seq[[3][3]rune] {
	return func(yield func([3][3]rune) bool) {
		a, b := ' ', ' '
		for _, c := range word + " " {
			if !yield([3][3]rune{{0, 0, c}, {0, b, c}, {a, b, c}}) {
				return
			}
			a, b = b, c
		}
	}
}

func (s spelling) count(word string) {
	for orders := range grams(word) {
		for _, g := range orders {
			s.grams[g]++
			s.contexts[[3]rune{g[0], g[1]}]++
		}
	}
}

// surprise returns the cross-entropy of some words, for each letter.
func (s spelling) surprise(words []string) float64 {
	const alphabet, prior = 1000, 5 // the shorter n-gram counts as prior sightings of the longer one's context
	var sum, letters float64
	for _, word := range words {
		for orders := range grams(word) {
			p := 1.0 / alphabet
			for _, g := range orders {
				p = (s.grams[g] + prior*p) / (s.contexts[[3]rune{g[0], g[1]}] + prior)
			}
			sum, letters = sum-math.Log(p), letters+1
		}
	}
	return sum / max(letters, 1)
}
