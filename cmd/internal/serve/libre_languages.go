package serve

import (
	"cmp"
	"context"
	"math"
	"net/http"
	"slices"
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/language/display"

	"github.com/alewright/alewright/engine"
)

// This file lists and detects a project's languages as LibreTranslate does.

type libreLanguage struct {
	Code    string   `json:"code"`
	Name    string   `json:"name"`
	Targets []string `json:"targets"`
}

func (s *API) libreLanguages(w http.ResponseWriter, _ *http.Request) {
	p := s.state.Load().set.Project()
	own, err := p.Languages()
	if err != nil {
		Fail(w, err)
		return
	}
	// Clients look for a plain code before they ask, so en is listed too where it reaches en-US.
	codes, meant := slices.Clone(own), slices.Clone(own)
	for _, code := range own {
		base, _, _ := strings.Cut(code, "-")
		if match, err := p.Match(base); err == nil && !slices.Contains(codes, base) && script(match) == script(base) {
			codes, meant = append(codes, base), append(meant, match)
		}
	}
	languages := []libreLanguage{}
	for i, code := range codes {
		l := libreLanguage{code, cmp.Or(display.English.Tags().Name(language.Make(code)), code), []string{}}
		for j, target := range codes {
			if meant[j] != meant[i] {
				l.Targets = append(l.Targets, target)
			}
		}
		languages = append(languages, l)
	}
	Reply(w, http.StatusOK, languages)
}

func script(code string) language.Script {
	s, _ := language.Make(code).Script()
	return s
}

type detected struct {
	Language   string  `json:"language"`
	Confidence float64 `json:"confidence"` // the percentage of the words that the language's grammar knows
	sureness   float64 // of its translation, which is lower where words were only guessed at
}

func (s *API) libreDetect(_ context.Context, set *Engines, r libreRequest) ([]detected, error) {
	if len(r.Q.values) == 0 {
		return nil, missing("q")
	}
	return s.detect(set, strings.Join(r.Q.values, "\n"), "")
}

// detect returns the project's languages, first the one from which the most words of a text can be
// translated. The target, which may be empty, is among them, and loses a tie.
func (s *API) detect(set *Engines, text, target string) (found []detected, err error) {
	languages, err := set.Project().Languages()
	if i := slices.Index(languages, target); i >= 0 {
		languages = append(slices.Delete(slices.Clone(languages), i, i+1), target)
	}
	for _, from := range languages {
		d := direction{From: from}
		if from != target {
			d.To = target
		} else if len(found) == 0 {
			break // nothing can be translated into it, which the client should hear
		}
		t, failure := s.translator(set, d, 0)
		if failure != nil {
			err = failure // it matters only if every language fails
			continue
		}
		words := float64(max(1, len(strings.Fields(text))))
		known, translation := words, t.Translate(text)
		for _, sentence := range translation.Sentences {
			known -= float64(len(sentence.Unknown))
		}
		found = append(found, detected{from, math.Round(100 * max(0, known) / words), translation.Confidence})
	}
	if len(found) == 0 {
		return nil, cmp.Or(err, engine.ErrNothingApproved)
	}
	slices.SortStableFunc(found, func(a, b detected) int {
		return cmp.Or(cmp.Compare(b.Confidence, a.Confidence), cmp.Compare(b.sureness, a.sureness))
	})
	return found, nil
}
