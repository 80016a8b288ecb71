package lexicon

import "slices"

// Type is an interned feature type, such as number.
type Type uint16

// The two types that every lexicon has. They say what a word is, not what form it takes.
const (
	POS Type = iota + 1
	Class
)

// IsCategory reports whether the type is POS or Class.
func (t Type) IsCategory() bool { return t == POS || t == Class }

// Value is an interned feature value, such as pl, noun or a class. It means something only
// in the Lexicon that it came from.
//
// Values are numbered in preorder. Each holds its type, its number and the number of its last
// descendant, so that matching needs no table and sorting groups values by type.
type Value uint64

// None is the absence of a value.
const None Value = 0

const (
	numberBits = 24
	numberMask = 1<<numberBits - 1
)

func newValue(t Type, number, last int) Value {
	return Value(t)<<(2*numberBits) | Value(number)<<numberBits | Value(last)
}

// Type returns the value's type, or 0 for None.
func (v Value) Type() Type { return Type(v >> (2 * numberBits)) }

func (v Value) number() int { return int(v >> numberBits & numberMask) }

// Is reports whether v is ancestor or one of its descendants.
func (v Value) Is(ancestor Value) bool {
	return ancestor.number() <= v.number() && v.number() <= int(ancestor&numberMask)
}

// Set is the features of a word or unit: at most one value of a type, in ascending order.
// No method changes a Set, so sets may be shared. Build one with [Set.With].
type Set []Value

// Get returns the set's value of a type, or None.
func (s Set) Get(t Type) Value {
	for _, v := range s {
		if v.Type() == t {
			return v
		}
	}
	return None
}

// With returns the set with each of values in place of any other of its type. None is skipped.
func (s Set) With(values ...Value) Set {
	shared := true
	for _, v := range values {
		if v == None || s.Get(v.Type()) == v {
			continue
		}
		if shared {
			s, shared = append(make(Set, 0, len(s)+len(values)), s...), false
		}
		i, _ := slices.BinarySearch(s, newValue(v.Type(), 0, 0))
		if i < len(s) && s[i].Type() == v.Type() {
			s[i] = v
		} else {
			s = slices.Insert(s, i, v)
		}
	}
	return s
}

// Satisfies reports whether the set meets every one of wanted. A class matches its descendants.
// A set that omits a type serves all its values, unless the type is a category.
func (s Set) Satisfies(wanted ...Value) bool {
	for _, want := range wanted {
		if has := s.Get(want.Type()); !has.Is(want) && (has != None || want.Type().IsCategory()) {
			return false
		}
	}
	return true
}
