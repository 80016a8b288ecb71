package fuzzy

import (
	"math"
	"slices"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/container"
	"github.com/alewright/alewright/internal/text/score"
	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate/chart"
	"github.com/alewright/alewright/internal/translate/rank"
)

const (
	// minLikeness is how like a sentence must be to be adapted as a whole.
	minLikeness = 0.5
	// seconding is the share of its likeness that a neighbour adds to an offer that a nearer one has made.
	seconding = 0.2
	// runTrim is how many words a shared run may give up at each end, to get a partner that no link leaves.
	runTrim = 2
	// minRun is the fewest words in a run that is lent by itself. Shorter ones the grammar has.
	minRun = 2
)

// maxWidening is how many shared words a hole may take in to get a partner.
const maxWidening = 3

// loan makes the offers of one neighbour.
type loan struct {
	*Neighbour
	memory         *Memory
	in             *chart.Input
	symbols        *segment.Symbols
	source, target []word
	reach          align.Reach
	offers         []chart.Offer
}

// Lend returns what the neighbours of a sentence can offer towards its translation.
func (m *Memory) Lend(in chart.Input, found []Neighbour, symbols *segment.Symbols) []chart.Offer {
	var twins float64
	for _, n := range found {
		if n.Likeness == 1 {
			twins += float64(n.example.Weight)
		}
	}
	l := loan{memory: m, in: &in, symbols: symbols}
	for i := range found {
		l.Neighbour, l.source, l.target = &found[i], m.source(found[i].example), m.target(found[i].example)
		l.reach = align.Reach{Source: ranges(l.source), Target: ranges(l.target)}
		if l.Likeness == 1 {
			l.lendTwin(twins)
		} else if twins == 0 {
			l.lendRuns()
			l.adapt()
		}
	}
	return l.offers
}

func ranges(words []word) []align.Range {
	reached := make([]align.Range, len(words))
	for i, w := range words {
		reached[i] = align.Range{Start: int(w.First), End: int(w.Last)}
	}
	return reached
}

func (l *loan) whole() align.Block {
	return align.Block{Source: align.Range{End: len(l.source)}, Target: align.Range{End: len(l.target)}}
}

// lendTwin offers the translation of the same sentence. If it is a correction, nothing outscores it.
func (l *loan) lendTwin(twins float64) {
	o := l.offer(chart.Span{End: len(l.words)}, l.whole(), nil, func(at int) int { return at })
	const doubt = 0.2 // as for an entry
	share := math.Log(float64(l.example.Weight) / (twins + doubt))
	for measure := range candidate.Recency {
		o.Features[measure] = share
	}
	if l.example.Correction {
		const overriding = 50
		o.Features[rank.Written] = overriding
	}
	l.offers = append(l.offers, o)
}

// hole is where the new sentence and a block of the neighbour differ.
type hole struct {
	chart.Span
	align.Block
}

// offer returns the target of a block for a span. place gives the word of the new sentence that a source word matches.
func (l *loan) offer(span chart.Span, block align.Block, holes []hole, place func(int) int) chart.Offer {
	o := chart.Offer{Span: span, Flaws: chart.Loaned, Past: l.ID}
	o.Features[rank.Loans], o.Features[rank.Likeness], o.Features[rank.Slots] = 1, l.Likeness, float64(len(holes))
	o.Features[candidate.Recency] = math.Log(min(1, float64(l.example.Weight)))
	for _, h := range holes {
		o.Holes = append(o.Holes, h.Span)
	}
	for at := block.Target.Start; at < block.Target.End; at++ {
		if n := slices.IndexFunc(holes, func(h hole) bool { return h.Target.Start == at }); n >= 0 {
			o.Target, at = append(o.Target, chart.Piece{Hole: n + 1}), holes[n].Target.End-1
			continue
		}
		w := l.symbols.Word(l.target[at].Symbol)
		if l.target[at].Copied {
			w.Text = l.in.From.Copy(l.in.Words[place(int(l.target[at].First))].Token(), l.in.To)
		}
		o.Target = append(o.Target, chart.Piece{Word: w})
	}
	if l.Likeness < 1 {
		l.weigh(&o.Features, block, holes)
	}
	return o
}

// weigh sets the features of words that are lent from another sentence.
func (l *loan) weigh(f *rank.Vector, block align.Block, holes []hole) {
	var forward, backward float32
	for at := block.Target.Start; at < block.Target.End; at++ {
		if !inTarget(holes, at) {
			f[rank.LoanWords]++
			if forward += l.target[at].Plausibility; l.reach.Target[at].Len() == 0 {
				f[rank.Unlinked]++
			}
		}
	}
	rivals := int32(maxPostings)
	for at := block.Source.Start; at < block.Source.End; at++ {
		if !inSource(holes, at) {
			if backward += l.source[at].Plausibility; at > block.Source.Start {
				n := l.memory.Terms.Get(container.Pair(l.source[at-1].Symbol, l.source[at].Symbol))
				rivals = min(rivals, l.memory.Starts[n+1]-l.memory.Starts[n])
			}
		}
	}
	f[candidate.LexicalForward], f[candidate.LexicalBackward] = float64(score.Lexical(forward)), float64(score.Lexical(backward))
	f[rank.LoanRivals] = math.Log(float64(rivals))
}

// lendRuns offers the longest translatable pieces of each run of words that the sentences share, in any order.
func (l *loan) lendRuns() {
	for i := range l.words {
		for j := range l.source {
			if !same(l.source[j], l.words[i]) || i > 0 && j > 0 && same(l.source[j-1], l.words[i-1]) {
				continue
			}
			length := 1
			for i+length < len(l.words) && j+length < len(l.source) && same(l.source[j+length], l.words[i+length]) {
				length++
			}
			l.lendRun(align.Range{Start: j, End: j + length}, i-j)
		}
	}
}

func (l *loan) lendRun(run align.Range, shift int) {
	for start := run.Start; start <= run.Start+runTrim; start++ {
		for end := run.End; end >= run.End-runTrim && end-start >= minRun; end-- {
			block := align.Block{Source: align.Range{Start: start, End: end}}
			var ok bool
			if block.Target, ok = l.reach.Partner(block.Source); !ok || l.changesValue(block, nil) {
				continue
			}
			span := chart.Span{Start: start + shift, End: end + shift}
			l.add(l.offer(span, block, nil, func(at int) int { return at + shift }))
		}
	}
}

// changesValue reports whether a block adds, drops or converts a value. That may be right for its
// own sentence, and one example is too little to do it to another.
func (l *loan) changesValue(block align.Block, holes []hole) bool {
	one, ones := l.memory.Shapes.Find("1"), 0 // the number one is a word, which may be spelled out but must not come from nowhere
	for at := block.Source.Start; at < block.Source.End; at++ {
		if w := l.source[at]; !inSource(holes, at) && w.Value != 0 {
			return true
		} else if w.Symbol == one {
			ones++
		}
	}
	for at := block.Target.Start; at < block.Target.End; at++ {
		if w := l.symbols.Facts[l.target[at].Symbol]; !inTarget(holes, at) && !l.target[at].Copied && w.Kind == token.Value && (w.Class != l.target[at].Symbol || ones == 0) {
			return true
		}
	}
	return false
}

func inSource(holes []hole, at int) bool {
	return slices.ContainsFunc(holes, func(h hole) bool { return h.Source.Start <= at && at < h.Source.End })
}

func inTarget(holes []hole, at int) bool {
	return slices.ContainsFunc(holes, func(h hole) bool { return h.Target.Start <= at && at < h.Target.End })
}

// add appends an offer, unless a nearer neighbour has made the same.
func (l *loan) add(o chart.Offer) {
	n := slices.IndexFunc(l.offers, func(other chart.Offer) bool {
		return other.Span == o.Span && slices.Equal(other.Holes, o.Holes) && slices.Equal(other.Target, o.Target)
	})
	if n < 0 {
		l.offers = append(l.offers, o)
	} else {
		l.offers[n].Features[rank.Likeness] += seconding * o.Features[rank.Likeness]
	}
}

// adapt offers the neighbour's translation with a hole for each place where the sentences differ.
func (l *loan) adapt() {
	if l.Likeness < minLikeness {
		return
	}
	var holes []hole
	for i, j := 0, 0; i < len(l.words) || j < len(l.source); {
		if i < len(l.words) && l.matches[i] == j {
			i, j = i+1, j+1
			continue
		}
		h := hole{Span: chart.Span{Start: i, End: i}, Block: align.Block{Source: align.Range{Start: j, End: len(l.source)}}}
		for h.End < len(l.words) && l.matches[h.End] < 0 {
			h.End++
		}
		if h.End < len(l.words) {
			h.Source.End = l.matches[h.End]
		}
		i, j, holes = h.End, h.Source.End, append(holes, h)
	}
	holes, ok := l.widen(holes)
	if !ok || len(holes) == 1 && holes[0].Len() == len(l.words) || l.changesValue(l.whole(), holes) {
		return
	}
	l.add(l.offer(chart.Span{End: len(l.words)}, l.whole(), holes, func(at int) int { return slices.Index(l.matches, at) }))
}

// widen gives each hole its target, taking in shared words beside it or merging it with the next where it must.
func (l *loan) widen(holes []hole) ([]hole, bool) {
	var widened []hole
	for n := range holes {
		left, right := holes[n].Start, len(l.words)-holes[n].End
		if len(widened) > 0 {
			left -= widened[len(widened)-1].End
		}
		if n+1 < len(holes) {
			right = holes[n+1].Start - holes[n].End
		}
		h, ok := l.settle(holes[n], left, right)
		switch {
		case ok && !slices.ContainsFunc(widened, func(w hole) bool { return w.Target.Start < h.Target.End && h.Target.Start < w.Target.End }):
			widened = append(widened, h)
		case n+1 < len(holes) && right <= maxWidening:
			holes[n+1].Start, holes[n+1].Source.Start = holes[n].Start, holes[n].Source.Start
		default:
			return nil, false
		}
	}
	return widened, true
}

// settle widens a hole as little as it takes for both sentences to have words in it, and for those of the neighbour to have a partner.
func (l *loan) settle(h hole, left, right int) (hole, bool) {
	for extra := range maxWidening + 1 {
		for before := max(0, extra-right); before <= min(extra, left); before++ {
			wide := h
			wide.Start, wide.Source.Start = h.Start-before, h.Source.Start-before
			wide.End, wide.Source.End = h.End+extra-before, h.Source.End+extra-before
			var ok bool
			if wide.Target, ok = l.reach.Partner(wide.Source); ok && wide.Len() > 0 {
				return wide, true
			}
		}
	}
	return h, false
}
