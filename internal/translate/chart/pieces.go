package chart

import (
	"slices"

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/container"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate/rank"
)

// Offer is a translation of some words that comes from outside the grammar, for one sentence.
type Offer struct {
	Span
	Holes    []Span // in source order; other units translate them
	Target   []Piece
	Features rank.Vector
	Flaws    Flaws
	Past     int64  // the pair of the bank that lent it, if any
	Model    string // the known word that it was guessed from, if any
}

// Piece is a word of an offer's target, or one of its holes.
type Piece struct {
	phrase.Word
	Hole int // counting from 1; 0 for a word
}

// pieces are the rules that are made for one sentence.
type pieces struct {
	items                       []item
	pass, join, innerJoin, swap []rule
	copies, tagged              []rule // for each word: as a unit, and where a tag matches it
	offers                      []Offer
	offered                     []rule
	offersAt                    [][]int // by start
}

func (p *parser) makePieces(in Input) {
	p.items, p.copies, p.tagged, p.offered = p.items[:0], p.copies[:0], p.tagged[:0], p.offered[:0]
	joining := func(into []rule, f rank.Feature, target ...item) []rule {
		r := rule{Origin: Origin{Kind: FromJoin}, Flaws: Joined}
		r.Features[f] = 1
		return append(into[:0], p.piece(r, target...))
	}
	p.pass = append(p.pass[:0], p.piece(rule{Origin: Origin{Kind: passing}}, ^0))
	p.join, p.innerJoin = joining(p.join, rank.Joins, ^0, ^1), joining(p.innerJoin, rank.InnerJoins, ^0, ^1)
	p.swap = joining(p.swap, rank.Swaps, ^1, ^0)
	for i := range in.Words {
		p.addCopy(in, i)
	}
	p.offers, p.offersAt = in.Offers, container.Resize(p.offersAt, len(in.Words))
	for i := range p.offersAt {
		p.offersAt[i] = p.offersAt[i][:0]
	}
	var target []item
	for n := range in.Offers {
		o := &in.Offers[n]
		r := rule{Origin: Origin{FromOffer, int32(n)}, Flaws: o.Flaws}
		for f, x := range o.Features {
			r.Features[f] = float32(x)
		}
		target = target[:0]
		for _, piece := range o.Target {
			if piece.Hole > 0 {
				target = append(target, ^item(piece.Hole-1))
			} else {
				target = append(target, p.local.add(piece.Word))
			}
		}
		p.offered, p.offersAt[o.Start] = append(p.offered, p.piece(r, target...)), append(p.offersAt[o.Start], n)
	}
}

// piece gives a rule of this sentence its target and its score.
func (p *parser) piece(r rule, target ...item) rule {
	r.Detail = none
	p.items, r.Target = grow(p.items, target)
	p.weigh(&r, target, p.local.class)
	return r
}

// addCopy makes the rules that leave a word as it is. A value takes the target's separators.
func (p *parser) addCopy(in Input, i int) {
	w := segment.Copy(in.From, in.To, in.Words[i])
	r := rule{Origin: Origin{Kind: FromCopy}}
	bare := w
	bare.Before, bare.After = phrase.Habit, phrase.Habit
	if w.Kind == token.Value && !w.Open() {
		r.Features[rank.Singular] = 1
	}
	p.tagged = append(p.tagged, p.piece(r, p.local.add(bare)))
	if w.Kind == token.Word && w.Tag == token.NoTag {
		r.Flaws, r.Features[rank.Unknown] = Unknown, 1
		if w.MayBeName(i) {
			r.Features[rank.Names] = 1
		}
		if text.AllCapitals(w.Text) {
			r.Features[rank.Capitals] = in.KeptCapitals
		}
	}
	if w.Part() && !in.To.Compounds {
		w.After = phrase.Habit
	}
	p.copies = append(p.copies, p.piece(r, p.local.add(w)))
}

// addPieces adds the edges over a span that no entry makes.
func (p *parser) addPieces(span Span, first int32) {
	add := func(rules []rule, children ...int32) *edge {
		return p.addEdge(p.nodeFor(span, nil, first), rules, p.items, p.store(children...))
	}
	if at := span.Start; span.Len() == 1 && at < p.body {
		// A word that has a translation is not left alone, unless it may be a name.
		known := slices.ContainsFunc(p.nodes[first:], func(n node) bool { return !n.seen().hidden })
		if r := &p.copies[at]; !known || r.Flaws == 0 || r.Features[rank.Names] > 0 && p.learned() {
			add(p.copies[at : at+1])
		}
	}
	for _, n := range p.offersAt[span.Start] {
		if o := &p.offers[n]; o.End == span.End {
			if children, ok := p.fill(o.Holes); ok && !p.removed(span, children) {
				e := add(p.offered[n:n+1], children...)
				e.whole = len(children) == 0 && span.Start == 0 && span.End >= p.body && o.Flaws&Guessed == 0
			}
		}
	}
	if span.Len() > maxSwap || span.End > p.body || !p.learned() {
		return
	}
	for at := span.Start + 1; at < span.End; at++ {
		left, right := p.cell(span.Start, at).unit, p.cell(at, span.End).unit
		if left != none && right != none && p.words[at].Kind != token.Mark && p.words[at-1].Kind != token.Mark {
			add(p.swap, left, right)
		}
	}
}

// learned reports whether statistics choose among the derivations.
func (p *parser) learned() bool { return p.Weights[rank.Fluency] != 0 }

// fill returns the rows that fill the holes of an offer, if each has one.
func (p *parser) fill(holes []Span) (children []int32, ok bool) {
	for _, hole := range holes {
		children = append(children, p.cell(hole.Start, hole.End).row)
	}
	return children, !slices.Contains(children, none)
}
