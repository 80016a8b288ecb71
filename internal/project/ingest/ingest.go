// Package ingest turns the units of users' files into sentence pairs for the bank.
//
// Units go in, each of any number of sentences. They are cut into sentences, which package align
// pairs. Out come the pairs, with their origin and the confidence of their alignment.
package ingest

import (
	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/parallel"
	"github.com/alewright/alewright/internal/project/bank"
)

// Aligned is the sentence pairs of some units.
type Aligned struct {
	Pairs     []bank.Pair
	Unpaired  int // sentences
	Unrelated bool
}

// AlignUnits cuts units into sentences and pairs those.
func AlignUnits(units []corpora.Unit, from, to *token.Language, known []align.Term) Aligned {
	items, spans := make([]align.Item, len(units)), make([][2][]token.Span, len(units))
	parallel.For(len(units), func(i int) {
		u := &units[i]
		spans[i] = [2][]token.Span{from.Sentences(u.Source), to.Sentences(u.Target)}
		for _, s := range spans[i][0] {
			items[i].Source = append(items[i].Source, u.Source[s.Start:s.End])
		}
		for _, s := range spans[i][1] {
			items[i].Target = append(items[i].Target, u.Target[s.Start:s.End])
		}
	})
	result := align.Sentences(items, align.Options{Known: known})
	aligned := Aligned{Unrelated: result.Unrelated}
	cut := func(text string, spans []token.Span, r align.Range) string {
		return text[spans[r.Start].Start:spans[r.End-1].End]
	}
	for i, beads := range result.Beads {
		u := &units[i]
		for _, b := range beads {
			if b.Source.Len() == 0 || b.Target.Len() == 0 {
				aligned.Unpaired += b.Source.Len() + b.Target.Len()
				continue
			}
			aligned.Pairs = append(aligned.Pairs, bank.Pair{
				Item: u.ID, File: u.File, Line: u.Line, Date: u.Date, From: from.Code, To: to.Code,
				Source: cut(u.Source, spans[i][0], b.Source), Target: cut(u.Target, spans[i][1], b.Target), Confidence: b.Confidence,
			})
		}
	}
	return aligned
}
