package main

import (
	"cmp"
	"context"
	"slices"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/fallback"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/internal/parallel"
	"github.com/alewright/alewright/internal/project"
)

// sureConfidence is the confidence under which even a covered sentence is marked for a look, and by default
// goes to the fallback. More sends the translator to more good sentences; less lets more bad ones pass.
const sureConfidence = 0.5

// A batchTranslator translates the batches of a job on all cores.
type batchTranslator struct {
	c           *cli.Context
	translators map[string]*engine.Translator // by target language, as the job names it
	fallback    string                        // empty if there is none, or once it has failed
	threshold   float64                       // for the fallback
}

// newTranslationJob loads the project and reads translate's flags. The job names
// languages as the user does, since a file may need fr-CA where the project has fr.
func newTranslationJob(c *cli.Context) (corpora.Job, error) {
	e, err := engine.Load(c.String("project"))
	if err != nil {
		return corpora.Job{}, err
	}
	b := &batchTranslator{c: c, translators: map[string]*engine.Translator{}, fallback: c.String("fallback")}
	job := corpora.Job{From: c.String("from"), Translate: b.translate, Overwrite: c.Bool("overwrite"), Patient: b.fallback != ""}
	targets := targetLanguages(c)
	if len(targets) == 0 {
		targets = []string{""}
	}
	if job.From == "" && len(targets) > 1 {
		if job.From, err = sourceBeside(c, e, targets); err != nil {
			return job, err
		}
	}
	for _, typed := range targets {
		t, err := e.Translator(engine.Options{From: job.From, To: typed, Draft: c.Bool("draft"), Only: c.StringSlice("only"), Alternatives: c.Int("nbest")})
		if err != nil {
			return job, err
		}
		from, to := t.Direction()
		if job.From, to = asTyped(job.From, from), asTyped(typed, to); b.translators[to] != nil {
			return job, usagef(c, "--to names %s twice", to)
		}
		job.To, b.translators[to] = append(job.To, to), t
	}
	job.MinConfidence = project.Of(e).Settings.Thresholds.MinConfidence
	b.threshold = cmp.Or(job.MinConfidence, sureConfidence)
	if c.IsSet("min-confidence") {
		job.MinConfidence, b.threshold = c.Float64("min-confidence"), c.Float64("min-confidence")
	}
	if b.fallback != "" {
		job.MinConfidence = 0
	}
	return job, nil
}

// asTyped returns the user's name for a language if that is a variant of the project's, and else the project's.
func asTyped(typed, own string) string {
	if typed != "" && sameLanguage(typed)(own) {
		return typed
	}
	return own
}

// sourceBeside returns the first of the project's languages that is none of the targets.
func sourceBeside(c *cli.Context, e *engine.Engine, targets []string) (string, error) {
	languages, err := project.Of(e).Languages()
	if err != nil {
		return "", err
	}
	for _, language := range languages {
		if !slices.ContainsFunc(targets, sameLanguage(language)) {
			return language, nil
		}
	}
	return "", usagef(c, "name the source language with --from")
}

func (b *batchTranslator) translate(ctx context.Context, to string, texts []string) ([]corpora.Translation, error) {
	t, results := b.translators[to], make([]engine.Translation, len(texts))
	parallel.For(len(texts), func(i int) {
		if ctx.Err() == nil {
			results[i] = t.Translate(texts[i])
		}
	})
	if b.fallback != "" {
		command := fallback.Command{Line: b.fallback, Timeout: b.c.Duration("fallback-timeout")}
		command.From, command.To = t.Direction()
		if err := command.Improve(ctx, results, b.threshold); err != nil && ctx.Err() == nil {
			warnf(b.c, "the fallback %v; our own translations stand from here on", err)
			b.fallback = ""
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
		Doubtful: t.Status != engine.Covered || t.Confidence < sureConfidence, Incomplete: t.Status == engine.Partial,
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
