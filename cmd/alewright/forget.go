package main

import (
	"fmt"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/learn"
)

func init() { register(forgetCommand) }

func forgetCommand() *cli.Command {
	return &cli.Command{
		Name: "forget", Category: learning, ArgsUsage: "FILE...",
		Usage: "take a file's pairs out of the bank",
		Description: describe("Then it learns again from the rest. What is approved stays, and is listed if the rest no longer\n"+
			"suggests it. 'alewright bank' lists the files. They need not exist any more, and are not touched.",
			"alewright forget wrong.tsv",
			"alewright forget --to en catalogue.tmx"),
		Action: runForget,
	}
}

func runForget(c *cli.Context) error {
	if c.NArg() == 0 {
		return cmdline.UsageErrorf("name a file to forget; 'alewright bank' lists them")
	}
	p, err := learn.Open(c.String("project"))
	if err != nil {
		return err
	}
	bar := newProgress(c, "learning", 1)
	done, err := p.Forget(c.Context, c.Args().Slice(), learn.Options{From: c.String("from"), To: c.String("to"), Progress: bar.stage})
	bar.done()
	for _, d := range done {
		fmt.Fprintf(c.App.Writer, "%s to %s: took %s out of the bank, and learned again from the rest.\n", d.From, d.To, text.Count(d.Pairs, "sentence pair"))
		if len(d.Unsupported) > 0 {
			fmt.Fprintf(c.App.Writer, "  The rest no longer suggests %s. To remove them too:\n  alewright retire %s\n",
				text.Count(len(d.Unsupported), "approved rule"), strings.Join(d.Unsupported, " "))
		}
	}
	return err
}
