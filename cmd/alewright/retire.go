package main

import (
	"fmt"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/cmd/internal/review"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/queue"
	"github.com/alewright/alewright/internal/text"
)

func init() { register(retireCommand) }

func retireCommand() *cli.Command {
	return &cli.Command{
		Name:      "retire",
		Category:  reviewing,
		Usage:     "remove approved entries or words for good",
		ArgsUsage: "ID|NAME... | --derived",
		Description: describe("Name an entry, or give the ID under which it or a word was approved. It is never proposed again.\n"+
			"--derived instead removes what earlier learning found and the rest of the grammar now derives.\n"+
			"Drafts go on using that, and 'alewright undo' brings it back.",
			"alewright retire --derived",
			"alewright retire template.12",
			"alewright retire 7h2kq0m4xe"),
		Flags: []cli.Flag{boolFlag("derived", "all learned entries and words that newer ones derive")},
		Action: func(c *cli.Context) error {
			if c.Bool("derived") {
				return retireDerived(c)
			}
			if c.NArg() == 0 {
				return cmdline.UsageErrorf("name an entry, or give an ID")
			}
			var outcome queue.Outcome
			err := project.Update(c.Context, c.String("project"), func(tx *project.Tx) (err error) {
				outcome, err = queue.Retire(tx, c.Args().Slice(), invocation(c))
				return err
			})
			if err != nil {
				return err
			}
			for _, decision := range outcome.Decisions {
				for _, change := range decision.Changes {
					fmt.Fprintf(c.App.Writer, "Retired from %s:%d:\n  %s\n", change.File, change.Line, strings.ReplaceAll(change.Before, "\n", "\n  "))
				}
			}
			return nil
		},
	}
}

func retireDerived(c *cli.Context) error {
	if c.NArg() > 0 {
		return cmdline.UsageErrorf("--derived finds the entries itself; give it no names")
	}
	var outcome queue.Outcome
	err := project.Update(c.Context, c.String("project"), func(tx *project.Tx) error {
		ids, err := review.Derived(c.Context, tx.Project)
		if err == nil {
			outcome, err = queue.Supersede(tx, ids, invocation(c))
		}
		return err
	})
	if err != nil {
		return err
	}
	var entries, words int
	for _, decision := range outcome.Decisions {
		for _, change := range decision.Changes {
			if change.File == lexicon.RowsFile {
				words++
			} else {
				entries++
			}
		}
	}
	if outcome.Op == 0 {
		_, err = fmt.Fprintln(c.App.Writer, "Nothing was retired: no approved entry or word of an earlier learning is derived by the others.")
	} else {
		_, err = fmt.Fprintf(c.App.Writer, "Retired %s and %s that the others derive.\n", text.Count(entries, "entry"), text.Count(words, "word"))
	}
	return err
}

// minOutdated is from how many outdated entries it is worth a line. Any relearning leaves a few.
const minOutdated = 20

// offerToRetire mentions retire --derived to a project that has approved an earlier grammar.
func offerToRetire(c *cli.Context) {
	p, err := project.Open(c.String("project"))
	if err != nil {
		return // the command has done its work, and this only costs the hint
	}
	if decided, _ := p.Decided(); len(decided) < minOutdated {
		return
	}
	if outdated, _ := queue.FindOutdated(p); len(outdated.Entries) >= minOutdated {
		notef(c, "Learning no longer finds %d approved entries. Once the new ones are approved, 'alewright retire --derived' removes those that they derive.", len(outdated.Entries))
	}
}
