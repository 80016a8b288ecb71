package lint

import (
	"regexp"
	"slices"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/token"
)

// checkBindings reports what a translation, a repair or a message needs and the match does not give.
func (l *linter) checkBindings() {
	for _, e := range l.entries {
		l.checkTransfer(e)
		for i := range e.Patterns {
			if p := &e.Patterns[i]; p.Prohibited {
				l.checkCorrection(e, p)
			}
		}
	}
}

// checkTransfer reports the first constituent that one of an entry's patterns leaves open and
// another has no counterpart for. One way it cannot be filled, and the other way it is lost.
func (l *linter) checkTransfer(e *ale.Entry) {
	for i := range e.Patterns {
		for j := range e.Patterns {
			a, b := &e.Patterns[i], &e.Patterns[j]
			compared := l.direction.includes(a.Lang, b.Lang) || l.direction.includes(b.Lang, a.Lang)
			if a.Prohibited || b.Prohibited || !compared {
				continue
			}
			if c := unmatched(a, b); c != nil {
				l.report(c.Pos, Unbound, l.example(l.languagesOf(a)[0], a),
					"%s has no counterpart in %s, so its text is lost one way and missing the other", c, b)
				return
			}
		}
	}
}

// messageVariable matches a variable of one letter. A longer word in brackets may well be text, as in (EU).
var messageVariable = regexp.MustCompile(`\((\p{Lu})\)`)

// checkCorrection reports the first thing that the repair or the message needs and a prohibited pattern does not bind.
func (l *linter) checkCorrection(e *ale.Entry, p *ale.Pattern) {
	if c := unmatched(&ale.Pattern{Constituents: e.Repair}, p); c != nil {
		l.report(p.Pos, Unbound, l.example(l.languagesOf(p)[0], p), "the repair needs %s, which this pattern does not bind", c)
		return
	}
	for _, use := range messageVariable.FindAllStringSubmatch(e.Message, -1) {
		if counterparts(p, &ale.Constituent{Variable: use[1]}) == 0 {
			l.report(p.Pos, Unbound, l.example(l.languagesOf(p)[0], p), "the message shows %s, which this pattern does not bind", use[0])
			return
		}
	}
}

// unmatched returns the first open constituent of a that has no counterpart in b.
func unmatched(a, b *ale.Pattern) *ale.Constituent {
	var earlier []*ale.Constituent
	for c := range a.All() {
		if !isOpen(c) {
			continue
		}
		earlier = append(earlier, c)
		alike := slices.DeleteFunc(slices.Clone(earlier), func(other *ale.Constituent) bool { return !corresponds(c, other) })
		if len(alike) > counterparts(b, c) {
			return c
		}
	}
	return nil
}

// isOpen reports whether a constituent's text depends on what was matched.
func isOpen(c *ale.Constituent) bool {
	if c.Kind == ale.Tag {
		tag, _ := token.ParseTag(c.Text)
		return tag.Mark() == ""
	}
	return c.Kind == ale.Slot || c.Kind == ale.Reference
}

func counterparts(p *ale.Pattern, c *ale.Constituent) (n int) {
	for other := range p.All() {
		if corresponds(c, other) {
			n++
		}
	}
	return n
}

// corresponds reports whether two constituents can stand for each other: they share a variable,
// or both are regents, or they have no variable and are slots, references or the same tag.
func corresponds(a, b *ale.Constituent) bool {
	if a.Regent && b.Regent && a.Kind != ale.Literal && b.Kind != ale.Literal {
		return true
	}
	return a.Variable == b.Variable && (a.Variable != "" || a.Kind == b.Kind && (a.Kind != ale.Tag || a.Text == b.Text))
}
