// Package score says how close a translation is to a translator's.
//
// Two texts go in. Out comes whether they are the same but for quotes, spaces and the first capital,
// and the counts for two scores as sacreBLEU computes them: chrF, the F-score over character n-grams
// (Popović, 2015), and BLEU over word n-grams.
package score

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/alewright/alewright/internal/container"
	"github.com/alewright/alewright/internal/text"
)

var plainQuotes = strings.NewReplacer("’", "'", "‘", "'", "“", `"`, "”", `"`)

// Canonical folds the style of quotes, the kinds of space and the case of the first letter.
func Canonical(s string) string {
	return text.Uncapitalise(strings.Join(strings.Fields(plainQuotes.Replace(norm.NFC.String(s))), " "))
}

// Exact reports whether a translator would keep a translation, given their own.
func Exact(output, reference string) bool { return Canonical(output) == Canonical(reference) }

// The parameters of chrF2.
const (
	orders = 6 // the longest n-gram
	beta   = 2 // how many times more recall counts than precision
)

// Characters is the character n-grams of a text without its white space, hashed and sorted.
type Characters [orders][]uint64

// CharactersOf returns the n-grams of a text.
func CharactersOf(text string) *Characters {
	letters := slices.DeleteFunc([]rune(text), unicode.IsSpace)
	var c Characters
	hashes := make([]uint64, len(letters))
	for n := range min(orders, len(letters)) {
		hashes = hashes[:len(letters)-n]
		for i := range hashes {
			hashes[i] = container.Mix(hashes[i], uint64(letters[i+n]))
		}
		c[n] = slices.Clone(hashes)
		slices.Sort(c[n])
	}
	return &c
}

// ChrF holds the counts from which chrF is computed. Those of a corpus are the sums over its sentences.
type ChrF [orders]struct{ Common, Produced, Wanted int }

// CompareCharacters counts the n-grams of a translation and its reference.
func CompareCharacters(output, reference *Characters) (c ChrF) {
	for n := range c {
		ours, theirs := output[n], reference[n]
		c[n].Wanted = len(theirs)
		if len(theirs) > 0 { // an order that the reference is too short for is not held against the translation
			c[n].Produced = len(ours)
		}
		for i, j := 0, 0; i < len(ours) && j < len(theirs); {
			switch {
			case ours[i] < theirs[j]:
				i++
			case ours[i] > theirs[j]:
				j++
			default:
				c[n].Common++
				i++
				j++
			}
		}
	}
	return c
}

// Add adds the counts of another sentence.
func (c *ChrF) Add(other ChrF) {
	for n := range c {
		c[n].Common += other[n].Common
		c[n].Produced += other[n].Produced
		c[n].Wanted += other[n].Wanted
	}
}

// Score returns chrF2, from 0 to 100.
func (c *ChrF) Score() float64 {
	var precision, recall, n float64
	for _, counts := range c {
		if counts.Produced > 0 && counts.Wanted > 0 {
			precision += float64(counts.Common) / float64(counts.Produced)
			recall += float64(counts.Common) / float64(counts.Wanted)
			n++
		}
	}
	if precision == 0 {
		return 0
	}
	return 100 * (1 + beta*beta) * precision * recall / (beta*beta*precision + recall) / n
}
