package chart

import (
	"slices"

	"github.com/alewright/alewright/engine/lexicon"
)

var blank signature

// seen returns what entries can see of a node, which may be nothing.
func (n *node) seen() *signature {
	if n.signature == nil {
		return &blank
	}
	return n.signature
}

// admits reports whether a unit may fill a slot.
func (k *constraint) admits(s *signature) bool {
	if k.Group == "" {
		return !s.hidden && (k.Lexeme == "" || k.Lexeme == s.lexeme) && s.features.Satisfies(k.Features...)
	}
	return slices.Contains(s.groups, k.Group) &&
		!slices.ContainsFunc(s.inner, func(word lexicon.Set) bool { return !word.Satisfies(k.Features...) })
}

// unify checks a rule's agreements among its children, and returns the signature of the unit that they make.
func (f *forest) unify(d *detail, children []int32) (*signature, bool) {
	s := &signature{features: d.Features, lexeme: d.Lexeme, groups: d.Groups, hidden: d.Hidden}
	if d.Regent != none {
		s.features = f.nodes[children[d.Regent]].seen().features
	}
	for n, k := range d.Children {
		own := f.nodes[children[n]].seen()
		words := []lexicon.Set{own.features}
		if k.Reference {
			words = own.inner
		}
		if d.Collects && (k.Bound || k.Reference) {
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

// agrees reports whether features have a value, or leave its type open.
func agrees(features lexicon.Set, value lexicon.Value) bool {
	own := features.Get(value.Type())
	return own == lexicon.None || own == value
}
