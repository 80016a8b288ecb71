package main

import (
	"cmp"
	"io"
	"path/filepath"
	"time"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/display"
	"github.com/alewright/alewright/cmd/internal/outfile"
	"github.com/alewright/alewright/corpora"
)

func init() { register(translateCommand) }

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
			&cli.BoolFlag{Name: "in-place", Usage: "write the result over the input", DisableDefaultText: true},
			&cli.StringFlag{Name: "format", Usage: "write the segments as `FORMAT`: jsonl, text, tsv, csv, xlsx, tmx, xliff or po", DefaultText: "the input, filled in"},
			&cli.BoolFlag{Name: "draft", Usage: "also use pending candidates and the bank", DisableDefaultText: true},
			interactiveFlag(),
			&cli.BoolFlag{Name: "overwrite", Usage: "replace finished translations too", DisableDefaultText: true},
			&cli.Float64Flag{Name: "min-confidence", Usage: "leave what has a confidence under `P` to a person, or to --fallback", DefaultText: "the project's"},
			&cli.IntFlag{Name: "nbest", Usage: "list up to `N` distinct translations with their scores", DefaultText: "none"},
			&cli.StringSliceFlag{Name: "only", Usage: "use only the entries of `GROUP`"},
			&cli.StringFlag{Name: "fallback", Usage: "have the shell `COMMAND` translate unsure sentences, one a line"},
			&cli.DurationFlag{Name: "fallback-timeout", Value: time.Minute, Usage: "give up on the fallback after `TIME` without an answer"},
		}, corpusFlags()...),
		Action: translate,
	}
}

// maxAlternatives bounds --nbest, whose cost grows with its square on a text of several sentences.
const maxAlternatives = 500

func checkTranslateFlags(c *cli.Context) error {
	switch n := c.Int("nbest"); {
	case c.NArg() != 1:
		return usagef(c, "name one file to translate, or - for standard input")
	case c.IsSet("nbest") && (n < 1 || n > maxAlternatives):
		return usagef(c, "--nbest is %d, and must be from 1 to %d", n, maxAlternatives)
	case c.Duration("fallback-timeout") <= 0:
		return usagef(c, "--fallback-timeout must be more than zero")
	case c.Bool("in-place") && (c.IsSet("output") || c.IsSet("format") || c.IsSet("nbest") || c.Args().First() == stdinName):
		return usagef(c, "--in-place needs a file, and goes with none of -o, --format and --nbest")
	case outfile.Same(c.Args().First(), c.String("output")):
		return usagef(c, "the output %s is the input; name another file, or use --in-place", c.String("output"))
	}
	return cmp.Or(checkProbabilities(c, "min-confidence"), checkFormat(c, "jsonl", "text", "tsv", "csv", "xlsx", "tmx", "xliff", "po", "tbx", "html"))
}

func translate(c *cli.Context) error {
	if err := checkTranslateFlags(c); err != nil {
		return err
	}
	file, err := openText(c, c.Args().First())
	if err != nil {
		return err
	}
	job, err := newTranslationJob(c)
	if err != nil {
		return err
	}
	format, write, err := chooseOutput(c, file)
	if err != nil {
		return err
	}
	if c.Bool("interactive") {
		if job, err = interview(c, job, write); err != nil {
			return err
		}
	}
	var tally corpora.Tally
	run := func(w io.Writer) (err error) {
		tally, err = write(w, job)
		return err
	}
	if c.Bool("in-place") {
		err = outfile.Write(c.Args().First(), run)
	} else {
		err = writeResult(c, format, nil, run)
	}
	if err == nil {
		notef(c, "%s: %s", file.Name(), display.Tally(tally))
	}
	return err
}

// An output does a job and writes its result.
type output func(io.Writer, corpora.Job) (corpora.Tally, error)

// chooseOutput returns the format that the flags ask for, and how to write it.
func chooseOutput(c *cli.Context, file *corpora.File) (corpora.Format, output, error) {
	own, err := file.Format()
	if err != nil {
		return "", nil, err
	}
	format := outputFormat(c)
	if format == "" && (c.IsSet("nbest") || own != corpora.TSV && own != corpora.CSV && filepath.Ext(c.String("output")) == ".txt") {
		format = corpora.Text
	}
	switch format = cmp.Or(format, own); {
	case format == corpora.JSONL && (c.IsSet("format") || c.IsSet("nbest") || own != format):
		return format, listing(c, file, printJSON), nil
	case c.IsSet("nbest") && format == corpora.Text:
		return format, listing(c, file, printAlternatives), nil
	case c.IsSet("nbest"):
		return "", nil, usagef(c, "--nbest is written as text or jsonl, not as %s", format)
	case format == own:
		return format, func(w io.Writer, job corpora.Job) (corpora.Tally, error) { return file.Fill(c.Context, w, job) }, nil
	case format == corpora.Text:
		return format, listing(c, file, printTarget), nil
	}
	return format, asPairs(c, file, format), nil
}
