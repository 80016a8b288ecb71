package engine

import (
	"fmt"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate"
	"github.com/alewright/alewright/internal/translate/chart"
)

func (x *explainer) source(span chart.Span) string {
	return segment.Text(x.From, x.out.Source.Words[span.Start:span.End])
}

func (x *explainer) target(t *translate.Translation, span chart.Span) string {
	return segment.Text(x.To, t.Words[span.Start:span.End])
}

// joins reports whether a node puts two units side by side. A join that is dropped has no children to show.
func joins(n *chart.Node) bool { return n.Origin.Kind == chart.FromJoin && len(n.Children) > 0 }

// swapped reports whether a node puts two units in the opposite order.
func swapped(n *chart.Node) bool {
	return joins(n) && n.Children[1].Target.Start < n.Children[0].Target.Start
}

// units returns the step of a node, or the steps that stand side by side in it.
// A run of unknown words is one step.
func (x *explainer) units(t *translate.Translation, n *chart.Node) []Step {
	if joins(n) && !swapped(n) {
		left, right := x.units(t, &n.Children[0]), x.units(t, &n.Children[1])
		if last := &left[len(left)-1]; last.Kind == ByNothing && right[0].Kind == ByNothing && last.Rule == nil && right[0].Rule == nil {
			last.Source, last.Target, right = last.Source+" "+right[0].Source, last.Target+" "+right[0].Target, right[1:]
		}
		return append(left, right...)
	}
	s := x.step(t, n)
	s.Children = x.children(t, n)
	return []Step{s}
}

// children returns the steps below a node. The members of a repetition stand side by side there.
func (x *explainer) children(t *translate.Translation, n *chart.Node) (steps []Step) {
	for i := range n.Children {
		child := &n.Children[i]
		var own []Step
		if repeats(n, child) {
			own = x.children(t, child)
		} else if own = x.units(t, child); len(own) > 1 {
			own = []Step{{Kind: ByJoin, Source: x.source(child.Source), Target: x.target(t, child.Target), Children: own}}
		}
		if i == n.Regent && len(own) > 0 {
			own[0].Regent = true
		}
		steps = append(steps, own...)
	}
	return steps
}

// repeats reports whether a child only lists the members of a repeated constituent.
func repeats(n, child *chart.Node) bool { return child.Origin == n.Origin && child.Hidden }

// step describes a node without its children.
func (x *explainer) step(t *translate.Translation, n *chart.Node) Step {
	s := Step{Source: x.source(n.Source), Target: x.target(t, n.Target)}
	switch kind := n.Origin.Kind; {
	case n.Flaws&chart.Unknown != 0:
		if s.Kind = ByNothing; kind == chart.FromRow {
			s.Rule, s.Note = x.rule(n.Origin), "its row has no word in "+x.To.Code
		}
	case kind == chart.FromEntry:
		s.Kind, s.Rule = ByEntry, x.rule(n.Origin)
	case kind == chart.FromRow:
		s.Kind, s.Rule = ByWord, x.rule(n.Origin)
	case kind == chart.FromLexeme:
		s.Kind = ByLexeme
	case kind == chart.FromOffer:
		x.describeOffer(&s, &x.out.Offers[n.Origin.Index])
	case swapped(n):
		s.Kind = BySwap
	case kind == chart.FromJoin:
		s.Kind = ByJoin
	default:
		s.Kind = ByCopy
	}
	if notes := formNotes(t, n); len(notes) > 0 {
		s.Note = strings.Join(notes, "; ")
	}
	return s
}

// formNotes says where a node departs from what the grammar asks, and which of its own forms are guessed.
func formNotes(t *translate.Translation, n *chart.Node) (notes []string) {
	if n.Flaws&chart.Mistyped != 0 {
		notes = append(notes, "what fills a slot is not of the class that the entry asks for")
	}
	if n.Flaws&chart.Unasked != 0 {
		notes = append(notes, "no entry asks for this form; past translations suggest it")
	}
	for _, at := range t.Missing {
		if t.Tree.Maker(at) == n {
			notes = append(notes, fmt.Sprintf("the form “%s” is guessed, since forms.tsv lacks it", t.Words[at].Text))
		}
	}
	return notes
}

// describeOffer says whether a step was lent by a past sentence or guessed.
func (x *explainer) describeOffer(s *Step, offer *chart.Offer) {
	if offer.Past != 0 {
		if past := x.past(offer.Past); len(past) > 0 {
			s.Kind, s.Past = ByLoan, &past[0]
			return
		}
	}
	if s.Kind = ByGuess; offer.Model != "" {
		s.Note = fmt.Sprintf("by analogy with “%s”", offer.Model)
	}
}

// literalRegent returns the first word, folded, of the literal that is the regent of a node's entry, or "".
func (x *explainer) literalRegent(n *chart.Node) string {
	p := x.entry(n.Origin).Pattern(x.From.Code)
	if p == nil || n.Hidden {
		return ""
	}
	for c := range p.All() {
		if c.Regent && c.Kind == ale.Literal && c.Text != "" {
			return token.Fold(x.From.Tokens(c.Text)[0].Text)
		}
	}
	return ""
}

// dependencies returns the words of a node below its regent, or side by side if it has none.
func (x *explainer) dependencies(n *chart.Node) []Dependency {
	if n.Origin.Kind != chart.FromEntry && len(n.Children) == 0 {
		return []Dependency{{Word: x.source(n.Source)}}
	}
	var members []Dependency
	regent, literal := -1, x.literalRegent(n)
	for at, next := n.Source.Start, 0; at < n.Source.End; {
		if next < len(n.Children) && n.Children[next].Source.Start == at {
			if next == n.Regent {
				regent = len(members)
			}
			members, at = append(members, x.dependencies(&n.Children[next])...), n.Children[next].Source.End
			next++
			continue
		}
		word := x.source(chart.Span{Start: at, End: at + 1})
		if regent < 0 && token.Fold(word) == literal {
			regent = len(members)
		}
		members, at = append(members, Dependency{Word: word}), at+1
	}
	if regent < 0 {
		return members
	}
	head := members[regent]
	head.Dependents = slices.Concat(members[:regent], head.Dependents, members[regent+1:])
	return []Dependency{head}
}
