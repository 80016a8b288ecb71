package align_test

import (
	"math/rand/v2"
	"strings"

	"github.com/alewright/alewright/align"
)

// sample is a made-up text and its translation, with their true beads. The two languages share
// no letter, so all that an aligner can go on at first is length.
type sample struct {
	align.Item
	beads  []align.Bead
	random *rand.Rand
	words  *rand.Zipf
}

func newSample(seed uint64) *sample {
	random := rand.New(rand.NewPCG(seed, 0))
	return &sample{random: random, words: rand.NewZipf(random, 1.1, 3, 3000)}
}

// spell writes a word of the vocabulary in the alphabet that starts with the given letter.
func spell(word uint64, alphabet rune) string {
	var letters []rune
	for n := word + 20; n > 0; n /= 20 {
		letters = append(letters, alphabet+rune(n%20))
	}
	return string(letters)
}

// add appends beads of one shape. The translation swaps some neighbours and changes some words.
func (s *sample) add(beads, sources, targets int) *sample {
	for range beads {
		var source, target []string
		for range (4 + s.random.IntN(20)) * max(sources, targets) {
			word := s.words.Uint64()
			if source = append(source, spell(word, 'a')); s.random.IntN(5) == 0 {
				word = s.words.Uint64()
			}
			target = append(target, spell(word, 'а'))
			if last := len(target) - 1; last > 0 && s.random.IntN(4) == 0 {
				target[last-1], target[last] = target[last], target[last-1]
			}
		}
		s.beads = append(s.beads, align.Bead{Source: cutInto(&s.Source, source, sources), Target: cutInto(&s.Target, target, targets)})
	}
	return s
}

// cutInto appends words as a number of sentences of equal length.
func cutInto(sentences *[]string, words []string, parts int) align.Range {
	for part := range parts {
		*sentences = append(*sentences, strings.Join(words[len(words)*part/parts:len(words)*(part+1)/parts], " ")+".")
	}
	return align.Range{Start: len(*sentences) - parts, End: len(*sentences)}
}

// prose appends about so many beads, a few of them not one to one.
func (s *sample) prose(beads int) *sample {
	for range beads / 25 {
		s.add(8, 1, 1).add(1, 2, 1).add(7, 1, 1).add(1, 1, 2).add(7, 1, 1).add(1, 1, 0)
	}
	return s
}

// missed returns the true beads that are not among those found.
func (s *sample) missed(found []align.Bead) (missed []align.Bead) {
	key := func(b align.Bead) (k [2]align.Range) { // an omission is the same wherever the other side stands
		for side, r := range [2]align.Range{b.Source, b.Target} {
			if r.Len() > 0 {
				k[side] = r
			}
		}
		return k
	}
	proposed := map[[2]align.Range]bool{}
	for _, bead := range found {
		proposed[key(bead)] = true
	}
	for _, bead := range s.beads {
		if !proposed[key(bead)] {
			missed = append(missed, bead)
		}
	}
	return missed
}

// catalogue cuts the sample into items of so many beads.
func (s *sample) catalogue(beads int) (items []align.Item) {
	for n := 0; n+beads <= len(s.beads); n += beads {
		first, last := s.beads[n], s.beads[n+beads-1]
		items = append(items, align.Item{Source: s.Source[first.Source.Start:last.Source.End], Target: s.Target[first.Target.Start:last.Target.End]})
	}
	return items
}
