package sentence

import (
	"cmp"
	"math"
	"slices"

	"github.com/alewright/alewright/align/internal/bitext"
	"github.com/alewright/alewright/align/internal/lattice"
)

const (
	// assumedStrays is the assumed share of pairs that are in the right place and yet no
	// translation, such as a row of a catalogue with the wrong text in it.
	assumedStrays = 0.01
	// support is the evidence from which a pair speaks for the texts being translations.
	support = 2.0
	// minSupported is the share of one side's text that such pairs must hold in a long text.
	// Higher values warn of more unrelated texts, and of more that have only a part in common.
	minSupported = 0.5
	// minJudged is how many sentences each side must have for a lack of support to mean anything.
	minJudged = 8.0
	// minCondemned is how many it takes for that to lower every confidence as well.
	minCondemned = 50
	// minWins is the share of a table's rows that must beat their decoys. Half do by chance.
	minWins = 0.6
	// conclusive is the evidence beyond which more does not sway the fit of the odds.
	conclusive = 8
	// stiffness is how many pairs it takes to move the fit of the odds away from the evidence as it stands.
	stiffness = 10.0
)

// audit asks of each pair whether it is a translation at all, which a search cannot where nothing
// else could stand in its place. It compares the pairs' evidence with that of decoys, made by
// giving each source side another pair's target side, and lowers the posteriors to match.
// It reports whether enough of the text is borne out.
func (m *model) audit(paths [][]lattice.Bead) (related bool) {
	beads := slices.Collect(pairs(paths))
	actual, decoys := make([]float64, len(beads)), make([]float64, len(beads))
	m.share(len(beads), func(w *worker, n int) {
		actual[n] = float64(w.evidence(beads[n], beads[n]))
		decoys[n] = float64(w.evidence(beads[n], beads[(n+len(beads)/2)%len(beads)]))
	})
	text, strays := m.text, assumedStrays
	sentences := float64(min(text.Sides[bitext.Source].Len(), text.Sides[bitext.Target].Len()))
	// Copies of a sentence are one another's decoys, so a text of little else cannot be judged.
	if varied := text.Sides[bitext.Source].Distinct(minJudged); varied < minJudged {
		sentences = min(sentences, float64(varied))
	}
	held := supported(text, beads, actual)
	related = sentences < minJudged || held >= minSupported*sentences/(sentences+minJudged/2) || m.rowsAgree(paths)
	if !related && sentences >= minCondemned {
		strays = min(1-held, 1-assumedStrays)
	}
	truths := fitTruths(actual, fitOdds(actual, decoys), strays)
	for _, path := range paths {
		for n := range path {
			if path[n].Shape >= lattice.Paired {
				path[n].Posterior, truths = path[n].Posterior*truths[0], truths[1:]
			}
		}
	}
	return related
}

// supported returns the share of the text that pairs with good evidence hold, on the side where it is greater.
func supported(text *bitext.Bitext, beads []lattice.Bead, evidence []float64) (held float64) {
	for side := range text.Sides {
		sentences, chars := &text.Sides[side], 0
		for n, bead := range beads {
			if evidence[n] >= support {
				chars += sentences.Chars(extent(bead, side))
			}
		}
		held = max(held, float64(chars)/float64(max(sentences.Chars(0, sentences.Len()), 1)))
	}
	return held
}

// rowsAgree judges a text of mostly one-bead items, such as a list of terms, whose rows may each be
// too short to give support. No search chose those pairs, so it is enough that they beat their
// decoys more often than chance, give or take two standard errors. Words are left out of it,
// because the glossary was learned from these very rows.
func (m *model) rowsAgree(paths [][]lattice.Bead) bool {
	var rows [][2]run
	for _, path := range paths {
		if len(path) == 1 && path[0].Shape >= lattice.Paired {
			start, end := path[0].Start(), path[0].End
			rows = append(rows, [2]run{m.run(bitext.Source, start.I, end.I), m.run(bitext.Target, start.J, end.J)})
		}
	}
	var wins float64
	for n := range rows {
		decoy := &rows[(n+len(rows)/2)%len(rows)][bitext.Target]
		source, target := &rows[n][bitext.Source], &rows[n][bitext.Target]
		wins += float64(1+cmp.Compare(m.form(source, target), m.form(source, decoy))) / 2
	}
	items := float64(len(paths))
	return 2*len(rows) > len(paths) && wins >= minWins*items-math.Sqrt(items)
}

// odds turns evidence into the log odds of a real pair against a decoy.
type odds struct{ offset, slope float64 }

func (o odds) of(evidence float64) float64 { return o.offset + o.slope*evidence }

// fitOdds is logistic regression by Newton's method.
func fitOdds(actual, decoys []float64) odds {
	const steps = 10
	var o odds
	for range steps {
		gradient := odds{-stiffness * o.offset, -stiffness * (o.slope - 1)}
		h00, h01, h11 := stiffness, 0.0, stiffness // the Hessian, negated
		for label, sample := range [][]float64{decoys, actual} {
			for _, x := range sample {
				x = max(-conclusive, min(x, conclusive))
				p := logistic(o.of(x))
				gradient.offset, gradient.slope = gradient.offset+float64(label)-p, gradient.slope+(float64(label)-p)*x
				h00, h01, h11 = h00+p*(1-p), h01+p*(1-p)*x, h11+p*(1-p)*x*x
			}
		}
		determinant := h00*h11 - h01*h01
		o.offset += (h11*gradient.offset - h01*gradient.slope) / determinant
		o.slope += (h00*gradient.slope - h01*gradient.offset) / determinant
	}
	return o
}

// fitTruths returns the probability that each pair is real. It fits the share of strays by
// expectation and maximisation, and keeps it from falling below least.
func fitTruths(evidence []float64, o odds, least float64) []float64 {
	const steps = 10
	truths, strays := make([]float64, len(evidence)), least
	for range steps {
		prior, found := math.Log((1-strays)/strays), 0.0
		for n, x := range evidence {
			truths[n] = logistic(prior + o.of(x))
			found += 1 - truths[n]
		}
		strays = max(least, found/(float64(len(evidence))+assumedBeads))
	}
	return truths
}

func logistic(x float64) float64 { return 1 / (1 + math.Exp(-x)) }
