// Package evaluation measures a grammar against a translator.
//
// A project goes in, with texts and their references. Out come the classes of the thesis's
// Table 3.8, scores for the engine and for its baselines, how well confidence foretells errors,
// and the entries that wrote the wrong words.
package evaluation

import (
	"context"
	"fmt"

	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/internal/parallel"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/translate"
	"github.com/alewright/alewright/reports/internal/blind"
	"github.com/alewright/alewright/reports/internal/metric"
	"github.com/alewright/alewright/reports/internal/tm"
	"github.com/alewright/alewright/reports/internal/trace"
)

// Report is the quality of a grammar on a test set. A sentence here is a whole text, however long.
type Report struct {
	Name       string   `json:"name"`
	From       string   `json:"from"`
	To         string   `json:"to"`
	Draft      bool     `json:"draft"`
	WithMemory bool     `json:"with_memory,omitempty"`
	Signature  string   `json:"signature"`
	Warnings   []string `json:"warnings,omitempty"`

	Total   int      `json:"total"`
	Classes Classes  `json:"classes"`
	Systems []System `json:"systems"` // the engine first
	Subsets []Subset `json:"subsets"` // of the engine's translations
	Trust   Trust    `json:"confidence"`
	Causes  []Cause  `json:"error_causes"`

	Learning []Point       `json:"learning_curve,omitempty"`
	Changes  *Changes      `json:"baseline,omitempty"`
	Judged   *blind.Result `json:"blind,omitempty"`

	Sentences []Sentence `json:"sentences"`

	blindRival int // the place in Systems of the one that a blind sheet sets against the engine
}

// Sentence is a text with its translations.
type Sentence struct {
	Item       string        `json:"item"`
	Source     string        `json:"source"`
	Reference  string        `json:"reference"`
	Target     string        `json:"target"`
	Status     engine.Status `json:"status"`
	Confidence float64       `json:"confidence"`
	Class      Class         `json:"class"`
	ChrF       float64       `json:"chrf"`
	Seen       bool          `json:"seen"`             // the bank has it, but for its numbers
	Change     Change        `json:"change,omitempty"` // since the baseline
	Before     string        `json:"before,omitempty"` // the baseline's translation, if it changed

	outputs []string       // of each system
	tallies []metric.Tally // of each system
}

// Rival is another system's translation of each text.
type Rival struct {
	Name    string
	Targets []string
}

// Options says what to evaluate.
type Options struct {
	translate.Options
	Name    string
	Version string // of the program
	Rivals  []Rival
	HeldOut bool // the texts were taken out of the bank, so any that it still has are true repetitions
}

// The places of the systems that every report has. The rivals follow.
const (
	ours = iota
	memory
	wordForWord
	firstRival
)

// Evaluate translates texts, of which there is at least one, and scores them.
func Evaluate(ctx context.Context, p *project.Project, texts []trace.Text, o Options) (*Report, error) {
	run, err := translateAll(ctx, p, texts, o.Options)
	if err != nil {
		return nil, err
	}
	material, err := translate.Gather(p, o.Options)
	if err != nil {
		return nil, err
	}
	pairs, err := p.Bank().Pairs(o.From, o.To)
	if err != nil {
		return nil, err
	}
	past := tm.New(pairs, material.From)
	r := &Report{Name: o.Name, From: o.From, To: o.To, Draft: o.Draft, WithMemory: o.Memory, Total: len(texts), blindRival: memory}
	r.Sentences = compareSystems(run, past, newJudge(material), o.Rivals)
	if len(o.Rivals) > 0 {
		r.blindRival = firstRival
	}
	r.score(o.Rivals)
	r.Trust, r.Causes = trust(r.Sentences), causes(run, material, r.Sentences)
	if o.HeldOut {
		for i := range r.Causes {
			c := &r.Causes[i]
			c.File, c.Line, c.Pending = "", 0, false // its files and its queue are temporary
		}
	} else {
		r.Warnings = leaks(run.Document, past)
	}
	r.Signature, err = signature(p, texts, o)
	return r, err
}

// compareSystems returns each text with every system's translation of it, tallied against its reference.
func compareSystems(run *run, past *tm.Memory, judge judge, rivals []Rival) []Sentence {
	matches, glosses := make([]tm.Match, len(run.results)), make([]string, len(run.results))
	parallel.For(len(run.results), func(i int) {
		matches[i] = past.Match(run.Sentences[i].Source, run.results[i].Neighbours)
		glosses[i] = trace.WordForWord(run.model, &run.Sentences[i])
	})
	sentences := make([]Sentence, len(run.Texts))
	parallel.For(len(sentences), func(i int) {
		s := run.sentence(i)
		var remembered string
		remembered, s.Seen = run.recall(i, past, matches)
		gloss, _ := run.Join(i, func(n int) string { return glosses[n] })
		s.outputs = []string{ours: s.Target, memory: remembered, wordForWord: gloss}
		for _, rival := range rivals {
			s.outputs = append(s.outputs, rival.Targets[i])
		}
		for _, output := range s.outputs {
			s.tallies = append(s.tallies, metric.Compare(judge.lang, output, s.Reference))
		}
		s.Class, s.ChrF = judge.class(&s), s.tallies[ours].ChrF.Score()
		sentences[i] = s
	})
	return sentences
}

// Point is a point of the learning curve.
type Point struct {
	Pairs int `json:"pairs"` // that were learned from
	metric.Scores[float64]
}

// AddPoint scores another project on the same texts, as a point of the learning curve.
func (r *Report) AddPoint(ctx context.Context, p *project.Project) error {
	texts := make([]trace.Text, len(r.Sentences))
	for i, s := range r.Sentences {
		texts[i].Source = s.Source
	}
	run, err := translateAll(ctx, p, texts, translate.Options{From: r.From, To: r.To, Draft: r.Draft, Memory: r.WithMemory})
	if err != nil {
		return fmt.Errorf("learning curve: %w", err)
	}
	var sum metric.Tally
	for i, s := range r.Sentences {
		target, _ := run.target(i)
		tally := metric.Compare(run.model.To.Language, target, s.Reference)
		sum.Add(&tally)
	}
	pairs, err := p.Bank().Pairs(r.From, r.To)
	if err != nil {
		return err
	}
	r.Learning = append(r.Learning, Point{len(pairs), sum.Scores()})
	return nil
}

// Contests returns the sentences for a blind comparison with the first rival, or without one with the memory.
func (r *Report) Contests() (rival string, contests []blind.Contest) {
	for _, s := range r.Sentences {
		contests = append(contests, blind.Contest{Source: s.Source, Reference: s.Reference, Ours: s.Target, Theirs: s.outputs[r.blindRival]})
	}
	return r.Systems[r.blindRival].Name, contests
}
