package files

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"strings"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine"
)

// An Output does a job on a file, and writes the result. [corpora.File.Fill] is one.
type Output func(context.Context, io.Writer, corpora.Job) (corpora.Tally, error)

// Texts returns what an output would have a job translate, by target language.
func (o Output) Texts(ctx context.Context, job corpora.Job) (map[string][]string, error) {
	texts := map[string][]string{}
	job.Translate = func(_ context.Context, to string, batch []string) ([]corpora.Translation, error) {
		texts[to] = append(texts[to], batch...)
		copies := make([]corpora.Translation, len(batch))
		for i, text := range batch {
			copies[i] = corpora.Translation{Text: text, Confidence: 1}
		}
		return copies, nil
	}
	_, err := o(ctx, io.Discard, job)
	return texts, err
}

// JSONLines writes an object for each segment.
func JSONLines(file *corpora.File) Output { return listing(file, printJSON) }

// Targets writes each segment's translation on a line.
func Targets(file *corpora.File) Output { return listing(file, printTarget) }

// Alternatives writes a line for each: the segment's ID, the translation, its score and its confidence.
func Alternatives(file *corpora.File) Output { return listing(file, printAlternatives) }

// listing prints each segment as it is translated.
func listing(file *corpora.File, show func(io.Writer, corpora.Unit, corpora.Translation) error) Output {
	return func(ctx context.Context, w io.Writer, job corpora.Job) (corpora.Tally, error) {
		return file.Translate(ctx, job, func(u corpora.Unit, t corpora.Translation) error { return show(w, u, t) })
	}
}

// Pairs writes the segments and their translations as a new bilingual file.
func Pairs(file *corpora.File, format corpora.Format) Output {
	return func(ctx context.Context, w io.Writer, job corpora.Job) (corpora.Tally, error) {
		out, err := corpora.NewWriter(w, format, job.From, job.To...)
		if err != nil {
			return corpora.Tally{}, err
		}
		tally, err := file.Translate(ctx, job, func(u corpora.Unit, _ corpora.Translation) error {
			if strings.TrimSpace(u.Source) == "" {
				return nil
			}
			return out.Write(u)
		})
		if err != nil {
			return tally, err
		}
		return tally, out.Close()
	}
}

// translatedSegment is a line of translate --format jsonl.
type translatedSegment struct {
	Source       string               `json:"source"`
	Target       string               `json:"target"`
	Status       string               `json:"status"`
	Confidence   float64              `json:"confidence"`
	Withheld     bool                 `json:"withheld,omitempty"`
	Unknown      []string             `json:"unknown,omitempty"`
	Alternatives []engine.Alternative `json:"alternatives,omitempty"`
	ID           string               `json:"id"`
	To           string               `json:"to"`
}

func printJSON(w io.Writer, u corpora.Unit, t corpora.Translation) error {
	segment := translatedSegment{
		Source: u.Source, Target: t.Text, Status: cmp.Or(t.Status, engine.Covered.String()), Confidence: t.Confidence,
		Withheld: t.Status != "" && t.Text == "", Unknown: t.Unknown, ID: u.ID, To: u.To,
	}
	for _, a := range t.Alternatives {
		segment.Alternatives = append(segment.Alternatives, engine.Alternative{Target: a.Text, Score: a.Score, Confidence: a.Confidence})
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(segment)
}

var asOneCell = strings.NewReplacer("\n", " ", "\t", " ").Replace

func printTarget(w io.Writer, _ corpora.Unit, t corpora.Translation) error {
	_, err := fmt.Fprintln(w, asOneCell(t.Text))
	return err
}

func printAlternatives(w io.Writer, u corpora.Unit, t corpora.Translation) error {
	for _, a := range t.Alternatives {
		if _, err := fmt.Fprintf(w, "%s\t%s\t%.3f\t%.3f\n", asOneCell(u.ID), asOneCell(a.Text), a.Score, a.Confidence); err != nil {
			return err
		}
	}
	return nil
}
