package model

import (
	"strings"
	"unicode/utf8"

	"github.com/alewright/alewright/engine/chart"
	"github.com/alewright/alewright/engine/rank"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/phrase"
)

type analogies struct{ N int }

func findAnalogies(*chart.Grammar) analogies { return analogies{} }

// maxGuesses is how many of a known word's translations a guess is made from.
const maxGuesses = 3

// appendGuesses offers translations by analogy for the words that have none of their own.
func (m *Model) appendGuesses(offers []chart.Offer, words []phrase.Word) []chart.Offer {
	for at, w := range words {
		if w.Kind != token.Word || m.Grammar.Knows(w) {
			continue
		}
		stem := token.Fold(w.Text)
		relatives := []string{stem + phrase.Joint}
		if w.Part() {
			_, size := utf8.DecodeLastRuneInString(stem)
			relatives = []string{stem, stem[:len(stem)-size], stem[:len(stem)-size] + phrase.Joint}
		}
		for _, key := range relatives {
			found := m.Grammar.Lookup(key)
			for _, t := range found[:min(len(found), maxGuesses)] {
				o := chart.Offer{Span: chart.Span{Start: at, End: at + 1}, Features: t.Features, Flaws: chart.Guessed}
				o.Features[rank.Guesses], o.Features[rank.Order], o.Features[rank.Written] = 1, 0, 0
				for _, word := range t.Words {
					o.Target = append(o.Target, chart.Piece{Word: word})
				}
				last := &o.Target[len(o.Target)-1]
				if last.After = phrase.Habit; w.Part() && m.To.Language.Compounds && (last.Part() || !strings.HasSuffix(key, phrase.Joint)) {
					last.After = phrase.Join
				}
				offers = append(offers, o)
			}
		}
	}
	return offers
}
