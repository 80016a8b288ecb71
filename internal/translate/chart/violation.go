package chart

import (
	"cmp"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text"
)

// Violation is a place where a prohibited pattern matches.
type Violation struct {
	Span
	Entry    int
	Bindings []Binding

	children []int32
	repair   []ale.Constituent
}

// Binding is the words that a variable matched.
type Binding struct {
	Variable string
	Span
	Features lexicon.Set
}

func (f *forest) violation(r *rule, span Span, children []int32) Violation {
	v := Violation{Span: span, Entry: int(r.Origin.Index), children: children, repair: f.Details[r.Detail].Repair}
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

// wholeWords reports whether a span starts and ends outside any longer word. A ban on a word
// does not hold for the compounds that end in it, nor for those that a hyphen makes.
func (f *forest) wholeWords(span Span) bool {
	hyphen := func(at int) bool {
		if at <= 0 || at+1 >= len(f.words) || token.Plain(f.words[at].Text) != "-" {
			return false
		}
		before, own, after := &f.words[at-1], &f.words[at], &f.words[at+1]
		return before.Span.End == own.Span.Start && own.Span.End == after.Span.Start && before.Kind == token.Word && after.Kind == token.Word
	}
	return (span.Start == 0 || !f.words[span.Start-1].Part()) && !hyphen(span.Start-1) && !hyphen(span.End)
}

// bindingName returns the name under which a repair finds what a constituent matched: its
// variable, or else its own name. An unbound literal needs none.
func bindingName(c *ale.Constituent) string {
	switch {
	case c.Variable != "":
		return c.Variable
	case c.Kind == ale.Literal:
		return ""
	case c.Kind == ale.Slot && len(c.Features) > 0:
		return "{" + c.Features[0].Name
	}
	return "{" + c.Text
}

// Bound returns what a variable matched.
func (v *Violation) Bound(variable string) (Binding, bool) {
	n := slices.IndexFunc(v.Bindings, func(b Binding) bool { return b.Variable == variable })
	if n < 0 {
		return Binding{}, false
	}
	return v.Bindings[n], true
}

// Repaired returns the words that the entry's repair puts in place of the violation, or nil if
// it has none. New words take the place in the text of those that they replace.
func (v *Violation) Repaired(sentence []phrase.Word, m Morphology) (repaired []phrase.Word) {
	matched := sentence[v.Start:v.End]
	place := token.Span{Start: matched[0].Span.Start, End: matched[len(matched)-1].Span.End}
	unused, gap := slices.Clone(v.Bindings), phrase.Habit
	for c := range (ale.Pattern{Constituents: v.repair}).All() {
		var old []phrase.Word
		bound, ok := v.Bound(c.Variable)
		if n := slices.IndexFunc(unused, func(b Binding) bool { return b.Variable == bindingName(c) }); !ok && n >= 0 {
			bound, ok = unused[n], true
			unused = slices.Delete(unused, n, n+1)
		}
		if ok {
			old = sentence[bound.Start:bound.End]
		}
		words := v.reword(c, old, bound.Features, m)
		if len(words) == 0 {
			gap = gapOf(c.Kind)
			continue
		}
		for i := range words {
			if len(old) == 0 || c.Kind == ale.Literal || c.Kind == ale.Lexeme {
				words[i].Span = place
			}
		}
		words[0].Before, words[len(words)-1].After = phrase.Habit, phrase.Habit
		if last := len(repaired) - 1; last >= 0 && gap != phrase.Habit {
			repaired[last].After = gap
		}
		repaired, gap = append(repaired, words...), phrase.Habit
	}
	if len(repaired) == 0 {
		return nil
	}
	if opening := slices.IndexFunc(sentence, func(w phrase.Word) bool { return w.Kind != token.Mark }); opening == v.Start || shouted(sentence) {
		m.moveCapital(repaired, matched)
	}
	repaired[0].Before, repaired[len(repaired)-1].After = matched[0].Before, matched[len(matched)-1].After
	return repaired
}

// reword returns the words of one constituent of a repair, given those that it is bound to.
func (v *Violation) reword(c *ale.Constituent, old []phrase.Word, features lexicon.Set, m Morphology) []phrase.Word {
	switch c.Kind {
	case ale.Literal:
		return m.withCapitals(m.Reader.Literal(c.Text, false), old)
	case ale.Lexeme:
		lex := m.Lexicon()
		features = carried(lex, features)
		for _, f := range c.Features {
			if value, ok := lex.Value(f.Name); ok && f.Variable == "" {
				features = features.With(value)
			} else if kind, ok := lex.Type(f.Name); ok {
				other, _ := v.Bound(f.Variable)
				features = features.With(other.Features.Get(kind))
			}
		}
		form, _ := lex.Inflect(m.Reader.Language.Code, c.Text, features)
		return m.withCapitals(m.Reader.Cell(form), old)
	case ale.Tag:
		if tag, _ := token.ParseTag(c.Text); len(old) == 0 {
			return m.Reader.Mark(tag)
		}
	}
	return slices.Clone(old)
}

// shouted reports whether words are written in capitals throughout.
func shouted(words []phrase.Word) bool {
	var s strings.Builder
	for _, w := range words {
		if w.Kind == token.Word {
			s.WriteString(w.Text)
		}
	}
	return text.AllCapitals(s.String())
}

// withCapitals gives words the capitals of those that they replace.
func (m Morphology) withCapitals(words, old []phrase.Word) []phrase.Word {
	switch {
	case len(words) == 0 || len(old) == 0:
	case shouted(old):
		for i, w := range words {
			if w.Kind == token.Word && w.Tag == token.NoTag {
				words[i].Text = m.Reader.Casing().Upper(w.Text)
			}
		}
	case text.Capitalised(old[0].Text) && words[0].Kind == token.Word:
		words[0].Text = m.Reader.Casing().Capitalise(words[0].Text)
	}
	return words
}

// moveCapital keeps a sentence's first capital at its start when a repair moves its first word.
func (m Morphology) moveCapital(repaired, matched []phrase.Word) {
	for i, w := range repaired {
		if i > 0 && w.Span == matched[0].Span && m.Reader.Casing().Capitalised(w.Text) {
			repaired[i].Text = m.Reader.Casing().Lower(w.Text)
		}
	}
	m.withCapitals(repaired, matched)
}

// Disjoint returns violations that do not overlap, from left to right. The longer of two that
// start together stays, and then that of the earlier entry.
func Disjoint(violations []Violation) (kept []Violation) {
	violations = slices.Clone(violations)
	slices.SortStableFunc(violations, func(a, b Violation) int {
		return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(b.End, a.End), cmp.Compare(a.Entry, b.Entry))
	})
	for _, v := range violations {
		if len(kept) == 0 || v.Start >= kept[len(kept)-1].End {
			kept = append(kept, v)
		}
	}
	return kept
}

// Repairable reports whether the violation's entry has a repair.
func (v *Violation) Repairable() bool { return len(v.repair) > 0 }
