package main

import (
	"fmt"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/files"
	"github.com/alewright/alewright/internal/text"
)

func init() { register(fmtCommand) }

func fmtCommand() *cli.Command {
	return &cli.Command{
		Name:      "fmt",
		Category:  utilities,
		Usage:     "lay out grammar files in the standard way",
		ArgsUsage: "[FILE...]",
		Description: describe("Rewrites the project's grammar, or the named files, and lists those that changed. Comments\n"+
			"and order stay. If a file is broken, none is changed. With -, it prints standard input laid out.",
			"alewright fmt", "alewright fmt --check", "alewright fmt - < draft.ale"),
		Flags: []cli.Flag{
			boolFlag("check", "change nothing, and exit with status 1 if a file would change"),
		},
		Action: runFmt,
	}
}

func runFmt(c *cli.Context) error {
	var changed []string
	var err error
	formatter := files.Formatter{Check: c.Bool("check"), StdinName: stdinName, Stdout: c.App.Writer}
	if c.Args().Present() {
		changed, err = formatter.Files(c.Args().Slice(), func(name string) ([]byte, error) { return readInput(c, name) })
	} else {
		changed, err = formatter.Project(c.Context, c.String("project"))
	}
	if err != nil {
		return err
	}
	for _, name := range changed {
		fmt.Fprintln(c.App.Writer, name)
	}
	if c.Bool("check") && len(changed) > 0 {
		return findingsf("%s would change; run 'alewright fmt'", text.Count(len(changed), "file"))
	}
	return nil
}
