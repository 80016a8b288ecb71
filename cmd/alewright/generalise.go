package main

import (
	"io"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/internal/text"
)

func init() { register(generaliseCommand) }

func generaliseCommand() *cli.Command {
	return &cli.Command{
		Name: "generalise", Aliases: []string{"generalize"}, Category: learning, ArgsUsage: "CORPUS...",
		Usage: "print the entries that sentence pairs generalise to",
		Description: describe("Reads what split writes, or any corpus, and prints a grammar with the most useful entries first.\n"+
			"It changes no project: learn does that, and also tunes the weights and classifies the words.",
			"alewright split past.tsv | alewright generalise -",
			"alewright generalise past.tsv -o grammar/shop.ale"),
		Flags:  append(corpusFlags(), outputFlag()),
		Action: runGeneralise,
	}
}

func runGeneralise(c *cli.Context) error {
	stage, units, err := readForStage(c)
	if err != nil {
		return err
	}
	entries, considered, err := stage.Generalise(units)
	if err != nil {
		return err
	}
	notef(c, "kept %d of %s", len(entries), text.Count(considered, "possible rule"))
	return writeResult(c, corpora.Text, c.Args().Slice(), func(w io.Writer) error {
		_, err := w.Write(ale.Format(&ale.File{Entries: entries}))
		return err
	})
}
