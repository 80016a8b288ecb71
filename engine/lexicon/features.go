package lexicon

import (
	"cmp"
	"slices"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text"
)

// The names of POS and Class, as types in features.tsv and as columns in lexicon.tsv.
const (
	posName   = "pos"
	className = "class"
)

type valueInfo struct {
	name   string
	parent Value
	depth  int
}

type typeInfo struct {
	name     string
	first    Value // to be declared
	inherent bool  // see Carried
}

// Value returns the feature value, class or part of speech with the given name.
func (l *Lexicon) Value(name string) (Value, bool) {
	v, ok := l.valueNamed[name]
	return v, ok
}

// Type returns the feature type with the given name.
func (l *Lexicon) Type(name string) (Type, bool) {
	t, ok := l.typeNamed[name]
	return t, ok
}

// Name returns the name of a value, or "" for None.
func (l *Lexicon) Name(v Value) string { return l.values[v.number()].name }

// TypeName returns the name of a type.
func (l *Lexicon) TypeName(t Type) string { return l.types[t].name }

// Parent returns the class above v, or None.
func (l *Lexicon) Parent(v Value) Value { return l.values[v.number()].parent }

// Depth is 1 for a value with no parent, 2 for its children and so on, and 0 for None.
func (l *Lexicon) Depth(v Value) int { return l.values[v.number()].depth }

// Default returns a type's first value. A category has no default, and gives None.
func (l *Lexicon) Default(t Type) Value {
	if t.IsCategory() {
		return None
	}
	return l.types[t].first
}

// Carried reports whether values of a type carry over in translation, as number does.
// Categories do not, nor do inherent types such as gender: those that cells of the lexicon
// give to a part of speech that no language inflects for them. So trousers{pl} fixes the
// number of one word, and leaves number carried for the others.
func (l *Lexicon) Carried(t Type) bool { return !t.IsCategory() && !l.types[t].inherent }

// Vocabulary lists what a grammar may name, for [ale.Validate].
func (l *Lexicon) Vocabulary() ale.Vocabulary {
	known := ale.Vocabulary{Tags: token.TagNames()}
	for _, v := range l.values[1:] {
		known.Values = append(known.Values, v.name)
	}
	for _, t := range l.types[1:] {
		known.Types = append(known.Types, t.name)
	}
	return known
}

// declaration is a value on its way to being numbered.
type declaration struct {
	Feature
	children []*declaration
}

// declare interns the values of features.tsv, and the categories that are used without a line there.
func (b *builder) declare(t Tables) {
	var all []*declaration
	named := make(map[string]*declaration, len(t.Features))
	add := func(file string, f Feature) {
		switch earlier := named[f.Value]; {
		case f.Value == "":
		case earlier == nil:
			named[f.Value] = &declaration{Feature: f}
			all = append(all, named[f.Value])
		case earlier.Type != f.Type:
			b.fail(file, f.Line, "%q is of the type %s here and of the type %s elsewhere; a value has one type, so rename one of them",
				f.Value, f.Type, earlier.Type)
		}
	}
	for _, f := range t.Features {
		add(FeaturesFile, f)
	}
	for _, f := range t.Features {
		add(FeaturesFile, Feature{Line: f.Line, Value: f.Parent, Type: f.Type})
	}
	for _, r := range t.Rows {
		add(RowsFile, Feature{Line: r.Line, Value: r.POS, Type: posName})
		add(RowsFile, Feature{Line: r.Line, Value: r.Class, Type: className})
	}
	for _, d := range all {
		if parent := named[d.Parent]; parent != nil {
			parent.children = append(parent.children, d)
		}
	}
	b.internType(posName)
	b.internType(className)
	for _, d := range all {
		if d.Parent == "" {
			b.number(d, 1)
		}
	}
	for _, d := range all {
		v, reached := b.valueNamed[d.Value]
		if !reached {
			b.fail(FeaturesFile, d.Line, "the parents of %q run in a circle; leave the parent of the topmost one empty", d.Value)
			continue
		}
		b.values[v.number()].parent = b.valueNamed[d.Parent]
		b.types[v.Type()].first = cmp.Or(b.types[v.Type()].first, v)
	}
}

func (b *builder) internType(name string) Type {
	if _, ok := b.typeNamed[name]; !ok {
		b.typeNamed[name] = Type(len(b.types))
		b.types = append(b.types, typeInfo{name: name})
	}
	return b.typeNamed[name]
}

// number interns a value and its descendants in preorder.
func (b *builder) number(d *declaration, depth int) {
	first := len(b.values)
	b.values = append(b.values, valueInfo{name: d.Value, depth: depth})
	for _, child := range d.children {
		b.number(child, depth+1)
	}
	b.valueNamed[d.Value] = newValue(b.internType(d.Type), first, len(b.values)-1)
}

// set interns the feature names on one line of a file.
func (b *builder) set(file string, line int, names []string) Set {
	var s Set
	for _, name := range names {
		v, ok := b.Value(name)
		if !ok {
			b.unknown(file, line, name)
		} else if other := s.Get(v.Type()); other != None && other != v {
			b.fail(file, line, "%s and %s are both values of %s; give one, or none to mean all",
				b.Name(other), name, b.TypeName(v.Type()))
		}
		s = s.With(v)
	}
	return s
}

// unknown reports an undeclared name where it is first used.
func (b *builder) unknown(file string, line int, name string) {
	if !slices.Contains(b.unknowns, name) {
		b.unknowns = append(b.unknowns, name)
		hint := text.Hint(name, b.Vocabulary().Values, "; declare it in "+FeaturesFile)
		b.errors.AddFault(ale.Undefined, ale.Pos{File: file, Line: line}, "unknown feature %q%s", name, hint)
	}
}
