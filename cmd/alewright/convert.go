package main

import (
	"cmp"
	"io"
	"path/filepath"
	"slices"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/cmd/internal/files"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/internal/project"
)

func init() { register(convertCommand) }

var convertFormats = slices.Concat(pairFormats, formats{corpora.TBX})

func convertCommand() *cli.Command {
	return &cli.Command{
		Name:      "convert",
		Category:  utilities,
		Usage:     "write a corpus, a term base, the bank or the lexicon in another format",
		ArgsUsage: "[FILE...]",
		Description: describe("Writes one row or unit for each pair, and keeps fuzzy and rejected pairs with their status.\n"+
			"Two plain texts in a row are read as a text and its translation.",
			"alewright convert --from en --to fr --format csv memory.tmx",
			"alewright convert care.en care.fr -o care.xlsx",
			"alewright convert --bank -o bank.tmx",
			"alewright convert --lexicon -o terms.tbx"),
		Flags: append([]cli.Flag{
			outputFlag(),
			convertFormats.flag("the result", "as -o is named, or else tsv; tbx for --lexicon"),
			boolFlag("bank", "convert the project's past translations"),
			boolFlag("lexicon", "convert the project's lexicon"),
		}, corpusFlags()...),
		Action: runConvert,
	}
}

func runConvert(c *cli.Context) error {
	format, err := convertFormats.forOutput(c, "")
	if err != nil {
		return err
	}
	sources, usual, err := convertSources(c)
	if err != nil {
		return err
	}
	format = cmp.Or(format, usual)
	asked := askedLanguages(c)
	var p *project.Project
	if c.Bool("bank") || c.Bool("lexicon") {
		warnOfStandIns(c)
	}
	if !asked.Complete() {
		if p, err = optionalProject(c); err != nil {
			return err
		}
	}
	job := files.ExportJob{Format: format, OnlyThese: len(asked.To) > 0, Read: func(name, amount string) { notef(c, "%s: %s read", name, amount) }}
	if job.Languages, err = asked.Of(sources[0], p, format); err != nil {
		return err
	}
	inputs := c.Args().Slice()
	for _, source := range sources {
		inputs = append(inputs, source.Name())
	}
	return writeResult(c, format, inputs, func(w io.Writer) error { return job.Write(c.Context, w, sources) })
}

// convertSources opens what the command line names, and gives the format that it is usually written in.
// The file of a bank or a lexicon stands for --bank or --lexicon in its folder.
func convertSources(c *cli.Context) ([]files.ExportSource, corpora.Format, error) {
	dir, names := c.String("project"), c.Args().Slice()
	bank, words := c.Bool("bank"), c.Bool("lexicon")
	if len(names) == 1 && !bank && !words {
		base := filepath.Base(names[0])
		if bank, words = base == project.BankFile, base == lexicon.RowsFile; bank || words {
			dir, names = filepath.Dir(names[0]), nil
		}
	}
	switch {
	case bank && !words && len(names) == 0:
		p, err := project.Open(dir)
		return []files.ExportSource{files.BankSource(p)}, corpora.TSV, err
	case words && !bank && len(names) == 0:
		p, err := project.Open(dir)
		return []files.ExportSource{files.LexiconSource(p)}, corpora.TBX, err
	case bank || words || len(names) == 0:
		return nil, "", cmdline.UsageErrorf("name files to convert, or --bank, or --lexicon")
	}
	inputs, err := openCorpora(c, names)
	sources := make([]files.ExportSource, len(inputs))
	for i, file := range inputs {
		sources[i] = file
	}
	return sources, corpora.TSV, err
}
