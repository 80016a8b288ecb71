package classify

import (
	"slices"
	"unicode/utf8"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/container"
	"github.com/alewright/alewright/internal/text/segment"
)

// This file decides which runs of words are one word of the lexicon: a compound whose parts mean
// nothing alone, and a term such as "wrought iron", of which one word never stands without the other.

// stems hashes the stems of some words, so that the forms of a word mostly hash alike.
func stems(words []phrase.Word) (hash uint64) {
	for _, w := range words {
		hash = container.Mix(hash, container.Hash(stem(w)))
	}
	return hash
}

func blockKey(p *align.Pair, b align.Block) uint64 {
	return container.Mix(stems(p.Source[b.Source.Start:b.Source.End]), stems(p.Target[b.Target.Start:b.Target.End]))
}

// compounds returns the source words of a pair that are written in several parts.
func compounds(p *align.Pair) (found []align.Range) {
	for start, end := 0, 1; start < len(p.Source); start, end = end, end+1 {
		for end < len(p.Source) && p.Source[end-1].Part() {
			end++
		}
		if end-start > 1 {
			found = append(found, align.Range{Start: start, End: end})
		}
	}
	return found
}

// sealCompounds makes one block of each compound, unless its parts have the same translation in some
// other word too. One part may be new, since the others then show what it means.
func sealCompounds(pairs []align.Pair, blocks [][]align.Block) {
	type sightings struct {
		word    uint64
		several bool
	}
	seen, known := map[uint64]sightings{}, map[uint64]bool{}
	for i := range pairs {
		p, words := &pairs[i], compounds(&pairs[i])
		for _, b := range blocks[i] {
			written := b.Source
			if n := slices.IndexFunc(words, func(r align.Range) bool { return overlap(r, b.Source) }); n >= 0 {
				written = words[n]
			}
			key, word := blockKey(p, b), stems(p.Source[written.Start:written.End])
			earlier, ok := seen[key]
			seen[key] = sightings{word, ok && (earlier.several || earlier.word != word)}
			if seen[key].several {
				known[stems(p.Source[b.Source.Start:b.Source.End])] = true
			}
		}
	}
	for i := range pairs {
		p, reach := &pairs[i], pairs[i].Reach()
		for _, word := range compounds(p) {
			attested, fresh := 0, 0
			for _, b := range blocks[i] {
				part := p.Source[b.Source.Start:b.Source.End]
				switch {
				case !overlap(word, b.Source):
				case seen[blockKey(p, b)].several:
					attested += b.Source.Len()
				case !known[stems(part)] && len(part) == 1 && utf8.RuneCountInString(part[0].Text) >= stemLetters:
					fresh = 1
				}
			}
			if partner, ok := reach.Partner(word); ok && attested+fresh < word.Len() {
				blocks[i] = seal(p, blocks[i], align.Block{Source: word, Target: withLooseParts(p.Target, reach.Target, partner)})
			}
		}
	}
}

// seal puts one block in the place of those inside it, if it is a term and cuts through no other.
func seal(p *align.Pair, blocks []align.Block, whole align.Block) []align.Block {
	crosses := func(b align.Block) bool {
		return !whole.Holds(b) && (overlap(b.Source, whole.Source) || overlap(b.Target, whole.Target))
	}
	if !IsTerm(p, whole) || slices.ContainsFunc(blocks, crosses) {
		return blocks
	}
	blocks = slices.DeleteFunc(blocks, whole.Holds)
	at, _ := slices.BinarySearchFunc(blocks, whole, func(a, b align.Block) int { return a.Source.Start - b.Source.Start })
	return slices.Insert(blocks, at, whole)
}

const (
	// minTermCount is how many different sentences must show two words together for them to be a term.
	minTermCount = 3
	// minBinding is the least share of one word's occurrences that the term must have.
	minBinding = 0.9
	// maxTermShare is the greatest share of the other word's occurrences that it may have, unless
	// both are bound. Above it the term would take most of a common word's evidence.
	maxTermShare = 0.5
)

// sealTerms makes one block of two neighbours, of which one hardly occurs without the other.
func sealTerms(pairs []align.Pair, blocks [][]align.Block, lang *token.Language) {
	words, together, alone := map[uint64]float64{}, map[uint64]float64{}, map[uint64]float64{}
	key := func(p *align.Pair, r align.Range) (hash uint64) {
		for _, w := range p.Source[r.Start:r.End] {
			hash = container.Mix(hash, container.Hash(w.Key()))
		}
		return hash
	}
	neighbours := func(i int, visit func(a, b, both align.Block)) {
		p, reach := &pairs[i], pairs[i].Reach()
		for n := len(blocks[i]) - 1; n > 0; n-- {
			a, b := blocks[i][n-1], blocks[i][n]
			both := align.Block{Source: align.Range{Start: a.Source.Start, End: b.Source.End}}
			both.Target = align.Range{Start: min(a.Target.Start, b.Target.Start), End: max(a.Target.End, b.Target.End)}
			if _, ok := reach.Partner(both.Source); ok && a.Source.End == b.Source.Start && standsFree(p.Source, a.Source) && standsFree(p.Source, b.Source) {
				visit(a, b, both)
			}
		}
	}
	for i := range pairs {
		p := &pairs[i]
		for _, b := range blocks[i] {
			words[key(p, b.Source)]++
		}
		neighbours(i, func(_, _, both align.Block) {
			if together[key(p, both.Source)]++; both.Source.Len() == len(p.Source) {
				alone[key(p, both.Source)]++
			}
		})
	}
	for i := range pairs {
		p := &pairs[i]
		neighbours(i, func(a, b, both align.Block) {
			n := together[key(p, both.Source)]
			first, second := n/words[key(p, a.Source)], n/words[key(p, b.Source)]
			bound := max(first, second) >= minBinding && (min(first, second) >= minBinding || min(first, second) <= maxTermShare)
			if n >= minTermCount && bound && alone[key(p, both.Source)] < n && content(lang, p.Source[a.Source.Start]) && content(lang, p.Source[b.Source.End-1]) {
				blocks[i] = seal(p, blocks[i], both)
			}
		})
	}
}

// standsFree reports whether a range starts and ends where written words do.
func standsFree(words []phrase.Word, r align.Range) bool {
	return (r.Start == 0 || !segment.Bound(words[r.Start-1], words[r.Start])) && (r.End == len(words) || !segment.Bound(words[r.End-1], words[r.End]))
}
