package pipeline

import (
	"fmt"
	"maps"
	"slices"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/cmd/internal/bracket"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise"
	"github.com/alewright/alewright/internal/bank"
	"github.com/alewright/alewright/internal/past"
	"github.com/alewright/alewright/internal/phrase"
	"github.com/alewright/alewright/internal/rank"
	"github.com/alewright/alewright/internal/wordlink"
	"github.com/alewright/alewright/split"
)

// Alone runs single stages on units, with no bank.
type Alone struct{ From, To *token.Language }

// link returns the corpus of some sentence pairs, and its examples with their words linked.
func (a Alone) link(pairs []bank.Pair) (*past.Corpus, []wordlink.Pair, error) {
	for i := range pairs {
		pairs[i].ID = int64(i)
	}
	corpus := past.Read(pairs, a.From, a.To)
	if len(corpus.Pairs) == 0 {
		return nil, nil, fmt.Errorf("%w between %s and %s", ErrNoPairs, a.From.Code, a.To.Code)
	}
	wordlink.Find(corpus.Pairs, nil)
	return corpus, corpus.Weighed(0, nil), nil
}

// Lexicon returns the pairs of words that are linked in the sentences of the units.
func (a Alone) Lexicon(units []corpora.Unit) ([]wordlink.WordPair, error) {
	_, pairs, err := a.link(AlignUnits(units, a.From, a.To, nil).Pairs)
	return wordlink.Lexicon(pairs), err
}

// Split returns the sentences of the units with their parts marked, and the function words that it cut at.
func (a Alone) Split(units []corpora.Unit) ([]corpora.Unit, []string, error) {
	corpus, pairs, err := a.link(AlignUnits(units, a.From, a.To, nil).Pairs)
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
			marked[i].Source, marked[i].Target = bracket.Mark(r.Source, words.Source, sources), bracket.Mark(r.Target, words.Target, targets)
		}
	}
	return marked, slices.Sorted(maps.Keys(cuts)), nil
}

// markedParts is the parts of one unit by their numbers, on each side.
type markedParts [2]map[int]token.Span

// Generalise returns the grammar of the units as entries, in the order of review. Units whose
// parts are marked are taken to be sentences, and cut as they say.
func (a Alone) Generalise(units []corpora.Unit) ([]*ale.Entry, int, error) {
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
	setWeights(grammar.Candidates, rank.Default())
	var written []*ale.Entry
	for i, c := range grammar.Candidates {
		e := c.Entry
		if c.Row != nil {
			e = &ale.Entry{Name: string(c.Kind), Weights: []ale.Weight{ale.Weight(c.Row.Weights[0])}}
			for side, reader := range [...]*phrase.Reader{corpus.From, corpus.To} {
				literals := phrase.AppendLiterals(nil, reader.Language, reader.Cell(c.Row.Words[side].Text))
				e.Patterns = append(e.Patterns, ale.Pattern{Lang: reader.Language.Code, Constituents: literals})
			}
		}
		e.Name = fmt.Sprintf("%s.%d", e.Name, i+1)
		written = append(written, e)
	}
	return written, grammar.Considered, nil
}

// unmark returns the sentence pairs of the units and their marked parts, which are nil if no unit has any.
func (a Alone) unmark(units []corpora.Unit) ([]bank.Pair, []markedParts, error) {
	pairs, marks, marked := make([]bank.Pair, len(units)), make([]markedParts, len(units)), false
	for i, u := range units {
		pairs[i] = bank.Pair{File: u.File, Line: u.Line, Date: u.Date, Confidence: 1}
		var err error
		if pairs[i].Source, marks[i][0], err = bracket.Unmark(u.Source); err == nil {
			pairs[i].Target, marks[i][1], err = bracket.Unmark(u.Target)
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
		return AlignUnits(units, a.From, a.To, nil).Pairs, nil, nil
	}
	return pairs, marks, nil
}

// blocks returns the marked parts as ranges of a pair's words.
func (m markedParts) blocks(p *wordlink.Pair) []wordlink.Block {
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
	var blocks []wordlink.Block
	for _, n := range slices.Sorted(maps.Keys(m[0])) {
		if b := (wordlink.Block{Source: within(p.Source, m[0][n]), Target: within(p.Target, m[1][n])}); b.Source.Len() > 0 {
			blocks = append(blocks, b)
		}
	}
	if blocks == nil {
		return []wordlink.Block{p.Whole()}
	}
	return blocks
}
