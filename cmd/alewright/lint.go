package main

import (
	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/lint"
)

func init() { register(lintCommand) }

func lintCommand() *cli.Command {
	return &cli.Command{
		Name:     "lint",
		Category: utilities,
		Usage:    "find faults in the grammar and the tables",
		Description: describe("Reports undefined names, unbound variables, entries that can never match, duplicates and\n"+
			"conflicts, each with an example. Exits with status 1 if it finds any.",
			"alewright lint", "alewright lint --from en --to fr --format json"),
		Flags: []cli.Flag{
			textOrJSON.flag("the findings", "text"),
			&cli.StringFlag{Name: "from", Usage: "compare translations only from `LANG`", DefaultText: "all"},
			&cli.StringFlag{Name: "to", Usage: "compare translations only into `LANG`", DefaultText: "all"},
		},
		Action: runLint,
	}
}

func runLint(c *cli.Context) error {
	format, err := textOrJSON.given(c)
	if err != nil {
		return err
	}
	if c.Args().Present() {
		return cmdline.UsageErrorf("lint checks a whole project and takes no file; name the folder with --project")
	}
	p, err := project.Open(c.String("project"))
	if err != nil {
		return err
	}
	findings, err := lint.Project(p, c.String("from"), c.String("to"))
	if err != nil {
		return err
	}
	write := writeFindings
	if format == jsonFormat {
		write = writeFindingsJSON
	}
	if err := write(c.App.Writer, findings); err != nil {
		return err
	}
	return sumUpFindings(c, len(findings), "")
}
