package serve

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"io"
	"math"
	"mime"
	"net/http"
	"slices"
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/language/display"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine"
)

// libreRequest is POST /translate as LibreTranslate takes it.
type libreRequest struct {
	Q            several[string] `json:"q"`
	Source       string          `json:"source"`
	Target       string          `json:"target"`
	Format       string          `json:"format"`
	Alternatives json.Number     `json:"alternatives"`
	Key          string          `json:"api_key"`
}

// libreAnswer has a list in each field if the request had a list of texts.
type libreAnswer struct {
	Text         several[string]   `json:"translatedText"`
	Detected     several[detected] `json:"detectedLanguage,omitzero"`
	Alternatives several[[]string] `json:"alternatives,omitzero"`
}

type detected struct {
	Language   string  `json:"language"`
	Confidence float64 `json:"confidence"` // the percentage of the words that the language's grammar knows
}

// several is one value or a list in JSON.
type several[T any] struct {
	values []T
	list   bool
}

func (s several[T]) IsZero() bool { return len(s.values) == 0 }

func (s several[T]) MarshalJSON() ([]byte, error) {
	if s.list {
		return json.Marshal(s.values)
	}
	return json.Marshal(s.values[0])
}

func (s *several[T]) UnmarshalJSON(data []byte) error {
	s.list = data[0] == '[' || string(data) == "null"
	if s.list {
		return json.Unmarshal(data, &s.values)
	}
	s.values = make([]T, 1)
	return json.Unmarshal(data, &s.values[0])
}

func (s *API) libreTranslate(w http.ResponseWriter, r *http.Request) {
	request, err := s.readLibre(w, r)
	if err == nil && !s.Access.Admits(cmp.Or(request.Key, Bearer(r))) {
		err = Errorf(http.StatusForbidden, `the token is missing or wrong; send it as "api_key"`)
	}
	var answer libreAnswer
	if err == nil {
		answer, err = inTurn(r.Context(), s, s.answerLibre, request)
	}
	if err != nil {
		Fail(w, err)
		return
	}
	Reply(w, http.StatusOK, answer)
}

// readLibre reads a form, or JSON. Clients often send that under the content type of a form.
func (s *API) readLibre(w http.ResponseWriter, r *http.Request) (libreRequest, error) {
	body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, s.MaxBytes))
	if err != nil {
		return libreRequest{}, err
	}
	kind, _, _ := mime.ParseMediaType(r.Header.Get("Content-Type")) // an unreadable type is like none
	if kind == "application/json" || bytes.HasPrefix(bytes.TrimSpace(body), []byte("{")) {
		return Decode[libreRequest](bytes.NewReader(body), false)
	}
	r.Body = io.NopCloser(bytes.NewReader(body))
	// ParseMultipartForm calls ParseForm too, but hides its error unless the body is multipart.
	if err := cmp.Or(r.ParseForm(), r.ParseMultipartForm(s.MaxBytes)); err != nil && !errors.Is(err, http.ErrNotMultipart) {
		return libreRequest{}, Errorf(http.StatusBadRequest, "the body is neither JSON nor a form: %w", err)
	}
	form := r.Form
	return libreRequest{
		Q: several[string]{form["q"], len(form["q"]) > 1}, Source: form.Get("source"), Target: form.Get("target"),
		Format: form.Get("format"), Alternatives: json.Number(form.Get("alternatives")), Key: form.Get("api_key"),
	}, nil
}

// check returns how many alternatives are wanted, or what is wrong with the request.
func (r libreRequest) check() (alternatives int, err error) {
	n, err := cmp.Or(r.Alternatives, "0").Int64()
	switch {
	case len(r.Q.values) == 0:
		return 0, missing("q")
	case r.Source == "":
		return 0, missing("source")
	case r.Target == "":
		return 0, missing("target")
	case r.Format != "" && r.Format != "text" && r.Format != "html":
		return 0, Errorf(http.StatusBadRequest, `"format" is %q, and must be text or html`, r.Format)
	case err != nil || n < 0:
		return 0, Errorf(http.StatusBadRequest, `"alternatives" is %q, and must be a whole number, 0 or more`, r.Alternatives)
	}
	return int(min(n, MaxAlternatives)), nil
}

func (s *API) answerLibre(ctx context.Context, set *Engines, r libreRequest) (a libreAnswer, err error) {
	wanted, err := r.check()
	if err != nil {
		return a, err
	}
	a.Text.list, a.Detected.list, a.Alternatives.list = r.Q.list, r.Q.list, r.Q.list
	for _, text := range r.Q.values {
		d := direction{From: r.Source, To: r.Target}
		if d.From == "auto" {
			found, err := s.detect(set, text, d.To)
			if err != nil {
				return a, err
			}
			d.From, a.Detected.values = found.Language, append(a.Detected.values, found)
		}
		t, err := s.translator(set, d, wanted)
		if err != nil {
			return a, err
		}
		var translation engine.Translation
		if r.Format == "html" {
			translation.Target, err = translateHTML(ctx, t, text)
		} else {
			translation = t.Translate(text)
		}
		if err := cmp.Or(err, ctx.Err()); err != nil {
			return a, err
		}
		a.Text.values = append(a.Text.values, translation.Target)
		if wanted > 0 {
			a.Alternatives.values = append(a.Alternatives.values, others(translation, wanted))
		}
	}
	return a, nil
}

// others returns the alternatives besides the translation itself.
func others(t engine.Translation, wanted int) []string {
	texts := []string{}
	for _, a := range t.Alternatives {
		if a.Target != t.Target && len(texts) < wanted {
			texts = append(texts, a.Target)
		}
	}
	return texts
}

// detect returns the project's language from which the most words of a text can be translated.
func (s *API) detect(set *Engines, text, to string) (best detected, err error) {
	languages, err := set.Project().Languages()
	for _, from := range languages {
		t, failure := s.translator(set, direction{From: from, To: to}, 0)
		if failure != nil {
			err = failure // as for the target itself; it matters only if every language fails
			continue
		}
		words := float64(max(1, len(strings.Fields(text))))
		known := words
		for _, sentence := range t.Translate(text).Sentences {
			known -= float64(len(sentence.Unknown))
		}
		if share := math.Round(100 * max(0, known) / words); best.Language == "" || share > best.Confidence {
			best = detected{from, share}
		}
	}
	if best.Language == "" {
		return best, cmp.Or(err, engine.ErrNothingApproved)
	}
	return best, nil
}

// translateHTML translates a fragment of a page, and keeps its markup around the right words.
func translateHTML(ctx context.Context, t *engine.Translator, text string) (string, error) {
	file, err := corpora.Open("-", corpora.Options{Format: corpora.HTML, Encoding: "utf-8", Stdin: strings.NewReader(text)})
	if err != nil {
		return "", err
	}
	from, to := t.Direction()
	var page strings.Builder
	_, err = file.Fill(ctx, &page, corpora.Job{From: from, To: []string{to}, Translate: func(ctx context.Context, _ string, texts []string) ([]corpora.Translation, error) {
		results := make([]corpora.Translation, len(texts))
		for i, text := range texts {
			translation := t.Translate(text)
			results[i].Text = translation.Target
			for _, link := range translation.Links {
				results[i].Links = append(results[i].Links, corpora.Link{Source: corpora.Span(link.Source), Target: corpora.Span(link.Target)})
			}
		}
		return results, ctx.Err()
	}})
	return page.String(), err
}

type libreLanguage struct {
	Code    string   `json:"code"`
	Name    string   `json:"name"`
	Targets []string `json:"targets"`
}

func (s *API) libreLanguages(w http.ResponseWriter, _ *http.Request) {
	codes, err := s.state.Load().set.Project().Languages()
	if err != nil {
		Fail(w, err)
		return
	}
	languages := []libreLanguage{}
	for i, code := range codes {
		name := display.English.Tags().Name(language.Make(code))
		languages = append(languages, libreLanguage{code, cmp.Or(name, code), slices.Delete(slices.Clone(codes), i, i+1)})
	}
	Reply(w, http.StatusOK, languages)
}
