package ale

import (
	"iter"
	"strings"
)

// Pattern returns the allowed pattern for lang, or else the one that has no language.
// It returns nil if there is neither.
func (e *Entry) Pattern(lang string) *Pattern {
	var general *Pattern
	for i := range e.Patterns {
		switch p := &e.Patterns[i]; {
		case p.Prohibited:
		case p.Lang == lang:
			return p
		case p.Lang == "" && general == nil:
			general = p
		}
	}
	return general
}

// Weight returns the weight that applies in translating from one language to another: that of
// the target pattern, or else of the source pattern, or else of the entry as a whole.
func (e *Entry) Weight(from, to string) (Weight, bool) {
	for _, lang := range [...]string{to, from, ""} {
		for _, w := range e.Weights {
			if w.Lang == lang {
				return w, true
			}
		}
	}
	return Weight{}, false
}

// Names yields each name that refers to the entry: its own and then its groups', such as
// cloth.material.3, cloth.material and cloth.
func (e *Entry) Names() iter.Seq[string] {
	return func(yield func(string) bool) {
		for end := len(e.Name); end > 0 && yield(e.Name[:end]); {
			end = strings.LastIndexByte(e.Name[:end], '.')
		}
	}
}

// All yields the pattern's constituents in written order, each AnyOrder before its members.
func (p Pattern) All() iter.Seq[*Constituent] {
	return func(yield func(*Constituent) bool) { walk(p.Constituents, yield) }
}

func walk(constituents []Constituent, yield func(*Constituent) bool) bool {
	for i := range constituents {
		if c := &constituents[i]; !yield(c) || !walk(c.Members, yield) {
			return false
		}
	}
	return true
}
