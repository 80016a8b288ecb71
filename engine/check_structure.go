package engine

import (
	"fmt"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/finding"
	"github.com/alewright/alewright/engine/token"
)

// structureGroups are those whose entries describe whole items, unless the caller names another.
var structureGroups = []string{"description", "document"}

// outline is the entries that describe whole items, as Table 3.5 of the thesis does. They consist
// of references, which sentences or parts of sentences fill.
type outline struct {
	tops  []*ale.Entry             // an item must match one of them
	parts map[string][]ale.Pattern // all the patterns that consist of references, by each of their names
	lang  string
}

func newOutline(entries []*ale.Entry, o CheckOptions) (*outline, error) {
	out, groups := &outline{parts: map[string][]ale.Pattern{}, lang: o.Lang}, structureGroups
	if o.Structure != "" {
		groups = []string{o.Structure}
	}
	referenced := map[string]bool{}
	for _, e := range entries {
		p := e.Pattern(o.Lang)
		if p == nil || !onlyReferences(p) {
			continue
		}
		names := slices.Collect(e.Names())
		for _, name := range names {
			out.parts[name] = append(out.parts[name], *p)
		}
		if slices.ContainsFunc(names, func(name string) bool { return slices.Contains(groups, name) }) {
			out.tops = append(out.tops, e)
			for c := range p.All() {
				referenced[c.Text] = referenced[c.Text] || !slices.Contains(names, c.Text)
			}
		}
	}
	out.tops = slices.DeleteFunc(out.tops, func(e *ale.Entry) bool {
		return slices.ContainsFunc(slices.Collect(e.Names()), func(name string) bool { return referenced[name] })
	})
	switch {
	case len(out.tops) > 0:
		return out, nil
	case o.Structure != "":
		return nil, fmt.Errorf("no entry of the group %q describes an item in %s: such an entry has only references in its pattern", o.Structure, o.Lang)
	}
	return nil, nil
}

func onlyReferences(p *ale.Pattern) bool {
	for c := range p.All() {
		if c.Kind != ale.Reference && c.Kind != ale.AnyOrder {
			return false
		}
	}
	return true
}

// check returns a finding for each item that matches no entry. Blank lines separate items. A text
// without any is one item, unless some line is a whole item by itself.
func (o *outline) check(text string, readings []reading) (findings []finding.Finding) {
	items := splitItems(text, readings, 2)
	if lines := splitItems(text, readings, 1); len(items) == 1 && slices.ContainsFunc(lines, func(line []reading) bool { return o.fault(text, line) == nil }) {
		items = lines
	}
	for _, item := range items {
		if f := o.fault(text, item); f != nil {
			findings = append(findings, *f)
		}
	}
	return findings
}

// splitItems cuts sentences wherever at least so many line breaks come between two.
func splitItems(text string, readings []reading, breaks int) (items [][]reading) {
	start := 0
	for i := range readings {
		words := readings[i].Words
		if i+1 == len(readings) || strings.Count(text[words[len(words)-1].Span.End:readings[i+1].Words[0].Span.Start], "\n") >= breaks {
			items, start = append(items, readings[start:i+1]), i+1
		}
	}
	return items
}

// fault returns where the entry that gets furthest into an item stops, or nil if one matches it.
func (o *outline) fault(text string, item []reading) *finding.Finding {
	var best *walk
	var name string
	for _, e := range o.tops {
		w := newWalk(o, item)
		ends := w.sequence(e.Pattern(o.lang).Constituents, []int{0})
		if slices.Contains(ends, len(w.places)) {
			return nil
		}
		for _, end := range ends {
			w.expect(end, "the end of the item")
		}
		if best == nil || w.furthest > best.furthest {
			best, name = w, e.Name
		}
	}
	f, expected := &finding.Finding{Kind: Structure}, strings.Join(best.expected, " or ")
	if best.furthest < len(best.places) {
		f.Span = best.places[best.furthest]
		f.Message = fmt.Sprintf("%s expects %s here, not “%s”", name, expected, text[f.Span.Start:f.Span.End])
	} else {
		end := best.places[len(best.places)-1].End
		f.Span, f.Message = token.Span{Start: end, End: end}, fmt.Sprintf("the item ends where %s expects %s", name, expected)
	}
	return f
}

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
