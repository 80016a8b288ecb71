package main

import (
	"fmt"
	"os"
	"runtime/debug"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/pipeline"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/internal/candidate"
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
	_, err = fmt.Fprint(c.App.Writer, describeLearning(s))
	return err
}

func describeLearning(s pipeline.Summary) string {
	var b strings.Builder
	line := func(format string, a ...any) { fmt.Fprintf(&b, format+"\n", a...) }
	if s.Unchanged {
		line("%s to %s: the bank has all of this already, so nothing changed.", s.From, s.To)
		return b.String()
	}
	line("%s to %s: added %s; the bank has %d, of which %d differ.", s.From, s.To, count(s.Added-s.Doubtful, "sentence pair"), s.Pairs, s.Distinct)
	if left := describeLeftOut(s); left != "" {
		line("  Left out: %s.", left)
	}
	var kinds []string
	total := 0
	for _, kind := range candidate.Learned() {
		if n := s.Kinds[kind]; n > 0 {
			kinds, total = append(kinds, count(n, string(kind))), total+n
		}
	}
	line("  Of %s, kept %d: %s.", count(s.Considered, "possible rule"), total, strings.Join(kinds, ", "))
	if s.HalfLife > 0 {
		line("  House style drifts: a translation counts half as much once %.0f%% of the bank is newer.", 100*s.HalfLife)
	}
	if s.Trial.Sentences > 0 {
		line("  Tuned on %s, of which a draft that had not seen them got %.0f%% exactly right.", count(s.Trial.Sentences, "held-out sentence"), 100*s.Trial.Exact)
	}
	line("  Waiting for review: %s.", count(s.Pending, "candidate"))
	if s.Replacements > 0 {
		line("  Newer translations contradict what is approved in %s; the queue has a replacement for each.", count(s.Replacements, "place"))
	}
	return b.String()
}

// describeLeftOut lists what was read and is not learned from.
func describeLeftOut(s pipeline.Summary) string {
	var parts []string
	add := func(n int, noun, cause string) {
		if n > 0 {
			parts = append(parts, count(n, noun)+" "+cause)
		}
	}
	add(s.Known, "item", "that the bank had")
	add(s.Doubtful, "pair", "of doubtful alignment, which 'alewright review' shows")
	add(s.Unpaired, "sentence", "without a translation")
	return strings.Join(parts, "; ")
}
