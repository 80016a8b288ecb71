package main

import (
	"path/filepath"
	"slices"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/cmd/internal/review"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/bank"
)

func init() { register(reviewCommand) }

func reviewCommand() *cli.Command {
	return &cli.Command{
		Name:      "review",
		Category:  reviewing,
		Usage:     "work on a catalogue and decide on the candidates, in the browser or the terminal",
		ArgsUsage: "[ID...]",
		Description: describe("The queue is in order of what each candidate adds to those above it. In the browser you also\n"+
			"correct a catalogue and download it, see the grammar, the words, doubtful alignments and the\n"+
			"concordance, and try sentences. In a folder that holds no project, it offers to learn one.",
			"alewright review --catalogue spring.xlsx",
			"alewright review --terminal --kind word",
			"alewright review --list --top 20",
			"alewright review --list --format jsonl"),
		Flags: slices.Concat(listFlags(), listenFlags(workbenchAddress), corpusFlags(), []cli.Flag{
			boolFlag("terminal", "review in the terminal"),
			&cli.StringFlag{Name: "catalogue", Usage: "work on `FILE` in the browser", DefaultText: "the one that was open last"},
			&cli.StringFlag{Name: "fallback", Usage: "have the shell `COMMAND` draft the catalogue's unsure sentences, one a line"},
			boolFlag("no-browser", "only print the address"),
		}),
		Action: runReview,
	}
}

func runReview(c *cli.Context) error {
	switch {
	case c.Bool("terminal") && c.Bool("list"):
		return cmdline.UsageErrorf("give --terminal or --list, not both")
	case (c.Bool("terminal") || c.Bool("list")) && (c.IsSet("catalogue") || c.IsSet("listen") || c.IsSet("fallback")):
		return cmdline.UsageErrorf("--catalogue, --fallback and --listen are for the browser, and go with neither --terminal nor --list")
	case c.Bool("list"):
		return listQueue(c)
	case c.NArg() > 0 || c.IsSet("format") || c.IsSet("examples"):
		return cmdline.UsageErrorf("IDs, --format and --examples go with --list")
	case c.Bool("terminal"):
		return reviewInTerminal(c)
	}
	return reviewInBrowser(c)
}

// openSession opens the project in one direction, and names the others, which have queues of their own.
func openSession(c *cli.Context, how string) (*review.Session, error) {
	sess, err := review.Open(c.String("project"), c.String("from"), c.String("to"), how)
	if err != nil {
		return nil, err
	}
	from, to := sess.Direction()
	learned, err := bank.At(filepath.Join(c.String("project"), project.BankFile)).Directions()
	if err != nil {
		return nil, err
	}
	for _, other := range learned {
		if own := []string{from, to}; !slices.Contains(own, other.From) || !slices.Contains(own, other.To) {
			notef(c, "This is %s to %s. There is another queue with --from %s --to %s.", from, to, other.From, other.To)
		}
	}
	return sess, nil
}
