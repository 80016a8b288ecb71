package main

import (
	"fmt"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/display"
	"github.com/alewright/alewright/cmd/internal/english"
	"github.com/alewright/alewright/cmd/internal/pipeline"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/internal/past"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/score"
	"github.com/alewright/alewright/reports"
)

// testSet is the texts to evaluate on.
type testSet struct {
	texts []reports.Text
	rows  int   // that the file has, with the skipped ones
	row   []int // of each text; nil unless each is a row
}

// manySentences is the mean number of sentences in a row from which --by-sentence is suggested.
const manySentences = 1.5

// readTestSet reads the file on the command line. Unlike learning it keeps a target that equals its
// source, since leaving a name as it is can be the right translation.
func readTestSet(c *cli.Context, p *project.Project, from, to string) (test testSet, err error) {
	files, err := openCorpora(c, c.Args().Slice())
	if err != nil {
		return test, err
	}
	if len(files) > 1 {
		return test, usagef(c, "name one bilingual file, or a plain text and its translation")
	}
	var units []corpora.Unit
	skipped, sentences, lang := map[corpora.Skip]int{}, 0, p.Language(from)
	for unit, err := range untilInterrupted(c, files[0].Units(from, to)) {
		if err != nil {
			return test, err
		}
		if reason := unit.Skip(); reason == corpora.Keep || reason == corpora.SkipUntranslated {
			unit.Source, unit.Target = unit.Plain()
			units, test.row, sentences = append(units, unit), append(test.row, test.rows), sentences+len(lang.Sentences(unit.Source))
		} else {
			skipped[reason]++
		}
		test.rows++
	}
	notef(c, "%s: %s", files[0].Name(), display.PairsRead(len(units), skipped))
	if !c.Bool("by-sentence") {
		if float64(sentences) > manySentences*float64(len(units)) {
			notef(c, "Its rows hold %d sentences, and each row is scored as one. --by-sentence scores them apart.", sentences)
		}
		test.texts = textsOf(units)
		return test, nil
	}
	test.row = nil
	for _, pair := range pipeline.AlignUnits(units, lang, p.Language(to), nil).Pairs {
		if pair.Confidence >= past.MinConfidence {
			test.texts = append(test.texts, reports.Text{Item: pair.Item, Source: pair.Source, Reference: pair.Target})
		}
	}
	return test, nil
}

func readRivals(c *cli.Context, test testSet, from, to string) (rivals []reports.Rival, err error) {
	for _, name := range c.StringSlice("against") {
		// The flags for input files describe the test file, not this one.
		file, err := corpora.Open(name, corpora.Options{Stdin: c.App.Reader, Warn: func(message string) { warnf(c, "%s", message) }})
		if err != nil {
			return nil, err
		}
		format, err := file.Format()
		if err != nil {
			return nil, err
		}
		rival := reports.Rival{Name: reportName(name)}
		if format == corpora.Text {
			rival.Targets, err = targetsByLine(c, file, test, to)
		} else {
			rival.Targets, err = targetsBySource(c, file, test, from, to)
		}
		if err != nil {
			return nil, err
		}
		rivals = append(rivals, rival)
	}
	return rivals, nil
}

// targetsByLine reads a line for each text, or for each row of the test file.
func targetsByLine(c *cli.Context, file *corpora.File, test testSet, to string) ([]string, error) {
	var lines []string
	for unit, err := range untilInterrupted(c, file.Sources(to)) {
		if err != nil {
			return nil, err
		}
		line, _ := unit.Plain()
		lines = append(lines, line)
	}
	wanted := len(test.texts)
	if test.row != nil && len(lines) != wanted && len(lines) >= test.rows {
		wanted = test.rows
	}
	for len(lines) > wanted && lines[len(lines)-1] == "" {
		lines = lines[:len(lines)-1]
	}
	switch len(lines) {
	case len(test.texts):
		return lines, nil
	case wanted:
		targets := make([]string, len(test.row))
		for i, row := range test.row {
			targets[i] = lines[row]
		}
		return targets, nil
	}
	return nil, fmt.Errorf("%s: has %s, and the test has %s; give a line for each, in order, or a bilingual file",
		file.Name(), english.Count(len(lines), "line"), english.Count(len(test.texts), "text"))
}

// targetsBySource looks each text up in a bilingual file. One that is missing counts as an empty translation.
func targetsBySource(c *cli.Context, file *corpora.File, test testSet, from, to string) ([]string, error) {
	found := map[string][]string{}
	for unit, err := range untilInterrupted(c, file.Units(from, to)) {
		if err != nil {
			return nil, err
		}
		source, target := unit.Plain()
		found[score.Canonical(source)] = append(found[score.Canonical(source)], target)
	}
	targets, missing := make([]string, len(test.texts)), 0
	for i, text := range test.texts {
		source := score.Canonical(text.Source)
		if len(found[source]) == 0 {
			missing++
		} else if targets[i] = found[source][0]; len(found[source]) > 1 {
			found[source] = found[source][1:] // a repeated source takes its translations in turn
		}
	}
	if missing == len(targets) {
		return nil, fmt.Errorf("%s: has none of the test's source texts", file.Name())
	}
	if missing > 0 {
		warnf(c, "%s lacks %s of the test, which count as wrong", file.Name(), english.Count(missing, "text"))
	}
	return targets, nil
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
