package main

import (
	"fmt"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/queue"
	"github.com/alewright/alewright/internal/text"
)

func init() { register(rejectCommand) }

func rejectCommand() *cli.Command {
	return &cli.Command{
		Name:      "reject",
		Category:  reviewing,
		Usage:     "drop candidates from the queue for good",
		ArgsUsage: "[ID...]",
		Description: describe("A rejected candidate is left out of drafts and never proposed again. 'alewright undo' takes the decision back.",
			"alewright reject 7h2kq0m4xe",
			"alewright reject --max-confidence 0.1"),
		Flags:  decisionFlags(),
		Action: runReject,
	}
}

func runReject(c *cli.Context) error {
	if err := checkChoice(c); err != nil {
		return err
	}
	var p *project.Project
	var named queue.Named
	err := project.Update(c.Context, c.String("project"), func(tx *project.Tx) (err error) {
		p = tx.Project
		if named, err = chooseCandidates(c, p); err != nil {
			return err
		}
		return queue.RejectNamed(tx, named, invocation(c))
	})
	if err != nil {
		return err
	}
	for _, earlier := range named.Rejected {
		notef(c, "%s was already rejected.", earlier.ID)
	}
	if len(named.Pending) > 0 {
		fmt.Fprintf(c.App.Writer, "Rejected %s.\n", text.Count(len(named.Pending), "candidate"))
	} else if c.NArg() == 0 {
		nothingChosen(c, p)
	}
	return nil
}
