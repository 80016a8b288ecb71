package reports

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/internal/model"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/reports/internal/page"
	"github.com/alewright/alewright/reports/internal/trace"
)

// Text is a line, a cell or a segment, free of markup.
type Text struct {
	Item      string // the product that it describes; texts with the same one count as one item
	Source    string
	Reference string // a translator's version, which only [Evaluate] needs
}

// Format is a way to write a report.
type Format string

// The formats.
const (
	Summary Format = "text" // short, for a terminal
	JSON    Format = "json" // all of it; fields may be added
	HTML    Format = "html" // one page that loads nothing else
)

type report interface {
	Summary() string
	Page() *page.Page
}

func write(w io.Writer, r report, format Format) error {
	switch format {
	case Summary:
		_, err := io.WriteString(w, r.Summary())
		return err
	case JSON:
		out := json.NewEncoder(w)
		out.SetIndent("", "  ")
		out.SetEscapeHTML(false)
		return out.Encode(r)
	case HTML:
		return r.Page().Write(w)
	}
	return fmt.Errorf("a report cannot be written as %q", format)
}

func traced(texts []Text) []trace.Text {
	all := make([]trace.Text, len(texts))
	for i, t := range texts {
		all[i] = trace.Text(t)
	}
	return all
}

func modelOf(e *engine.Engine, from, to string, draft bool) (o model.Options, err error) {
	o.Draft = draft
	o.From, o.To, err = project.Of(e).Direction(from, to)
	return o, err
}

// withAdvice has the engine say what to do about a project that can translate nothing.
func withAdvice(err error, e *engine.Engine, o model.Options) error {
	if errors.Is(err, engine.ErrNothingApproved) {
		if _, advised := e.Translator(engine.Options{From: o.From, To: o.To}); advised != nil {
			return advised
		}
	}
	return err
}
