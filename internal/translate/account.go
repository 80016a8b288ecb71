package translate

import (
	"slices"

	"github.com/alewright/alewright/internal/translate/audit"
	"github.com/alewright/alewright/internal/translate/chart"
)

// maxUnaccounted is the most confidence in a translation that has a fault. It is under the half from which one counts as sure.
const maxUnaccounted = 0.4

// Auditor returns what checks any translation in the model's direction.
func (m *Model) Auditor() audit.Auditor {
	return audit.Auditor{From: m.From, To: m.To, Evidence: m.Evidence}
}

// account puts first the best translation that keeps the facts of its sentence, and notes the faults
// of the one that is then first. Those that it passes over tie with it, which leaves it less sure.
func (m *Model) account(out *Outcome) {
	for i := range out.Translations {
		t := &out.Translations[i]
		if i > 0 && t.Flaws&chart.Unknown > out.Translations[0].Flaws&chart.Unknown {
			continue // to leave words untranslated is no cure
		}
		if t.Faults = m.faults(out, t); len(t.Faults) > 0 {
			t.Flaws |= chart.Unaccounted
		}
		if !slices.ContainsFunc(t.Faults, grave) {
			for j := range i {
				out.Translations[j].Score = t.Score
			}
			winner := *t
			out.Translations = slices.Insert(slices.Delete(out.Translations, i, i+1), 0, winner)
			return
		}
	}
}

// grave reports whether a fault makes any translation without it the better one.
func grave(f audit.Fault) bool { return f.Kind != audit.Ambiguous && f.Kind != audit.Word }

// faults returns those of a translation that its derivation does not answer for. A hand-written
// entry answers for all that it spells out. A learned one, or a whole past sentence, answers for
// its choice of words, and not for its negations, numbers and codes.
func (m *Model) faults(out *Outcome, t *Translation) []audit.Fault {
	auditor := m.Auditor()
	faults := auditor.Facts(out.Source.Words, t.Words)
	if t.Flaws&chart.Loaned != 0 {
		faults = append(faults, auditor.Wording(out.Source.Words, t.Words)...)
	}
	return slices.DeleteFunc(faults, func(f audit.Fault) bool {
		answers := func(n *chart.Node) bool {
			if n.Origin.Kind == chart.FromOffer {
				whole := len(n.Children) == 0 && n.Source.Start == 0 && n.Source.End >= out.Source.Body
				return f.Kind == audit.Word && (whole || n.Flaws&chart.Loaned == 0)
			}
			return n.Written || n.Origin.Kind == chart.FromLexeme || f.Kind == audit.Word
		}
		return (f.Source == nil || answers(reader(&t.Tree, f.Source.At))) && (f.Target == nil || answers(t.Tree.Maker(f.Target.At)))
	})
}

// reader returns the step that took a source word: the node, or one of its descendants.
func reader(n *chart.Node, at int) *chart.Node {
	for i := range n.Children {
		if child := &n.Children[i]; child.Source.Start <= at && at < child.Source.End {
			return reader(child, at)
		}
	}
	return n
}
