package engine

import (
	"slices"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/token"
)

// walk matches patterns of references against the units of an item. A position is a word of the
// item, and each method takes the positions that have been reached to those that can be.
type walk struct {
	*outline
	places   []token.Span     // from each word to the end of its sentence
	arcs     map[arcKey][]int // where the units of a group that start at a position end
	expanded map[arcKey]bool  // once only, so that a circle of references ends
	furthest int
	expected []string // at the furthest position
}

type arcKey struct {
	at    int
	group string
}

func newWalk(o *outline, item []reading) *walk {
	w := &walk{outline: o, arcs: map[arcKey][]int{}, expanded: map[arcKey]bool{}}
	for _, r := range item {
		base := len(w.places)
		for _, word := range r.Words {
			w.places = append(w.places, token.Span{Start: word.Span.Start, End: r.Words[len(r.Words)-1].Span.End})
		}
		for _, u := range r.Units {
			if u.End == r.Body {
				u.End = len(r.Words)
			}
			for _, group := range u.Groups {
				key := arcKey{base + u.Start, group}
				w.arcs[key] = append(w.arcs[key], base+u.End)
			}
		}
	}
	return w
}

// expect notes what would have let the walk go on from a position, if it has got no further.
func (w *walk) expect(at int, what string) {
	if at > w.furthest {
		w.furthest, w.expected = at, nil
	}
	if at == w.furthest && !slices.Contains(w.expected, what) {
		w.expected = append(w.expected, what)
	}
}

func (w *walk) sequence(constituents []ale.Constituent, from []int) []int {
	for i := range constituents {
		from = w.constituent(&constituents[i], from)
	}
	return from
}

func (w *walk) constituent(c *ale.Constituent, from []int) (ends []int) {
	for len(from) > 0 {
		var reached []int
		if c.Kind == ale.AnyOrder {
			reached = w.anyOrder(c.Members, from)
		} else {
			reached = w.reference(c.Text, from)
		}
		slices.Sort(reached)
		from = slices.DeleteFunc(slices.Compact(reached), func(at int) bool { return slices.Contains(ends, at) })
		if ends = append(ends, from...); !c.Repeated {
			break
		}
	}
	return ends
}

func (w *walk) anyOrder(members []ale.Constituent, from []int) (ends []int) {
	if len(members) == 0 || len(from) == 0 {
		return slices.Clone(from)
	}
	for i := range members {
		ends = append(ends, w.anyOrder(slices.Concat(members[:i], members[i+1:]), w.constituent(&members[i], from))...)
	}
	return ends
}

func (w *walk) reference(group string, from []int) (ends []int) {
	for _, at := range from {
		key := arcKey{at, group}
		if !w.expanded[key] {
			w.expanded[key] = true
			for _, p := range w.parts[group] {
				w.arcs[key] = append(w.arcs[key], w.sequence(p.Constituents, []int{at})...)
			}
		}
		if len(w.arcs[key]) == 0 && len(w.parts[group]) == 0 {
			w.expect(at, group)
		}
		ends = append(ends, w.arcs[key]...)
	}
	return ends
}
