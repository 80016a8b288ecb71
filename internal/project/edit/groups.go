package edit

import (
	"slices"
	"strconv"
	"strings"

	"github.com/alewright/alewright/engine/ale"
)

// This file makes the names of learned entries follow those of the classes that they are named after.

// entryName returns the name of a learned entry with its classes renamed: the group, and a later
// part that names a class of its slots. Any other part is a word.
func (n naming) entryName(e *ale.Entry) string {
	if len(e.Weights) == 0 {
		return e.Name
	}
	asked := map[string]bool{}
	for _, p := range e.Patterns {
		for c := range p.All() {
			for _, f := range c.Features {
				asked[f.Name] = true
			}
		}
	}
	parts := strings.Split(e.Name, ".")
	for i, part := range parts {
		if renamed := n.value(part); (i == 0 || asked[part]) && checkName(renamed) == nil && !strings.Contains(renamed, ".") {
			parts[i] = renamed
		}
	}
	return strings.Join(parts, ".")
}

// entryNames returns the new names of a grammar's entries. One that is referred to keeps its name,
// and one whose new name is taken gets the next free index.
func (n naming) entryNames(files []*ale.File) map[*ale.Entry]string {
	var entries []*ale.Entry
	for _, file := range files {
		entries = append(entries, file.Entries...)
	}
	taken, referred := map[string]bool{}, map[string]bool{}
	for _, e := range entries {
		taken[e.Name] = true
		for _, p := range e.Patterns {
			for c := range p.All() {
				referred[c.Text] = referred[c.Text] || c.Kind == ale.Reference
			}
		}
	}
	isReferred := func(name string) bool {
		return slices.ContainsFunc(slices.Collect((&ale.Entry{Name: name}).Names()), func(group string) bool { return referred[group] })
	}
	names := map[*ale.Entry]string{}
	for _, e := range entries {
		name := n.entryName(e)
		if name == e.Name || isReferred(e.Name) || isReferred(name) {
			continue
		}
		group := strings.TrimSuffix(strings.TrimRight(name, "0123456789"), ".")
		for index := 1; taken[name]; index++ {
			name = group + "." + strconv.Itoa(index)
		}
		names[e], taken[name] = name, true
	}
	return names
}
