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
	"github.com/alewright/alewright/internal/model"
	"github.com/alewright/alewright/internal/parallel"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/reports/internal/blind"
	"github.com/alewright/alewright/reports/internal/metric"
	"github.com/alewright/alewright/reports/internal/tm"
	"github.com/alewright/alewright/reports/internal/trace"
)

// Report is the quality of a grammar on a test set. A sentence here is a text with its reference, however long.
type Report struct {
	Name      string   `json:"name"`
	From      string   `json:"from"`
	To        string   `json:"to"`
	Draft     bool     `json:"draft"`
	Signature string   `json:"signature"`
	Warnings  []string `json:"warnings,omitempty"`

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

	blindRival int // among the systems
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

	outputs []string // of each system
	tallies []metric.Tally
}

// Rival is another system's translation of each text.
type Rival struct {
	Name    string
	Targets []string
}

// Options says what to evaluate.
type Options struct {
	model.Options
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
	run, err := translate(ctx, p, texts, o.Options)
	if err != nil {
		return nil, err
	}
	material, err := model.Gather(p, o.Options)
	if err != nil {
		return nil, err
	}
	pairs, err := p.Bank().Pairs(o.From, o.To)
	if err != nil {
		return nil, err
	}
	past, judge := tm.New(pairs, material.From), newJudge(material)
	matches, glosses := make([]tm.Match, len(run.results)), make([]string, len(run.results))
	parallel.For(len(run.results), func(i int) {
		s := &run.Sentences[i]
		matches[i], glosses[i] = past.Match(s.Source, run.results[i].Neighbours), trace.WordForWord(run.model, s)
	})
	r := &Report{Name: o.Name, From: o.From, To: o.To, Draft: o.Draft, Total: len(texts), Sentences: make([]Sentence, len(texts)), blindRival: memory}
	parallel.For(len(texts), func(i int) {
		s := run.sentence(i)
		var remembered string
		remembered, s.Seen = run.recall(i, past, matches)
		gloss, _ := run.Join(i, func(n int) string { return glosses[n] })
		s.outputs = []string{ours: s.Target, memory: remembered, wordForWord: gloss}
		for _, rival := range o.Rivals {
			s.outputs = append(s.outputs, rival.Targets[i])
		}
		for _, output := range s.outputs {
			s.tallies = append(s.tallies, metric.Compare(material.To, output, s.Reference))
		}
		s.Class, s.ChrF = judge.class(&s), s.tallies[ours].ChrF.Score()
		r.Sentences[i] = s
	})
	if len(o.Rivals) > 0 {
		r.blindRival = firstRival
	}
	r.score(o.Rivals)
	r.Trust, r.Causes = trust(r.Sentences), causes(run, material, r.Sentences)
	if o.HeldOut {
		for i := range r.Causes {
			r.Causes[i].Place = "trial grammar" // whose files nobody will see
		}
	} else {
		r.Warnings = leaks(run.Document, past)
	}
	r.Signature, err = signature(p, texts, o)
	return r, err
}

// run is a document as a model translated it.
type run struct {
	*trace.Document
	model   *model.Model
	results []trace.Result
}

func translate(ctx context.Context, p *project.Project, texts []trace.Text, o model.Options) (*run, error) {
	m, err := model.Open(p, o)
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

func (r *run) target(text int) (joined string, starts []int) {
	return r.Join(text, func(n int) string { return r.results[n].Target })
}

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
// A sentence that is like none is left as it is.
func (r *run) recall(text int, past *tm.Memory, matches []tm.Match) (target string, seen bool) {
	if whole := past.Match(r.Texts[text].Source, nil); whole.Rate >= tm.Renumbered {
		return whole.Target, true
	}
	seen = true
	target, _ = r.Join(text, func(n int) string {
		if seen = seen && matches[n].Rate >= tm.Renumbered; matches[n].Rate == 0 {
			return r.Sentences[n].Source
		}
		return matches[n].Target
	})
	return target, seen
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
	run, err := translate(ctx, p, texts, model.Options{From: r.From, To: r.To, Draft: r.Draft})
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
	r.Learning = append(r.Learning, Point{len(pairs), sum.Scores()})
	return err
}

// Contests returns the sentences for a blind comparison with the first rival, or without one with the memory.
func (r *Report) Contests() (rival string, contests []blind.Contest) {
	for _, s := range r.Sentences {
		contests = append(contests, blind.Contest{Source: s.Source, Reference: s.Reference, Ours: s.Target, Theirs: s.outputs[r.blindRival]})
	}
	return r.Systems[r.blindRival].Name, contests
}
