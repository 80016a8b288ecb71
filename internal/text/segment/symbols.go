package segment

import (
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/container"
)

// Symbols numbers target words. Words that differ only as a curly apostrophe does from a plain
// one share a number, and are written as the first of them was. The zero Symbols is empty.
type Symbols struct {
	Names     container.Names
	Spellings container.Names
	Facts     container.Array[symbolFacts]
}

type symbolFacts struct {
	Spelling, Class int32
	Kind            token.Kind
	Tag             token.Tag
	Before, After   phrase.Gap
}

// NoClass is the class of a word without text, which only holds a gap.
const NoClass = -1

// Add returns the number of a word, giving it one if it has none.
func (s *Symbols) Add(w phrase.Word) int32 {
	symbol := s.Names.Add(w.Symbol())
	if int(symbol) < len(s.Facts) {
		return symbol
	}
	s.Facts = append(s.Facts, symbolFacts{s.Spellings.Add(w.Text), symbol, w.Kind, w.Tag, w.Before, w.After})
	if w.Open() {
		class := s.Add(classWord(w))
		s.Facts[symbol].Class = class
	} else if w.Text == "" {
		s.Facts[symbol].Class = NoClass
	}
	return symbol
}

// Find returns the number of a word, or -1, and its class. A word that has no number may still have a class.
func (s *Symbols) Find(w phrase.Word) (symbol, class int32) {
	if symbol = s.Names.Find(w.Symbol()); symbol >= 0 {
		return symbol, s.Class(symbol)
	}
	if class = s.Names.Find(classWord(w).Symbol()); class < 0 {
		class = int32(s.Len()) // which no n-gram holds
	}
	return symbol, class
}

// Class returns the number that stands for a symbol in an n-gram model.
func (s *Symbols) Class(symbol int32) int32 { return s.Facts[symbol].Class }

// Word returns the word with a number.
func (s *Symbols) Word(symbol int32) phrase.Word {
	f := s.Facts[symbol]
	return phrase.Word{Text: s.Spellings.Name(f.Spelling), Kind: f.Kind, Tag: f.Tag, Before: f.Before, After: f.After}
}

// Len returns how many symbols there are.
func (s *Symbols) Len() int { return len(s.Facts) }

// classWord returns the word that stands for this one in an n-gram model: one for all values of a tag.
func classWord(w phrase.Word) phrase.Word {
	if w.Open() {
		return phrase.Word{Text: w.Tag.String(), Kind: token.Mark}
	}
	return w
}
