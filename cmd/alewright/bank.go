package main

import (
	"fmt"
	"text/tabwriter"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/internal/project"
)

func init() { register(bankCommand) }

func bankCommand() *cli.Command {
	return &cli.Command{
		Name: "bank", Category: learning,
		Usage: "list the files that have been learned",
		Description: describe("They are in order of arrival, and a later one overrules an earlier. 'alewright forget' takes one\n"+
			"out, and 'alewright convert --bank' writes the pairs themselves.",
			"alewright bank",
			"alewright bank --format jsonl"),
		Flags:  []cli.Flag{listFormats.flag("the list", "text")},
		Action: runBank,
	}
}

func runBank(c *cli.Context) error {
	format, err := listFormats.given(c)
	if err != nil {
		return err
	}
	if c.NArg() > 0 {
		return cmdline.UsageErrorf("takes no arguments; name the project's folder with --project")
	}
	p, err := project.Open(c.String("project"))
	if err != nil {
		return err
	}
	files, err := p.Bank().Files()
	switch {
	case err != nil:
		return err
	case format == corpora.JSONL:
		return writeJSONLines(c.App.Writer, files)
	case len(files) == 0:
		notef(c, "The bank is empty; 'alewright learn FILE' adds to it.")
		return nil
	}
	table := tabwriter.NewWriter(c.App.Writer, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "pairs\tfrom\tto\tfile")
	for _, f := range files {
		fmt.Fprintf(table, "%d\t%s\t%s\t%s\n", f.Pairs, f.From, f.To, cmdline.Safe(f.Name))
	}
	return table.Flush()
}
