// Package guess translates words that a grammar lacks, by analogy with those that it has.
//
// The grammar's word translations go in. For an unknown word, out come its parts if it is a
// compound of known words, and translations made in two ways: from a known form of the same
// stem, changed as other stems' translations change between those two endings; and, if it
// looks like a loanword, by respelling it as the grammar's other loanwords are respelled.
package guess

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/candidate"
	"github.com/alewright/alewright/engine/chart"
	"github.com/alewright/alewright/engine/rank"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/knob"
	"github.com/alewright/alewright/internal/phrase"
)

// maxGuesses is how many translations of an unknown word the chart chooses among.
var maxGuesses = int(knob.F("maxGuesses", 6))

// Model is what the words of a grammar teach. Its fields are exported for encoding/gob.
type Model struct {
	Forms    forms
	Spelling spelling
}

// word is a source key with its translations as text, best first.
type word struct {
	key     string
	targets []string
}

// Learn returns the model of a grammar that has been weighed.
func Learn(g *chart.Grammar, to *token.Language) *Model {
	var words []word
	for n := range int32(g.Keys.Len()) {
		w := word{key: g.Keys.Name(n)}
		for _, t := range g.Lookup(w.key, maxTranslations) {
			if t.Words[0].Kind == token.Word {
				w.targets = append(w.targets, phrase.Text(to, t.Words))
			}
		}
		if len(w.targets) > 0 {
			words = append(words, w)
		}
	}
	slices.SortFunc(words, func(a, b word) int { return strings.Compare(a.key, b.key) })
	return &Model{Forms: learnForms(words), Spelling: learnSpelling(words)}
}

// Guesser applies a model to the sentences of one direction.
type Guesser struct {
	*Model
	Grammar *chart.Grammar
	To      *phrase.Reader
}

// guess is a translation, with the features that the known word behind it has.
type guess struct {
	text        string
	probability float64
	features    rank.Vector
	like        string
}

// AppendOffers offers translations for the words that have none of their own.
func (g Guesser) AppendOffers(offers []chart.Offer, words []phrase.Word) []chart.Offer {
	for at, w := range words {
		if w.Kind != token.Word || w.Tag != token.NoTag || g.Grammar.Knows(w) {
			continue
		}
		guesses := g.inflect(w.Key())
		if name := at > 0 && token.Capitalised(w.Text) || token.AllCapitals(w.Text); !name {
			guesses = g.Spelling.appendRespelled(guesses, w.Key())
		}
		slices.SortStableFunc(guesses, func(a, b guess) int { return cmp.Compare(b.probability, a.probability) })
		var made []string
		for _, found := range guesses {
			if len(made) < maxGuesses && !slices.Contains(made, found.text) {
				made, offers = append(made, found.text), append(offers, g.offer(at, found))
			}
		}
	}
	return offers
}

func (g Guesser) offer(at int, found guess) chart.Offer {
	o := chart.Offer{Span: chart.Span{Start: at, End: at + 1}, Features: found.features, Flaws: chart.Guessed, Model: found.like}
	o.Features[rank.Guesses], o.Features[rank.Order], o.Features[rank.Written] = 1, 0, 0
	o.Features[candidate.Forward] += math.Log(found.probability)
	o.Features[rank.Analogy] = math.Log(found.probability)
	if !g.To.Language.Compounds {
		found.text = strings.TrimSuffix(found.text, phrase.Joint)
	}
	for _, w := range g.To.Cell(found.text) {
		o.Target = append(o.Target, chart.Piece{Word: w})
	}
	return o
}
