package reports

import (
	"cmp"
	"context"
	"fmt"
	"io"

	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/reports/internal/evaluation"
)

// EvaluationOptions says what [Evaluate] measures.
type EvaluationOptions struct {
	Name     string // of the texts, for headings
	From, To string // the project's first two languages by default
	Draft    bool   // translate with the pending candidates and the bank
	Memory   bool   // use the past sentences that match exactly, but for their numbers and codes
	Version  string // of the calling program, for the signature
	Rivals   []Rival
	// HeldOut says that the engine's project is a temporary one, learned without the texts. The report
	// then neither warns of texts that the bank has too, nor names the project's files.
	HeldOut bool
}

// Rival is another system, with its translation of each text.
type Rival struct {
	Name    string
	Targets []string
}

// Evaluation is the quality of a grammar on texts with references.
type Evaluation struct{ report *evaluation.Report }

// Evaluate translates texts, and scores the engine, a plain memory, a word-for-word translation and any rivals.
func Evaluate(ctx context.Context, e *engine.Engine, texts []Text, o EvaluationOptions) (*Evaluation, error) {
	o.Name = cmp.Or(o.Name, unnamed)
	m, err := modelOf(e, o.From, o.To, o.Draft, o.Memory)
	if err != nil {
		return nil, err
	}
	if len(texts) == 0 {
		return nil, fmt.Errorf("%s: there is no translated sentence in it", o.Name)
	}
	options := evaluation.Options{Options: m, Name: o.Name, Version: o.Version, HeldOut: o.HeldOut}
	for _, rival := range o.Rivals {
		if len(rival.Targets) != len(texts) {
			return nil, fmt.Errorf("%s: has %d translations for %d texts", rival.Name, len(rival.Targets), len(texts))
		}
		options.Rivals = append(options.Rivals, evaluation.Rival(rival))
	}
	r, err := evaluation.Evaluate(ctx, project.Of(e), traced(texts), options)
	if err != nil {
		return nil, withAdvice(err, e, m)
	}
	return &Evaluation{r}, nil
}

// AddLearningPoint scores another engine on the same texts, as the next point of the learning curve.
// Add the engines in order of how many pairs they were learned from, the fewest first.
func (v *Evaluation) AddLearningPoint(ctx context.Context, e *engine.Engine) error {
	return v.report.AddPoint(ctx, project.Of(e))
}

// Baseline is an earlier evaluation.
type Baseline struct{ report *evaluation.Baseline }

// ParseBaseline reads an evaluation that was written as [JSON].
func ParseBaseline(data []byte) (*Baseline, error) {
	b, err := evaluation.ReadBaseline(data)
	if err != nil {
		return nil, err
	}
	return &Baseline{b}, nil
}

// Compare adds to the report which sentences got better and worse since a baseline. If a correct one
// went wrong, or chrF fell, regression says so in a few words; otherwise it is empty.
func (v *Evaluation) Compare(b *Baseline) (regression string, err error) {
	err = v.report.Compare(b.report)
	return v.report.Regression(), err
}

// Warnings returns the reasons to distrust the scores.
func (v *Evaluation) Warnings() []string { return v.report.Warnings }

// Write writes the report.
func (v *Evaluation) Write(w io.Writer, format Format) error { return write(w, v.report, format) }
