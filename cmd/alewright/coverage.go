package main

import (
	"cmp"
	"io"
	"math"
	"slices"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/cmd/internal/files"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/reports"
)

func init() { register(coverageCommand) }

func coverageCommand() *cli.Command {
	return &cli.Command{
		Name: "coverage", Category: translating, ArgsUsage: "FILE",
		Usage: "say how much of a new catalogue the grammar handles, and what to do next",
		Description: describe("Needs no translations. Counts sentences, words and items by status and confidence, and ranks\n"+
			"pending candidates, unknown words and uncovered phrases by the sentences that each would unlock.",
			"alewright coverage new.txt",
			"alewright coverage --draft --html coverage.html catalogue.xlsx",
			"alewright coverage --select 50 -o to-translate.xlsx catalogue.xlsx",
			"alewright coverage --fail-under 80 new.txt"),
		Flags: append([]cli.Flag{
			&cli.IntFlag{Name: "select", Usage: "list the `N` sentences whose translations would teach the most; -o may name a table, XLIFF or PO file", DefaultText: "none"},
			&cli.StringFlag{Name: "fail-under", Usage: "exit with status 1 if under `PERCENT` of the sentences are covered"},
		}, reportFlags()...),
		Action: runCoverage,
	}
}

func runCoverage(c *cli.Context) error {
	format, gate, err := checkCoverageFlags(c)
	if err != nil {
		return err
	}
	e, from, to, err := loadDirection(c)
	if err != nil {
		return err
	}
	units, err := readTexts(c, c.Args().First(), from)
	if err != nil {
		return err
	}
	bar := newProgress(c, "translating", 0)
	coverage, err := reports.Cover(c.Context, e, files.ReportTexts(units), reports.CoverageOptions{
		Name: reportName(c.Args().First()), From: from, To: to, Draft: c.Bool("draft"), Memory: usesMemory(c), Select: c.Int("select"),
	})
	bar.done()
	if err != nil {
		return err
	}
	if c.IsSet("select") && format != jsonFormat && format != corpora.HTML {
		err = writeSelection(c, coverage, format, from, to)
	} else {
		err = writeReport(c, coverage, format)
	}
	if err == nil && coverage.Percent() < gate {
		return findingsf("%v%% of the sentences are covered, which is under %v%%", math.Floor(100*coverage.Percent())/100, gate)
	}
	return err
}

func checkCoverageFlags(c *cli.Context) (format corpora.Format, gate float64, err error) {
	if c.NArg() != 1 {
		return "", 0, cmdline.UsageErrorf("name one file to analyse, or - for standard input")
	}
	if c.IsSet("fail-under") {
		if gate, err = percentage(c, "fail-under"); err != nil {
			return "", 0, err
		}
	}
	allowed := reportFormats
	if c.IsSet("select") {
		allowed = slices.Concat(allowed, pairFormats)
	}
	format, err = allowed.forOutput(c, corpora.Text)
	return format, gate, cmp.Or(err, checkCount(c, "select", 1), checkOutputs(c, c.Args().Slice(), "output", "html"))
}

func writeSelection(c *cli.Context, coverage *reports.Coverage, format corpora.Format, from, to string) error {
	selected := coverage.Selected()
	err := writeResult(c, format, nil, func(w io.Writer) error { return files.WriteSelection(w, format, selected, from, to) })
	if err != nil {
		return err
	}
	notef(c, "Chose %s, the most instructive first. Have the list translated, and give it to 'alewright learn'.", text.Count(len(selected), "sentence"))
	return writePage(c, coverage)
}
