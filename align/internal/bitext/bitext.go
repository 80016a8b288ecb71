// Package bitext reduces two texts to what sentence alignment looks at.
//
// Sentences go in. Out come flat arrays of their lengths, of how they open and end, and of their
// words, cut to stems and interned. Both sides share one vocabulary, so a number, a name or a
// cognate is the same word on both.
package bitext

import "slices"

// Word is an index in the vocabulary.
type Word = int32

// The indexes of the two sides.
const (
	Source = iota
	Target
)

// Bitext is a text and its supposed translation.
type Bitext struct {
	Sides [2]Side
	// Stems spells each word.
	Stems   []string
	scanner scanner
}

// Side is the sentences of one language.
type Side struct {
	// Words holds the words of all sentences, end to end.
	Words []Word
	// Counts is how often each word of the vocabulary occurs, and Rarity one over its probability.
	Counts []int32
	Rarity []float32
	// Openings and Endings hold one class a sentence.
	Openings []Opening
	Endings  []Ending
	starts   []int // where each sentence starts in Words, and the last one ends
	chars    []int // the characters before each sentence, and after the last
}

// New reduces the sentences of two texts.
func New(source, target []string) *Bitext {
	b := &Bitext{scanner: scanner{words: map[string]Word{}}}
	for n, sentences := range [][]string{source, target} {
		side := &b.Sides[n]
		side.starts, side.chars = make([]int, len(sentences)+1), make([]int, len(sentences)+1)
		for i, sentence := range sentences {
			var chars int
			side.Words, chars = b.scanner.scan(side.Words, sentence)
			side.starts[i+1], side.chars[i+1] = len(side.Words), side.chars[i]+chars
			side.Openings, side.Endings = append(side.Openings, opening(sentence)), append(side.Endings, ending(sentence))
		}
	}
	b.Stems = make([]string, len(b.scanner.words))
	for stem, word := range b.scanner.words {
		b.Stems[word] = stem
	}
	b.scanner.closed = true
	for n := range b.Sides {
		b.Sides[n].count(len(b.Stems))
	}
	return b
}

// Lookup returns those words of a text that the vocabulary holds.
func (b *Bitext) Lookup(text string) []Word {
	words, _ := b.scanner.scan(nil, text)
	return words
}

// Len returns the number of sentences.
func (s *Side) Len() int { return len(s.Endings) }

// Distinct returns how many of the sentences differ in their words, and stops counting at most.
func (s *Side) Distinct(most int) int {
	var found [][]Word
	for i := 0; i < s.Len() && len(found) < most; i++ {
		words := s.Span(i, i+1)
		if !slices.ContainsFunc(found, func(other []Word) bool { return slices.Equal(words, other) }) {
			found = append(found, words)
		}
	}
	return len(found)
}

// Offset returns where sentence i starts in Words.
func (s *Side) Offset(i int) int { return s.starts[i] }

// Span returns the words of the sentences from start up to end.
func (s *Side) Span(start, end int) []Word { return s.Words[s.starts[start]:s.starts[end]] }

// Chars returns the length of the sentences from start up to end, without white space.
func (s *Side) Chars(start, end int) int { return s.chars[end] - s.chars[start] }

// count fills in Counts and Rarity.
func (s *Side) count(vocabulary int) {
	s.Counts, s.Rarity = make([]int32, vocabulary), make([]float32, vocabulary)
	for _, word := range s.Words {
		s.Counts[word]++
	}
	for word, count := range s.Counts {
		s.Rarity[word] = float32(len(s.Words)) / float32(max(count, 1))
	}
}
