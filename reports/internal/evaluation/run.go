package evaluation

import (
	"context"

	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/translate"
	"github.com/alewright/alewright/reports/internal/tm"
	"github.com/alewright/alewright/reports/internal/trace"
)

// run is a document as a model translated it.
type run struct {
	*trace.Document
	model   *translate.Model
	results []trace.Result // for each distinct sentence
}

func translateAll(ctx context.Context, p *project.Project, texts []trace.Text, o translate.Options) (*run, error) {
	m, err := translate.Open(p, o)
	if err != nil {
		return nil, err
	}
	if m.Empty() {
		return nil, engine.ErrNothingApproved
	}
	r := &run{Document: trace.Read(m.From.Language, texts), model: m}
	r.results, err = trace.Translate(ctx, m, r.Sentences)
	return r, err
}

// target returns the translation of a text, and where each of its sentences starts in that.
func (r *run) target(text int) (joined string, starts []int) {
	return r.Join(text, func(n int) string { return r.results[n].Target })
}

// sentence returns a text with its translation, not yet scored.
func (r *run) sentence(text int) Sentence {
	t := r.Texts[text]
	s := Sentence{Item: t.Item, Source: t.Source, Reference: t.Reference, Confidence: 1}
	s.Target, _ = r.target(text)
	for _, place := range r.Places[text] {
		result := &r.results[place.Sentence]
		s.Status, s.Confidence = max(s.Status, result.Status), s.Confidence*result.Confidence
	}
	return s
}

// recall returns the memory's translation of a text, and whether the memory has seen all of it.
// A sentence that has no match is left as it is.
func (r *run) recall(text int, past *tm.Memory, matches []tm.Match) (target string, seen bool) {
	if whole := past.Match(r.Texts[text].Source, nil); whole.Rate >= tm.Renumbered {
		return whole.Target, true
	}
	seen = len(r.Places[text]) > 0
	target, _ = r.Join(text, func(n int) string {
		seen = seen && matches[n].Rate >= tm.Renumbered
		if matches[n].Rate == 0 {
			return r.Sentences[n].Source
		}
		return matches[n].Target
	})
	return target, seen
}
