package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine"
)

// listing prints each segment as it is translated.
func listing(c *cli.Context, file *corpora.File, show func(io.Writer, corpora.Unit, corpora.Translation) error) output {
	return func(w io.Writer, job corpora.Job) (corpora.Tally, error) {
		return file.Translate(c.Context, job, func(u corpora.Unit, t corpora.Translation) error { return show(w, u, t) })
	}
}

// asPairs writes the segments and their translations as a new bilingual file.
func asPairs(c *cli.Context, file *corpora.File, format corpora.Format) output {
	return func(w io.Writer, job corpora.Job) (corpora.Tally, error) {
		out, err := corpora.NewWriter(w, format, job.From, job.To...)
		if err != nil {
			return corpora.Tally{}, err
		}
		tally, err := file.Translate(c.Context, job, func(u corpora.Unit, _ corpora.Translation) error {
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

// printAlternatives prints a line for each: the segment's ID, the translation, its score and its confidence.
func printAlternatives(w io.Writer, u corpora.Unit, t corpora.Translation) error {
	for _, a := range t.Alternatives {
		if _, err := fmt.Fprintf(w, "%s\t%s\t%.3f\t%.3f\n", asOneCell(u.ID), asOneCell(a.Text), a.Score, a.Confidence); err != nil {
			return err
		}
	}
	return nil
}
