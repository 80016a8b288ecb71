package classify

import (
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text/segment"
)

// This file guesses the function words of a language whose habits list none.

const (
	// maxFunctionLetters is the greatest length of a function word.
	maxFunctionLetters = 3
	// minFunctionShare is the least share of all words that one has.
	minFunctionShare = 0.003
	// maxClosing is the greatest share of its occurrences that may end a clause.
	maxClosing = 0.04
)

// closes reports whether a clause ends before a word.
func closes(words []phrase.Word, at int) bool {
	return at == len(words) || words[at].Kind == token.Mark && !segment.Bound(words[at-1], words[at])
}

// withFunctionWords returns the language with function words. Those that it guesses are short and
// common, and hardly ever end a clause. A connective
// mostly follows a word that can end a clause, and a determiner does not.
func withFunctionWords(lang *token.Language, pairs []align.Pair, side int) *token.Language {
	if lang.Determiners+lang.Connectives+lang.Auxiliaries != "" {
		return lang
	}
	type tally struct{ seen, closing, afterClosing, capitals float64 }
	tallies, total := map[string]*tally{}, 0.0
	for i := range pairs {
		words := wordsOf(&pairs[i], side)
		for at, w := range words {
			if tallies[w.Key()] == nil {
				tallies[w.Key()] = &tally{}
			}
			t := tallies[w.Key()]
			total, t.seen = total+1, t.seen+1
			if closes(words, at+1) {
				t.closing++
			}
			if w.Kind != token.Word || w.Part() || w.MayBeName(at) {
				t.capitals++
			}
		}
	}
	for i := range pairs {
		words := wordsOf(&pairs[i], side)
		for at := 1; at < len(words); at++ {
			if before := tallies[words[at-1].Key()]; before.closing > maxClosing*before.seen {
				tallies[words[at].Key()].afterClosing++
			}
		}
	}
	var found token.Habits
	for _, key := range slices.Sorted(maps.Keys(tallies)) {
		switch t := tallies[key]; {
		case utf8.RuneCountInString(key) > maxFunctionLetters || t.seen < max(minClustered, minFunctionShare*total):
		case t.closing > maxClosing*t.seen || 2*t.capitals > t.seen:
		case 2*t.afterClosing > t.seen:
			found.Connectives += " " + key
		default:
			found.Determiners += " " + key
		}
	}
	return lang.With(found)
}

// functionWords reports whether a form has no content word.
func functionWords(lang *token.Language, form string) bool {
	if strings.HasSuffix(form, phrase.Joint) {
		return false
	}
	return lang.Role(form) != token.Content || !slices.ContainsFunc(lang.Tokens(form), func(t token.Token) bool {
		return t.Kind == token.Word && lang.Role(t.Text) == token.Content
	})
}
