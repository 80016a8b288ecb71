package serve

import (
	"cmp"
	"context"
	"net/http"

	"github.com/alewright/alewright/classify"
	"github.com/alewright/alewright/cmd/internal/review/newwords"
	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/engine/finding"
)

// direction is the part of a request that chooses a translator.
type direction struct {
	From  string `json:"from"`
	To    string `json:"to"`
	Draft *bool  `json:"draft"`
}

// translator returns the one that a request asks for. A language that the project lacks is the request's fault.
func (s *API) translator(set *Engines, d direction, alternatives int) (*engine.Translator, error) {
	if alternatives < 0 || alternatives > MaxAlternatives {
		return nil, Errorf(http.StatusBadRequest, `"alternatives" is %d, and must be between 0 and %d`, alternatives, MaxAlternatives)
	}
	wanted := Direction{Draft: s.Draft, Memory: s.Memory, Alternatives: alternatives > 0}
	wanted.From, wanted.To = s.languages(set, d.From, d.To)
	if d.Draft != nil {
		wanted.Draft = *d.Draft
	}
	if _, _, err := set.Project().Direction(wanted.From, wanted.To); err != nil {
		return nil, Errorf(http.StatusBadRequest, "%w", err)
	}
	return set.Translator(wanted)
}

// languages fills in those that a request leaves out with the server's, unless the request names
// that language for the other side. What stays empty is then the project's to choose.
func (s *API) languages(set *Engines, from, to string) (source, target string) {
	same := func(a, b string) bool {
		if a == "" || b == "" {
			return false
		}
		first, firstErr := set.Project().Match(a)
		second, secondErr := set.Project().Match(b)
		return firstErr == nil && secondErr == nil && first == second
	}
	source, target = from, to
	if from == "" && !same(to, s.From) {
		source = s.From
	}
	if to == "" && !same(from, s.To) {
		target = s.To
	}
	return source, target
}

func missing(field string) error {
	return Errorf(http.StatusBadRequest, "the request lacks %q", field)
}

type translateRequest struct {
	direction
	Texts        []string `json:"texts"`
	Alternatives int      `json:"alternatives"`
}

type translateAnswer struct {
	From         string               `json:"from"`
	To           string               `json:"to"`
	Translations []engine.Translation `json:"translations"`
}

func (s *API) translate(ctx context.Context, set *Engines, r translateRequest) (answer translateAnswer, err error) {
	if r.Texts == nil {
		return answer, missing("texts")
	}
	t, err := s.translator(set, r.direction, r.Alternatives)
	if err != nil {
		return answer, err
	}
	answer.From, answer.To = t.Direction()
	answer.Translations = make([]engine.Translation, len(r.Texts))
	for i := 0; i < len(r.Texts) && ctx.Err() == nil; i++ {
		translation := t.Translate(r.Texts[i])
		translation.Alternatives = translation.Alternatives[:min(len(translation.Alternatives), r.Alternatives)]
		answer.Translations[i] = translation
	}
	return answer, ctx.Err()
}

type checkRequest struct {
	Text   *string `json:"text"`
	Lang   string  `json:"lang"`
	Strict bool    `json:"strict"`
}

type checkAnswer struct {
	Lang     string            `json:"lang"`
	Findings []finding.Finding `json:"findings"`
}

func (s *API) check(_ context.Context, set *Engines, r checkRequest) (checkAnswer, error) {
	if r.Text == nil {
		return checkAnswer{}, missing("text")
	}
	lang, err := set.Project().Match(cmp.Or(r.Lang, s.From))
	if err != nil {
		return checkAnswer{}, Errorf(http.StatusBadRequest, "%w", err)
	}
	checker, err := set.Checker(lang, r.Strict)
	if err != nil {
		return checkAnswer{}, err
	}
	return checkAnswer{checker.Language(), append([]finding.Finding{}, checker.Check(*r.Text)...)}, nil
}

type classifyRequest struct {
	Texts []string `json:"texts"`
	Lang  string   `json:"lang"`
	To    string   `json:"to"`
}

type classifyAnswer struct {
	Lang  string          `json:"lang"`
	Words []classify.Word `json:"words"`
}

func (s *API) classify(_ context.Context, set *Engines, r classifyRequest) (classifyAnswer, error) {
	if r.Texts == nil {
		return classifyAnswer{}, missing("texts")
	}
	from, to, err := set.Project().Direction(s.languages(set, r.Lang, r.To))
	if err != nil && r.To == "" { // a project of one language guesses no translations
		from, err = set.Project().Match(r.Lang)
		to = ""
	}
	if err != nil {
		return classifyAnswer{}, Errorf(http.StatusBadRequest, "%w", err)
	}
	report, err := newwords.Find(set.Engine, from, to, r.Texts)
	return classifyAnswer{from, append([]classify.Word{}, report.Words...)}, err
}

type explainRequest struct {
	direction
	Text     *string `json:"text"`
	Expected string  `json:"expected"`
}

// maxExplained is the longest text to explain, in bytes. An explanation is a hundred times the size of its text.
const maxExplained = 5000

func (s *API) explain(_ context.Context, set *Engines, r explainRequest) (engine.Explanation, error) {
	if r.Text == nil {
		return engine.Explanation{}, missing("text")
	}
	if max(len(*r.Text), len(r.Expected)) > maxExplained {
		return engine.Explanation{}, Errorf(http.StatusRequestEntityTooLarge, "a text to explain has at most %d bytes", maxExplained)
	}
	t, err := s.translator(set, r.direction, 0)
	if err != nil {
		return engine.Explanation{}, err
	}
	if r.Expected != "" {
		return t.ExplainExpected(*r.Text, r.Expected)
	}
	return t.Explain(*r.Text)
}
