package sentence

import (
	"github.com/alewright/alewright/align/internal/bitext"
	"github.com/alewright/alewright/align/internal/lattice"
	"github.com/alewright/alewright/internal/container"
)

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
	at     int32 // the word's place in the sentence
	next   int32 // one more than the index of the offer before it of the same target word
	yields [2]float32
}

// scoreWords fills in row i, which stands for the source sentence before it.
func (s *scorer) scoreWords(band *lattice.Band, i int) {
	target, words := &s.text.Sides[bitext.Target], s.text.Sides[bitext.Source].Span(i-1, i)
	r := &s.rows[i%lattice.MaxSpan]
	r.lo, r.hi = band.Columns(i)
	r.lo = max(r.lo, band.First.J+1)
	r.given, r.yields = container.Resize(r.given, r.hi-r.lo), container.Resize(r.yields, target.Offset(r.hi-1)-target.Offset(r.lo-1))
	s.makeOffers(words)
	for j := r.lo; j < r.hi; j++ {
		s.sourceYields[j%lattice.MaxSpan] = zeros(s.sourceYields[j%lattice.MaxSpan], len(words))
		s.takeOffers(target.Span(j-1, j), s.sourceYields[j%lattice.MaxSpan], r.at(target, j))
		s.scoreSource(band, r, words, j)
		s.scoreTarget(band, r, i, j)
	}
	s.withdrawOffers(words)
}

// makeOffers files the translations of a source sentence's words under their target words.
func (s *scorer) makeOffers(words []bitext.Word) {
	s.offers = s.offers[:0]
	for at, word := range words {
		for _, entry := range s.glossary.Entries(word) {
			s.offers = append(s.offers, offer{int32(at), s.first[entry.Target], entry.Yields})
			s.first[entry.Target] = int32(len(s.offers))
		}
	}
}

// takeOffers sums the yields of the offers that a target sentence's words meet, for each word of either side.
func (s *scorer) takeOffers(words []bitext.Word, sourceYields, targetYields []float32) {
	for at, word := range words {
		var sum float32
		for n := s.first[word]; n > 0; {
			o := &s.offers[n-1]
			sourceYields[o.at] += o.yields[bitext.Source]
			sum, n = sum+o.yields[bitext.Target], o.next
		}
		targetYields[at] = sum
	}
}

func (s *scorer) withdrawOffers(words []bitext.Word) {
	for _, word := range words {
		for _, entry := range s.glossary.Entries(word) {
			s.first[entry.Target] = 0
		}
	}
}

// scoreSource scores the words of a row's source sentence, given each run of target sentences that ends at column j.
func (s *scorer) scoreSource(band *lattice.Band, r *row, words []bitext.Word, j int) {
	target, given := &s.text.Sides[bitext.Target], &r.given[j-r.lo][bitext.Source]
	var unexplained float32
	s.sum = zeros(s.sum, len(words))
	for back := range min(s.span, j-r.lo+1) {
		unexplained += s.unexplained[bitext.Target][j-back-band.First.J]
		given[back+1] = s.explain(bitext.Source, words, s.sourceYields[(j-back)%lattice.MaxSpan], unexplained, target.Offset(j)-target.Offset(j-back-1))
	}
}

// scoreTarget scores the target sentence before column j, given each run of source sentences that ends at row i.
func (s *scorer) scoreTarget(band *lattice.Band, r *row, i, j int) {
	source, target := &s.text.Sides[bitext.Source], &s.text.Sides[bitext.Target]
	words, given := target.Span(j-1, j), &r.given[j-r.lo][bitext.Target]
	var unexplained float32
	s.sum = zeros(s.sum, len(words))
	for back := range min(s.span, i-band.First.I) {
		earlier := &s.rows[(i-back)%lattice.MaxSpan]
		if j >= earlier.hi {
			break
		}
		unexplained += s.unexplained[bitext.Source][i-back-band.First.I]
		given[back+1] = s.explain(bitext.Target, words, earlier.at(target, j), unexplained, source.Offset(i)-source.Offset(i-back-1))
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

// zeros is like container.Resize, and clears the elements.
func zeros(s []float32, n int) []float32 {
	s = container.Resize(s, n)
	clear(s)
	return s
}
