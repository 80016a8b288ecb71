package review

import (
	"cmp"
	"slices"
	"strings"

	"github.com/alewright/alewright/cmd/internal/review/catalogue"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/project/edit"
	"github.com/alewright/alewright/internal/text/score"
)

// This file finds what stands beside a sentence in the editor: its fuzzy matches and its terms.

// Help is for one row.
type Help struct {
	Source  string       `json:"source"` // without its tags
	Matches []Match      `json:"matches"`
	Terms   []*edit.Term `json:"terms"`
}

// Match is a translated sentence that is like another.
type Match struct {
	Rate   int    `json:"rate"` // the percentage of words that need no edit
	Source string `json:"source"`
	Target string `json:"target"`
	// Adapted is the target with the other sentence's numbers.
	Adapted string `json:"adapted"`
	File    string `json:"file"`
}

const (
	maxMatches = 3
	minRate    = 50
	// renumberedRate is that of a sentence that differs only in its numbers, as the reports count it.
	renumberedRate = 99
	// maxCompared is how many sentences are compared word by word: those that share the most words.
	maxCompared = 40
)

// Help returns what is known about a row.
func (sess *Session) Help(a catalogue.Answer) (Help, error) {
	c, err := sess.desk.catalogue()
	if err != nil {
		return Help{}, err
	}
	pair, _, err := c.Inspect(a)
	if err != nil {
		return Help{}, gone(err)
	}
	v, err := sess.now()
	if err != nil {
		return Help{}, err
	}
	pairs, pairsErr := v.bankPairs()
	checker, err := sess.targetChecker()
	if err := cmp.Or(pairsErr, err); err != nil {
		return Help{}, err
	}
	near := newShortlist(pair.Source)
	for _, p := range slices.Backward(c.Confirmed()) {
		near.add(token.Fold(p.Source), Match{Source: p.Source, Target: p.Target, File: sess.fileOf(c).Name})
	}
	for _, s := range pairs.sources() {
		near.add(string(s.squeezed), Match{Source: s.Source, Target: s.Target, File: s.File})
	}
	return Help{pair.Source, near.best(v.from), append([]*edit.Term{}, checker.Glossary.In(pair.Source)...)}, nil
}

// A shortlist keeps the sentences that share the most letters with one, in whole words.
type shortlist struct {
	source  string
	pieces  []string
	size    int
	matches []Match // by Rate, which here is only an estimate; the earlier added first
}

func newShortlist(source string) *shortlist {
	const longest = 8 // letters, so that text without spaces has pieces too
	s := &shortlist{source: source}
	for word := range strings.FieldsSeq(token.Fold(source)) {
		for piece := range slices.Chunk([]rune(word), longest) {
			s.pieces, s.size = append(s.pieces, string(piece)), s.size+len(string(piece))
		}
	}
	return s
}

func (s *shortlist) add(folded string, m Match) {
	size, shared := len(folded)-strings.Count(folded, " "), 0
	if 100*min(size, s.size) < minRate/2*max(size, s.size) {
		return
	}
	for _, piece := range s.pieces {
		if strings.Contains(folded, piece) {
			shared += len(piece)
		}
	}
	m.Rate = 1000 * shared / max(size, s.size, 1)
	at := len(s.matches)
	for at > 0 && s.matches[at-1].Rate < m.Rate {
		at--
	}
	if at < maxCompared {
		s.matches = slices.Insert(s.matches, at, m)
		s.matches = s.matches[:min(len(s.matches), maxCompared)]
	}
}

func (s *shortlist) best(lang *token.Language) []Match {
	words, best := score.CutWords(lang, s.source), []Match{}
	for _, m := range s.matches {
		m.Rate = score.MatchRate(words, score.CutWords(lang, m.Source))
		if score.Shape(m.Source) == score.Shape(s.source) {
			m.Rate = max(m.Rate, renumberedRate)
		}
		m.Adapted, _ = score.Renumber(m.Source, m.Target, s.source)
		if m.Rate >= minRate && !slices.ContainsFunc(best, func(other Match) bool { return other.Adapted == m.Adapted }) {
			best = append(best, m)
		}
	}
	slices.SortStableFunc(best, func(a, b Match) int { return b.Rate - a.Rate })
	return best[:min(len(best), maxMatches)]
}
