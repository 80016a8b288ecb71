package evaluation

import (
	"cmp"
	"slices"

	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text/score"
	"github.com/alewright/alewright/internal/translate"
	"github.com/alewright/alewright/internal/translate/chart"
	"github.com/alewright/alewright/reports/internal/trace"
)

// Cause is an entry or a row that wrote words which the reference lacks.
type Cause struct {
	trace.Rule
	Errors  int    `json:"errors"` // sentences in which it did
	Alone   int    `json:"alone"`  // those of them in which no other did
	Uses    int    `json:"uses"`   // sentences that it helped to translate
	Example string `json:"example"`
}

// maxCauses is how many entries a report blames.
const maxCauses = 100

// minErrorRate is the share of its uses in which an entry must err to be blamed. One that is mostly right
// would do more harm by its absence, and its errors are often only the reference's other wording.
const minErrorRate = 0.5

// causes returns the entries and rows that are wrong at least as often as right, by the harm that they do,
// which is their errors times their error rate.
func causes(r *run, material *translate.Material, sentences []Sentence) []Cause {
	var origins []chart.Origin
	found := map[chart.Origin]*Cause{}
	for i := range sentences {
		used, blamed := blame(r, i, &sentences[i])
		for _, o := range used {
			if found[o] == nil {
				origins, found[o] = append(origins, o), &Cause{}
			}
			found[o].Uses++
		}
		for _, o := range blamed {
			c := found[o]
			c.Errors++
			c.Example = cmp.Or(c.Example, sentences[i].Source)
			if len(blamed) == 1 {
				c.Alone++
			}
		}
	}
	harm := func(o chart.Origin) float64 {
		return float64(found[o].Errors*found[o].Errors) / float64(found[o].Uses)
	}
	origins = slices.DeleteFunc(origins, func(o chart.Origin) bool { return float64(found[o].Errors) < minErrorRate*float64(found[o].Uses) })
	slices.SortStableFunc(origins, func(a, b chart.Origin) int {
		return cmp.Or(cmp.Compare(harm(b), harm(a)), cmp.Compare(found[b].Alone, found[a].Alone))
	})
	worst := []Cause{}
	for _, o := range origins[:min(len(origins), maxCauses)] {
		found[o].Rule = trace.Describe(material, o)
		worst = append(worst, *found[o])
	}
	return worst
}

// blame returns the entries and rows that a text's translation used, and those of them that wrote a wrong word.
func blame(r *run, text int, s *Sentence) (used, blamed []chart.Origin) {
	var wrong []token.Span
	if lang := r.model.To.Language; s.Class != Correct {
		wrong, _ = score.Differences(score.CutWords(lang, s.Target), score.CutWords(lang, s.Reference))
	}
	_, starts := r.target(text)
	for n, place := range r.Places[text] {
		isWrong := func(own token.Span) bool {
			return slices.ContainsFunc(wrong, func(w token.Span) bool { return w.Start < starts[n]+own.End && starts[n]+own.Start < w.End })
		}
		for _, use := range r.results[place.Sentence].Uses {
			if !slices.Contains(used, use.Origin) {
				used = append(used, use.Origin)
			}
			if !slices.Contains(blamed, use.Origin) && slices.ContainsFunc(use.Wrote, isWrong) {
				blamed = append(blamed, use.Origin)
			}
		}
	}
	return used, blamed
}
