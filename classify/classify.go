// Package classify finds the classes and forms of words.
//
// [Induce] is the last stage of learning. Candidates go in, and come out with classes of the
// words that fill the same slots, with paradigms of the forms that share a stem and a
// translation, and with a class on each slot that past sentences show to need one.
//
// [NewWords] takes a new text, and returns the words that the lexicon lacks with a suggestion for
// each. As in 3.6 of Lehtola's thesis it fits a word into the entries that it would complete. It
// weighs that with the word's spelling, contexts and translation, by leaving known words out.
package classify

import (
	"cmp"
	"slices"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/internal/candidate"
)

// Known is what a project has so far.
type Known struct {
	Entries []*ale.Entry // approved
	Tables  lexicon.Tables
	Pending []candidate.Candidate
}

// inducedRoot is the class above all those that were induced, which tells them from a user's own.
const inducedRoot = "induced"

// minRowConfidence is the least confidence of a learned row that is built on. Below it, many are misaligned.
const minRowConfidence = 0.2

// The feature types of the two categories.
const classType, posType = "class", "pos"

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

// Declarations returns the lines of features.tsv that a value needs, parents first. It returns
// none for a value that neither the tables nor the candidates have.
func (k *Known) Declarations(value string) []lexicon.Feature { return k.tree().lineage(value) }

// tree gives each feature value its type and parent.
type tree map[string]lexicon.Feature

func (k *Known) tree() tree {
	t := tree{}
	t.declare(k.Tables.Features...)
	for _, f := range k.Tables.Features {
		t.declare(lexicon.Feature{Value: f.Parent, Type: f.Type})
	}
	for i := range k.Pending {
		t.declare(k.Pending[i].Features...)
	}
	for _, r := range k.Tables.Rows {
		t.declare(lexicon.Feature{Value: r.Class, Type: classType}, lexicon.Feature{Value: r.POS, Type: posType})
	}
	return t
}

// declare adds the values that the tree lacks.
func (t tree) declare(features ...lexicon.Feature) {
	for _, f := range features {
		if _, has := t[f.Value]; !has && f.Value != "" {
			t[f.Value] = lexicon.Feature{Value: f.Value, Type: f.Type, Parent: f.Parent}
		}
	}
}

// lineage returns a value and its ancestors, parents first.
func (t tree) lineage(value string) (lines []lexicon.Feature) {
	for f, ok := t[value]; ok && !slices.Contains(lines, f); f, ok = t[f.Parent] {
		lines = append(lines, f)
	}
	slices.Reverse(lines)
	return lines
}

// under reports whether a value is ancestor or one of its descendants.
func (t tree) under(value, ancestor string) bool {
	for range len(t) + 1 { // candidates' parents are not checked for circles
		if value == ancestor || value == "" {
			break
		}
		value = t[value].Parent
	}
	return value == ancestor && value != ""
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
