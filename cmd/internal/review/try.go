package review

import (
	"errors"
	"fmt"

	"github.com/alewright/alewright/cmd/internal/serve"
	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/engine/finding"
)

// Attempt is a text to translate.
type Attempt struct {
	Text  string `json:"text"`
	Draft bool   `json:"draft"`
}

// Tried is all that the engine says of a text.
type Tried struct {
	engine.Translation
	Draft    bool              `json:"draft"` // it was asked for, or nothing is approved yet
	Findings []finding.Finding `json:"findings"`
	Accounts []engine.Account  `json:"accounts"`
}

// maxAttempt is the longest text to try, in bytes: an item or two, which are explained while one types.
const maxAttempt = 5000

// loaded returns the engine for the project as it is.
func (sess *Session) loaded() (*serve.Engines, error) {
	v, err := sess.now()
	if err != nil {
		return nil, err
	}
	return sess.engines.get(v.revision, func() (*serve.Engines, error) { return serve.LoadEngines(sess.dir) })
}

// Try translates, checks and explains a text.
func (sess *Session) Try(a Attempt) (Tried, error) {
	if len(a.Text) > maxAttempt {
		return Tried{}, fmt.Errorf("the text is longer than %d bytes; 'alewright translate' takes whole files", maxAttempt)
	}
	set, err := sess.loaded()
	if err != nil {
		return Tried{}, err
	}
	translator, err := set.Translator(serve.Direction{From: sess.from, To: sess.to, Draft: a.Draft, Alternatives: true})
	if errors.Is(err, engine.ErrNothingApproved) && !a.Draft {
		return sess.Try(Attempt{Text: a.Text, Draft: true})
	} else if err != nil {
		return Tried{}, err
	}
	checker, err := set.Checker(sess.from, false)
	if err != nil {
		return Tried{}, err
	}
	explanation, err := translator.Explain(a.Text)
	return Tried{translator.Translate(a.Text), a.Draft, append([]finding.Finding{}, checker.Check(a.Text)...), explanation.Sentences}, err
}
