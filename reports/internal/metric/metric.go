// Package metric scores systems on one test set, and says how far the scores can be trusted.
//
// Translations and their references go in. Out come exact match, chrF, BLEU and the edit rate,
// each with a bootstrap interval, and for each system after the first a paired bootstrap test
// against that one (Koehn, 2004). Whole items are resampled, since an item's sentences are alike.
package metric

import (
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/stat"

	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/parallel"
	"github.com/alewright/alewright/internal/text/score"
)

// Tally holds the counts behind every score. Those of a corpus are the sums over its texts.
type Tally struct {
	Texts, Exact int
	Edits, Words int // the words are those of the references
	ChrF         score.ChrF
	BLEU         score.BLEU
}

// Compare returns the tally of one translation.
func Compare(lang *token.Language, output, reference string) Tally {
	wanted := score.CutWords(lang, reference)
	t := Tally{
		Texts: 1, Edits: score.WordDistance(score.CutWords(lang, output), wanted), Words: len(wanted.Keys),
		ChrF: score.CompareCharacters(score.CharactersOf(output), score.CharactersOf(reference)), BLEU: score.CompareWords(output, reference),
	}
	if score.Exact(output, reference) {
		t.Exact = 1
	}
	return t
}

// Add adds the counts of other texts.
func (t *Tally) Add(other *Tally) {
	t.Texts += other.Texts
	t.Exact += other.Exact
	t.Edits += other.Edits
	t.Words += other.Words
	t.ChrF.Add(other.ChrF)
	t.BLEU.Add(other.BLEU)
}

// Scores has a value for each metric: a percentage, or an [Estimate] of one.
type Scores[T any] struct {
	Exact    T `json:"exact"`
	ChrF     T `json:"chrf"`
	BLEU     T `json:"bleu"`
	EditRate T `json:"edit_rate"`
}

// All returns the four, in the order of the fields.
func (s *Scores[T]) All() [4]*T { return [...]*T{&s.Exact, &s.ChrF, &s.BLEU, &s.EditRate} }

// Scores returns the metrics, as percentages.
func (t *Tally) Scores() Scores[float64] {
	return Scores[float64]{
		Exact: 100 * float64(t.Exact) / float64(max(1, t.Texts)), ChrF: t.ChrF.Score(), BLEU: t.BLEU.Score(),
		EditRate: 100 * float64(t.Edits) / float64(max(1, t.Words)),
	}
}

// Estimate is a score with its 95% interval.
type Estimate struct {
	Value float64 `json:"value"`
	Low   float64 `json:"low"`
	High  float64 `json:"high"`
	// P is how likely chance alone would make it differ so much from the first system's.
	P float64 `json:"p,omitempty"`
}

const (
	// Resamples trades time against the noise in intervals and the least P.
	Resamples = 1000
	// Seed makes the resamples the same in every run.
	Seed = 1
)

// Bootstrap scores systems on the same items, of which there is at least one. systems[s][i] is the
// tally of system s on item i.
func Bootstrap(systems [][]Tally) []Scores[Estimate] {
	items := len(systems[0])
	resampled := make([][Resamples]Scores[float64], len(systems))
	parallel.For(Resamples, func(n int) {
		random := rand.New(rand.NewPCG(Seed, uint64(n)))
		sums := make([]Tally, len(systems))
		for range items {
			item := random.IntN(items)
			for s := range systems {
				sums[s].Add(&systems[s][item])
			}
		}
		for s := range sums {
			resampled[s][n] = sums[s].Scores()
		}
	})
	estimates := make([]Scores[Estimate], len(systems))
	for s := range systems {
		var sum Tally
		for i := range systems[s] {
			sum.Add(&systems[s][i])
		}
		whole := sum.Scores()
		for m, e := range estimates[s].All() {
			values := column(&resampled[s], m)
			sorted := slices.Sorted(slices.Values(values))
			*e = Estimate{Value: *whole.All()[m], Low: stat.Quantile(0.025, stat.Empirical, sorted, nil), High: stat.Quantile(0.975, stat.Empirical, sorted, nil)}
			if s > 0 {
				e.P = chance(e.Value-estimates[0].All()[m].Value, values, column(&resampled[0], m), items)
			}
		}
	}
	return estimates
}

// column returns one metric of every resample.
func column(resampled *[Resamples]Scores[float64], metric int) []float64 {
	values := make([]float64, Resamples)
	for n := range resampled {
		values[n] = *resampled[n].All()[metric]
	}
	return values
}

// chance returns the two-sided P: how often a resampled difference lies as far from the observed one as zero does.
func chance(observed float64, ours, theirs []float64, items int) float64 {
	far := 1
	for n := range ours {
		if math.Abs(ours[n]-theirs[n]-observed) >= math.Abs(observed) {
			far++
		}
	}
	// Resampling a handful of items hardly varies, so P is kept above that of one system winning them all by luck.
	return max(float64(far)/(Resamples+1), math.Pow(0.5, float64(items-1)))
}
