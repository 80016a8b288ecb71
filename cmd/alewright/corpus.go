package main

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/cmd/internal/files"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/internal/project/ingest"
	"github.com/alewright/alewright/internal/text"
)

// corpusFlags returns the flags that override what is detected in a corpus or a text.
func corpusFlags() []cli.Flag {
	const detected, category = "detected", "Input files:"
	return []cli.Flag{
		&cli.StringFlag{Name: "input-format", Usage: "read files as `FORMAT`: text, csv, tsv, xlsx, jsonl, tmx, xliff, po, tbx or html", DefaultText: detected, Category: category},
		&cli.StringFlag{Name: "encoding", Usage: "read files in the encoding `NAME`, such as windows-1250", DefaultText: detected, Category: category},
		&cli.StringFlag{Name: "delimiter", Usage: "the `CHARACTER` between a table's cells, or tab", DefaultText: detected, Category: category},
		&cli.StringFlag{Name: "sheet", Usage: "use only the sheet `NAME` of a workbook", Category: category},
		&cli.StringFlag{Name: "source-column", Usage: "the source `COLUMN`, by heading or number", DefaultText: detected, Category: category},
		&cli.StringFlag{Name: "target-column", Usage: "the target `COLUMN`, by heading or number", DefaultText: detected, Category: category},
		&cli.BoolFlag{Name: "no-header", Usage: "the first row of a table is data", DisableDefaultText: true, Category: category},
	}
}

// corpusOptions reads the corpusFlags, for opening the files called names.
func corpusOptions(c *cli.Context, names ...string) (corpora.Options, error) {
	options := corpora.Options{
		Format: corpora.Format(strings.ToLower(c.String("input-format"))), Encoding: c.String("encoding"), Sheet: c.String("sheet"),
		SourceColumn: c.String("source-column"), TargetColumn: c.String("target-column"), NoHeader: c.Bool("no-header"),
		Warn: warner(c),
	}
	switch delimiter := c.String("delimiter"); {
	case delimiter == "tab" || delimiter == `\t`:
		options.Delimiter = '\t'
	case utf8.RuneCountInString(delimiter) > 1 || strings.ContainsAny(delimiter, "\"\r\n"):
		return options, cmdline.UsageErrorf("--delimiter is %q, and must be tab or one character other than a quote", delimiter)
	case delimiter != "":
		options.Delimiter, _ = utf8.DecodeRuneInString(delimiter)
	}
	if i := slices.Index(names, stdinName); i >= 0 {
		if slices.Contains(names[i+1:], stdinName) {
			return options, cmdline.UsageErrorf("standard input can be named only once")
		}
		options.Stdin = stdin(c)
	}
	return options, nil
}

// openText opens a file of any format that is named on the command line.
func openText(c *cli.Context, name string) (*corpora.File, error) {
	options, err := corpusOptions(c, name)
	if err != nil {
		return nil, err
	}
	return corpora.Open(name, options)
}

// openCorpora opens the files named on the command line. Two plain texts in a row are one parallel corpus.
func openCorpora(c *cli.Context, names []string) ([]*corpora.File, error) {
	options, err := corpusOptions(c, names...)
	if err != nil {
		return nil, err
	}
	return corpora.OpenAll(names, options)
}

// readPairs returns the pairs that are fit to learn from, with Source and Target free of markup.
// It prints for each file how many it read and how many it skipped. drafts may be nil.
func readPairs(c *cli.Context, inputs []*corpora.File, drafts *ingest.Drafts, from string, to ...string) ([]corpora.Unit, error) {
	var units []corpora.Unit
	for _, file := range inputs {
		read, skipped, err := files.ReadPairs(c.Context, file, drafts, from, to...)
		if err != nil {
			return nil, err
		}
		if units == nil {
			units = read // a large corpus is not copied
		} else {
			units = append(units, read...)
		}
		notef(c, "%s: %s", file.Name(), cmdline.PairsRead(len(read), skipped))
		if n := skipped[ingest.SkipDraft]; n > 0 {
			warnf(c, "%s: left out %s that alewright wrote and nobody changed; if they have been checked, add --accept-drafts", file.Name(), text.Count(n, "doubtful draft"))
		}
		if format, _ := file.Format(); format == corpora.TBX {
			notef(c, "%s: is a term base, read here as example pairs; 'alewright lexicon import' makes its terms and bans binding", file.Name())
		}
	}
	return units, nil
}

// readTexts returns the texts in one language of a file that is named on the command line.
func readTexts(c *cli.Context, name, language string) ([]corpora.Unit, error) {
	file, err := openText(c, name)
	if err != nil {
		return nil, err
	}
	return files.ReadTexts(c.Context, file, language)
}

func sourcesOf(units []corpora.Unit) []string {
	texts := make([]string, len(units))
	for i, u := range units {
		texts[i] = u.Source
	}
	return texts
}
