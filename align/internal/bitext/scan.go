package bitext

import (
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

const (
	// stemLength is how many letters stand for a word. Fewer join more inflected forms and
	// cognates, and more words that have nothing in common.
	stemLength = 5
	// compoundLength is the length from which a word's last letters count as a second word.
	compoundLength = 9
	// maxWords is how many words of one sentence are looked at. It bounds the cost of a pair.
	maxWords = 250
)

// unspaced lists the scripts that put no space between words, in which each letter counts as one.
var unspaced = []*unicode.RangeTable{
	unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Thai, unicode.Lao, unicode.Khmer, unicode.Myanmar,
}

// kind tells what a character can be part of.
type kind uint8

const (
	space kind = iota
	letter
	digit
	single // a word by itself
	accent
)

// scanner cuts sentences into interned words.
type scanner struct {
	words      map[string]Word
	closed     bool // the vocabulary takes no new words
	decomposed []byte
	run        []rune // the letters or digits of the word at hand
	key        []byte
}

// scan appends a sentence's words, and counts its characters.
func (s *scanner) scan(words []Word, sentence string) (_ []Word, chars int) {
	limit, previous := len(words)+maxWords, space
	s.decomposed = norm.NFKD.AppendString(s.decomposed[:0], sentence)
	for _, r := range string(s.decomposed) {
		r, current := simplify(r)
		if current == accent {
			continue
		}
		if current != previous || current == single {
			words = s.flush(words, previous)
		}
		if previous = current; current != space {
			s.run = append(s.run, r)
			chars++
		}
	}
	words = s.flush(words, previous)
	return words[:min(len(words), limit)], chars
}

// flush appends the word at hand, if there is one.
func (s *scanner) flush(words []Word, of kind) []Word {
	run := s.run
	s.run = s.run[:0]
	switch {
	case len(run) == 0:
		return words
	case of != letter || len(run) <= stemLength:
		return s.intern(words, run)
	case len(run) >= compoundLength:
		return s.intern(s.intern(words, run[:stemLength]), run[len(run)-stemLength:])
	}
	return s.intern(words, run[:stemLength])
}

func (s *scanner) intern(words []Word, stem []rune) []Word {
	s.key = s.key[:0]
	for _, r := range stem {
		s.key = utf8.AppendRune(s.key, r)
	}
	word, ok := s.words[string(s.key)]
	if !ok {
		if s.closed {
			return words
		}
		word = Word(len(s.words))
		s.words[string(s.key)] = word
	}
	return append(words, word)
}

// simplify returns a character's kind, and the one that stands for it and its likes.
func simplify(r rune) (rune, kind) {
	switch {
	case 'a' <= r && r <= 'z':
		return r, letter
	case 'A' <= r && r <= 'Z':
		return r - 'A' + 'a', letter
	case '0' <= r && r <= '9':
		return r, digit
	case r <= ' ' || r == '\'' || r == '’':
		return r, space
	case r < utf8.RuneSelf:
		return r, single
	case 0x300 <= r && r < 0x370 || unicode.Is(unicode.Cf, r): // combining accents, and what is invisible
		return r, accent
	case unicode.IsSpace(r):
		return r, space
	case unicode.IsDigit(r):
		return '0' + digitValue(r), digit
	case unicode.Is(unicode.Quotation_Mark, r):
		return '"', single
	case unicode.Is(unicode.Dash, r):
		return '-', single
	case (unicode.IsLetter(r) || unicode.IsMark(r)) && !unicode.In(r, unspaced...):
		return unicode.ToLower(r), letter
	}
	return r, single
}

// digitValue relies on Unicode encoding each script's digits in a row, from zero to nine.
func digitValue(r rune) rune {
	zero := r
	for unicode.IsDigit(zero - 1) {
		zero--
	}
	return (r - zero) % 10
}
