package audit

import (
	"slices"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/container"
)

// Translators depart from a sentence on purpose too: 140 °F becomes 60 °C, and "cold" gains a
// temperature. A departure is settled if they have made it in that sentence more than once.

// minSettled is how many occurrences show that a departure is no slip.
const minSettled = 2

// shape hashes a sentence without its marks and the values of its numbers.
func shape(words []phrase.Word) (hash uint64) {
	for _, w := range words {
		if w.Kind != token.Mark {
			hash = container.Mix(hash, container.Hash(w.Shape()))
		}
	}
	return hash
}

// departures hashes each word of a fault, with its side and its sentence.
func departures(f Fault, sentence uint64) (hashes []uint64) {
	for side, p := range [2]*Place{f.Source, f.Target} {
		if p != nil {
			hashes = append(hashes, container.Mix(sentence+uint64(side), container.Hash(p.Key())))
		}
	}
	return hashes
}

func (e *Evidence) learnSettled(pairs []align.Pair, languages [2]*token.Language) map[uint64]bool {
	settled := map[uint64]bool{}
	for i := range pairs {
		if p := &pairs[i]; len(p.Occurrences) >= minSettled {
			for _, f := range (pair{e, languages, sides(p)}).facts() {
				for _, hash := range departures(f, shape(p.Source)) {
					settled[hash] = true
				}
			}
		}
	}
	return settled
}

// unsettled drops the faults that are settled for one of the source's sentences.
func (e *Evidence) unsettled(faults []Fault, sentences ...uint64) []Fault {
	return slices.DeleteFunc(faults, func(f Fault) bool {
		return slices.ContainsFunc(sentences, func(sentence uint64) bool {
			return !slices.ContainsFunc(departures(f, sentence), func(hash uint64) bool { return !e.Settled[hash] })
		})
	})
}
