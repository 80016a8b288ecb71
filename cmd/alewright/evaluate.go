package main

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/learn"
	"github.com/alewright/alewright/reports"
)

func init() { register(evaluateCommand) }

func evaluateCommand() *cli.Command {
	return &cli.Command{
		Name: "evaluate", Category: translating, ArgsUsage: "[FILE]",
		Usage: "measure quality against translations that were not learned from",
		Description: describe("Scores the grammar beside a plain memory and a word-for-word translation, and names the entries\n"+
			"that cause the most errors. FILE is bilingual, or a text followed by its translation. The project is not changed.",
			"alewright evaluate --html quality.html test.tsv",
			"alewright evaluate --draft --holdout 10 --learning-curve",
			"alewright evaluate --against other.txt --blind sheet.xlsx test.tsv",
			"alewright evaluate -o before.json test.tsv",
			"alewright evaluate --baseline before.json test.tsv"),
		Flags: append([]cli.Flag{
			&cli.StringFlag{Name: "holdout", Usage: "without a file: learn again without `PERCENT` of the bank's items, and test on those"},
			boolFlag("by-sentence", "align the sentences inside each row, and score those"),
			&cli.StringSliceFlag{Name: "against", Usage: "also score another system's `FILE`: a line for each row, or a bilingual file"},
			&cli.StringFlag{Name: "blind", Usage: "write a shuffled A/B `SHEET` to judge (.xlsx, .csv or .tsv), or count its verdicts if it exists"},
			&cli.IntFlag{Name: "blind-size", Value: 100, Usage: "put `N` sentences on that sheet"},
			boolFlag("learning-curve", "also learn from an eighth, a quarter and a half of the bank, and score each"),
			&cli.StringFlag{Name: "baseline", Usage: "compare with an earlier `REPORT` in JSON, and exit with status 1 on a regression"},
		}, reportFlags()...),
		Action: runEvaluate,
	}
}

// evaluation is what the flags ask for.
type evaluation struct {
	format    corpora.Format
	holdout   float64 // a share, or 0
	baseline  *reports.Baseline
	judgement *reports.Judgement
	options   reports.EvaluationOptions
}

func runEvaluate(c *cli.Context) error {
	v, err := readEvaluateFlags(c)
	if err != nil {
		return err
	}
	if c.NArg() == 0 && v.holdout == 0 {
		return v.printJudgement(c)
	}
	e, from, to, err := loadDirection(c)
	if err != nil {
		return err
	}
	v.options = reports.EvaluationOptions{From: from, To: to, Draft: c.Bool("draft"), Memory: usesMemory(c), Version: version()}
	p := project.Of(e)
	var past learn.Bank
	if v.holdout > 0 || c.Bool("learning-curve") {
		if past, err = openBank(c, from, to); err != nil {
			return err
		}
	}
	if v.holdout > 0 {
		return v.onHeldOut(c, past)
	}
	test, err := readTestSet(c, p.Language(from), p.Language(to))
	if err != nil {
		return err
	}
	v.options.Name = reportName(c.Args().First())
	if v.options.Rivals, err = readRivals(c, test, from, to); err != nil {
		return err
	}
	return v.run(c, e, test.Texts, past)
}

func readEvaluateFlags(c *cli.Context) (v evaluation, err error) {
	sheet := c.String("blind")
	_, statErr := os.Stat(sheet)
	judged := sheet != "" && statErr == nil
	switch {
	case c.IsSet("holdout") && (c.NArg() > 0 || c.Bool("by-sentence")):
		return v, cmdline.UsageErrorf("--holdout tests on the bank's sentences, so it takes neither a file nor --by-sentence")
	case c.NArg() > 2 || c.NArg() == 0 && !c.IsSet("holdout") && !judged:
		return v, cmdline.UsageErrorf("name one file of texts with their translations, or use --holdout PERCENT")
	case sheet != "" && !slices.Contains(tables, corpora.FormatOf(sheet)):
		return v, cmdline.UsageErrorf("--blind %s must end in .xlsx, .csv or .tsv", sheet)
	}
	if c.IsSet("holdout") {
		p, err := percentage(c, "holdout")
		if err != nil || p == 0 || p == 100 {
			return v, cmdline.UsageErrorf("--holdout is %q, and must be a percentage over 0 and under 100, such as 10, 10%% or 0.1", c.String("holdout"))
		}
		v.holdout = p / 100
	}
	inputs := slices.Concat(c.Args().Slice(), c.StringSlice("against"), []string{c.String("baseline")})
	if err := cmp.Or(checkCount(c, "blind-size", 1), checkOutputs(c, inputs, "output", "html", "blind")); err != nil {
		return v, err
	}
	if v.format, err = reportFormats.forOutput(c, corpora.Text); err != nil {
		return v, err
	}
	if name := c.String("baseline"); name != "" {
		if v.baseline, err = readBaseline(c, name); err != nil {
			return v, err
		}
	}
	if judged {
		v.judgement, err = reports.ReadSheet(sheet)
	}
	return v, err
}

func (v *evaluation) printJudgement(c *cli.Context) error {
	if v.format == corpora.HTML || c.IsSet("html") || v.baseline != nil || c.IsSet("against") || c.Bool("learning-curve") {
		return cmdline.UsageErrorf("name the test file too; without it, only the sheet's verdicts are counted")
	}
	return writeResult(c, "", nil, func(w io.Writer) error {
		if v.format == jsonFormat {
			return jsonEncoder(w).Encode(v.judgement)
		}
		_, err := fmt.Fprintln(w, v.judgement)
		return err
	})
}

// run evaluates a project that was learned from past, and writes all that was asked for.
func (v *evaluation) run(c *cli.Context, e *engine.Engine, texts []reports.Text, past learn.Bank) error {
	bar := newProgress(c, "translating", 0)
	report, err := reports.Evaluate(c.Context, e, texts, v.options)
	bar.done()
	if err != nil {
		return err
	}
	var regression string
	if v.baseline != nil {
		if regression, err = report.Compare(v.baseline); err != nil {
			return fmt.Errorf("%s: %w", c.String("baseline"), err)
		}
	}
	for _, warning := range report.Warnings() {
		warnf(c, "%s", warning)
	}
	if c.Bool("learning-curve") {
		if err := v.addLearningCurve(c, report, e, past); err != nil {
			return err
		}
	}
	if v.judgement != nil {
		report.AddJudgement(v.judgement)
	}
	if err := writeReport(c, report, v.format); err != nil {
		return err
	}
	if c.String("blind") != "" && v.judgement == nil {
		if err := writeSheet(c, report, c.String("blind")); err != nil {
			return err
		}
	}
	if regression != "" {
		return findingsf("regression since %s: %s", c.String("baseline"), regression)
	}
	return nil
}

func writeSheet(c *cli.Context, report *reports.Evaluation, path string) error {
	var rows int
	err := cmdline.WriteFile(path, func(w io.Writer) (err error) {
		rows, err = report.WriteSheet(w, corpora.FormatOf(path), c.Int("blind-size"))
		return err
	})
	if err == nil {
		rival := append(c.StringSlice("against"), "the memory")[0]
		notef(c, "%s: %s on which alewright and %s differ. Write A, B or = in the last column, then run: alewright evaluate --blind %[1]s", path, text.Count(rows, "sentence"), rival)
	}
	return err
}
