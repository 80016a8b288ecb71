package main

import (
	"cmp"
	"io"
	"slices"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/files"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/internal/text"
)

func init() { register(alignCommand) }

var alignFormats = slices.Concat(pairFormats, formats{files.BeadsFormat, files.LexiconFormat})

func alignCommand() *cli.Command {
	return &cli.Command{
		Name:      "align",
		Category:  learning,
		Usage:     "pair the sentences of texts with those of their translations",
		ArgsUsage: "SOURCE TARGET | CORPUS...",
		Description: describe("Takes a document and its translation, two folders of them matched by name, or corpora whose\n"+
			"items hold several sentences. It needs no project, and uses the lexicon if there is one.",
			"alewright align manual.en.txt manual.fr.txt",
			"alewright align --min-confidence 0.9 site/en site/fr -o memory.tmx",
			"alewright align --segmented --format beads book.de book.fr",
			"alewright align --format lexicon past.tsv",
			"alewright align past.tsv | alewright split -"),
		Flags: append([]cli.Flag{
			outputFlag(),
			alignFormats.flag("the alignment", "as -o is named, or else tsv"),
			boolFlag("segmented", "the documents hold one sentence a line"),
			&cli.Float64Flag{Name: "min-confidence", Usage: "leave out beads whose probability is under `P`"},
			boolFlag("unpaired", "also write the sentences that have no partner"),
		}, corpusFlags()...),
		Action: runAlign,
	}
}

func runAlign(c *cli.Context) error {
	format, err := alignFormats.forOutput(c, corpora.TSV)
	if err := cmp.Or(err, checkProbabilities(c, "min-confidence")); err != nil {
		return err
	}
	reader := files.BitextReader{
		Asked: askedLanguages(c), Segmented: c.Bool("segmented"), NumbersOnly: format == files.BeadsFormat,
		Pairs: func(files []*corpora.File, from, to string) ([]corpora.Unit, error) {
			return readPairs(c, files, nil, from, to)
		},
	}
	if reader.Options, err = corpusOptions(c, c.Args().Slice()...); err != nil {
		return err
	}
	if reader.Project, err = optionalProject(c); err != nil {
		return err
	}
	texts, err := reader.Read(c.Context, c.Args().Slice())
	if err != nil {
		return err
	}
	return writeResult(c, format, texts.Files, func(w io.Writer) error {
		spinner := newProgress(c, "aligning", 0)
		alignment, err := texts.Align(c.Context, files.BeadFilter{MinConfidence: c.Float64("min-confidence"), Unpaired: c.Bool("unpaired")})
		spinner.done()
		if err != nil {
			return err
		}
		noteAlignment(c, alignment.Summary())
		return alignment.Write(w, format)
	})
}

func noteAlignment(c *cli.Context, s files.AlignmentSummary) {
	for _, texts := range s.Unrelated {
		warnf(c, "%s do not seem to be translations of each other; check that they are the right ones", texts)
	}
	notef(c, "%s, %d doubtful; %s with no partner", text.Count(s.Pairs, "pair"), s.Doubtful, text.Count(s.Unpaired, "sentence"))
	if s.Withheld > 0 {
		notef(c, "%s under --min-confidence left out", text.Count(s.Withheld, "pair"))
	}
}
