package sentence

import (
	"math"

	"gonum.org/v1/gonum/stat"

	"github.com/alewright/alewright/align/internal/bitext"
	"github.com/alewright/alewright/align/internal/lattice"
)

// lengths is Gale and Church's model with a heavy tail: the log ratio of a bead's two lengths
// follows Student's t, with a variance that falls as the bead grows.
type lengths struct {
	ratio    float32    // the usual log ratio, target over source
	variance float32    // its squared scale, for a bead of average length
	average  [2]float32 // each side's average sentence length
	// chance is, for each side and number of sentences, how the log length of any such run is spread.
	chance [2][lattice.MaxSpan + 1]struct{ mean, deviation float32 }
}

const (
	// tail is the degrees of freedom. Fewer forgive a free translation, and tell less.
	tail = 6.0
	// assumedScale is the scale of the log ratio before any bead is seen.
	assumedScale = 0.2
	// assumedLengths is how many beads it takes to weigh as much as what is assumed of lengths.
	assumedLengths = 10.0
	// steady is the share of an average bead's variance that does not fall with length.
	steady = 0.4
	// padding is added to each length, so that a few characters more or less are no great ratio.
	padding = 4
	// assumedSpread is the deviation of the log length of sentences before any is seen.
	assumedSpread = 0.7
	// maxSurprise caps, in squared deviations, how much a rare length counts for being matched.
	maxSurprise = 6
)

func newLengths(text *bitext.Bitext) lengths {
	l := lengths{variance: assumedScale * assumedScale}
	var logs []float64
	for side := range text.Sides {
		sentences := &text.Sides[side]
		l.average[side] = float32(sentences.Chars(0, sentences.Len()))/float32(max(sentences.Len(), 1)) + padding
		for span := 1; span <= min(lattice.MaxSpan, sentences.Len()); span++ {
			logs = logs[:0]
			for end := span; end <= sentences.Len(); end++ {
				logs = append(logs, float64(log32(float64(sentences.Chars(end-span, end)+padding))))
			}
			mean, variance := stat.PopMeanVariance(logs, nil)
			n := float64(len(logs))
			variance = (n*variance + assumedLengths*assumedSpread*assumedSpread/float64(span)) / (n + assumedLengths)
			l.chance[side][span].mean, l.chance[side][span].deviation = float32(mean), float32(math.Sqrt(variance))
		}
	}
	return l
}

// guesses returns log ratios of length to start from, the most trusted first. An omission misleads
// the ratio of the totals, other habits of punctuation that of the averages, and another script
// the guess that lengths are equal. Their median survives any one of these.
func (l *lengths) guesses(text *bitext.Bitext) []float32 {
	averages := log32(float64(l.average[bitext.Target] / l.average[bitext.Source]))
	totals := averages + log32(float64(text.Sides[bitext.Target].Len()+1)/float64(text.Sides[bitext.Source].Len()+1))
	guesses := []float32{max(min(averages, totals), min(max(averages, totals), 0))}
	for _, guess := range []float32{averages, totals} {
		if math.Abs(float64(guess-guesses[0])) > assumedScale {
			guesses = append(guesses, guess)
		}
	}
	return guesses
}

// run describes a number of sentences by their length. Its score is half of how unlikely that is by chance.
func (l *lengths) run(side, chars, sentences int) run {
	length, chance := float32(chars+padding), l.chance[side][sentences]
	r := run{logLength: log32(float64(length)), variance: (steady + (1-steady)*l.average[side]/length) / 2}
	z := (r.logLength - chance.mean) / chance.deviation
	r.score = (log32(float64(chance.deviation)) + min(z*z, maxSurprise)/2) / 2
	return r
}

// score returns the log density of the ratio of two runs' lengths. Its constant factor nearly
// equals that of the normal density in run, so both are left out.
func (l *lengths) score(source, target *run) float32 {
	off, variance := target.logLength-source.logLength-l.ratio, l.variance*(source.variance+target.variance)
	return -log32(float64(variance))/2 - (tail+1)/2*log32(float64(1+off*off/(tail*variance)))
}

// estimate refits the ratio and the variance by iteratively reweighted least squares.
func (l *lengths) estimate(text *bitext.Bitext, paths [][]lattice.Bead) {
	const steps = 5
	type sample struct{ weight, ratio, variance float64 }
	var samples []sample
	for bead := range pairs(paths) {
		var runs [2]run
		for side := range runs {
			start, end := extent(bead, side)
			runs[side] = l.run(side, text.Sides[side].Chars(start, end), end-start)
		}
		samples = append(samples, sample{bead.Posterior, float64(runs[1].logLength - runs[0].logLength), float64(runs[0].variance + runs[1].variance)})
	}
	for range steps {
		ratio, variance := float64(l.ratio), float64(l.variance)
		shift, precision, squares, beads := 0.0, 1.0, assumedLengths*assumedScale*assumedScale, assumedLengths
		for _, s := range samples {
			off := s.ratio - ratio
			weight := s.weight * (tail + 1) / (tail*s.variance + off*off/variance)
			shift, precision, squares, beads = shift+weight*off, precision+weight, squares+weight*off*off, beads+s.weight
		}
		l.ratio, l.variance = float32(ratio+shift/precision), float32(squares/beads)
	}
}
