package catalogue

import (
	"context"
	"fmt"
	"io"
	"slices"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text/score"
)

// A run is a text that filling the file asks for, in the order in which it asks.
type run struct {
	corpora.Run
	first, end int // its rows
}

// read cuts the file into rows, by filling it with copies and throwing the result away.
func (c *Catalogue) read(ctx context.Context) error {
	var last corpora.Unit
	form := 0
	job := c.job(func(texts []string) []corpora.Translation {
		copies := make([]corpora.Translation, len(texts))
		for i, text := range texts {
			copies[i] = corpora.Translation{Text: text, Confidence: 1}
		}
		return copies
	})
	job.Visit = func(u corpora.Unit) {
		// The plural forms of a message come as one source several times.
		if form++; u.ID != last.ID || u.Line != last.Line || u.Source != last.Source {
			form = 0
		}
		var variant string
		if u.Message != nil {
			variant = u.Message.Context
		}
		if last = u; form > 0 {
			variant += fmt.Sprintf("[%d]", form)
		}
		for _, r := range u.Runs() {
			c.addRun(r, u.ID, variant)
		}
	}
	tally, err := c.store.fill(ctx, io.Discard, job)
	c.kept = tally.Kept
	return err
}

func (c *Catalogue) job(translate func(texts []string) []corpora.Translation) corpora.Job {
	return corpora.Job{
		From: c.from.Code, To: []string{c.to.Code}, Overwrite: c.store.Overwrite,
		Translate: func(_ context.Context, _ string, texts []string) ([]corpora.Translation, error) {
			return translate(texts), nil
		},
	}
}

func (c *Catalogue) addRun(text corpora.Run, item, variant string) {
	first, codes := len(c.rows), text.Codes
	spans := sentences(text, c.from)
	for n, span := range spans {
		own := len(codes)
		if n+1 < len(spans) {
			if at := slices.IndexFunc(codes, func(code corpora.Code) bool { return code.Span.Start >= span.End }); at >= 0 {
				own = at
			}
		}
		r := row{Row: Row{N: len(c.rows), Item: item}, plain: text.Text[span.Start:span.End], span: span, variant: variant, version: 1}
		r.shape = variant + score.Shape(r.plain)
		r.tag(codes[:own], c.from)
		c.rows, codes = append(c.rows, r), codes[own:]
	}
	c.runs = append(c.runs, run{text, first, len(c.rows)})
}

// sentences cuts a run into sentences, but never inside a pair of codes.
func sentences(text corpora.Run, lang *token.Language) (spans []token.Span) {
	for _, s := range lang.Sentences(text.Text) {
		last := len(spans) - 1
		joins := func(code corpora.Code) bool { return code.Span.Start < spans[last].End && code.Span.End > s.Start }
		if last >= 0 && slices.ContainsFunc(text.Codes, joins) {
			spans[last].End = s.End
		} else {
			spans = append(spans, s)
		}
	}
	return spans
}
