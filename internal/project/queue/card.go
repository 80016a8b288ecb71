package queue

import (
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/bank"
	"github.com/alewright/alewright/internal/text/score"
)

// Card is a candidate as a translator is shown it.
type Card struct {
	ID              string         `json:"id"`
	Kind            candidate.Kind `json:"kind"`
	From            string         `json:"from"`
	To              string         `json:"to"`
	Sides           []Side         `json:"sides"`
	Notation        string         `json:"notation"` // the entry as the grammar would have it, or the row's cells
	POS             string         `json:"pos,omitempty"`
	Class           string         `json:"class,omitempty"`
	Notes           []Note         `json:"notes,omitempty"` // see [Glossary.Notes]
	Support         int            `json:"support"`
	Confidence      float64        `json:"confidence"`
	Gain            float64        `json:"gain"`
	Needs           []string       `json:"needs,omitempty"`
	Replaces        string         `json:"replaces,omitempty"`
	Upgrade         bool           `json:"upgrade,omitempty"` // it only adds to the row that it replaces
	Examples        []Example      `json:"examples,omitempty"`
	CounterExamples []Example      `json:"counter_examples,omitempty"`
}

// Side is a candidate's plain wording in one language.
type Side struct {
	Lang       string            `json:"lang"`
	Prohibited bool              `json:"prohibited,omitempty"`
	Text       string            `json:"text"`
	Reading    string            `json:"-"` // Text with each open slot named after its commonest filler
	Pieces     candidate.Wording `json:"-"`
}

// Example is a past sentence and its translation.
type Example struct {
	Source string `json:"source"`
	Target string `json:"target"`
	File   string `json:"file,omitempty"`
	Line   int    `json:"line,omitempty"`
}

// Cards describes candidates, each with up to the given number of examples and of counter-examples.
func Cards(p *project.Project, candidates []candidate.Candidate, examples int) ([]Card, error) {
	first := func(ids []int64) []int64 { return ids[:min(examples, len(ids))] }
	var wanted []int64
	for _, c := range candidates {
		if examples == 0 {
			break
		}
		wanted = append(append(wanted, first(c.Examples)...), c.CounterExamples...)
	}
	slices.Sort(wanted)
	found, err := p.Bank().PairsByID("", slices.Compact(wanted))
	if err != nil {
		return nil, err
	}
	pairs := make(map[int64]bank.Pair, len(found))
	for _, pair := range found {
		pairs[pair.ID] = pair
	}
	languages := map[string]*token.Language{}
	language := func(code string) *token.Language {
		if languages[code] == nil {
			languages[code] = p.Language(code)
		}
		return languages[code]
	}
	cards := make([]Card, len(candidates))
	for i := range candidates {
		c := &candidates[i]
		cards[i] = Card{
			ID: c.ID, Kind: c.Kind, From: c.From, To: c.To, Sides: sides(c, language), Notation: notation(c.Entry, c.Row),
			Support: c.Support, Confidence: c.Confidence, Gain: c.Gain, Needs: c.Needs, Replaces: c.Replaces, Upgrade: c.IsUpgrade(),
			Examples: quote(pairs, first(c.Examples), c.From),
		}
		against := slices.DeleteFunc(slices.Clone(c.CounterExamples), func(id int64) bool {
			pair, ok := pairs[id]
			return !ok || HasTranslation(pair, c, language(c.To))
		})
		cards[i].CounterExamples = quote(pairs, first(against), c.From)
		if c.Row != nil {
			cards[i].POS, cards[i].Class = c.Row.POS, c.Row.Class
		}
	}
	return cards, nil
}

// HasTranslation reports whether a pair has the very words that a candidate gives in its target language, but for
// capitals and spacing. Learning tells those apart, and to a reader such a pair is no counter-example.
func HasTranslation(pair bank.Pair, c *candidate.Candidate, to *token.Language) bool {
	if pair.From == c.To {
		pair = pair.Flipped()
	}
	var wording string
	if c.Row != nil {
		w, _ := c.Row.Word(c.To)
		wording = w.Text
	} else if p := c.Entry.Pattern(c.To); p != nil && c.Kind != candidate.Correction {
		wording = candidate.Plain(c.Entry, p.Constituents, to).String() // with a slot in it, no sentence has it
	}
	words := func(text string) string {
		return " " + strings.Join(score.CutWords(to, token.Fold(text)).Keys, " ") + " "
	}
	return wording != "" && strings.Contains(words(pair.Target), words(wording))
}

// quote returns the pairs with the given IDs, turned so that their source is in the language from.
func quote(pairs map[int64]bank.Pair, ids []int64, from string) (examples []Example) {
	for _, id := range ids {
		if pair, ok := pairs[id]; ok {
			if pair.To == from {
				pair = pair.Flipped()
			}
			examples = append(examples, Example{pair.Source, pair.Target, pair.File, pair.Line})
		}
	}
	return examples
}

func sides(c *candidate.Candidate, language func(string) *token.Language) (all []Side) {
	add := func(lang string, prohibited bool, pieces candidate.Wording) {
		all = append(all, Side{lang, prohibited, pieces.String(), c.Illustrate(pieces, lang).String(), pieces})
	}
	if c.Row != nil {
		for _, w := range c.Row.Words {
			add(w.Lang, false, candidate.Wording{{Text: w.Text}})
		}
		return all
	}
	for _, p := range patternsAndRepair(c.Entry) {
		add(p.Lang, p.Prohibited, candidate.Plain(c.Entry, p.Constituents, language(p.Lang)))
	}
	return all
}
