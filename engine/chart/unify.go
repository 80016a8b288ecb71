package chart

import (
	"slices"

	"github.com/alewright/alewright/engine/lexicon"
)

var blank signature

func (n *node) seen() *signature {
	if n.signature == nil {
		return &blank
	}
	return n.signature
}

// admits reports whether a unit may fill a slot.
func (k *constraint) admits(s *signature) bool {
	if k.Group == "" {
		return (k.Lexeme == "" || k.Lexeme == s.lexeme) && s.features.Satisfies(k.Features...)
	}
	return slices.Contains(s.groups, k.Group) &&
		!slices.ContainsFunc(s.inner, func(word lexicon.Set) bool { return !word.Satisfies(k.Features...) })
}

// unify checks a rule's agreements among its children, and returns the signature of the unit that they make.
func (f *forest) unify(d *detail, children []int32) (*signature, bool) {
	s := &signature{features: d.Features, lexeme: d.Lexeme, groups: d.Groups}
	if d.Regent != none {
		s.features = f.nodes[children[d.Regent]].seen().features
	}
	for n, k := range d.Children {
		own := f.nodes[children[n]].seen()
		words := []lexicon.Set{own.features}
		if k.Reference {
			words = own.inner
		}
		if len(d.Groups) > 0 && (k.Bound || k.Reference) {
			s.inner = append(s.inner, words...)
		}
		s.pending = append(s.pending, own.pending...)
		for _, a := range k.Agreements {
			for _, word := range words {
				switch value := word.Get(a.Type); {
				case value == lexicon.None:
				case a.With == regent:
					s.pending = append(s.pending, value)
				case !agrees(f.nodes[children[a.With]].seen().features, value):
					return nil, false
				}
			}
		}
	}
	slices.Sort(s.pending)
	s.pending = slices.Compact(s.pending)
	if d.HasRegent {
		if slices.ContainsFunc(s.pending, func(v lexicon.Value) bool { return !agrees(s.features, v) }) {
			return nil, false
		}
		s.pending = nil
	}
	slices.SortFunc(s.inner, slices.Compare)
	s.inner = slices.CompactFunc(s.inner, slices.Equal)
	if s.equal(&blank) {
		return nil, true
	}
	return s, true
}

func agrees(features lexicon.Set, value lexicon.Value) bool {
	own := features.Get(value.Type())
	return own == lexicon.None || own == value
}

// Violation is a place where a prohibited pattern matches.
type Violation struct {
	Span
	Entry    int
	Bindings []Binding

	children []int32
}

// Binding is the words that a variable matched.
type Binding struct {
	Variable string
	Span
	Features lexicon.Set
}

func (f *forest) violation(r *rule, span Span, children []int32) Violation {
	v := Violation{Span: span, Entry: int(r.Origin.Index), children: children}
	for _, b := range f.Details[r.Detail].Bindings {
		bound := Binding{Variable: b.Variable, Span: Span{span.Start, span.Start}}
		if b.Child != none {
			bound.Span, bound.Features = f.nodes[children[b.Child]].Span, f.nodes[children[b.Child]].seen().features
		}
		if b.Width > 0 {
			bound = Binding{Variable: b.Variable, Span: Span{bound.End + b.Skip, bound.End + b.Skip + b.Width}}
		}
		v.Bindings = append(v.Bindings, bound)
	}
	return v
}

// removes reports whether a violation rules out a unit. It does not if it lies within one child,
// which has been judged already, or if the unit reads one of its words in another way.
func (f *forest) removes(v *Violation, span Span, children []int32) bool {
	if !span.holds(v.Span) {
		return false
	}
	for _, c := range children {
		own := &f.nodes[c]
		if own.holds(v.Span) && own.Span != span {
			return false
		}
		rival := func(matched int32) bool {
			other := &f.nodes[matched]
			return other.Span == own.Span && own.signature != nil && other.signature != nil && !slices.Equal(own.features, other.features)
		}
		if slices.ContainsFunc(v.children, rival) {
			return false
		}
	}
	return true
}
