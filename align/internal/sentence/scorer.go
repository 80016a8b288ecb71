package sentence

import (
	"github.com/alewright/alewright/align/internal/bitext"
	"github.com/alewright/alewright/align/internal/glossary"
	"github.com/alewright/alewright/align/internal/lattice"
	"github.com/alewright/alewright/internal/container"
)

// wordWeight scales the evidence of each side's words. Both sides tell the same story, and
// words are less independent than the model takes them for.
const wordWeight = 0.4

// scorer weighs beads for one goroutine.
//
// A bead's words are scored by IBM model 1 in both directions. Ignoring word order, that is a sum
// over the bead's sentences, each given the whole other side. So Row scores every sentence once
// for each length of run, and adds these up for all the shapes.
type scorer struct {
	*model
	span    int // the most sentences on a side
	matcher *glossary.Matcher
	rows    [lattice.MaxSpan]row // the last rows, each at its number modulo MaxSpan

	sourceYields [lattice.MaxSpan][]float32 // for the row's source words, from each of the last columns
	sum          []float32                  // the yields that explain has added up, for each word
	first        []int32                    // for each target word, one more than the index of its last offer
	offers       []offer
	runs         [][lattice.MaxSpan + 1]run // the target runs that end at each column
	unexplained  [2][]float32               // summed over the words before each row and column
}

func newScorer(m *model) *scorer {
	return &scorer{model: m, matcher: glossary.NewMatcher(len(m.text.Stems)), first: make([]int32, len(m.text.Stems))}
}

// Row implements lattice.Scorer.
func (s *scorer) Row(band *lattice.Band, i int, scores []lattice.Scores) {
	if i == band.First.I {
		s.prepare(band)
	} else {
		s.scoreWords(band, i)
	}
	var sources [lattice.MaxSpan + 1]run
	for span := 1; span <= min(s.span, i-band.First.I); span++ {
		sources[span] = s.run(bitext.Source, i-span, i)
	}
	lo, hi := band.Columns(i)
	for j := lo; j < hi; j++ {
		for k, shape := range &lattice.Shapes {
			score := &scores[j-lo][k]
			switch {
			case max(shape.Source, shape.Target) > s.span || !band.Holds(lattice.Node{I: i, J: j}, shape):
				*score = lattice.Impossible
			case k < lattice.Paired:
				*score = 0
			default:
				*score = s.shapes[k] + s.form(&sources[shape.Source], &s.runs[j-band.First.J][shape.Target]) + wordWeight*s.words(i, j, shape)
			}
		}
	}
}

// words adds up the word scores of a bead's sentences.
func (s *scorer) words(i, j int, shape lattice.Shape) (score float32) {
	for back := range shape.Source {
		r := &s.rows[(i-back)%lattice.MaxSpan]
		score += r.given[j-r.lo][bitext.Source][shape.Target]
	}
	r := &s.rows[i%lattice.MaxSpan]
	for back := range shape.Target {
		score += r.given[j-back-r.lo][bitext.Target][shape.Source]
	}
	return score
}

// prepare works out what depends on one side of the band alone.
func (s *scorer) prepare(band *lattice.Band) {
	s.runs = container.Resize(s.runs, band.Last.J-band.First.J+1)
	for n := range s.runs {
		for span := 1; span <= min(s.span, n); span++ {
			s.runs[n][span] = s.run(bitext.Target, band.First.J+n-span, band.First.J+n)
		}
	}
	for side, bounds := range [2][2]int{{band.First.I, band.Last.I}, {band.First.J, band.Last.J}} {
		s.unexplained[side] = append(s.unexplained[side][:0], 0)
		for n := bounds[0]; n < bounds[1]; n++ {
			s.unexplained[side] = append(s.unexplained[side], s.sumUnexplained(side, s.text.Sides[side].Span(n, n+1)))
		}
	}
}

func (m *model) sumUnexplained(side int, words []bitext.Word) (sum float32) {
	for _, word := range words {
		sum += m.glossary.Unexplained[side][word]
	}
	return sum
}

// Exact implements lattice.Scorer.
func (s *scorer) Exact(end lattice.Node, shape int) float32 {
	bead := lattice.Bead{End: end, Shape: shape}
	return s.shapes[shape] + s.evidence(bead, bead)
}

// evidence returns the log odds that one bead's source side is translated by another's target
// side, or by its own. It expects a word's translation near the same place in the passage.
func (s *scorer) evidence(ofSource, ofTarget lattice.Bead) float32 {
	var (
		runs    [2]run
		passage glossary.Passage
		words   float32
	)
	for side, bead := range [2]lattice.Bead{ofSource, ofTarget} {
		start, end := extent(bead, side)
		runs[side], passage[side] = s.run(side, start, end), s.text.Sides[side].Span(start, end)
	}
	for side, yields := range s.matcher.Yields(s.glossary, passage) {
		other := passage[1-side]
		s.sum = zeros(s.sum, len(yields))
		words += s.explain(side, passage[side], yields, s.sumUnexplained(1-side, other), len(other))
	}
	return s.form(&runs[bitext.Source], &runs[bitext.Target]) + wordWeight*words
}
