package serve

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"io"
	"mime"
	"net/http"
	"slices"
	"strings"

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

// libreEndpoint serves a call that is made as LibreTranslate's clients make it, with the token in the body.
func libreEndpoint[Out any](s *API, call func(context.Context, *Engines, libreRequest) (Out, error)) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		request, err := s.readLibre(w, r)
		if err == nil && !s.Access.Admits(cmp.Or(request.Key, Bearer(r))) {
			err = Errorf(http.StatusForbidden, `the token is missing or wrong; send it as "api_key"`)
		}
		var answer Out
		if err == nil {
			answer, err = inTurn(r.Context(), s, call, request)
		}
		if err != nil {
			Fail(w, err)
			return
		}
		Reply(w, http.StatusOK, answer)
	})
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

// probe reports whether this is the request by which Weblate tests a service before it saves it.
// It is sent whatever languages the service lists.
func (r libreRequest) probe() bool {
	return r.Source == "en" && r.Target == "de" && slices.Equal(r.Q.values, []string{"test"})
}

func (s *API) libreTranslate(ctx context.Context, set *Engines, r libreRequest) (a libreAnswer, err error) {
	wanted, err := r.check()
	if err != nil {
		return a, err
	}
	a.Text.list, a.Detected.list, a.Alternatives.list = r.Q.list, r.Q.list, r.Q.list
	for _, text := range r.Q.values {
		d, translation, translated := direction{From: r.Source, To: r.Target}, engine.Translation{Target: text}, false
		if d.From == "auto" {
			if d.To, err = set.Project().Match(d.To); err != nil {
				return a, Errorf(http.StatusBadRequest, "%w", err)
			}
			found, err := s.detect(set, text, d.To)
			if err != nil {
				return a, err
			}
			d.From, a.Detected.values, translated = found[0].Language, append(a.Detected.values, found[0]), found[0].Language == d.To
		}
		if !translated {
			if t, failure := s.translator(set, d, wanted); failure == nil {
				translation, err = translateAs(ctx, t, r.Format, text)
			} else if !r.probe() {
				err = failure
			}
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

func translateAs(ctx context.Context, t *engine.Translator, format, text string) (engine.Translation, error) {
	if format != "html" {
		return t.Translate(text), nil
	}
	page, err := translateHTML(ctx, t, text)
	return engine.Translation{Target: page}, err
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
