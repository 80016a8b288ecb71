package review

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/alewright/alewright/cmd/internal/review/newwords"
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/queue"
)

// Edit is a new wording for a candidate or a rule: its Fields or, if it has none, its Notation.
type Edit struct {
	ID       string  `json:"id"`
	Base     string  `json:"base"` // the notation when editing began, so that no other change is overwritten
	Fields   []Field `json:"fields"`
	Notation string  `json:"notation"` // empty for a row
	POS      string  `json:"pos"`
	Class    string  `json:"class"`
}

// Field is the plain wording in one language, or a cell of a row.
type Field struct {
	Lang string `json:"lang"`
	Text string `json:"text"`
}

// editOf returns the edit that changes nothing, to start from.
func (v *view) editOf(c *candidate.Candidate, b Brief) Edit {
	edit := Edit{ID: c.ID, Base: b.Notation, POS: b.POS, Class: b.Class, Fields: []Field{}}
	if c.Row != nil {
		for _, lang := range v.rowLanguages(c.Row) {
			w, _ := c.Row.Word(lang)
			edit.Fields = append(edit.Fields, Field{lang, w.String()})
		}
		return edit
	}
	edit.Notation = b.Notation
	if wordingSuffices(c.Entry) {
		for _, side := range b.Sides {
			edit.Fields = append(edit.Fields, Field{side.Lang, side.Pieces.String()})
		}
	}
	return edit
}

// rowLanguages returns the session's languages, so that a missing translation can be typed in, and the row's others.
func (v *view) rowLanguages(r *lexicon.Row) []string {
	languages := []string{v.from.Code, v.to.Code}
	for _, w := range r.Words {
		if !slices.Contains(languages, w.Lang) {
			languages = append(languages, w.Lang)
		}
	}
	return languages
}

// edited returns the subject of an edit, as it is and as it would be.
func (v *view) edited(edit Edit) (old, edited candidate.Candidate, approved bool, err error) {
	c, approved, err := v.subject(edit.ID)
	if err != nil {
		return old, edited, false, err
	}
	now, err := v.briefs(*c)
	if err != nil {
		return old, edited, false, err
	}
	if now[0].Notation != edit.Base {
		return old, edited, false, ErrGone
	}
	old, edited = *c, *c
	if c.Row != nil {
		edited.Row, err = editRow(*c.Row, edit)
	} else if edited.Entry, err = v.editEntry(c.Entry, edit); err == nil {
		err = v.validate(&edited, edit.Notation)
	}
	return old, edited, approved, err
}

func editRow(row lexicon.Row, edit Edit) (*lexicon.Row, error) {
	row.POS, row.Class, row.Words = strings.TrimSpace(edit.POS), strings.TrimSpace(edit.Class), nil
	for _, f := range edit.Fields {
		if text := strings.Join(strings.Fields(f.Text), " "); text != "" {
			w, err := lexicon.ParseWord(f.Lang, text)
			if err != nil {
				return nil, fmt.Errorf("%s: %w", f.Lang, err)
			}
			row.Words = append(row.Words, w)
		}
	}
	row.Weights = slices.DeleteFunc(slices.Clone(row.Weights), func(w lexicon.Weight) bool {
		_, kept := row.Word(w.Lang)
		return w.Lang != "" && !kept
	})
	switch {
	case len(strings.Fields(row.POS)) > 1 || len(strings.Fields(row.Class)) > 1:
		return nil, errors.New("a class or a part of speech is one word")
	case len(row.Words) == 0 || len(row.Words) == 1 && row.Class == "":
		return nil, errors.New("a word needs a translation, or at least a class")
	}
	return &row, nil
}

func (v *view) editEntry(e *ale.Entry, edit Edit) (*ale.Entry, error) {
	if len(edit.Fields) == 0 {
		return ale.ParseEntry(edit.Notation)
	}
	var texts []string
	for _, p := range e.Patterns {
		if n := slices.IndexFunc(edit.Fields, func(f Field) bool { return f.Lang == p.Lang }); n >= 0 {
			texts = append(texts, edit.Fields[n].Text)
		}
	}
	return reword(e, texts, v.Language)
}

// validate checks an entry against the names that the project has and those that come with it.
func (v *view) validate(c *candidate.Candidate, source string) error {
	files, grammarErr := v.Grammar()
	words, wordsErr := v.Lexicon()
	languages, err := v.Languages()
	if err := cmp.Or(grammarErr, wordsErr, err); err != nil {
		return err
	}
	for _, p := range c.Entry.Patterns {
		if p.Lang != "" && !slices.Contains(languages, ale.Language(p.Lang, languages)) {
			return fmt.Errorf("unknown language %q: the project has %s", p.Lang, strings.Join(languages, ", "))
		}
	}
	known := words.Vocabulary()
	for _, f := range c.Features {
		known.Values, known.Types = append(slices.Clip(known.Values), f.Value), append(slices.Clip(known.Types), f.Type)
	}
	return ale.Validate(append(slices.Clip(files), &ale.File{Source: source, Entries: []*ale.Entry{c.Entry}}), known)
}

// Reworded is the rule that a valid edit would make.
type Reworded struct {
	Brief
	Edit Edit `json:"edit"` // the same in both fields and notation, for changing between the two
}

// Reword checks an edit, and returns what it would make.
func (sess *Session) Reword(edit Edit) (Reworded, error) {
	v, err := sess.now()
	if err != nil {
		return Reworded{}, err
	}
	_, edited, _, err := v.edited(edit)
	if err != nil {
		return Reworded{}, err
	}
	edited.ID = edited.Identify()
	briefs, err := v.briefs(edited)
	if err != nil {
		return Reworded{}, err
	}
	r := Reworded{briefs[0], v.editOf(&edited, briefs[0])}
	r.Edit.ID, r.Edit.Base = edit.ID, edit.Base
	return r, nil
}

// Save rewrites an approved rule, or approves a candidate in a new wording.
func (sess *Session) Save(ctx context.Context, edit Edit) (Receipt, error) {
	return sess.operate(ctx, func(tx *project.Tx, v *view) (queue.Outcome, error) {
		old, edited, approved, err := v.edited(edit)
		if err == nil && !approved {
			_, err = v.stillPending([]string{edit.ID})
		}
		if err != nil {
			return queue.Outcome{}, err
		}
		if !approved && edited.Row != nil && edited.Identify() != old.Identify() { // a new word or translation needs forms of its own
			if edited, err = newwords.Inflected(tx.Project, edited); err != nil {
				return queue.Outcome{}, err
			}
			return queue.ApproveEdited(tx, edited, sess.how)
		}
		return queue.Edit(tx, edit.ID, edited.Entry, edited.Row, sess.how)
	})
}
