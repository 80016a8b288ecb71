package main

import (
	"fmt"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/queue"
)

func init() { register(retireCommand) }

func retireCommand() *cli.Command {
	return &cli.Command{
		Name:      "retire",
		Category:  reviewing,
		Usage:     "remove approved entries or words for good",
		ArgsUsage: "ID|NAME...",
		Description: describe("Name an entry, or give the ID under which it or a word was approved. It is never proposed again.",
			"alewright retire template.12",
			"alewright retire 7h2kq0m4xe"),
		Action: func(c *cli.Context) error {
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
