package main

import (
	"errors"
	"fmt"
	"os"
	"runtime/debug"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/ingest"
	"github.com/alewright/alewright/learn"
)

func init() { register(learnCommand) }

func learnCommand() *cli.Command {
	return &cli.Command{
		Name: "learn", Category: learning, ArgsUsage: "[FILE...]",
		Usage: "add past translations to the bank, and propose a grammar",
		Description: describe("Runs every stage, and creates the project if need be. What is learned waits in the review\n"+
			"queue, and no decision is lost. Without a file it learns again from the bank. It learns each\n"+
			"language after --to in turn, and without --to each that the files have.",
			"alewright learn --from en --to fr past.tsv",
			"alewright learn corrections.xlsx",
			"alewright learn --from sv --to fi,en catalogue.tmx"),
		Flags: append(corpusFlags(),
			boolFlag("accept-drafts", "also learn the doubtful drafts that alewright wrote and nobody changed"),
			boolFlag("retune", "fit the weights and the confidence again, even if the bank has hardly grown")),
		Action: runLearn,
	}
}

// From largeCorpus pairs on, memory is worth more than the time to collect it more often: at
// largeCorpusGC percent of growth, where Go's default is 100.
const largeCorpus, largeCorpusGC = 30_000, 40

func runLearn(c *cli.Context) error {
	files, err := openCorpora(c, c.Args().Slice())
	if err != nil {
		return err
	}
	p, err := project.Open(c.String("project"))
	if err != nil && !errors.Is(err, project.ErrNotProject) {
		return err
	}
	if p == nil && len(files) == 0 {
		return cmdline.UsageErrorf("name a file of past translations")
	}
	from, targets, err := askedLanguages(c).ToLearn(p, files)
	if err != nil {
		return err
	}
	drafts, err := ingest.ReadDrafts(c.String("project"))
	if err != nil {
		return err
	}
	drafts.Accept = c.Bool("accept-drafts")
	units, err := readPairs(c, files, drafts, from, targets...)
	if err != nil {
		return err
	}
	if len(units) > largeCorpus && os.Getenv("GOGC") == "" {
		debug.SetGCPercent(largeCorpusGC)
	}
	byTarget := map[string][]corpora.Unit{}
	for _, u := range units {
		byTarget[u.To] = append(byTarget[u.To], u)
	}
	for _, to := range targets { // all before any is learned, so that a refusal leaves the project as it was
		if len(files) > 0 && len(byTarget[to]) == 0 {
			return fmt.Errorf("%s: %w between %s and %s", strings.Join(c.Args().Slice(), ", "), learn.ErrNoPairs, from, to)
		}
	}
	for _, to := range targets {
		options := learn.Options{From: from, To: to, Retune: c.Bool("retune")}
		if err := learnDirection(c, byTarget[to], options); err != nil {
			return err
		}
	}
	offerToRetire(c)
	notef(c, "Next: 'alewright review', or 'alewright approve --top 500'. 'alewright translate --draft FILE' needs neither.")
	return nil
}

func learnDirection(c *cli.Context, units []corpora.Unit, options learn.Options) error {
	p, err := learn.Open(c.String("project"))
	if err != nil {
		return err
	}
	bar := newProgress(c, "learning", 1)
	options.Progress = bar.stage
	s, err := p.Learn(c.Context, units, options)
	bar.done()
	if err != nil {
		return err
	}
	if s.Unrelated {
		warnf(c, "the %s and %s texts do not seem to be translations of each other; check the files, the columns and the languages", s.From, s.To)
	}
	for _, warning := range s.Warnings {
		warnf(c, "%s", warning)
	}
	return cmdline.PrintLearning(c.App.Writer, s)
}
