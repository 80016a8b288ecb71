// Package featuretree knows the type and the parent of each feature value, by its name.
//
// A project's tables go in, and perhaps the candidates that would add to them. Out come the lines
// of features.tsv that a value needs. Unlike a lexicon, a tree can grow and refuses nothing: the
// first word on a value stands, and a parent that would close a circle is dropped.
package featuretree

import (
	"maps"
	"slices"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/generalise/candidate"
)

// The types of the two categories.
const (
	POS   = "pos"
	Class = "class"
)

// Tree holds the line that declares each value, without a line number.
type Tree map[string]lexicon.Feature

// Of returns the values that some tables declare or use.
func Of(tables lexicon.Tables) Tree {
	t := Tree{}
	t.Add(tables.Features...)
	for _, f := range tables.Features {
		t.Add(lexicon.Feature{Value: f.Parent, Type: f.Type})
	}
	t.AddRows(tables.Rows...)
	return t
}

// Add declares the values that the tree lacks.
func (t Tree) Add(features ...lexicon.Feature) {
	for _, f := range features {
		if f.Value == "" || t.Has(f.Value) {
			continue
		}
		if t.Under(f.Parent, f.Value) { // an old merge can make a circle of classes that were induced anew
			f.Parent = ""
		}
		t[f.Value] = lexicon.Feature{Value: f.Value, Type: f.Type, Parent: f.Parent}
	}
}

// AddRows declares the parts of speech and the classes of some rows.
func (t Tree) AddRows(rows ...lexicon.Row) {
	for _, r := range rows {
		t.Add(lexicon.Feature{Value: r.POS, Type: POS}, lexicon.Feature{Value: r.Class, Type: Class})
	}
}

// AddCandidates declares the values that some candidates bring or use.
func (t Tree) AddCandidates(candidates []candidate.Candidate) {
	for i := range candidates {
		t.Add(candidates[i].Features...)
	}
	for i := range candidates {
		if row := candidates[i].Row; row != nil {
			t.AddRows(*row)
		}
	}
}

// Has reports whether a value is declared.
func (t Tree) Has(value string) bool {
	_, ok := t[value]
	return ok
}

// Values returns the names of the values, sorted.
func (t Tree) Values() []string { return slices.Sorted(maps.Keys(t)) }

// Types returns the names of the types, sorted.
func (t Tree) Types() []string {
	types := map[string]bool{}
	for _, f := range t {
		types[f.Type] = true
	}
	return slices.Sorted(maps.Keys(types))
}

// Under reports whether a value is ancestor or one of its descendants.
func (t Tree) Under(value, ancestor string) bool {
	for value != "" && value != ancestor {
		value = t[value].Parent
	}
	return value != ""
}

// Lineage returns the lines of a value and its ancestors, parents first. An unknown value has none.
func (t Tree) Lineage(value string) (lines []lexicon.Feature) {
	for f, ok := t[value]; ok; f, ok = t[f.Parent] {
		lines = append(lines, f)
	}
	slices.Reverse(lines)
	return lines
}

// Union returns some lines, and then those of more that are not among them. It changes neither.
func Union(lines, more []lexicon.Feature) []lexicon.Feature {
	lines = slices.Clip(lines)
	for _, f := range more {
		if !slices.Contains(lines, f) {
			lines = append(lines, f)
		}
	}
	return lines
}
