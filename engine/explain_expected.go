package engine

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate"
	"github.com/alewright/alewright/internal/translate/chart"
)

// maxGoal is the most words of an expected translation that are searched for. The search grows with them.
const maxGoal = 2 * translate.MaxTokens

// expect says what stands between the grammar and a translation of the sentence.
func (x *explainer) expect(target string) *Expectation {
	e := &Expectation{Target: target, Verdict: Unreachable}
	if token.Plain(x.out.Translations[0].Text) == token.Plain(target) {
		e.Verdict = Given
		return e
	}
	for _, b := range x.model.TargetBans(target) {
		r := x.rule(entryOrigin(b.Entry))
		e.Missing = append(e.Missing, fmt.Sprintf("“%s” is prohibited by %s (%s:%d)", b.Text, r.Name, r.File, r.Line))
	}
	goal := x.model.To.Sentence(x.To.Tokens(target))
	if len(e.Missing) > 0 || len(goal.Words) > maxGoal {
		return e
	}
	translations, parts := x.model.Reach(x.out, goal)
	if t := cmp.Or(exactly(translations, target), exactly(x.out.Translations, target)); t != nil {
		e.Verdict, e.Derivation, e.Rival = Outscored, x.units(t, &t.Tree), new(x.rival(t))
		return e
	}
	if x.expectPending(e, goal) {
		return e
	}
	if len(translations) > 0 {
		t := &translations[0]
		e.Derivation, e.Missing = x.units(t, &t.Tree), x.misspellings(t, goal)
		return e
	}
	parts = tile(slices.DeleteFunc(parts, func(p chart.Part) bool { return p.Tree.Source.Start >= x.out.Source.Body }))
	for i := range parts {
		t := &translate.Translation{Derivation: parts[i].Derivation}
		e.Derivation = append(e.Derivation, x.units(t, &t.Tree)...)
	}
	e.Missing = x.gaps(parts, goal)
	return e
}

// exactly returns the translation that reads as the target does, or nil.
func exactly(translations []translate.Translation, target string) *translate.Translation {
	for i := range translations {
		if token.Plain(translations[i].Text) == token.Plain(target) {
			return &translations[i]
		}
	}
	return nil
}

// expectPending reports whether pending candidates would allow the translation, and notes which.
func (x *explainer) expectPending(e *Expectation, goal segment.Sentence) bool {
	draft, err := x.translator.withPending()
	if x.failed(err) || draft == nil {
		return false
	}
	d, err := draft.explainer(x.piece, draft.outcome(x.piece))
	if x.failed(err) {
		return false
	}
	t := exactly(d.model.ReachByRules(d.out, goal, d.Pending), e.Target)
	if t == nil {
		return false
	}
	t.Tree.Walk(func(n *chart.Node) {
		if d.Pending[n.Origin] && !slices.ContainsFunc(e.Candidates, func(r *Rule) bool { return r.ID == d.Candidates[n.Origin].ID }) {
			e.Candidates = append(e.Candidates, d.rule(n.Origin))
		}
	})
	if len(e.Candidates) > 0 {
		e.Verdict, e.Derivation = Pending, d.units(t, &t.Tree)
	}
	return !x.failed(d.err) && e.Verdict == Pending
}

// openDraft returns the translator that also has the pending candidates, or nil if they add nothing.
func (t *Translator) openDraft() (*Translator, error) {
	o := t.options
	if o.Draft || len(o.Only) > 0 {
		return nil, nil
	}
	if pending, err := t.engine.project().Pending(o.From, o.To); len(pending) == 0 {
		return nil, err
	}
	o.Draft = true
	draft, err := t.engine.Translator(o)
	if errors.Is(err, ErrNothingApproved) {
		return nil, nil
	}
	return draft, err
}

// misspellings says how a translation with the goal's words still differs from it.
func (x *explainer) misspellings(t *translate.Translation, goal segment.Sentence) (missing []string) {
	separates := func(r rune) bool { return unicode.IsSpace(r) || unicode.IsPunct(r) }
	given, wanted := strings.FieldsFunc(t.Text, separates), strings.FieldsFunc(segment.Text(x.To, goal.Words), separates)
	if len(given) != len(wanted) {
		given = nil // the words are cut differently, so they cannot be compared one by one
	}
	for i := range given {
		switch g, w := token.Plain(given[i]), token.Plain(wanted[i]); {
		case g == w:
		case strings.EqualFold(g, w):
			missing = append(missing, fmt.Sprintf("the capitals differ: the grammar writes “%s”, not “%s”", g, w))
		default:
			missing = append(missing, fmt.Sprintf("the grammar writes “%s”, not “%s”: no entry or feature asks for that form here", g, w))
		}
	}
	if len(missing) == 0 {
		missing = append(missing, fmt.Sprintf("the spacing or the punctuation differs: the grammar writes “%s”; in a pattern, + joins and _ separates", t.Text))
	}
	return missing
}

// tile returns parts that overlap on neither side, preferring those that give most of the goal,
// in source order.
func tile(parts []chart.Part) (kept []chart.Part) {
	slices.SortStableFunc(parts, func(a, b chart.Part) int {
		return cmp.Or(cmp.Compare(b.Goal.Len(), a.Goal.Len()), cmp.Compare(a.Flaws, b.Flaws), cmp.Compare(b.Score, a.Score))
	})
	for _, p := range parts {
		if !slices.ContainsFunc(kept, func(k chart.Part) bool { return k.Goal.Overlaps(p.Goal) || k.Tree.Source.Overlaps(p.Tree.Source) }) {
			kept = append(kept, p)
		}
	}
	slices.SortFunc(kept, func(a, b chart.Part) int { return cmp.Compare(a.Tree.Source.Start, b.Tree.Source.Start) })
	return kept
}

// uncovered returns the runs of the first n words that one side of the parts leaves out.
func uncovered(n int, parts []chart.Part, side func(*chart.Part) chart.Span) (runs []chart.Span) {
	for at := range n {
		if slices.ContainsFunc(parts, func(p chart.Part) bool { return side(&p).Start <= at && at < side(&p).End }) {
			continue
		}
		if last := len(runs) - 1; last >= 0 && runs[last].End == at {
			runs[last].End++
		} else {
			runs = append(runs, chart.Span{Start: at, End: at + 1})
		}
	}
	return runs
}

// gaps says what the parts that the grammar gives leave out of the sentence and of the goal.
func (x *explainer) gaps(parts []chart.Part, goal segment.Sentence) (missing []string) {
	sources := uncovered(x.out.Source.Body, parts, func(p *chart.Part) chart.Span { return p.Tree.Source })
	targets := uncovered(goal.Body, parts, func(p *chart.Part) chart.Span { return p.Goal })
	wanted := func(span chart.Span) string { return segment.Text(x.To, goal.Words[span.Start:span.End]) }
	if len(sources) == len(targets) {
		for i, span := range sources {
			missing = append(missing, x.gap(span, wanted(targets[i])))
		}
	} else {
		for _, span := range sources {
			missing = append(missing, fmt.Sprintf("nothing translates “%s” as any part of it, or drops it", x.source(span)))
		}
		for _, span := range targets {
			missing = append(missing, fmt.Sprintf("nothing gives “%s” here", wanted(span)))
		}
	}
	if len(missing) == 0 {
		missing = append(missing, "all its words are there, but no entry puts them in this order")
	}
	return missing
}

// gap says what is missing for some source words to become some target words.
func (x *explainer) gap(span chart.Span, wanted string) string {
	source, best := x.source(span), &x.out.Translations[0]
	text := fmt.Sprintf("no word or entry translates “%s” as “%s”", source, wanted)
	best.Tree.Walk(func(n *chart.Node) {
		if n.Source != span || n.Origin.Kind != chart.FromRow || n.Flaws&chart.Unknown != 0 || int(n.Origin.Index) >= len(x.Tables.Rows) {
			return
		}
		word, _ := x.Tables.Rows[n.Origin.Index].Word(x.To.Code)
		if slices.Contains(best.Missing, n.Target.Start) {
			text = fmt.Sprintf("forms.tsv lacks the form of “%s” that is needed here: it may be “%s”, and “%s” was guessed", word.Text, wanted, x.target(best, n.Target))
		} else {
			text += fmt.Sprintf(", and forms.tsv does not have that as a form of “%s”", word.Text)
		}
	})
	return text
}
