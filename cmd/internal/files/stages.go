package files

import (
	"fmt"
	"maps"
	"slices"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise"
	"github.com/alewright/alewright/internal/project/bank"
	"github.com/alewright/alewright/internal/project/ingest"
	"github.com/alewright/alewright/internal/project/training"
	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate/rank"
	"github.com/alewright/alewright/learn"
	"github.com/alewright/alewright/split"
)

// SingleStage runs single stages on units, with no bank.
type SingleStage struct{ From, To *token.Language }

// link returns the corpus of some sentence pairs, and its examples with their words linked.
func (a SingleStage) link(pairs []bank.Pair) (*training.Corpus, []align.Pair, error) {
	for i := range pairs {
		pairs[i].ID = int64(i)
	}
	corpus := training.Read(pairs, a.From, a.To)
	if len(corpus.Pairs) == 0 {
		return nil, nil, fmt.Errorf("%w between %s and %s", learn.ErrNoPairs, a.From.Code, a.To.Code)
	}
	align.Words(corpus.Pairs, nil)
	return corpus, corpus.Weighed(0, nil), nil
}

// Lexicon returns the pairs of words that are linked in the sentences of the units.
func (a SingleStage) Lexicon(units []corpora.Unit) ([]align.WordPair, error) {
	_, pairs, err := a.link(ingest.AlignUnits(units, a.From, a.To, nil).Pairs)
	return align.Lexicon(pairs), err
}

// Split returns the sentences of the units with their parts marked, and the function words that it cut at.
func (a SingleStage) Split(units []corpora.Unit) ([]corpora.Unit, []string, error) {
	corpus, pairs, err := a.link(ingest.AlignUnits(units, a.From, a.To, nil).Pairs)
	if err != nil {
		return nil, nil, err
	}
	cuts := split.Learn(pairs)
	entries := split.Entries(pairs, cuts)
	marked := make([]corpora.Unit, len(corpus.Records))
	for i, r := range corpus.Records {
		marked[i] = corpora.Unit{ID: r.Item, Line: i + 1, Date: r.Date, From: r.From, To: r.To, Source: r.Source, Target: r.Target}
		if parts := entries[r.Example].Parts; len(parts) > 1 {
			var sources, targets []align.Range
			for _, part := range parts {
				sources, targets = append(sources, part.Source), append(targets, part.Target)
			}
			words := corpus.Words(r.Pair)
			marked[i].Source, marked[i].Target = markParts(r.Source, words.Source, sources), markParts(r.Target, words.Target, targets)
		}
	}
	return marked, slices.Sorted(maps.Keys(cuts)), nil
}

// markedParts is the parts of one unit by their numbers, on each side.
type markedParts [2]map[int]token.Span

// Fragments returns the draft material of the units as entries, the most useful first. Units whose
// parts are marked are taken to be sentences, and cut as they say.
func (a SingleStage) Fragments(units []corpora.Unit) ([]*ale.Entry, int, error) {
	pairs, marks, err := a.unmark(units)
	if err != nil {
		return nil, 0, err
	}
	corpus, linked, err := a.link(pairs)
	if err != nil {
		return nil, 0, err
	}
	entries := split.Entries(linked, split.Learn(linked))
	for i, e := range entries {
		if id := e.Pair.Occurrences[0].ID; marks != nil {
			entries[i].Parts = marks[id].blocks(e.Pair)
		}
	}
	grammar := generalise.Entries(entries, a.From, a.To)
	rank.SetWeights(grammar.Candidates, rank.Default())
	var written []*ale.Entry
	for i, c := range grammar.Candidates {
		e := c.Entry
		if c.Row != nil {
			e = &ale.Entry{Name: string(c.Kind), Weights: []ale.Weight{ale.Weight(c.Row.Weights[0])}}
			for side, reader := range [...]*segment.Reader{corpus.From, corpus.To} {
				literals := segment.AppendLiterals(nil, reader.Language, reader.Cell(c.Row.Words[side].Text))
				e.Patterns = append(e.Patterns, ale.Pattern{Lang: reader.Language.Code, Constituents: literals})
			}
		}
		e.Name = fmt.Sprintf("%s.%d", e.Name, i+1)
		written = append(written, e)
	}
	return written, grammar.Considered, nil
}

// unmark returns the sentence pairs of the units and their marked parts, which are nil if no unit has any.
func (a SingleStage) unmark(units []corpora.Unit) ([]bank.Pair, []markedParts, error) {
	pairs, marks, marked := make([]bank.Pair, len(units)), make([]markedParts, len(units)), false
	for i, u := range units {
		pairs[i] = bank.Pair{File: u.File, Line: u.Line, Date: u.Date, Confidence: 1}
		var err error
		if pairs[i].Source, marks[i][0], err = unmarkParts(u.Source); err == nil {
			pairs[i].Target, marks[i][1], err = unmarkParts(u.Target)
		}
		if err == nil && !slices.Equal(slices.Sorted(maps.Keys(marks[i][0])), slices.Sorted(maps.Keys(marks[i][1]))) {
			err = fmt.Errorf("the parts in %s and %s have different numbers; mark each part on both sides", a.From.Code, a.To.Code)
		}
		if err != nil {
			return nil, nil, fmt.Errorf("%s:%d: %w", u.File, u.Line, err)
		}
		marked = marked || marks[i][0] != nil
	}
	if !marked {
		return ingest.AlignUnits(units, a.From, a.To, nil).Pairs, nil, nil
	}
	return pairs, marks, nil
}

// blocks returns the marked parts as ranges of a pair's words.
func (m markedParts) blocks(p *align.Pair) []align.Block {
	within := func(words []phrase.Word, span token.Span) (r align.Range) {
		for _, w := range words {
			if w.Span.End <= span.Start {
				r.Start++
			}
			if w.Span.Start < span.End {
				r.End++
			}
		}
		return r
	}
	var blocks []align.Block
	for _, n := range slices.Sorted(maps.Keys(m[0])) {
		if b := (align.Block{Source: within(p.Source, m[0][n]), Target: within(p.Target, m[1][n])}); b.Source.Len() > 0 {
			blocks = append(blocks, b)
		}
	}
	if blocks == nil {
		return []align.Block{p.Whole()}
	}
	return blocks
}
