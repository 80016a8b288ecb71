package newwords

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/alewright/alewright/classify"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/bank"
	"github.com/alewright/alewright/internal/project/queue"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/internal/text/featuretree"
)

// Accept is what a translator writes in place of a translation to take the guess.
const Accept = "ok"

// Import approves the rows of a sheet that have a translation, as one operation that can be
// undone. It passes over those that the lexicon has. If any row is faulty, it approves none.
func Import(tx *project.Tx, from, to string, rows []corpora.Concept, how string) (queue.Outcome, error) {
	filled := func(language string) (n int) {
		for _, row := range rows {
			if term(row, language).Text != "" {
				n++
			}
		}
		return n
	}
	if filled(to) > filled(from) { // the translator fills in only some, so the columns have been swapped
		from, to = to, from
	}
	k, err := known(tx.Project, from)
	if err != nil {
		return queue.Outcome{}, err
	}
	held := map[string]bool{}
	for i := range k.Tables.Rows {
		held[candidate.RowID(&k.Tables.Rows[i], from, to)] = true
	}
	s := sheetReader{tx: tx, from: from, to: to, tree: featuretree.Of(k.Tables)}
	s.tree.AddCandidates(k.Pending)
	var answered []candidate.Candidate
	var faults []error
	for _, row := range rows {
		switch c, err := s.read(row); {
		case err != nil:
			faults = append(faults, fmt.Errorf("%s:%d: %w", row.File, row.Line, err))
		case c.Row != nil && !held[c.Identify()]:
			held[c.Identify()], answered = true, append(answered, c)
		}
	}
	if len(faults) > 0 {
		return queue.Outcome{}, errors.Join(faults...)
	}
	classify.Inflect(k, answered)
	outcome, err := queue.Approve(tx, answered, how)
	for _, h := range outcome.Held {
		c := answered[slices.IndexFunc(answered, func(c candidate.Candidate) bool { return c.ID == h.ID })]
		err = errors.Join(err, fmt.Errorf("%s: %s cannot be added: %s", rows[0].File, c.Row.Words[0].Text, h.Reason))
	}
	return outcome, err
}

type sheetReader struct {
	tx       *project.Tx
	from, to string
	tree     featuretree.Tree
}

// read returns the candidate that a row stands for, which has no row if nobody has answered it.
func (s *sheetReader) read(row corpora.Concept) (c candidate.Candidate, err error) {
	source, target := term(row, s.from), term(row, s.to)
	if target.Text == "" {
		return c, nil
	}
	if source.Text == "" {
		return c, fmt.Errorf("%q translates no word; fill in the column %s", target.Text, s.from)
	}
	r := lexicon.Row{POS: s.pos(source.POS), Class: row.Class, Words: make([]lexicon.Word, 2)}
	var faults [2]error
	r.Words[0], faults[0] = lexicon.ParseWord(s.from, source.Text)
	r.Words[1], faults[1] = lexicon.ParseWord(s.to, target.Text)
	if err := errors.Join(faults[:]...); err != nil {
		return c, err
	}
	guess, err := s.guess(row.ID, r.Words[0])
	if err != nil {
		return c, err
	}
	if strings.EqualFold(r.Words[1].Text, Accept) {
		guessed, ok := cmp.Or(guess.Row, &lexicon.Row{}).Word(s.to)
		if !ok {
			return c, fmt.Errorf("%q takes the guess, and the queue has none for %s; write the translation", Accept, source.Text)
		}
		r.Words[1].Text = guessed.Text
	}
	if guess.Row != nil {
		c.Features, c.Forms = guess.Features, inherit(&r, &guess)
	}
	if r.Class != "" && s.tree[r.Class].Type != featuretree.Class {
		return c, fmt.Errorf("the project has no class %q; mend it, leave it empty, or declare it in %s", r.Class, lexicon.FeaturesFile)
	}
	c.Kind, c.From, c.To, c.Row, c.Features = candidate.NewWord, s.from, s.to, &r, featuretree.Union(s.tree.Lineage(r.Class), c.Features)
	if c.ID = guess.ID; c.ID == "" { // under the guess's ID, the answer also settles the guess
		c.ID = c.Identify()
	}
	return c, nil
}

// pos returns a part of speech as the project spells it, so that "Noun" does not become a second one.
func (s *sheetReader) pos(typed string) string {
	if s.tree[typed].Type == featuretree.POS {
		return typed
	}
	plain := func(name string) string { return strings.ToLower(strings.TrimSuffix(name, ".")) }
	for _, name := range s.tree.Values() {
		if s.tree[name].Type == featuretree.POS && plain(name) == plain(typed) {
			return name
		}
	}
	return plain(typed)
}

// term returns a row's cell for a language, which may be empty.
func term(row corpora.Concept, language string) corpora.Term {
	for _, t := range row.Terms {
		if text.NormalLanguage(t.Lang) == text.NormalLanguage(language) {
			return t
		}
	}
	return corpora.Term{}
}

// guess returns the candidate with an ID, if the bank has it and it is about the word.
func (s *sheetReader) guess(id string, source lexicon.Word) (candidate.Candidate, error) {
	c, err := s.tx.Bank().Candidate(id)
	if errors.Is(err, bank.ErrNoCandidate) {
		return candidate.Candidate{}, nil
	}
	if err == nil && c.Row != nil {
		if w, _ := c.Row.Word(s.from); token.Fold(w.Text) == token.Fold(source.Text) {
			return c, nil
		}
	}
	return candidate.Candidate{}, err
}

// inherit gives a row the gender of the guessed words that it has kept, and returns their forms.
func inherit(r *lexicon.Row, guess *candidate.Candidate) (forms []lexicon.Form) {
	for i, w := range r.Words {
		guessed, _ := guess.Row.Word(w.Lang)
		if guessed.Text != w.Text || r.POS != guess.Row.POS || r.POS == "" {
			continue
		}
		if w.Inherent == nil {
			r.Words[i].Inherent = guessed.Inherent
		}
		for _, f := range guess.Forms {
			if f.Lang == w.Lang && f.Lexeme == w.Text {
				forms = append(forms, f)
			}
		}
	}
	return forms
}
