package review

import (
	"cmp"
	"errors"
	"slices"

	"github.com/alewright/alewright/classify"
	"github.com/alewright/alewright/cmd/internal/review/concordance"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/queue"
)

// ErrGone is the cause of asking for a candidate or a rule that the project no longer has as it was.
var ErrGone = errors.New("this has been decided or changed meanwhile, in another window, by a command or by hand")

// Brief is a candidate, or an approved entry or row, in a list.
type Brief struct {
	ID         string         `json:"id"`
	Kind       candidate.Kind `json:"kind,omitempty"` // none for a hand-written entry
	Name       string         `json:"name,omitempty"` // of an entry
	POS        string         `json:"pos,omitempty"`
	Class      string         `json:"class,omitempty"`
	Sides      []Side         `json:"sides"` // the source language first
	Notation   string         `json:"notation"`
	Support    int            `json:"support"`
	Confidence float64        `json:"confidence"`
	Gain       float64        `json:"gain"`
}

// Side is the plain wording in one language.
type Side struct {
	Lang       string            `json:"lang"`
	Prohibited bool              `json:"prohibited,omitempty"`
	Pieces     candidate.Wording `json:"pieces"`
}

func (v *view) briefs(candidates ...candidate.Candidate) ([]Brief, error) {
	cards, err := queue.Cards(v.Project, candidates, 0)
	briefs := make([]Brief, len(cards))
	for i, card := range cards {
		b := Brief{
			ID: card.ID, Kind: card.Kind, POS: card.POS, Class: card.Class, Notation: card.Notation,
			Support: card.Support, Confidence: card.Confidence, Gain: card.Gain,
		}
		if e := candidates[i].Entry; e != nil {
			b.Name, b.Notation = e.Name, e.String()
		}
		for _, side := range card.Sides {
			pieces := append(candidate.Wording{}, side.Pieces...) // a pattern may have none, and the page needs a list
			b.Sides = append(b.Sides, Side{side.Lang, side.Prohibited, pieces})
		}
		slices.SortStableFunc(b.Sides, func(a, b Side) int { return v.rank(a.Lang) - v.rank(b.Lang) })
		briefs[i] = b
	}
	return briefs, err
}

// rank is 0 for the source language, 1 for the target and 2 for any other.
func (v *view) rank(lang string) int {
	return slices.Index([]string{v.from.Code, v.to.Code, lang}, lang)
}

// Card is a candidate, or an approved entry or row, with all that speaks for and against it.
type Card struct {
	Brief
	Approved        bool               `json:"approved"`
	Message         string             `json:"message,omitempty"` // of a correction, as check shows it
	Notes           []queue.Note       `json:"notes,omitempty"`
	Examples        []concordance.Line `json:"examples"`
	CounterExamples []concordance.Line `json:"counter_examples"`
	Slots           []Slot             `json:"slots,omitempty"`
	Forms           []WordForm         `json:"forms,omitempty"`
	Needs           []Brief            `json:"needs,omitempty"` // that are still pending
	Replaces        []Brief            `json:"replaces,omitempty"`
	Rivals          []Rival            `json:"rivals,omitempty"`
	Word            *classify.Word     `json:"word,omitempty"` // if it is a new word of the catalogue
	Edit            Edit               `json:"edit"`           // that would change nothing
}

// Slot is a variable of a template, with what filled it in past sentences.
type Slot struct {
	Variable string   `json:"variable"`
	Fillers  []Filler `json:"fillers"`
}

// Filler is a word or phrase that filled a slot, in the session's direction.
type Filler struct {
	Source string `json:"source"`
	Target string `json:"target"`
	Count  int    `json:"count"`
}

// WordForm is an inflected form of a word in the rule.
type WordForm struct {
	Lang     string   `json:"lang"`
	Features []string `json:"features"`
	Text     string   `json:"text"`
}

// Rival is another translation of the same source.
type Rival struct {
	Brief
	Decision project.Action `json:"decision,omitempty"`
}

// maxRivals is how many a card lists. More would draw the eye from the candidate.
const maxRivals = 4

// subject returns the approved rule with an ID, or else the candidate.
func (v *view) subject(id string) (c *candidate.Candidate, approved bool, err error) {
	rules, err := v.rules()
	if err != nil {
		return nil, false, err
	}
	if c := rules.byID[id]; c != nil {
		return c, true, nil
	}
	s, err := v.bankCandidates()
	if err != nil {
		return nil, false, err
	}
	if s.byID[id] == nil {
		return nil, false, ErrGone
	}
	return s.byID[id], false, nil
}

// Card describes the candidate or the approved rule that has an ID.
func (sess *Session) Card(id string) (Card, error) {
	v, err := sess.now()
	if err != nil {
		return Card{}, err
	}
	c, approved, err := v.subject(id)
	if err != nil {
		return Card{}, err
	}
	bankPairs, err := v.bankPairs()
	if err != nil {
		return Card{}, err
	}
	own, err := v.briefs(*c)
	if err != nil {
		return Card{}, err
	}
	glossary, err := v.glossary()
	if err != nil {
		return Card{}, err
	}
	rule := concordance.NewRule(c, v.from, v.to)
	against := slices.DeleteFunc(slices.Clone(c.CounterExamples), func(id int64) bool {
		at, ok := bankPairs.place(id)
		return ok && queue.HasTranslation(bankPairs.pairs[at], c, v.Language(c.To))
	})
	card := Card{
		Brief: own[0], Approved: approved, Slots: v.slots(c), Word: sess.foundWord(id), Edit: v.editOf(c, own[0]),
		Examples: bankPairs.quote(rule, c.Examples), CounterExamples: bankPairs.quote(rule, against),
		Notes: glossary.Notes(c, v.from.Code),
	}
	if c.Entry != nil {
		card.Message = c.Entry.Message
	}
	for _, f := range c.Forms {
		card.Forms = append(card.Forms, WordForm{f.Lang, f.Features, f.Text})
	}
	return card, v.addRelatives(&card, c)
}

func (v *view) slots(c *candidate.Candidate) (slots []Slot) {
	for _, slot := range c.Slots {
		fillers := []Filler{}
		for _, f := range slot.Fillers {
			if c.From != v.from.Code {
				f.Source, f.Target = f.Target, f.Source
			}
			fillers = append(fillers, Filler(f))
		}
		slots = append(slots, Slot{slot.Variable, fillers})
	}
	return slots
}

// addRelatives adds what a card needs, replaces and competes with.
func (v *view) addRelatives(card *Card, c *candidate.Candidate) error {
	s, candidatesErr := v.bankCandidates()
	rules, rulesErr := v.rules()
	decided, logErr := v.Decided()
	needs, needsErr := queue.Needs(v.Project, []candidate.Candidate{*c})
	err := cmp.Or(candidatesErr, rulesErr, logErr, needsErr)
	if err != nil {
		return err
	}
	if card.Needs, err = v.briefs(needs...); err != nil {
		return err
	}
	if old := rules.byID[c.Replaces]; old != nil {
		if card.Replaces, err = v.briefs(*old); err != nil {
			return err
		}
	}
	var rivals []candidate.Candidate
	for _, rival := range s.bySource()[sourceID(c, v.from.Code)] {
		isItself := rival.ID == c.ID || rules.byID[rival.ID] == c // an approved rule may have two IDs
		if !isItself && rival.ID != c.Replaces && len(rivals) < maxRivals {
			rivals = append(rivals, *rival)
		}
	}
	briefs, err := v.briefs(rivals...)
	for _, b := range briefs {
		card.Rivals = append(card.Rivals, Rival{b, decided[b.ID]})
	}
	return err
}
