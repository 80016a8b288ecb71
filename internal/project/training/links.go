package training

import (
	"slices"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/parallel"
	"github.com/alewright/alewright/internal/project/bank"
)

// wordLinks finds the words that stored links join.
func wordLinks(p *align.Pair, stored []bank.Link) []align.Link {
	find := func(words []phrase.Word, span token.Span) (int, bool) {
		at, _ := slices.BinarySearchFunc(words, span.Start+1, func(w phrase.Word, end int) int { return w.Span.End - end })
		return at, at < len(words)
	}
	var links []align.Link
	for _, link := range stored {
		source, inSource := find(p.Source, link.Source)
		target, inTarget := find(p.Target, link.Target)
		if inSource && inTarget {
			links = append(links, align.Link{Source: source, Target: target})
		}
	}
	return links
}

// Linked returns the bank's pairs with the links that their examples have now, for storing.
func (c *Corpus) Linked() []bank.Pair {
	pairs := make([]bank.Pair, len(c.Records))
	parallel.For(len(pairs), func(i int) {
		r := &c.Records[i]
		words := c.Words(r.Pair)
		pairs[i] = r.Pair
		pairs[i].Links = nil
		for _, link := range c.Pairs[r.Example].Links {
			pairs[i].Links = append(pairs[i].Links, bank.Link{Source: words.Source[link.Source].Span, Target: words.Target[link.Target].Span})
		}
	})
	return pairs
}
