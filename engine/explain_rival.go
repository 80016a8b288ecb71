package engine

import (
	"cmp"
	"math"
	"slices"

	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/translate"
	"github.com/alewright/alewright/internal/translate/chart"
	"github.com/alewright/alewright/internal/translate/rank"
)

// featureGroups are the features of the model as a translator would group them, each with what to say of a
// rival that does worse on it and of one that does better.
var featureGroups = []struct {
	features      []rank.Feature
	worse, better string
}{
	{
		[]rank.Feature{candidate.Forward, candidate.Backward, candidate.Precision, candidate.LexicalForward, candidate.LexicalBackward, rank.Rarity},
		"past translations give its entries and words less support", "past translations give its entries and words more support",
	},
	{[]rank.Feature{candidate.Recency}, "its wording was last used longer ago", "its wording was used more recently"},
	{[]rank.Feature{rank.Entries, rank.Slots}, "it is built from other sizes of entry, which have been right less often", "it is built from sizes of entry that have been right more often"},
	{[]rank.Feature{rank.Whole, rank.WholeWeight}, "the winner is the usual translation of this very sentence", "it is a past translation of this very sentence"},
	{[]rank.Feature{rank.Words, rank.Fluency, rank.Shapes}, "it reads less like past translations", "it reads more like past translations"},
	{[]rank.Feature{rank.Echo}, "it shares less with the translations of similar sentences", "it shares more with the translations of similar sentences"},
	{[]rank.Feature{rank.Context}, "its words suit the rest of the sentence less", "its words suit the rest of the sentence better"},
	{[]rank.Feature{rank.Consensus}, "fewer other ways lead to the same words", "more other ways lead to the same words"},
	{[]rank.Feature{rank.Unpaired}, "it leaves a bracket unpaired", "the winner leaves a bracket unpaired"},
	{[]rank.Feature{rank.Derived, rank.Fragments}, "less of it comes from the grammar", "more of it comes from the grammar"},
	{[]rank.Feature{rank.Mistyped}, "it puts a word in a slot for another class", "the winner puts a word in a slot for another class"},
	{[]rank.Feature{rank.OtherForms}, "it has a form that no entry asks for", "the winner has a form that no entry asks for"},
	{[]rank.Feature{rank.Crossings}, "it moves a modifier further from its word", "the winner moves a modifier further from its word"},
	{[]rank.Feature{rank.Joins, rank.InnerJoins}, "more of its pieces are joined with no entry", "fewer of its pieces are joined with no entry"},
	{[]rank.Feature{rank.Swaps}, "it changes the order of words with no entry", "the winner changes the order of words with no entry"},
	{[]rank.Feature{rank.Unknown, rank.Names, rank.Capitals}, "it leaves more words untranslated", "it leaves fewer words untranslated"},
	{[]rank.Feature{rank.Singular}, "it treats 1 like any other number", "the winner treats 1 like any other number"},
	{[]rank.Feature{rank.Guesses, rank.Analogy, rank.Variants}, "it guesses more words or forms", "it guesses fewer words or forms"},
	{[]rank.Feature{rank.Loans, rank.Likeness, rank.LoanWords, rank.LoanRivals, rank.Unlinked}, "the winner makes better use of similar past sentences", "it makes better use of similar past sentences"},
	{[]rank.Feature{rank.Written}, "less of it comes from hand-written entries and words", "more of it comes from hand-written entries and words"},
	{[]rank.Feature{rank.Literals}, "its entries name fewer words, so they are less specific", "its entries name more words, so they are more specific"},
	{[]rank.Feature{rank.Depth}, "its entries ask for broader classes", "its entries ask for narrower classes"},
	{[]rank.Feature{rank.Order}, "its entries or rows stand later in the files", "its entries or rows stand earlier in the files"},
}

// slightShare is the part of the greatest cause below which another is not worth naming.
const slightShare = 0.15

// rounding is the greatest difference in score that is put down to arithmetic.
const rounding = 1e-3

// rival compares a translation with the winner.
func (x *explainer) rival(t *translate.Translation) Rival {
	best := &x.out.Translations[0]
	r := Rival{Target: t.Text, Behind: best.Score - t.Score, Causes: x.causes(best, t), Steps: []Step{}}
	t.Tree.Walk(func(n *chart.Node) {
		shared := n.Hidden || n.Origin.Kind == chart.FromLexeme || n.Origin.Kind == chart.FromJoin && !swapped(n)
		best.Tree.Walk(func(other *chart.Node) {
			shared = shared || other.Origin == n.Origin && other.Source == n.Source && swapped(other) == swapped(n)
		})
		if !shared {
			r.Steps = append(r.Steps, x.step(t, n))
		}
	})
	return r
}

// causes divides the difference between the scores of the winner and a rival, the greatest part first.
func (x *explainer) causes(best, rival *translate.Translation) []Cause {
	found, rest := []Cause{}, best.Score-rival.Score
	add := func(points float64, worse, better string) {
		if rest -= points; points > 0 {
			found = append(found, Cause{worse, points})
		} else if points < 0 {
			found = append(found, Cause{better, points})
		}
	}
	for _, group := range featureGroups {
		var points float64
		for _, f := range group.features {
			points += x.model.Grammar.Weights[f] * (best.Features[f] - rival.Features[f])
		}
		add(points, group.worse, group.better)
	}
	if math.Abs(rest) > rounding {
		add(rest, "other signs speak against it", "other signs speak for it")
	}
	if len(found) == 0 {
		return found
	}
	slices.SortStableFunc(found, func(a, b Cause) int { return cmp.Compare(math.Abs(b.Points), math.Abs(a.Points)) })
	least := slightShare * math.Abs(found[0].Points)
	return slices.DeleteFunc(found, func(c Cause) bool { return math.Abs(c.Points) < least })
}
