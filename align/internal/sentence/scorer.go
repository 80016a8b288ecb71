package sentence

import (
	"github.com/alewright/alewright/align/internal/bitext"
	"github.com/alewright/alewright/align/internal/glossary"
	"github.com/alewright/alewright/align/internal/lattice"
	"github.com/alewright/alewright/internal/flat"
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
	sum          []float32
	first        []int32 // for each target word, one more than the index of its last offer
	offers       []offer
	runs         [][lattice.MaxSpan + 1]run // the target runs that end at each column
	unexplained  [2][]float32               // summed over the words before each row and column
}

// row holds the word scores for one source sentence and each target sentence in the band.
type row struct {
	lo, hi int       // the columns, each of which stands for the sentence before it
	yields []float32 // for each word of those target sentences, from this source sentence
	// given is, for each column and side, the score of that side's sentence given the last
	// one, two... sentences of the other.
	given [][2][lattice.MaxSpan + 1]float32
}

// offer is a translation that a word of the row's source sentence has.
type offer struct {
	at, next int32
	yields   [2]float32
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
	s.runs = flat.Resize(s.runs, band.Last.J-band.First.J+1)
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

// scoreWords fills in row i.
func (s *scorer) scoreWords(band *lattice.Band, i int) {
	source, target := &s.text.Sides[bitext.Source], &s.text.Sides[bitext.Target]
	r := &s.rows[i%lattice.MaxSpan]
	r.lo, r.hi = band.Columns(i)
	r.lo = max(r.lo, band.First.J+1)
	r.given, r.yields = flat.Resize(r.given, r.hi-r.lo), flat.Resize(r.yields, target.Offset(r.hi-1)-target.Offset(r.lo-1))
	words := source.Span(i-1, i)
	s.offers = s.offers[:0]
	for at, word := range words {
		for _, entry := range s.glossary.Entries(word) {
			s.offers = append(s.offers, offer{int32(at), s.first[entry.Target], entry.Yields})
			s.first[entry.Target] = int32(len(s.offers))
		}
	}
	for j := r.lo; j < r.hi; j++ {
		yields, targetYields := zeros(s.sourceYields[j%lattice.MaxSpan], len(words)), r.at(target, j)
		s.sourceYields[j%lattice.MaxSpan] = yields
		for at, word := range target.Span(j-1, j) {
			var sum float32
			for n := s.first[word]; n > 0; {
				o := &s.offers[n-1]
				yields[o.at] += o.yields[bitext.Source]
				sum, n = sum+o.yields[bitext.Target], o.next
			}
			targetYields[at] = sum
		}
		given, unexplained := &r.given[j-r.lo], float32(0)
		s.sum = zeros(s.sum, len(words))
		for back := range min(s.span, j-r.lo+1) {
			unexplained += s.unexplained[bitext.Target][j-back-band.First.J]
			given[bitext.Source][back+1] = s.explain(bitext.Source, words, s.sourceYields[(j-back)%lattice.MaxSpan],
				unexplained, target.Offset(j)-target.Offset(j-back-1))
		}
		s.sum, unexplained = zeros(s.sum, len(targetYields)), 0
		for back := range min(s.span, i-band.First.I) {
			earlier := &s.rows[(i-back)%lattice.MaxSpan]
			if j >= earlier.hi {
				break
			}
			unexplained += s.unexplained[bitext.Source][i-back-band.First.I]
			given[bitext.Target][back+1] = s.explain(bitext.Target, target.Span(j-1, j), earlier.at(target, j),
				unexplained, source.Offset(i)-source.Offset(i-back-1))
		}
	}
	for _, word := range words {
		for _, entry := range s.glossary.Entries(word) {
			s.first[entry.Target] = 0
		}
	}
}

// at returns the yields for the words of the target sentence before column j.
func (r *row) at(target *bitext.Side, j int) []float32 {
	first := target.Offset(r.lo - 1)
	return r.yields[target.Offset(j-1)-first : target.Offset(j)-first]
}

// explain adds yields to s.sum, and returns the log odds of a side's words given a number of
// words on the other. Each comes from one of those or from none, by an entry or by chance.
func (s *scorer) explain(side int, words []bitext.Word, yields []float32, unexplained float32, others int) (score float32) {
	const batch = 32 // few enough factors for their product to fit a float64
	share := 1 / float32(others+1)
	chance, product := (unexplained+1)*share, 1.0
	sum, rarity := s.sum[:len(words)], s.text.Sides[side].Rarity
	for at, word := range words {
		sum[at] += yields[at]
		product *= float64(chance + sum[at]*rarity[word]*share)
		if at%batch == batch-1 {
			score, product = score+log32(product), 1
		}
	}
	return score + log32(product)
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

// zeros is like resize, and clears the elements.
func zeros(s []float32, n int) []float32 {
	s = flat.Resize(s, n)
	clear(s)
	return s
}
