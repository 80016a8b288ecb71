package generalise

import (
	"cmp"
	"maps"
	"slices"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/classify"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/container"
)

// This file finds the function words that are forms of one word, as le and la are. They stand in
// rules that are otherwise the same, and each noun keeps to one of them.

const (
	// minExpectedClashes is how many pairs of sightings of a noun must have been expected to differ by
	// chance, and maxClashShare how many of those may.
	minExpectedClashes, maxClashShare = 3, 0.2
	// alternantRounds lets one language's alternants show another's, which vary in the same rules.
	alternantRounds = 3
)

// choice is a place in a rule, with one of its children.
type choice struct {
	rule            uint64 // hashed without the word in that place
	child, category int
}

// sighting is a function word in such a place, beside a form of a noun.
type sighting struct{ word, noun uint64 }

// findAlternants gives the function words that alternate one symbol, and makes a lexeme of them.
func (in *induction) findAlternants() {
	sets := [2]map[uint64]uint64{{}, {}} // the symbol of each word's set
	for round := range alternantRounds {
		side := (round + 1) % 2
		for _, both := range in.alternating(side) {
			a, b := cmp.Or(sets[side][both[0]], both[0]), cmp.Or(sets[side][both[1]], both[1])
			sets[side][both[0]], sets[side][both[1]] = a, a
			for word, set := range sets[side] {
				if set == b {
					sets[side][word] = a
				}
			}
		}
		for i := range in.examples {
			for at, symbol := range in.examples[i].symbols[side] {
				in.examples[i].symbols[side][at] = cmp.Or(sets[side][symbol], symbol)
			}
		}
	}
	for side := range sets {
		in.addAlternants(side, sets[side])
	}
}

// addAlternants makes a lexeme of each set of one side, and records where its words stand.
func (in *induction) addAlternants(side int, sets map[uint64]uint64) {
	lang, lexemes := in.Languages[side], map[uint64]int{}
	for i := range in.examples {
		e := &in.examples[i]
		e.alternants[side] = map[int]*classify.Use{}
		for at, symbol := range e.symbols[side] {
			if sets[symbol] == 0 {
				continue
			}
			u, own := &classify.Use{Pair: i}, align.Range{Start: at, End: at + 1}
			if u.Source = own; side == target {
				u.Source, u.Target = align.Range{}, own
			}
			if w, shortened := e.word(side, at, lang); !shortened { // l' hides its gender
				u.Forms[side] = w.Key()
			}
			if _, ok := lexemes[symbol]; !ok {
				lexemes[symbol], in.Lexemes = len(in.Lexemes), append(in.Lexemes, classify.Lexeme{Forms: u.Forms, Function: true})
			}
			u.Lexeme, e.alternants[side][at] = lexemes[symbol], u
		}
	}
}

// alternating returns the pairs of symbols of one side between which some child's noun decides.
func (in *induction) alternating(side int) (found [][2]uint64) {
	lang, sightings := in.Languages[side], map[choice][]sighting{}
	if lang.Genders == 1 {
		return nil
	}
	var order []choice
	for n := range in.nodes {
		for e := range n.elements(side) {
			w, shortened := n.word(side, e.at, lang)
			if role := lang.Role(w.Text); e.child != none || shortened || w.Part() || role == token.Content {
				continue
			}
			kin := uint64(token.Determiner) // prepositions alternate only where they have fused with an article
			if lang.Role(w.Text) != token.Determiner {
				kin = container.Hash(string([]rune(w.Key())[:1]))
			}
			masked := n.hashSide(side, func(at int) uint64 {
				if at == e.at {
					return kin
				}
				return n.symbols[side][at]
			})
			rule := container.Mix(masked, n.hashSide(1-side, func(at int) uint64 { return n.symbols[1-side][at] }))
			for i, c := range n.children {
				if at := (choice{rule, i, in.category(c)}); c.head != nil {
					if sightings[at] == nil {
						order = append(order, at)
					}
					sightings[at] = append(sightings[at], sighting{n.symbols[side][e.at], container.Hash(c.head.Forms[side])})
				}
			}
		}
	}
	for _, at := range order {
		found = append(found, decided(sightings[at])...)
	}
	return found
}

// decided returns the pairs of words that hardly ever share a noun, although by chance they often would.
func decided(sightings []sighting) (found [][2]uint64) {
	nouns := map[uint64]map[uint64]float64{}
	for _, s := range sightings {
		if nouns[s.word] == nil {
			nouns[s.word] = map[uint64]float64{}
		}
		nouns[s.word][s.noun]++
	}
	// A noun counts little more for being common, or one stock phrase would decide.
	const most = 4
	words := slices.Sorted(maps.Keys(nouns))
	for i, a := range words {
		for _, b := range words[:i] {
			var seen [2]float64
			var alike, clashes float64
			for n, word := range [...]uint64{a, b} {
				for noun, count := range nouns[word] {
					count = min(count, most)
					seen[n], alike = seen[n]+count, alike+count*(count-1)/2
					if n == 0 {
						clashes += count * min(nouns[b][noun], most)
					}
				}
			}
			share := seen[0] / (seen[0] + seen[1])
			expected := (alike + clashes) * 2 * share * (1 - share)
			if min(len(nouns[a]), len(nouns[b])) > 1 && expected >= minExpectedClashes && clashes <= maxClashShare*expected {
				found = append(found, [2]uint64{a, b})
			}
		}
	}
	return found
}
