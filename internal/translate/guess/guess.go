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

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate/chart"
	"github.com/alewright/alewright/internal/translate/rank"
)

// maxGuesses is how many translations of an unknown word the chart chooses among.
const maxGuesses = 6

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
				w.targets = append(w.targets, segment.Text(to, t.Words))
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
	To      *segment.Reader
	// Suits, if set, says how much better a form suits the place of a word than another, as a log.
	// Known words are then also offered in forms that suit better than those that they have.
	Suits func(at int, form, other phrase.Word) float64
}

// guess is a translation, with the features that the known word behind it has.
type guess struct {
	text        string
	probability float64
	features    rank.Vector
	like        string
	base        phrase.Word // the last word of the translation that was changed, if any
}

// AppendOffers offers translations for the words that have none of their own.
func (g Guesser) AppendOffers(offers []chart.Offer, words []phrase.Word) []chart.Offer {
	for at, w := range words {
		if w.Kind != token.Word || w.Tag != token.NoTag {
			continue
		}
		if g.Grammar.Knows(w) {
			offers = g.appendVariants(offers, at, w)
			continue
		}
		guesses := g.inflect(w.Key())
		if !w.MayBeName(at) {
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

const (
	// maxVariants is how many new forms of a known word are offered, and minVariant the least
	// probability of one, given its place.
	maxVariants, minVariant = 2, 0.1
)

// appendVariants offers a known word's best translation in the other forms that its place calls for.
func (g Guesser) appendVariants(offers []chart.Offer, at int, w phrase.Word) []chart.Offer {
	if g.Suits == nil || letters(w.Key()) <= minStem {
		return offers
	}
	known := g.Grammar.Lookup(w.Key(), maxTranslations)
	if known[0].Features[rank.Written] > 0 {
		return offers
	}
	var variants []chart.Offer
	for _, found := range g.change(nil, known[0], g.Forms.pattern(sameWord), known[0].Features[rank.Rarity]) {
		o := g.offer(at, found)
		same := func(t chart.Translation) bool { return segment.Text(g.To.Language, t.Words) == found.text }
		if found.probability*math.Exp(o.Features[rank.Context]) >= minVariant && !slices.ContainsFunc(known, same) {
			o.Features[rank.Variants], o.Model = 1, w.Key()
			variants = append(variants, o)
		}
	}
	likelihood := func(o chart.Offer) float64 { return o.Features[rank.Analogy] + o.Features[rank.Context] }
	slices.SortStableFunc(variants, func(a, b chart.Offer) int { return cmp.Compare(likelihood(b), likelihood(a)) })
	return append(offers, variants[:min(len(variants), maxVariants)]...)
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
	if g.Suits != nil && found.base.Text != "" {
		o.Features[rank.Context] = g.Suits(at, o.Target[len(o.Target)-1].Word, found.base)
	}
	return o
}
