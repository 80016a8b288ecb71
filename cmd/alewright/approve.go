package main

import (
	"fmt"
	"slices"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/edit"
	"github.com/alewright/alewright/internal/project/queue"
	"github.com/alewright/alewright/internal/text"
)

func init() { register(approveCommand) }

// maxListed is how many needed or held candidates are shown: enough to judge by, and less than a screen.
const maxListed = 10

func approveCommand() *cli.Command {
	return &cli.Command{
		Name:      "approve",
		Category:  reviewing,
		Usage:     "add candidates to the grammar and the lexicon",
		ArgsUsage: "[ID...]",
		Description: describe("Entries go to grammar/learned/ and words to the tables. Each decision is logged, and 'alewright undo' takes it back.",
			"alewright approve --top 500",
			"alewright approve --kind word --min-confidence 0.9",
			"alewright approve --with-needs 7h2kq0m4xe"),
		Flags: append(decisionFlags(),
			boolFlag("with-needs", "also the words and entries that the given IDs need")),
		Action: runApprove,
	}
}

func runApprove(c *cli.Context) error {
	if err := checkChoice(c); err != nil {
		return err
	}
	if c.Bool("with-needs") && c.NArg() == 0 {
		return cmdline.UsageErrorf("--with-needs goes with IDs; the queue already has each candidate's needs above it")
	}
	var (
		p       *project.Project
		named   queue.Named
		needs   []candidate.Candidate
		outcome queue.Outcome
	)
	err := project.Update(c.Context, c.String("project"), func(tx *project.Tx) (err error) {
		p = tx.Project
		if named, err = chooseCandidates(c, p); err != nil {
			return err
		}
		if c.NArg() == 0 {
			outcome, err = approveInBulk(tx, named.Pending, invocation(c))
		} else {
			outcome, needs, err = queue.ApproveNamed(tx, named, c.Bool("with-needs"), invocation(c))
		}
		return err
	})
	if err != nil {
		return err
	}
	reportApproval(c, p, named, outcome)
	if c.NArg() == 0 && outcome.Op != 0 {
		offerToRetire(c)
	}
	return reportNeeds(c, p, needs)
}

// approveInBulk holds back the candidates that would undo an edit of the lexicon, since nobody has read them.
func approveInBulk(tx *project.Tx, candidates []candidate.Candidate, how string) (queue.Outcome, error) {
	rewritten, err := edit.RewrittenWords(tx.Project)
	if err != nil {
		return queue.Outcome{}, err
	}
	var held []queue.Held
	candidates = slices.DeleteFunc(candidates, func(c candidate.Candidate) bool {
		r := rewritten.Undoing(&c)
		if r != nil {
			held = append(held, queue.Held{ID: c.ID, Reason: fmt.Sprintf("it translates %s; approve it by its ID if you want it", r)})
		}
		return r != nil
	})
	outcome, err := queue.Approve(tx, candidates, how)
	outcome.Held = append(held, outcome.Held...)
	return outcome, err
}

func reportApproval(c *cli.Context, p *project.Project, named queue.Named, outcome queue.Outcome) {
	for _, earlier := range named.Approved {
		notef(c, "%s was already approved.", earlier.ID)
	}
	for _, held := range outcome.Held[:min(maxListed, len(outcome.Held))] {
		warnf(c, "%s is still pending: %s", held.ID, held.Reason)
	}
	if more := len(outcome.Held) - maxListed; more > 0 {
		warnf(c, "and %d more like these", more)
	}
	if outcome.Op == 0 {
		if c.NArg() == 0 && len(outcome.Held) == 0 {
			nothingChosen(c, p)
		}
		return
	}
	summary := "Approved " + text.Count(outcome.Count(project.Approve), "candidate")
	if replaced := outcome.Count(project.Retire); replaced > 0 {
		summary += fmt.Sprintf(", replacing %d approved before", replaced)
	}
	fmt.Fprintln(c.App.Writer, summary+".")
}

func reportNeeds(c *cli.Context, p *project.Project, needs []candidate.Candidate) error {
	if len(needs) == 0 {
		return nil
	}
	cards, err := queue.Cards(p, needs[:min(maxListed, len(needs))], 0)
	if err != nil {
		return err
	}
	notef(c, "To translate its examples, this needs %s still pending:", text.Count(len(needs), "candidate"))
	for _, card := range cards {
		notef(c, "  %s  %s", card.ID, cmdline.Headline(card))
	}
	notef(c, "Run the command again with --with-needs to approve those too.")
	return nil
}
