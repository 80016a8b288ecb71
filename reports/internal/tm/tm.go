// Package tm is the plain translation memory that reports compare the grammar with.
//
// The bank's pairs go in. For a sentence, out comes what a CAT tool would offer: the latest
// translation of the same sentence or else of the most similar one, with its numbers exchanged.
package tm

import (
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/project/bank"
	"github.com/alewright/alewright/internal/project/training"
	"github.com/alewright/alewright/internal/text/score"
)

// Memory finds past translations. It is safe for concurrent use.
type Memory struct {
	lang    *token.Language
	byID    map[int64]*bank.Pair
	byText  map[string][]*bank.Pair // oldest first
	byShape map[string]*bank.Pair   // the latest
}

// New indexes pairs that are in order of arrival, and whose sources are in lang.
func New(pairs []bank.Pair, lang *token.Language) *Memory {
	m := &Memory{lang, map[int64]*bank.Pair{}, map[string][]*bank.Pair{}, map[string]*bank.Pair{}}
	for i := range pairs {
		if p := &pairs[i]; p.Confidence >= training.MinConfidence {
			text := score.Canonical(p.Source)
			m.byID[p.ID] = p
			m.byText[text] = append(m.byText[text], p)
			m.byShape[score.Shape(text)] = p
		}
	}
	return m
}

// The match rates of the same sentence, and of one that differs only in its numbers. Any other has less.
const (
	Exact      = 100
	Renumbered = 99
)

// Match is a past sentence that is offered for a new one. The zero value is no match.
type Match struct {
	Rate   int    `json:"rate"` // the percentage of words that need no edit
	Source string `json:"source,omitempty"`
	Target string `json:"target,omitempty"` // with the new sentence's numbers
}

// Match returns the best match for a sentence. Fuzzy ones are sought among the pairs that have the IDs in near.
func (m *Memory) Match(source string, near []int64) Match {
	if same := m.byText[score.Canonical(source)]; len(same) > 0 {
		p := same[len(same)-1]
		return Match{Exact, p.Source, p.Target}
	}
	if p := m.byShape[score.Shape(source)]; p != nil {
		return Match{Renumbered, p.Source, renumber(p, source)}
	}
	var best Match
	ours := score.CutWords(m.lang, source)
	for _, id := range near {
		if p := m.byID[id]; p != nil {
			if rate := min(Renumbered-1, score.MatchRate(ours, score.CutWords(m.lang, p.Source))); rate > best.Rate {
				best = Match{rate, p.Source, renumber(p, source)}
			}
		}
	}
	return best
}

func renumber(p *bank.Pair, source string) string {
	target, _ := score.Renumber(p.Source, p.Target, source)
	return target
}

// Pairs returns the past translations of a sentence.
func (m *Memory) Pairs(source string) []*bank.Pair { return m.byText[score.Canonical(source)] }
