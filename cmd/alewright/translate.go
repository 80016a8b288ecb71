package main

import (
	"cmp"
	"io"
	"path/filepath"
	"slices"
	"time"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/cmd/internal/files"
	"github.com/alewright/alewright/cmd/internal/review/terminal"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/internal/project/ingest"
	"github.com/alewright/alewright/internal/text"
)

func init() { register(translateCommand) }

// translateFormats ends with those that can only be filled in, so the input must have the same.
var translateFormats = slices.Concat(formats{corpora.Text}, pairFormats, formats{corpora.TBX, corpora.HTML})

func translateCommand() *cli.Command {
	return &cli.Command{
		Name:      "translate",
		Category:  translating,
		Usage:     "translate a text, a catalogue or a bilingual file",
		ArgsUsage: "FILE",
		Description: describe("Plain text is translated line by line. Any other file comes back as it was, with its missing\n"+
			"translations filled in, and those that need a look marked where the format has a place for that.",
			"alewright translate new.txt",
			"alewright translate --draft catalogue.xlsx -o catalogue-fr.xlsx",
			"alewright translate --to fi,en --min-confidence 0.8 products.csv",
			"alewright translate --format jsonl --nbest 3 new.txt",
			"alewright translate --fallback 'apertium eng-spa' job.xlf -o done.xlf"),
		Flags: append([]cli.Flag{
			outputFlag(),
			&cli.StringFlag{Name: "to", Usage: "the target `LANG`, or several with commas between", DefaultText: "the project's"},
			boolFlag("in-place", "write the result over the input"),
			translateFormats.flag("the segments", "as -o is named, or else the input filled in"),
			draftFlag(),
			memoryFlag(),
			boolFlag("interactive", "ask about unknown words and close readings, and remember the answers", "i"),
			boolFlag("status", "give a table columns for each row's status and confidence, and for whether it needs review"),
			boolFlag("overwrite", "replace finished translations too"),
			&cli.Float64Flag{Name: "min-confidence", Usage: "leave what has a confidence under `P` to a person, or to --fallback", DefaultText: "the project's"},
			&cli.IntFlag{Name: "nbest", Usage: "list up to `N` distinct translations with their scores", DefaultText: "none"},
			onlyFlag(),
			&cli.StringFlag{Name: "fallback", Usage: "have the shell `COMMAND` translate unsure sentences, one a line"},
			&cli.DurationFlag{Name: "fallback-timeout", Value: fallbackTimeout, Usage: "give up on the fallback after `TIME` without an answer"},
		}, corpusFlags()...),
		Action: runTranslate,
	}
}

// fallbackTimeout is how long an outside engine may go without answering, by default.
const fallbackTimeout = time.Minute

// maxAlternatives bounds --nbest, whose cost grows with its square on a text of several sentences.
const maxAlternatives = 500

func checkTranslateFlags(c *cli.Context) error {
	switch n := c.Int("nbest"); {
	case c.NArg() != 1:
		return cmdline.UsageErrorf("name one file to translate, or - for standard input")
	case c.IsSet("nbest") && (n < 1 || n > maxAlternatives):
		return cmdline.UsageErrorf("--nbest is %d, and must be from 1 to %d", n, maxAlternatives)
	case c.Duration("fallback-timeout") <= 0:
		return cmdline.UsageErrorf("--fallback-timeout must be more than zero")
	case c.Bool("in-place") && (c.IsSet("output") || c.IsSet("format") || c.IsSet("nbest") || c.Args().First() == stdinName):
		return cmdline.UsageErrorf("--in-place needs a file, and goes with none of -o, --format and --nbest")
	case c.Bool("interactive") && c.Args().First() == stdinName:
		return cmdline.UsageErrorf("--interactive reads the answers from standard input, so the text must be in a file")
	case cmdline.SameFile(c.Args().First(), c.String("output")):
		return cmdline.UsageErrorf("the output %s is the input; name another file, or use --in-place", c.String("output"))
	}
	return checkProbabilities(c, "min-confidence")
}

func runTranslate(c *cli.Context) error {
	format, err := translateFormats.forOutput(c, "")
	if err := cmp.Or(checkTranslateFlags(c), err); err != nil {
		return err
	}
	original := noteOriginal(c)
	file, err := openText(c, c.Args().First())
	if err != nil {
		return err
	}
	job, err := newTranslationJob(c, file)
	if err != nil {
		return err
	}
	format, output, err := chooseOutput(c, file, format)
	if err != nil {
		return err
	}
	if c.Bool("interactive") {
		if err := askTranslator(c, job.Job, output); err != nil {
			return err
		}
		if job, err = newTranslationJob(c, file); err != nil { // which knows the answers
			return err
		}
	}
	own, _ := file.Format() // chooseOutput has read it
	if job.StatusColumns = c.Bool("status"); job.StatusColumns && (format != own || !slices.Contains(tableFormats, format)) {
		return cmdline.UsageErrorf("--status goes with a CSV, TSV or XLSX file that is filled in; --format jsonl lists the same for any file")
	}
	drafts, err := ingest.ReadDrafts(c.String("project"))
	if err != nil {
		return err
	}
	if holdsPairs(c, format, own) {
		drafts.Watch(&job.Job, format, job.StatusColumns || format != own)
	}
	var tally corpora.Tally
	write := func(w io.Writer) (err error) {
		tally, err = output(c.Context, w, job.Job)
		return err
	}
	if c.Bool("in-place") {
		err = original.Replace(write)
	} else {
		err = writeResult(c, format, nil, write)
	}
	if err != nil {
		return err
	}
	if err := drafts.Save(); err != nil {
		warnf(c, "the doubtful drafts cannot be noted in the project, so learn will not know them from a person's work: %v", err)
	}
	notef(c, "%s: %s", file.Name(), cmdline.Tally(tally))
	if n := job.Unrecalled(); n > 0 {
		notef(c, "--memory would have answered %s from past translations that the grammar does not cover.", text.Count(n, "sentence"))
	}
	return nil
}

// tableFormats are those that can take the columns of --status.
var tableFormats = formats{corpora.CSV, corpora.TSV, corpora.XLSX}

// listsSegments reports whether JSON Lines are a listing of the segments, and not the input filled in.
func listsSegments(c *cli.Context, format, own corpora.Format) bool {
	return format == corpora.JSONL && (c.IsSet("format") || c.IsSet("nbest") || own != format)
}

// holdsPairs reports whether the output is a file that may come back to be learned from.
func holdsPairs(c *cli.Context, format, own corpora.Format) bool {
	return format != corpora.Text && format != corpora.HTML && !listsSegments(c, format, own)
}

func newTranslationJob(c *cli.Context, file *corpora.File) (files.TranslateJob, error) {
	options := files.TranslateOptions{
		Languages: askedLanguages(c), Overwrite: c.Bool("overwrite"), Warn: warner(c),
		Engine:   engine.Options{Draft: c.Bool("draft"), Memory: usesMemory(c), Only: list(c, "only"), Alternatives: c.Int("nbest")},
		Fallback: files.Fallback{Line: c.String("fallback"), Timeout: c.Duration("fallback-timeout")},
	}
	if c.Args().First() != stdinName { // someone may be waiting for its first line
		options.Input = file
	}
	if c.IsSet("min-confidence") {
		options.MinConfidence = new(c.Float64("min-confidence"))
	}
	return files.NewTranslateJob(c.String("project"), options)
}

// chooseOutput returns the format to write, and how. Unless one is asked for, that is the file's own.
func chooseOutput(c *cli.Context, file *corpora.File, asked corpora.Format) (corpora.Format, files.Output, error) {
	own, err := file.Format()
	if err != nil {
		return "", nil, err
	}
	// Spreadsheets save tables as .txt too, so that ending does not make plain text of one.
	namedAsText := filepath.Ext(c.String("output")) == ".txt" && own != corpora.TSV && own != corpora.CSV
	if asked == "" && (c.IsSet("nbest") || namedAsText) {
		asked = corpora.Text
	}
	switch format := cmp.Or(asked, own); {
	case listsSegments(c, format, own):
		return format, files.JSONLines(file), nil
	case c.IsSet("nbest") && format == corpora.Text:
		return format, files.Alternatives(file), nil
	case c.IsSet("nbest"):
		return "", nil, cmdline.UsageErrorf("--nbest is written as text or jsonl, not as %s", format)
	case format == own:
		return format, file.Fill, nil
	case format == corpora.Text:
		return format, files.Targets(file), nil
	default:
		return format, files.Pairs(file, format), nil
	}
}

// askTranslator holds the interview of --interactive about the texts that a job would translate.
func askTranslator(c *cli.Context, job corpora.Job, output files.Output) error {
	texts, err := output.Texts(c.Context, job)
	if err != nil {
		return err
	}
	answers := stdin(c)
	defer answers.Close()
	v := terminal.NewInterview(c.String("project"), answers, c.App.ErrWriter)
	for _, to := range job.To {
		options := engine.Options{From: job.From, To: to, Draft: c.Bool("draft"), Memory: usesMemory(c), Only: list(c, "only")}
		if err := v.Ask(c.Context, options, texts[to]); err != nil {
			return err
		}
	}
	if v.Remembered > 0 {
		notef(c, "Remembered %s. 'alewright undo' takes back the last.", text.Count(v.Remembered, "answer"))
	}
	return nil
}
