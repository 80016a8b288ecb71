package edit

import (
	"fmt"
	"slices"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/internal/project"
)

// Touched counts what a rename, merge or move has changed.
type Touched struct {
	Entries    int
	Lines      int // of the three tables
	Candidates int
}

// Rename gives a class, a feature value or a feature type a name that is not in use.
func Rename(tx *project.Tx, name, to string) (Touched, error) {
	r, err := begin(tx)
	if err != nil {
		return Touched{}, err
	}
	what, taken := renameValue, r.known.Has(to)
	if types := r.known.Types(); !r.known.Has(name) {
		if !slices.Contains(types, name) {
			return Touched{}, unknown("class or feature", name, append(r.known.Values(), types...))
		}
		if name == posType || name == classType {
			return Touched{}, fmt.Errorf("the type %s is built in, and keeps its name", name)
		}
		what, taken = renameType, slices.Contains(append(types, posType, classType), to)
	}
	if taken {
		return Touched{}, fmt.Errorf("the name %q is in use; choose another, or join two classes or values with 'alewright lexicon merge'", to)
	}
	if err := checkName(to); err != nil {
		return Touched{}, err
	}
	return r.finish(step{what, name, to})
}

// Merge makes classes, or values of one type, part of another. That keeps its parent, and gains their children.
func Merge(tx *project.Tx, names []string, into string) (Touched, error) {
	r, err := begin(tx)
	if err == nil {
		err = r.need("class or feature", append([]string{into}, names...))
	}
	if err != nil {
		return Touched{}, err
	}
	var steps []step
	for _, name := range names {
		switch a, b := r.known[name].Type, r.known[into].Type; {
		case name == into:
			return Touched{}, fmt.Errorf("%s cannot be merged into itself", name)
		case a != b:
			return Touched{}, fmt.Errorf("%s is of the type %s and %s of the type %s; only values of one type can be merged", name, a, into, b)
		case r.known.Under(into, name):
			return Touched{}, fmt.Errorf("%s lies under %s; merge them the other way round, and then rename", into, name)
		}
		steps = append(steps, step{mergeValue, name, into})
	}
	r.dropMerged(names, into)
	return r.finish(steps...)
}

// dropMerged leaves one line of features.tsv for the merged values. It is the first, so that a
// value that was the default of its type still is.
func (r *revision) dropMerged(names []string, into string) {
	kept := false
	for _, f := range r.features.Items() {
		if f.Value != into && !slices.Contains(names, f.Value) {
			continue
		}
		switch lines := r.known.Lineage(into); {
		case kept:
			r.features.Remove(f.Line)
		case f.Value == into:
			kept = true
			continue
		default:
			r.features.Replace(f.Line, lines[len(lines)-1])
			r.declare(lines[:len(lines)-1])
		}
		kept, r.settled[f.Line] = true, true
		r.Lines++
	}
}

// Move puts classes under a parent, which is created if it is new, or at the top if parent is empty.
func Move(tx *project.Tx, names []string, parent string) (touched Touched, created bool, err error) {
	r, err := begin(tx)
	if err == nil {
		err = r.need(classType, names)
	}
	if err != nil {
		return Touched{}, false, err
	}
	if created = parent != "" && !r.known.Has(parent); created {
		if err := checkName(parent); err != nil {
			return Touched{}, false, err
		}
		r.known.Add(lexicon.Feature{Value: parent, Type: classType})
	}
	for _, name := range append([]string{parent}, names...) {
		if t := r.known[name].Type; name != "" && t != classType {
			return Touched{}, false, fmt.Errorf("%s is of the type %s; only classes have parents and children", name, t)
		}
	}
	for _, name := range names {
		if r.known.Under(parent, name) {
			return Touched{}, false, fmt.Errorf("%s cannot go under %s, which is itself or lies under it", name, parent)
		}
		line := lexicon.Feature{Value: name, Type: classType, Parent: parent}
		r.known[name] = line
		r.declare(r.known.Lineage(name))
		for _, f := range r.features.Items() {
			if f.Value == name && f.Parent != parent {
				r.features.Replace(f.Line, line)
				r.Lines++
			}
		}
	}
	touched, err = r.finish()
	return touched, created, err
}
