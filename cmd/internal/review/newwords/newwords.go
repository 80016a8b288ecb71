// Package newwords joins the classifier to a project.
//
// A project and a new text go in, and the words that its lexicon lacks come out. Their
// suggestions go to the review queue, or to a sheet that a translator fills in and hands back.
package newwords

import (
	"errors"
	"slices"

	"github.com/alewright/alewright/classify"
	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate"
)

// Find returns the new words of some texts. With no target language, it guesses no translations.
// A word whose suggestion has been rejected has no candidate.
func Find(e *engine.Engine, from, to string, texts []string) (classify.Report, error) {
	p := project.Of(e)
	m := classify.Material{Language: p.Language(from), To: to}
	var err error
	if m.Known, err = known(p, from); err != nil {
		return classify.Report{}, err
	}
	pairs, err := p.Bank().Pairs(from, "")
	if err != nil {
		return classify.Report{}, err
	}
	for _, pair := range pairs {
		m.Past = append(m.Past, pair.Source)
	}
	if to != "" {
		if err := addTranslators(&m, e); err != nil {
			return classify.Report{}, err
		}
	}
	if slices.ContainsFunc(texts, segment.HasUnspaced) {
		model, err := translate.Open(p, translate.Options{From: from, To: to, Draft: true})
		if err != nil {
			return classify.Report{}, err
		}
		m.Tokens = model.From.Tokens
	}
	report := classify.NewWords(m, texts)
	decided, err := p.Decided()
	for i, w := range report.Words {
		if w.Candidate != nil && decided[w.Candidate.ID] != "" {
			report.Words[i].Candidate, report.Words[i].Translation, report.Words[i].TranslationConfidence = nil, "", 0
		}
	}
	return report, err
}

// known returns what the project has approved, and what learning proposes for a language.
func known(p *project.Project, language string) (classify.Known, error) {
	approved, err := translate.Approved(p, language, language)
	if err != nil {
		return classify.Known{}, err
	}
	pending, err := p.Pending(language, "")
	pending = slices.DeleteFunc(pending, func(c candidate.Candidate) bool { return c.Kind == candidate.NewWord })
	return classify.Known{Entries: approved.Entries, Tables: approved.Tables, Pending: pending}, err
}

// minGuess is the least confidence of a guessed translation. Lower offers more of them, and more nonsense.
const minGuess = 0.05

// addTranslators lets the approved grammar say what it lacks, and a draft guess at that.
func addTranslators(m *classify.Material, e *engine.Engine) error {
	approved, err := e.Translator(engine.Options{From: m.Language.Code, To: m.To})
	if err == nil {
		m.Untranslated = func(sentence string) (words []string) {
			for _, s := range approved.Translate(sentence).Sentences {
				words = append(words, s.Unknown...)
			}
			return words
		}
	} else if !errors.Is(err, engine.ErrNothingApproved) {
		return err
	}
	draft, err := e.Translator(engine.Options{From: m.Language.Code, To: m.To, Draft: true})
	if errors.Is(err, engine.ErrNothingApproved) {
		return nil
	} else if err != nil {
		return err
	}
	m.Translate = func(word string) (string, float64) {
		t := draft.Translate(word)
		if t.Status == engine.Partial || t.Confidence < minGuess || !isTerm(project.Of(e).Language(m.To), t.Target) {
			return t.Target, 0
		}
		return t.Target, t.Confidence
	}
	return nil
}

// maxTermTokens is the longest guess that is offered for a cell. A longer one is a phrase, and belongs in an entry.
const maxTermTokens = 4

// isTerm reports whether a translation could stand in a cell of the lexicon.
func isTerm(lang *token.Language, text string) bool {
	tokens := (&segment.Reader{Language: lang}).Tokens(text)
	return len(tokens) > 0 && len(tokens) <= maxTermTokens &&
		!slices.ContainsFunc(tokens, func(t token.Token) bool { return t.Kind != token.Word && t.Text != "-" })
}

// Store adds the words' candidates to the queue, in place of earlier suggestions for the same
// words. It returns how many there are.
func Store(tx *project.Tx, from, to string, words []classify.Word) (int, error) {
	var fresh []candidate.Candidate
	listed := map[string]bool{}
	for _, w := range words {
		listed[token.Fold(w.Text)] = true
		if w.Candidate != nil {
			fresh = append(fresh, *w.Candidate)
		}
	}
	if len(fresh) == 0 {
		return 0, nil
	}
	earlier, err := tx.Bank().Candidates(from, to)
	if err != nil {
		return 0, err
	}
	earlier = slices.DeleteFunc(earlier, func(c candidate.Candidate) bool {
		return c.Kind != candidate.NewWord || c.From == from && listed[token.Fold(c.Row.Words[0].Text)]
	})
	bank, err := tx.WriteBank()
	if err != nil {
		return 0, err
	}
	if err := bank.ReplaceCandidates(from, to, []candidate.Kind{candidate.NewWord}, nil); err != nil {
		return 0, err
	}
	return len(fresh), bank.AddCandidates(append(fresh, earlier...))
}
