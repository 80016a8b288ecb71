package main

import (
	"fmt"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/cmd/internal/files"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/reports"
)

// manySentences is the mean number of sentences in a row from which --by-sentence is suggested.
const manySentences = 1.5

// readTestSet reads the file on the command line.
func readTestSet(c *cli.Context, from, to *token.Language) (test files.TestSet, err error) {
	inputs, err := openCorpora(c, c.Args().Slice())
	if err != nil {
		return test, err
	}
	if len(inputs) > 1 {
		return test, cmdline.UsageErrorf("name one bilingual file, or a plain text and its translation")
	}
	if test, err = files.ReadTestSet(c.Context, inputs[0], from.Code, to.Code); err != nil {
		return test, err
	}
	notef(c, "%s: %s", inputs[0].Name(), cmdline.PairsRead(len(test.Texts), test.Skipped))
	if c.Bool("by-sentence") {
		return test.BySentence(from, to), nil
	}
	if sentences := test.Sentences(from); float64(sentences) > manySentences*float64(len(test.Texts)) {
		notef(c, "Its rows hold %d sentences, and each row is scored as one. --by-sentence scores them apart.", sentences)
	}
	return test, nil
}

func readRivals(c *cli.Context, test files.TestSet, from, to string) (rivals []reports.Rival, err error) {
	for _, name := range c.StringSlice("against") {
		// The flags for input files describe the test file, not this one.
		file, err := corpora.Open(name, corpora.Options{Stdin: c.App.Reader, Warn: warner(c)})
		if err != nil {
			return nil, err
		}
		targets, missing, err := test.Targets(c.Context, file, from, to)
		if err != nil {
			return nil, err
		}
		if missing > 0 {
			warnf(c, "%s lacks %s of the test, which count as wrong", file.Name(), text.Count(missing, "text"))
		}
		rivals = append(rivals, reports.Rival{Name: reportName(name), Targets: targets})
	}
	return rivals, nil
}

func readBaseline(c *cli.Context, name string) (*reports.Baseline, error) {
	data, err := readInput(c, name)
	if err != nil {
		return nil, err
	}
	baseline, err := reports.ParseBaseline(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return baseline, nil
}
