package engine

import (
	"fmt"
	"slices"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate"
	"github.com/alewright/alewright/internal/translate/chart"
)

// misses returns the entries that nearly matched, where that matters.
func (x *explainer) misses() (found []Miss) {
	for _, miss := range x.model.Misses(x.out.Source, x.patterns) {
		if len(found) == maxMisses {
			break
		}
		if !x.matters(&miss) {
			continue
		}
		m := Miss{Rule: x.rule(entryOrigin(miss.Entry)), Source: x.source(miss.Span)}
		for _, f := range miss.Faults {
			m.Faults = append(m.Faults, describeFault(x.model, x.out.Source.Words, f))
		}
		found = append(found, m)
	}
	return found
}

// matters reports whether a near miss is worth showing. It is if no sound unit spans its words, or if
// it is hand-written, has one fault, and another entry took exactly those words. A ban explains itself.
func (x *explainer) matters(miss *chart.Miss) bool {
	if slices.ContainsFunc(x.out.Violations, func(v chart.Violation) bool { return v.Overlaps(miss.Span) }) {
		return false
	}
	origin, spanned, displaced := entryOrigin(miss.Entry), false, false
	x.out.Translations[0].Tree.Walk(func(n *chart.Node) {
		if n.Source.Start <= miss.Start && miss.End <= n.Source.End && n.Origin.Kind != chart.FromJoin && whole(n) {
			spanned, displaced = true, displaced || n.Source == miss.Span && n.Origin != origin
		}
	})
	return !spanned || displaced && len(miss.Faults) == 1 && len(x.entry(origin).Weights) == 0
}

// whole reports whether entries account for all that is inside a node.
func whole(n *chart.Node) bool {
	flawed := false
	n.Walk(func(n *chart.Node) { flawed = flawed || n.Flaws&(chart.Joined|chart.Unknown|chart.Mistyped) != 0 })
	return !flawed
}

// describeFault says in words why a constituent does not match.
func describeFault(m *translate.Model, words []phrase.Word, f chart.Fault) Fault {
	text := func(span chart.Span) string { return segment.Text(m.From.Language, words[span.Start:span.End]) }
	out, lex := Fault{Source: text(f.Span)}, m.Lexicon()
	if f.Constituent == nil {
		out.Text = fmt.Sprintf("it has no place for “%s”", out.Source)
		return out
	}
	out.Constituent, out.Feature = f.Constituent.String(), lex.Name(f.Wanted)
	wanted := out.Constituent
	if f.Constituent.Kind == ale.Literal {
		wanted = "“" + f.Constituent.Text + "”"
	}
	switch kind := f.Wanted.Type(); {
	case f.With.Len() > 0:
		out.Feature = lex.TypeName(kind)
		out.Text = fmt.Sprintf("“%s” must agree in %s with “%s”, which is %s, not %s", out.Source, out.Feature, text(f.With), lex.Name(f.Wanted), lex.Name(f.Has))
	case f.Len() == 0 && f.Start == 0:
		out.Text = fmt.Sprintf("it needs %s at the start", wanted)
	case f.Len() == 0:
		out.Text = fmt.Sprintf("it needs %s after “%s”", wanted, words[f.Start-1].Text)
	case f.Wanted == lexicon.None:
		out.Text = fmt.Sprintf("it needs %s where the sentence has “%s”", wanted, out.Source)
	case !f.Known:
		out.Text = fmt.Sprintf("%s needs %s, and the lexicon says nothing of what “%s” is", wanted, out.Feature, out.Source)
	case f.Has == lexicon.None:
		out.Text = fmt.Sprintf("%s needs %s, and “%s” has no %s", wanted, out.Feature, out.Source, lex.TypeName(kind))
	default:
		out.Text = fmt.Sprintf("%s needs the %s %s, and “%s” has %s", wanted, lex.TypeName(kind), out.Feature, out.Source, lex.Name(f.Has))
	}
	return out
}
