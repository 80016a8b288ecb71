package files

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/internal/parallel"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/text"
)

// This file joins the engine to the files of package corpora. A project and options go in, and a job
// comes out that translates each batch of a file's texts on all cores. An [Output] does the job on a
// file, and writes the result in one of several forms.

// sureConfidence is the confidence under which even a covered sentence is marked for a look, and by default
// goes to the fallback. More sends the translator to more good sentences; less lets more bad ones pass.
const sureConfidence = 0.5

// Doubtful reports whether a translation is to be marked for a look.
func Doubtful(status engine.Status, confidence float64) bool {
	return status != engine.Covered || confidence < sureConfidence
}

// Threshold returns the confidence under which a project's sentences go to the fallback.
func Threshold(s project.Settings) float64 { return cmp.Or(s.Thresholds.MinConfidence, sureConfidence) }

// TranslateOptions say how a file is translated.
type TranslateOptions struct {
	Languages     cmdline.Languages
	Engine        engine.Options // for each direction, which sets its From and To
	Overwrite     bool
	MinConfidence *float64 // nil for the project's
	Fallback      Fallback // none if its Line is empty
	Warn          func(message string)
	// Input, if set, is asked for its languages where a target is named less exactly than the project has it.
	Input cmdline.LanguageInput
}

// A translator translates the batches of a job.
type translator struct {
	byTarget  map[string]*engine.Translator // as the job names the language
	fallback  Fallback                      // its Line is cleared once it has failed
	threshold float64                       // the confidence under which the fallback is asked
	warn      func(message string)

	couldRecall bool // --memory would make a difference
	unrecalled  int
}

// A TranslateJob is a job that translates with a project.
type TranslateJob struct {
	corpora.Job
	translator *translator
}

// Unrecalled counts the sentences so far that the grammar did not cover, and that the memory would have answered.
func (j TranslateJob) Unrecalled() int { return j.translator.unrecalled }

// NewTranslateJob loads the project in dir. The job names languages as the user does, since a file may
// need fr-CA where the project has fr.
func NewTranslateJob(dir string, o TranslateOptions) (TranslateJob, error) {
	e, err := engine.Load(dir)
	if err != nil {
		return TranslateJob{}, err
	}
	b := &translator{byTarget: map[string]*engine.Translator{}, fallback: o.Fallback, warn: o.Warn}
	b.couldRecall = !o.Engine.Draft && !o.Engine.Memory && len(o.Engine.Only) == 0
	job := TranslateJob{corpora.Job{From: o.Languages.From, Translate: b.translate, Overwrite: o.Overwrite, Patient: o.Fallback.Line != ""}, b}
	job.Past = map[string][]corpora.Message{}
	targets := o.Languages.To
	if len(targets) == 0 {
		targets = []string{""}
	}
	if job.From == "" && len(targets) > 1 {
		if job.From, err = sourceBeside(project.Of(e), targets); err != nil {
			return job, err
		}
	}
	for _, typed := range targets {
		o.Engine.From, o.Engine.To = job.From, typed
		t, err := e.Translator(o.Engine)
		if err != nil {
			return job, err
		}
		from, to := t.Direction()
		past, err := pastMessages(project.Of(e).Bank(), from, to)
		if err != nil {
			return job, err
		}
		o.warnOfOtherVariety(typed, to)
		job.From, to = cmdline.LanguageAsTyped(job.From, from), cmdline.LanguageAsTyped(typed, to)
		if b.byTarget[to] != nil {
			return job, cmdline.UsageErrorf("--to names %s twice", to)
		}
		job.To, b.byTarget[to] = append(job.To, to), t
		job.Past[to] = past
	}
	job.MinConfidence = project.Of(e).Settings.Thresholds.MinConfidence
	b.threshold = Threshold(project.Of(e).Settings)
	if o.MinConfidence != nil {
		job.MinConfidence, b.threshold = *o.MinConfidence, *o.MinConfidence
	}
	if o.Fallback.Line != "" { // it gets what would have been left for a person
		job.MinConfidence = 0
	}
	return job, nil
}

// warnOfOtherVariety warns if a name such as pt joins the project's pt-BR to the input's pt-PT.
func (o TranslateOptions) warnOfOtherVariety(typed, own string) {
	if o.Input == nil || typed == own || typed != text.BaseLanguage(own) {
		return
	}
	found, _ := o.Input.Languages() // a fault shows when the file is translated
	if i := slices.IndexFunc(found, cmdline.SameLanguage(own)); i >= 0 && text.OtherVariety(found[i], own) {
		o.Warn(fmt.Sprintf("%s: the project's %s stands in for %s, though its region or script is another", o.Input.Name(), own, found[i]))
	}
}

// sourceBeside returns the first of the project's languages that is none of the targets.
func sourceBeside(p *project.Project, targets []string) (string, error) {
	own, err := p.Languages()
	if err != nil {
		return "", err
	}
	for _, language := range own {
		if !slices.ContainsFunc(targets, cmdline.SameLanguage(language)) {
			return language, nil
		}
	}
	return "", cmdline.UsageErrorf("name the source language with --from")
}

func (b *translator) translate(ctx context.Context, to string, texts []string) ([]corpora.Translation, error) {
	t, results := b.byTarget[to], make([]engine.Translation, len(texts))
	parallel.For(len(texts), func(i int) {
		if ctx.Err() == nil {
			results[i] = t.Translate(texts[i])
		}
	})
	for i := range results {
		for _, s := range results[i].Sentences {
			if b.couldRecall && s.Remembered && s.Status != engine.Covered {
				b.unrecalled++
			}
		}
	}
	if b.fallback.Line != "" {
		b.fallback.From, b.fallback.To = t.Direction()
		if err := b.fallback.Improve(ctx, results, b.threshold); err != nil && ctx.Err() == nil {
			b.warn(fmt.Sprintf("the fallback %v; our own translations stand from here on", err))
			b.fallback.Line = ""
		}
	}
	translations := make([]corpora.Translation, len(results))
	for i, result := range results {
		translations[i] = forFile(result)
	}
	return translations, ctx.Err()
}

// forFile returns what a file needs to know of a translation.
func forFile(t engine.Translation) corpora.Translation {
	result := corpora.Translation{
		Text: t.Target, Status: t.Status.String(), Confidence: t.Confidence,
		Doubtful: Doubtful(t.Status, t.Confidence), Incomplete: t.Status == engine.Partial,
		Links: make([]corpora.Link, len(t.Links)),
	}
	for i, l := range t.Links {
		result.Links[i] = corpora.Link{Source: corpora.Span(l.Source), Target: corpora.Span(l.Target)}
	}
	for _, s := range t.Sentences {
		result.Unknown = append(result.Unknown, s.Unknown...)
	}
	for _, a := range t.Alternatives {
		result.Alternatives = append(result.Alternatives, corpora.Alternative{Text: a.Target, Score: a.Score, Confidence: a.Confidence})
	}
	return result
}
