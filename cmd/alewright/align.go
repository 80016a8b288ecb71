package main

import (
	"cmp"
	"io"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/cmd/internal/english"
	"github.com/alewright/alewright/corpora"
)

func init() { register(alignCommand) }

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
			&cli.StringFlag{Name: "format", Usage: "write `FORMAT`: tsv, beads, lexicon, csv, xlsx, jsonl, tmx, xliff or po", DefaultText: "as the output is named, or else tsv"},
			&cli.BoolFlag{Name: "segmented", Usage: "the documents hold one sentence a line", DisableDefaultText: true},
			&cli.Float64Flag{Name: "min-confidence", Usage: "leave out beads whose probability is under `P`"},
			&cli.BoolFlag{Name: "unpaired", Usage: "also write the sentences that have no partner", DisableDefaultText: true},
		}, corpusFlags()...),
		Action: alignSentences,
	}
}

func alignSentences(c *cli.Context) error {
	format := cmp.Or(outputFormat(c), corpora.TSV)
	if format == corpora.Text && !c.IsSet("format") {
		format = corpora.TSV
	}
	write, ok := beadWriters[format]
	if !ok {
		return usagef(c, "cannot write alignments as %q; --format must be tsv, beads, lexicon, csv, xlsx, jsonl, tmx, xliff or po", format)
	}
	if err := checkProbabilities(c, "min-confidence"); err != nil {
		return err
	}
	texts, err := readBitexts(c, format)
	if err != nil {
		return err
	}
	return writeResult(c, format, texts.files, func(w io.Writer) error {
		result, err := alignUntilInterrupted(c, texts)
		if err != nil {
			return err
		}
		describeAlignment(c, texts, result)
		return write(w, alignment{texts, result.Beads, format, c.Float64("min-confidence"), c.Bool("unpaired"), c.Bool("segmented")})
	})
}

func alignUntilInterrupted(c *cli.Context, texts *bitexts) (align.Result, error) {
	spinner := newProgress(c, "aligning", 0)
	defer spinner.done()
	done := make(chan align.Result, 1)
	go func() { done <- align.Sentences(texts.items, align.Options{Known: texts.known}) }()
	select {
	case result := <-done:
		return result, nil
	case <-c.Done():
		return align.Result{}, c.Err()
	}
}

const (
	// likely is the confidence from which a pair is more probably right than wrong.
	likely = 0.5
	// minPairedShare is how much of the shorter of two documents in a folder must be in likely pairs
	// for them to pass as translations. Higher values also warn of documents that overlap in part.
	minPairedShare = 0.3
)

// describeAlignment warns of texts that are no translations, and sums up the rest.
func describeAlignment(c *cli.Context, texts *bitexts, result align.Result) {
	const warning = "%s do not seem to be translations of each other; check that they are the right ones"
	if result.Unrelated && texts.documents == nil {
		warnf(c, warning, "the two sides of "+strings.Join(texts.files, ", "))
	} else if result.Unrelated {
		warnf(c, warning, strings.Join(c.Args().Slice(), " and "))
	}
	var pairs, doubtful, withheld, unpaired int
	for n, beads := range result.Beads {
		before := pairs - doubtful
		for _, bead := range beads {
			if !paired(bead) {
				unpaired++
				continue
			}
			if pairs++; bead.Confidence < likely {
				doubtful++
			}
			if bead.Confidence < c.Float64("min-confidence") {
				withheld++
			}
		}
		shorter := min(len(texts.items[n].Source), len(texts.items[n].Target))
		if len(texts.documents) > 1 && !result.Unrelated && float64(pairs-doubtful-before) < minPairedShare*float64(shorter) {
			warnf(c, warning, strings.Join(texts.documents[n][:], " and "))
		}
	}
	notef(c, "%s, %d doubtful; %s with no partner", english.Count(pairs, "pair"), doubtful, english.Count(unpaired, "sentence"))
	if withheld > 0 {
		notef(c, "%s under --min-confidence left out", english.Count(withheld, "pair"))
	}
}

func paired(bead align.Bead) bool { return bead.Source.Len() > 0 && bead.Target.Len() > 0 }
