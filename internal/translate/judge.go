package translate

import (
	"math"

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate/chart"
	"github.com/alewright/alewright/internal/translate/rank"
)

// maxLead is the lead in score beyond which a translation is no surer.
const maxLead = 6

// maxUntranslated is the most confidence in a translation that leaves a word as it was. Where the
// held-out sentences had hardly any such word, they cannot show how much it should cost.
const maxUntranslated = 0.45

// judge sets the shares of the translations, and the signals and confidence of the best.
func (m *Model) judge(out *Outcome) {
	best, s := &out.Translations[0], &out.Signals
	var total float64
	for _, t := range out.Translations[:min(len(out.Translations), rivals)] {
		total += math.Exp(t.Score - best.Score)
	}
	for i := range out.Translations {
		out.Translations[i].Share = math.Exp(out.Translations[i].Score-best.Score) / total
	}
	s[rank.Always], s[rank.Posterior], s[rank.Lead] = 1, math.Log(best.Share), maxLead
	if len(out.Translations) > 1 {
		s[rank.Lead] = min(maxLead, best.Score-out.Translations[1].Score)
	}
	f := &best.Features
	s[rank.Length] = math.Log(float64(out.Source.Body))
	s[rank.Pieces] = math.Log1p(f[rank.Entries] + f[rank.Loans] + f[rank.Joins] + f[rank.InnerJoins] + f[rank.Swaps])
	s[rank.Agreement], s[rank.Rare] = -math.Log1p(-f[candidate.Forward]), f[rank.Rarity]+f[rank.Loans]
	best.Tree.Walk(func(n *chart.Node) { s[rank.Weakest] = min(s[rank.Weakest], n.Forward) })
	if f[rank.Whole] > 0 {
		s[rank.Remembered], s[rank.RememberedShare], s[rank.RememberedOnce] = 1, f[rank.WholeWeight], s[rank.Rare]
	}
	s[rank.Surprise], s[rank.Seams] = f[rank.Fluency]/(f[rank.Words]+1), math.Log1p(m.seams(best.Words))
	s[rank.Assembled], s[rank.Guessed] = truth(best.Flaws&chart.Joined != 0), truth(best.Flaws&chart.Guessed != 0)
	s[rank.Untranslated] = truth(f[rank.Unknown] > f[rank.Names])
	s[rank.Named], s[rank.Covered] = truth(f[rank.Names] > 0), truth(best.Flaws == 0)
	s[rank.Irregular] = math.Log1p(f[rank.Mistyped] + f[rank.OtherForms])
	if len(out.Neighbours) > 0 {
		s[rank.Nearness] = out.Neighbours[0].Likeness
		s[rank.Unechoed] = math.Log1p(max(0, f[rank.Words]-1-f[rank.Echo]))
	}
	if out.Confidence = m.Trust.Confidence(s); s[rank.Untranslated] > 0 {
		out.Confidence = min(out.Confidence, maxUntranslated)
	}
	if len(best.Faults) > 0 {
		out.Confidence = min(out.Confidence, maxUnaccounted)
	}
}

func truth(b bool) float64 {
	if b {
		return 1
	}
	return 0
}

// seams counts the pairs of adjacent words that the n-gram model has never seen.
func (m *Model) seams(words []phrase.Word) (n float64) {
	previous := int32(segment.NoClass)
	for _, w := range words {
		if w.Text == "" {
			continue
		}
		_, class := m.Grammar.Symbols.Find(w)
		if previous != segment.NoClass && !m.Grammar.NGrams.Follows(previous, class) {
			n++
		}
		previous = class
	}
	return n
}
