// Package pairtest builds sentence pairs for the tests of the learning stages.
//
// Two texts and their links, written by hand, go in, and a pair comes out as alignment would give it.
package pairtest

import (
	"fmt"
	"strings"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text/segment"
)

// The languages of the pairs.
var (
	English = token.For("en")
	French  = token.For("fr")
)

// Pair returns a pair that occurred once. Its links are written "0-0 1-2", by the places of the words.
func Pair(source, target, links string) align.Pair {
	p := align.Pair{
		Source: (&segment.Reader{Language: English}).Literal(source, false), Target: (&segment.Reader{Language: French}).Literal(target, false),
		Fit: 1, Occurrences: []align.Occurrence{{Weight: 1}},
	}
	for link := range strings.FieldsSeq(links) {
		var l align.Link
		if _, err := fmt.Sscanf(link, "%d-%d", &l.Source, &l.Target); err != nil {
			panic("pairtest: " + link + ": " + err.Error())
		}
		p.Links = append(p.Links, l)
	}
	return p
}

// Numbered gives each pair its place, from 1, as its ID.
func Numbered(pairs ...align.Pair) []align.Pair {
	for i := range pairs {
		pairs[i].Occurrences[0].ID = int64(i + 1)
	}
	return pairs
}
