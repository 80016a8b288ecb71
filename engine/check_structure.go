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

// newOutline returns nil if no entry describes an item, unless the caller named a group of them.
func newOutline(entries []*ale.Entry, o CheckOptions) (*outline, error) {
	out, groups := &outline{parts: map[string][]ale.Pattern{}, lang: o.Lang}, structureGroups
	if o.Structure != "" {
		groups = []string{o.Structure}
	}
	referenced := map[string]bool{} // from outside itself, so such a group describes only a part of an item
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
	const lineEnd, blankLine = 1, 2 // in line breaks
	items := splitItems(text, readings, blankLine)
	isItem := func(line []reading) bool { return o.fault(text, line) == nil }
	if lines := splitItems(text, readings, lineEnd); len(items) == 1 && slices.ContainsFunc(lines, isItem) {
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
