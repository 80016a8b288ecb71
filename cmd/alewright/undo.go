package main

import (
	"fmt"
	"strconv"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/queue"
	"github.com/alewright/alewright/internal/text"
)

func init() { register(undoCommand) }

func undoCommand() *cli.Command {
	return &cli.Command{
		Name:      "undo",
		Category:  reviewing,
		Usage:     "take back the latest approval, rejection, edit or retirement",
		ArgsUsage: "[OP]",
		Description: describe(`A bulk command is taken back whole. For an earlier one, give its "op" number from decisions.jsonl.`,
			"alewright undo",
			"alewright undo 12"),
		Action: func(c *cli.Context) error {
			op, err := strconv.Atoi(c.Args().First())
			if c.NArg() > 1 || c.NArg() == 1 && (err != nil || op < 1) {
				return cmdline.UsageErrorf(`give one "op" number from decisions.jsonl, or none for the latest`)
			}
			var outcome queue.Outcome
			err = project.Update(c.Context, c.String("project"), func(tx *project.Tx) (err error) {
				outcome, err = queue.Undo(tx, op, invocation(c))
				return err
			})
			if err == nil {
				fmt.Fprintf(c.App.Writer, "Undid operation %d: %s.\n", outcome.Decisions[0].Undoes, text.Count(len(outcome.Decisions), "decision"))
			}
			return err
		},
	}
}
