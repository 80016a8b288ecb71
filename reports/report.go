// Package reports says how much of a new catalogue a grammar handles, and how well.
//
// An engine and some texts go in. [Cover] translates them and counts the sentences by status,
// confidence and memory match. [Evaluate] also needs a translator's version of each, and scores the
// translations against those. Either report comes out as a short summary, as JSON, or as one HTML
// page. docs/reports.md defines every figure.
package reports

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strconv"

	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/translate"
	"github.com/alewright/alewright/reports/internal/page"
	"github.com/alewright/alewright/reports/internal/trace"
)

// Text is a line, a cell or a segment, free of markup.
type Text struct {
	// Item names the product that the text describes. Texts with the same one count as one item.
	// It is the text's number by default, from 1.
	Item      string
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

// unnamed stands in headings and errors for texts that were given no name.
const unnamed = "the texts"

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
	return fmt.Errorf("a report cannot be written as %q; the formats are %s, %s and %s", format, Summary, JSON, HTML)
}

func traced(texts []Text) []trace.Text {
	all := make([]trace.Text, len(texts))
	for i, t := range texts {
		t.Item = cmp.Or(t.Item, strconv.Itoa(i+1))
		all[i] = trace.Text(t)
	}
	return all
}

func modelOf(e *engine.Engine, from, to string, draft, memory bool) (o translate.Options, err error) {
	o.Draft, o.Memory = draft, memory && !draft
	o.From, o.To, err = project.Of(e).Direction(from, to)
	return o, err
}

// withAdvice exchanges a bare [engine.ErrNothingApproved] for the engine's own, which says what to do next.
func withAdvice(err error, e *engine.Engine, o translate.Options) error {
	if errors.Is(err, engine.ErrNothingApproved) {
		if _, advised := e.Translator(engine.Options{From: o.From, To: o.To}); advised != nil {
			return advised
		}
	}
	return err
}
