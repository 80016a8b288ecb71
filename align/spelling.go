package align

import (
	"math/bits"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/container"
)

const (
	// stemLetters is how many letters two words must open with to share their evidence.
	// Fewer helps rare forms and confuses more words.
	stemLetters = 4
	// sameOdds is how much likelier a link is between two words that are spelled the same.
	sameOdds = 10
	// strangerOdds is the same for two different values, and for a mark and anything else.
	strangerOdds = 0.1
	// fewestShared is how many pairs of letters two words must share to count as alike. Fewer happen by chance.
	fewestShared = 3
	// alikeFrom is the Dice coefficient of their pairs of letters from which the odds rise towards
	// sameOdds. Lower finds more distant cognates, and more false ones.
	alikeFrom = 0.4
)

// spelling numbers the words of each side, and judges links by the look of the two words.
type spelling struct {
	names [2]container.Names
	words [2][]spelled
	known map[Term]bool
}

type spelled struct {
	key, stem string
	kind      token.Kind
	pairs     [2]uint64 // a bit for each pair of adjacent letters, chosen by its hash
}

func newSpelling(known []Term) *spelling {
	s := &spelling{known: map[Term]bool{}}
	for _, term := range known {
		s.known[Term{Source: token.Fold(term.Source), Target: token.Fold(term.Target)}] = true
	}
	return s
}

// number returns the numbers of some words of one side, and notes the spelling of those that are new.
func (s *spelling) number(side int, words []phrase.Word) []int32 {
	numbers := make([]int32, len(words))
	for i, w := range words {
		key := w.Key()
		if w.Kind == token.Value {
			key = w.Token().Content()
		}
		if numbers[i] = s.names[side].Add(key); int(numbers[i]) == len(s.words[side]) {
			s.words[side] = append(s.words[side], spell(key, w))
		}
	}
	return numbers
}

func spell(key string, w phrase.Word) spelled {
	word := spelled{key: key, stem: w.Shape(), kind: w.Kind}
	if w.Kind != token.Word {
		return word
	}
	letters := []rune(strings.TrimSuffix(key, phrase.Joint))
	word.stem = string(letters[:min(len(letters), stemLetters)])
	previous := ' '
	for _, r := range norm.NFD.String(string(letters)) {
		if r != previous && !unicode.Is(unicode.Mn, r) {
			bit := container.Mix(uint64(previous), uint64(r)) % 128
			word.pairs[bit/64] |= 1 << (bit % 64)
			previous = r
		}
	}
	return word
}

// stems returns the number of each word's stem.
func (s *spelling) stems() (stems [2][]int32) {
	for side, words := range s.words {
		var names container.Names
		for _, w := range words {
			stems[side] = append(stems[side], names.Add(w.stem))
		}
	}
	return stems
}

// odds returns how much likelier their spelling makes a link between two words.
func (s *spelling) odds(source, target int32) float32 {
	a, b := &s.words[0][source], &s.words[1][target]
	switch {
	case a.key == b.key || len(s.known) > 0 && s.known[Term{Source: a.key, Target: b.key}]:
		return sameOdds
	case a.kind == token.Value && b.kind == token.Value, (a.kind == token.Mark) != (b.kind == token.Mark):
		return strangerOdds
	}
	size := func(pairs [2]uint64) int { return bits.OnesCount64(pairs[0]) + bits.OnesCount64(pairs[1]) }
	shared := size([2]uint64{a.pairs[0] & b.pairs[0], a.pairs[1] & b.pairs[1]})
	if shared < fewestShared {
		return 1
	}
	dice := 2 * float32(shared) / float32(size(a.pairs)+size(b.pairs))
	return 1 + (sameOdds-1)*max(0, dice-alikeFrom)/(1-alikeFrom)
}
