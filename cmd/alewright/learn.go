package main

import (
	"fmt"
	"os"
	"runtime/debug"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/display"
	"github.com/alewright/alewright/cmd/internal/pipeline"
	"github.com/alewright/alewright/corpora"
)

func init() { register(learnCommand) }

func learnCommand() *cli.Command {
	return &cli.Command{
		Name: "learn", Category: learning, ArgsUsage: "FILE...",
		Usage: "add past translations to the bank, and propose a grammar",
		Description: describe("Runs every stage, and creates the project if need be. What is learned waits in the review\n"+
			"queue, and no decision is lost. Without a file it learns again from the bank. It learns each\n"+
			"language after --to in turn, and without --to each that the files have.",
			"alewright learn --from en --to fr past.tsv",
			"alewright learn corrections.xlsx",
			"alewright learn --from sv --to fi,en catalogue.tmx"),
		Flags: append(corpusFlags(),
			&cli.BoolFlag{Name: "retune", Usage: "fit the weights and the confidence again, even if the bank has hardly grown", DisableDefaultText: true}),
		Action: learn,
	}
}

// largeCorpus is the number of pairs from which memory is worth more than the time to collect it more often.
const largeCorpus = 30_000

func learn(c *cli.Context) error {
	files, err := openCorpora(c, c.Args().Slice())
	if err != nil {
		return err
	}
	from, targets, err := learningLanguages(c, files)
	if err != nil {
		return err
	}
	units, err := readPairs(c, files, from, targets...)
	if err != nil {
		return err
	}
	if len(units) > largeCorpus && os.Getenv("GOGC") == "" {
		debug.SetGCPercent(40)
	}
	for _, to := range targets {
		var own []corpora.Unit
		for _, u := range units {
			if u.To == to {
				own = append(own, u)
			}
		}
		if len(files) > 0 && len(own) == 0 {
			return fmt.Errorf("%s: %w between %s and %s", strings.Join(c.Args().Slice(), ", "), pipeline.ErrNoPairs, from, to)
		}
		if err := learnDirection(c, c.String("project"), pipeline.Request{From: from, To: to, Units: own, Retune: c.Bool("retune")}); err != nil {
			return err
		}
	}
	notef(c, "Next: 'alewright review', or 'alewright approve --top 500'. 'alewright translate --draft FILE' needs neither.")
	return nil
}

func learnDirection(c *cli.Context, dir string, request pipeline.Request) error {
	bar := newProgress(c, "learning", pipeline.Stages)
	request.Stage = bar.next
	s, err := pipeline.Learn(c.Context, dir, request)
	bar.done()
	if err != nil {
		return err
	}
	if s.Unrelated {
		warnf(c, "the %s and %s texts do not seem to be translations of each other; check the files, the columns and the languages", s.From, s.To)
	}
	return display.Learning(c.App.Writer, s)
}
