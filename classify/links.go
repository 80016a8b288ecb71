package classify

import (
	"slices"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/container"
	"github.com/alewright/alewright/internal/parallel"
	"github.com/alewright/alewright/internal/text/segment"
)

// The two sides of a pair.
const (
	source = iota
	target
)

func wordsOf(p *align.Pair, side int) []phrase.Word {
	if side == source {
		return p.Source
	}
	return p.Target
}

func rangeOf(b align.Block, side int) align.Range {
	if side == source {
		return b.Source
	}
	return b.Target
}

const (
	// minFit is the least fit of a pair whose words are trusted to translate each other one by one.
	// Higher keeps more free translations out of the lexicon, and learns less.
	minFit = 0.3
	// stemLetters is how many first letters stand for a word while links are counted, so that its forms count together.
	stemLetters = 4
	// minLoyalty is the least share of a word's occurrences that a partner must have, for the word to
	// be a part of that partner's translation. A preposition that leans on any noun has less.
	minLoyalty = 0.3
	// minAffinity is the same for the only link of both its words.
	minAffinity = 0.04
	// A content word that is less loyal than minLoyalty stays with a partner that is hardly ever without it,
	// as the last word of several terms does.
	minSharedLoyalty, inseparable = 0.12, 0.85
	// Two words that share minTogether sentences, and minDice of those that have either, translate each
	// other wherever they stand. The aligner's word order misses such links when one side is turned round.
	minTogether, minDice = 3, 0.5
)

// linkCounts holds how often each stem occurs, and how often two are linked.
type linkCounts struct {
	stems  [][2][]int32 // of each pair's words
	occurs [2][]float64
	linked map[[2]int32]float64
	// together counts the sentences that have both stems, for those that are linked somewhere.
	together container.Table
	shared   []float64
}

func stem(w phrase.Word) string {
	letters := []rune(w.Shape())
	if w.Kind != token.Word {
		return string(letters)
	}
	return string(letters[:min(len(letters), stemLetters)])
}

func countLinks(pairs []align.Pair) *linkCounts {
	c := &linkCounts{stems: make([][2][]int32, len(pairs)), linked: map[[2]int32]float64{}}
	var names [2]container.Names
	for i := range pairs {
		for side := range names {
			for _, w := range wordsOf(&pairs[i], side) {
				n := names[side].Add(stem(w))
				if int(n) == len(c.occurs[side]) {
					c.occurs[side] = append(c.occurs[side], 0)
				}
				c.occurs[side][n]++
				c.stems[i][side] = append(c.stems[i][side], n)
			}
		}
		for _, l := range pairs[i].Links {
			c.linked[[2]int32{c.stems[i][source][l.Source], c.stems[i][target][l.Target]}]++
		}
	}
	for _, stems := range c.stems {
		for _, s := range stems[source] {
			for _, t := range stems[target] {
				if c.linked[[2]int32{s, t}] > 0 {
					n, isNew := c.together.Number(container.Pair(s, t))
					if isNew {
						c.shared = append(c.shared, 0)
					}
					c.shared[n]++
				}
			}
		}
	}
	return c
}

// dice returns how far two words of a pair occur in the same sentences, from 0 to 1.
func (c *linkCounts) dice(pair int, l align.Link) float64 {
	s, t := c.stems[pair][source][l.Source], c.stems[pair][target][l.Target]
	n := c.together.Get(container.Pair(s, t))
	if n < 0 || c.shared[n] < minTogether {
		return 0
	}
	return 2 * c.shared[n] / (c.occurs[source][s] + c.occurs[target][t])
}

// relink links each content word that has no link to the one target word that mostly comes with it.
func (c *linkCounts) relink(pair int, p *align.Pair, languages [2]*token.Language) {
	once := func(side, at int) bool {
		stems := c.stems[pair][side]
		return content(languages[side], wordsOf(p, side)[at]) && slices.Index(stems, stems[at]) == at && !slices.Contains(stems[at+1:], stems[at])
	}
	for s := range p.Source {
		if !once(source, s) {
			continue
		}
		best := align.Link{Source: s}
		for t := range p.Target {
			if l := (align.Link{Source: s, Target: t}); c.dice(pair, l) > c.dice(pair, best) {
				best = l
			}
		}
		dice := c.dice(pair, best)
		rival := func(l align.Link) bool { return l.Source == s || l.Target == best.Target }
		if dice >= minDice && once(target, best.Target) && !slices.ContainsFunc(p.Links, func(l align.Link) bool { return rival(l) && c.dice(pair, l) >= dice }) {
			p.Links = append(slices.DeleteFunc(p.Links, rival), best)
		}
	}
}

func content(lang *token.Language, w phrase.Word) bool {
	return w.Kind == token.Word && (w.Part() || lang.Role(w.Text) == token.Content)
}

// loyalty returns, for each of a link's two words, the share of its occurrences that have the link.
func (c *linkCounts) loyalty(pair int, l align.Link) [2]float64 {
	s, t := c.stems[pair][source][l.Source], c.stems[pair][target][l.Target]
	n := c.linked[[2]int32{s, t}]
	return [2]float64{n / c.occurs[source][s], n / c.occurs[target][t]}
}

// firmLinks returns the pairs without the links that only say where a word happened to stand. The
// words that lose theirs belong to an entry, and not to a word's translation.
func firmLinks(pairs []align.Pair, languages [2]*token.Language) []align.Pair {
	counts, firm := countLinks(pairs), slices.Clone(pairs)
	parallel.For(len(firm), func(i int) {
		p := &firm[i]
		if p.Links = slices.Clone(p.Links); p.Fit < minFit {
			p.Links = nil
			return
		}
		counts.relink(i, p, languages)
		all := slices.Clone(p.Links)
		p.Links = slices.DeleteFunc(p.Links, func(l align.Link) bool { return counts.loose(i, p, all, l, languages) })
	})
	return firm
}

// loose reports whether one of all the links of a pair is not firm.
func (c *linkCounts) loose(pair int, p *align.Pair, all []align.Link, l align.Link, languages [2]*token.Language) bool {
	s, t, loyalty := p.Source[l.Source], p.Target[l.Target], c.loyalty(pair, l)
	if s.Open() && t.Open() {
		return false
	}
	isContent := func(l align.Link) [2]bool {
		return [2]bool{content(languages[source], p.Source[l.Source]), content(languages[target], p.Target[l.Target])}
	}
	own := isContent(l)
	if (s.Kind == token.Mark) != (t.Kind == token.Mark) || max(loyalty[source], loyalty[target]) < minAffinity ||
		own[source] != own[target] && min(loyalty[source], loyalty[target]) < minSharedLoyalty {
		return true
	}
	// extra reports whether the link's word on one side only adds to another word's translation of the same partner.
	extra := func(side int, other align.Link) bool {
		if !own[side] && isContent(other)[side] {
			return own[1-side]
		}
		both := c.loyalty(pair, other)
		stays := loyalty[side] >= minLoyalty || own[side] && loyalty[side] >= minSharedLoyalty && loyalty[1-side] >= inseparable
		return !stays && (isContent(other)[side] || !own[side]) && both[source]*both[target] > loyalty[source]*loyalty[target]
	}
	return slices.ContainsFunc(all, func(other align.Link) bool {
		twice := !own[source] && other.Source == l.Source && p.Target[other.Target].Key() == t.Key() // so neither place is sure
		return other != l && (twice || other.Source == l.Source && extra(target, other) || other.Target == l.Target && extra(source, other))
	})
}

// maxTermWords is the most written words on either side of a lexeme.
const maxTermWords = 3

// isTerm reports whether some words could be a cell of the lexicon.
func isTerm(words []phrase.Word) bool {
	written := 0
	for i, w := range words {
		hyphen := w.Text == "-" && i > 0 && i < len(words)-1
		if w.Kind != token.Word && !hyphen || w.Tag != token.NoTag && !hyphen {
			return false
		}
		if i == 0 || !segment.Bound(words[i-1], w) {
			written++
		}
	}
	return written > 0 && written <= maxTermWords
}

// IsTerm reports whether both sides of a block could be cells of the lexicon.
func IsTerm(p *align.Pair, b align.Block) bool {
	return isTerm(p.Source[b.Source.Start:b.Source.End]) && isTerm(p.Target[b.Target.Start:b.Target.End])
}

// leastBlocks returns the smallest blocks of a pair that no link leaves and that hold no other, in
// source order. The unlinked parts of a compound go with a linked one.
func leastBlocks(p *align.Pair) (blocks []align.Block) {
	const longest = 6 // words, counting the parts of compounds
	reach := p.Reach()
	for start := 0; start < len(p.Source); start++ {
		for end := start + 1; end <= min(len(p.Source), start+longest) && reach.Source[start].Len() > 0; end++ {
			own := align.Range{Start: start, End: end}
			partner, ok := reach.Partner(own)
			if !ok {
				continue
			}
			b := align.Block{Source: own, Target: withLooseParts(p.Target, reach.Target, partner)}
			taken := func(other align.Block) bool { return overlap(other.Target, b.Target) }
			if slices.ContainsFunc(blocks, taken) {
				b.Target = partner
			}
			if IsTerm(p, b) && !holdsBlock(reach, own) && !slices.ContainsFunc(blocks, taken) {
				blocks, start = append(blocks, b), end-1
			}
			break
		}
	}
	return blocks
}

func overlap(a, b align.Range) bool { return a.Start < b.End && b.Start < a.End }

// holdsBlock reports whether a word inside a range has a translation of its own, as the verb between ne and pas does.
func holdsBlock(reach align.Reach, r align.Range) bool {
	for at := r.Start + 1; at < r.End-1; at++ {
		if _, ok := reach.Partner(align.Range{Start: at, End: at + 1}); ok {
			return true
		}
	}
	return false
}

// withLooseParts widens a range by the unlinked parts of the compounds at its ends.
func withLooseParts(words []phrase.Word, reach []align.Range, r align.Range) align.Range {
	for r.Start > 0 && words[r.Start-1].Part() && reach[r.Start-1].Len() == 0 {
		r.Start--
	}
	for r.End < len(words) && words[r.End-1].Part() && reach[r.End].Len() == 0 && words[r.End].Kind == token.Word {
		r.End++
	}
	return r
}
