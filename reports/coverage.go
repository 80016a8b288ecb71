package reports

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/reports/internal/coverage"
)

// CoverageOptions says what [Cover] analyses.
type CoverageOptions struct {
	Name     string // of the texts, for headings
	From, To string // the project's first two languages by default
	Draft    bool   // count with the pending candidates and the bank
	Memory   bool   // use the past sentences that match exactly, but for their numbers and codes
	Select   int    // how many sentences to pick for a translator
}

// Coverage is how much of a catalogue a grammar handles, and what would add the most.
type Coverage struct{ report *coverage.Report }

// Cover analyses texts that need no references. It works before anything is approved, if candidates are pending.
func Cover(ctx context.Context, e *engine.Engine, texts []Text, o CoverageOptions) (*Coverage, error) {
	o.Name = cmp.Or(o.Name, unnamed)
	m, err := modelOf(e, o.From, o.To, o.Draft, o.Memory)
	if err != nil {
		return nil, err
	}
	r, err := coverage.Analyse(ctx, project.Of(e), traced(texts), coverage.Options{Options: m, Name: o.Name, Select: o.Select})
	if errors.Is(err, coverage.ErrNoText) {
		return nil, fmt.Errorf("%s: %w", o.Name, err)
	} else if err != nil {
		return nil, withAdvice(err, e, m)
	}
	return &Coverage{r}, nil
}

// Percent returns the percentage of the sentences that are covered, repetitions included.
func (c *Coverage) Percent() float64 { return c.report.Covered }

// Selected returns the sentences whose translations would teach the most about the others, the best first.
func (c *Coverage) Selected() []Text {
	var texts []Text
	for _, s := range c.report.Selected {
		texts = append(texts, Text{Item: s.Item, Source: s.Source})
	}
	return texts
}

// Write writes the report.
func (c *Coverage) Write(w io.Writer, format Format) error { return write(w, c.report, format) }
