// Package training turns the bank's sentence pairs into weighted training examples.
//
// Pairs go in as they arrived. Out come readers that know their words, and one example for all
// the pairs that differ only in the values that they copy. An occurrence counts less if it is
// doubtfully aligned, if it is old and house style drifts, or if a later file corrects it.
package training

import (
	"cmp"
	"slices"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/container"
	"github.com/alewright/alewright/internal/parallel"
	"github.com/alewright/alewright/internal/project/bank"
	"github.com/alewright/alewright/internal/text/segment"
)

// MinConfidence is the least probability of being rightly aligned for which a pair is learned from.
const MinConfidence = 0.4

// Corpus is the past translations between two languages.
type Corpus struct {
	From, To *segment.Reader
	// Pairs are the distinct examples, latest first. They have no occurrences until [Corpus.Weighed] gives them.
	Pairs   []align.Pair
	Records []Record // oldest first
}

// Record is one pair of the bank.
type Record struct {
	bank.Pair
	Example int     // among the corpus's Pairs
	Time    float64 // the share of the records that are no later
	Batch   int     // counts the files, in order of arrival
	shape   uint64  // of its source
}

// Read returns the corpus of some pairs, with the word links that they have.
func Read(pairs []bank.Pair, from, to *token.Language) *Corpus {
	c := &Corpus{Records: inOrder(pairs)}
	texts := [2][]string{make([]string, len(c.Records)), make([]string, len(c.Records))}
	for i, r := range c.Records {
		texts[0][i], texts[1][i] = r.Source, r.Target
	}
	var readers [2]*segment.Reader
	languages := [2]*token.Language{from, to}
	parallel.For(2, func(side int) {
		readers[side] = segment.NewTranslatedReader(languages[side], texts[side], segment.Translations{Language: languages[1-side], Sentences: texts[1-side]})
	})
	c.From, c.To = readers[0], readers[1]

	var examples container.Table
	last := len(c.Records) - 1
	parallel.Ordered(len(c.Records), func(_ *struct{}, i int) align.Pair { return c.Words(c.Records[last-i].Pair) },
		func(i int, p align.Pair) {
			r := &c.Records[last-i]
			var key uint64
			r.shape, key = shapes(&p)
			n, isNew := examples.Number(key)
			if r.Example = int(n); isNew {
				if p.Links = wordLinks(&p, r.Links); len(p.Links) > 0 {
					p.Fit = 1
				}
				c.Pairs = append(c.Pairs, p)
			}
		})
	return c
}

// inOrder returns the records from the oldest to the latest: by date where the pairs have one, and
// else by arrival. A pair without a date is as late as any before it.
func inOrder(pairs []bank.Pair) []Record {
	type dated struct {
		Record
		second int64
	}
	var all []dated
	var latest int64
	batch := 0
	for i, p := range pairs {
		if i > 0 && (p.File != pairs[i-1].File || p.Line < pairs[i-1].Line) {
			batch++
		}
		second := latest
		if !p.Date.IsZero() {
			second = p.Date.Unix()
		}
		if latest = max(latest, second); p.Confidence >= MinConfidence && p.Source != "" && p.Target != "" {
			all = append(all, dated{Record{Pair: p, Batch: batch}, second})
		}
	}
	slices.SortStableFunc(all, func(a, b dated) int { return cmp.Compare(a.second, b.second) })
	records := make([]Record, len(all))
	for i := len(all) - 1; i >= 0; i-- {
		records[i] = all[i].Record
		records[i].Time = float64(i+1) / float64(len(all))
		if i+1 < len(all) && !all[i].Date.IsZero() && all[i].Date.Equal(all[i+1].Date) {
			records[i].Time = records[i+1].Time
		}
	}
	return records
}

// Words reads a pair.
func (c *Corpus) Words(p bank.Pair) align.Pair {
	source, target := segment.Translated(c.From.Past(p.Source), c.To.Past(p.Target))
	return align.Pair{Source: source, Target: target}
}

// shapes hashes the source of a pair and the whole of it, without the values that it copies.
func shapes(p *align.Pair) (source, whole uint64) {
	values := p.Values()
	for at, w := range p.Source {
		source = container.Mix(source, container.Hash(w.Shape()))
		if w.Open() && !slices.ContainsFunc(values, func(l align.Link) bool { return l.Source == at }) {
			whole = container.Mix(whole, container.Hash(w.Key()))
		}
	}
	whole = container.Mix(whole, source)
	for at, w := range p.Target {
		if n := slices.IndexFunc(values, func(l align.Link) bool { return l.Target == at }); n >= 0 {
			whole = container.Mix(whole, container.Hash(w.TagSymbol())+uint64(n))
		} else {
			whole = container.Mix(whole, container.Hash(w.Symbol()))
		}
	}
	return source, whole
}
