package curate

import (
	"maps"
	"slices"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/internal/candidate"
)

// tree gives each feature value its type and parent.
type tree map[string]lexicon.Feature

// treeOf returns the values that the tables declare or use.
func treeOf(t lexicon.Tables) tree {
	known := tree{}
	known.add(t.Features...)
	for _, f := range t.Features {
		known.add(lexicon.Feature{Value: f.Parent, Type: f.Type})
	}
	for i := range t.Rows {
		known.addCategories(&t.Rows[i])
	}
	return known
}

// add declares the values that the tree lacks.
func (t tree) add(features ...lexicon.Feature) {
	for _, f := range features {
		if !t.has(f.Value) && f.Value != "" {
			t[f.Value] = f
		}
	}
}

func (t tree) addCategories(r *lexicon.Row) {
	t.add(lexicon.Feature{Value: r.POS, Type: posType}, lexicon.Feature{Value: r.Class, Type: classType})
}

func (t tree) addCandidates(candidates []candidate.Candidate) {
	for _, c := range candidates {
		t.add(c.Features...)
	}
	for _, c := range candidates {
		if c.Row != nil {
			t.addCategories(c.Row)
		}
	}
}

func (t tree) has(value string) bool {
	_, ok := t[value]
	return ok
}

func (t tree) values() []string { return slices.Sorted(maps.Keys(t)) }

func (t tree) types() []string {
	types := map[string]bool{}
	for _, f := range t {
		types[f.Type] = true
	}
	return slices.Sorted(maps.Keys(types))
}

// lineage returns the lines of a value and its ancestors, parents first. It cuts a circle, which
// an old merge can make among classes that were induced anew.
func (t tree) lineage(value string) []lexicon.Feature {
	var lines []lexicon.Feature
	for t.has(value) {
		f := t[value]
		if f.Parent == value || declares(lines, f.Parent) {
			f.Parent = ""
			t[value] = f
		}
		lines, value = append(lines, lexicon.Feature{Value: f.Value, Type: f.Type, Parent: f.Parent}), f.Parent
	}
	slices.Reverse(lines)
	return lines
}

func declares(lines []lexicon.Feature, value string) bool {
	return slices.ContainsFunc(lines, func(f lexicon.Feature) bool { return f.Value == value })
}
