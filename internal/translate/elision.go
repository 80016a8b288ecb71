package translate

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/internal/translate/chart"
)

// This file mends the short words that lose their vowel before another, as de does in d'été. Target
// sentences go in. A word elides if the text has its shortened twin before some letters, and hardly
// ever has it whole before those. Out comes a model that puts the right twin before a word that no
// past sentence had there, where n-grams cannot tell.

const (
	// minShortened is how often a word must be shortened before a letter for that letter to count,
	// and minWhole how often it must be whole elsewhere. Fewer learns from less text, and from slips.
	minShortened, minWhole = 2, 10
	// maxSlips is the share of a word's occurrences that may be whole before those letters.
	maxSlips = 0.01
)

// elisionModel holds the words that elide, under both their spellings. Its fields are exported for encoding/gob.
type elisionModel struct{ Twins map[string]twin }

type twin struct {
	Other  string // the other spelling; of several whole ones, the commonest
	Before string // the letters before which that one is right
}

func shortened(word string) bool { return strings.HasSuffix(word, "'") }

// initial returns the first letter of a word, small and without its accent.
func initial(w phrase.Word) rune {
	r, _ := utf8.DecodeRuneInString(norm.NFD.String(strings.ToLower(w.Text)))
	return r
}

// elisionCounts is how often each word stands before each letter. The zero Counts is empty.
type elisionCounts map[string]map[rune]int

// Add counts the words of a sentence.
func (c *elisionCounts) Add(words []phrase.Word) {
	if *c == nil {
		*c = elisionCounts{}
	}
	for i := 1; i < len(words); i++ {
		if words[i-1].Kind == token.Word && words[i].Kind == token.Word {
			key := words[i-1].Key()
			if (*c)[key] == nil {
				(*c)[key] = map[rune]int{}
			}
			(*c)[key][initial(words[i])]++
		}
	}
}

// Model returns the elisions that the counts show.
func (c elisionCounts) Model() elisionModel {
	total := func(word string) (n int) {
		for _, count := range c[word] {
			n += count
		}
		return n
	}
	m := elisionModel{map[string]twin{}}
	rarestFirst := slices.SortedFunc(maps.Keys(c), func(a, b string) int { return cmp.Or(total(a)-total(b), cmp.Compare(a, b)) })
	for _, whole := range rarestFirst {
		_, size := utf8.DecodeLastRuneInString(whole)
		short := whole[:len(whole)-size] + "'"
		if shortened(whole) || total(whole) < minWhole {
			continue
		}
		vowels, consonants, slips := c.letters(short, whole), c.letters(whole, short), 0
		for letter, n := range c[short] {
			if n >= minShortened && n*minWhole > c[whole][letter] {
				slips += c[whole][letter]
			}
		}
		if vowels != "" && float64(slips) <= maxSlips*float64(total(whole)) {
			m.Twins[whole], m.Twins[short] = twin{short, vowels}, twin{whole, consonants}
		}
	}
	return m
}

// letters returns those that one spelling is seen before, and its twin hardly ever.
func (c elisionCounts) letters(word, twin string) string {
	var found []rune
	for letter, n := range c[word] {
		if n >= minShortened*(1+c[twin][letter]*minWhole) {
			found = append(found, letter)
		}
	}
	slices.Sort(found)
	return string(found)
}

// Mend gives each word the spelling that the next one calls for, unless seen says that the two have stood so.
func (m elisionModel) Mend(words []phrase.Word, seen func(first, second phrase.Word) bool) {
	for i := 0; i+1 < len(words) && len(m.Twins) > 0; i++ {
		w, next := &words[i], words[i+1]
		t, ok := m.Twins[w.Key()]
		if !ok || next.Kind != token.Word || !strings.ContainsRune(t.Before, initial(next)) || seen(*w, next) {
			continue
		}
		if text.Capitalised(w.Text) {
			t.Other = text.Capitalise(t.Other)
		}
		w.Text = t.Other
	}
}

// shorten gives the words that the language spells otherwise before a vowel that spelling, where the
// next word comes from another entry or row than they do.
func shorten(lang *token.Language, words []phrase.Word, tree *chart.Node) {
	for i := 0; i+1 < len(words) && len(lang.BeforeVowel) > 0; i++ {
		w, next := &words[i], words[i+1]
		n := slices.IndexFunc(lang.BeforeVowel, func(both [2]string) bool { return both[0] == w.Key() })
		if n < 0 || next.Kind != token.Word || !lang.StartsWithVowel(next.Text) || i > 0 && (text.Capitalised(w.Text) || words[i-1].Text == "-") {
			continue
		}
		if maker := tree.Maker(i); maker.Origin.Kind != chart.FromCopy && (maker != tree.Maker(i+1) || !maker.Written) {
			if short := lang.BeforeVowel[n][1]; text.Capitalised(w.Text) {
				w.Text = text.Capitalise(short)
			} else {
				w.Text = short
			}
		}
	}
}
