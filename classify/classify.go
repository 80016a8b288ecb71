// Package classify finds the classes and forms of words.
//
// In learning, linked pairs go into [Lexemes], which finds their words. Given the slots that those
// fill, [Vocabulary.Classify] groups them into a tree of classes, and [Vocabulary.Inflect] finds their
// genders, cases and paradigms. All three groupings are by Bayesian clustering of contexts.
//
// [NewWords] takes a new text, and returns the words that the lexicon lacks with a suggestion for
// each. As in 3.6 of Lehtola's thesis it fits a word into the entries that it would complete. It
// weighs that with the word's spelling, contexts and translation, by leaving known words out.
//
// Both work on internal types, so they are for this module alone.
package classify

import (
	"cmp"
	"slices"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/text/featuretree"
)

// Known is what a project has so far.
type Known struct {
	Entries []*ale.Entry // approved
	Tables  lexicon.Tables
	Pending []candidate.Candidate
}

// untypedRoot is the class above those of a format 1 project's learned words. No entry asks for them.
const untypedRoot = "induced"

// minRowConfidence is the least confidence of a learned row that is built on. Below it, many are misaligned.
const minRowConfidence = 0.2

// rows returns the approved rows, and then the pending ones that learning proposed.
func (k *Known) rows() []lexicon.Row {
	rows := slices.Clone(k.Tables.Rows)
	for i := range k.Pending {
		if c := &k.Pending[i]; c.Kind == candidate.Word {
			rows = append(rows, *c.Row)
		}
	}
	return rows
}

// forms is like rows.
func (k *Known) forms() []lexicon.Form {
	forms := slices.Clone(k.Tables.Forms)
	for i := range k.Pending {
		if c := &k.Pending[i]; c.Kind == candidate.Word {
			forms = append(forms, c.Forms...)
		}
	}
	return forms
}

// features is like rows.
func (k *Known) features() []lexicon.Feature {
	features := k.Tables.Features
	for i := range k.Pending {
		features = featuretree.Union(features, k.Pending[i].Features)
	}
	return features
}

// entries is like rows.
func (k *Known) entries() []*ale.Entry {
	entries := slices.Clone(k.Entries)
	for i := range k.Pending {
		if e := k.Pending[i].Entry; e != nil {
			entries = append(entries, e)
		}
	}
	return entries
}

// tree returns the feature values. An approved class with no line takes its parent from the candidates.
func (k *Known) tree() featuretree.Tree {
	t := featuretree.Of(lexicon.Tables{Features: k.Tables.Features})
	t.AddCandidates(k.Pending)
	t.AddRows(k.Tables.Rows...)
	return t
}

// spread returns all of a list, or as many as most, evenly spaced.
func spread[T any](all []T, most int) []T {
	some := make([]T, min(len(all), most))
	for i := range some {
		some[i] = all[i*len(all)/len(some)]
	}
	return some
}

// commonest returns the key with the highest count, and of several the least.
func commonest(counts map[string]int) (best string) {
	for key, n := range counts {
		if cmp.Or(n-counts[best], cmp.Compare(best, key)) > 0 {
			best = key
		}
	}
	return best
}
