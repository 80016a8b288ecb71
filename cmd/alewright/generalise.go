package main

import (
	"errors"
	"io"
	"path/filepath"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/cmd/internal/files"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/text"
)

func init() { register(generaliseCommand) }

func generaliseCommand() *cli.Command {
	return &cli.Command{
		Name: "generalise", Aliases: []string{"generalize"}, Category: learning, ArgsUsage: "CORPUS...",
		Usage: "print the entries that sentence pairs generalise to",
		Description: describe("Reads what split writes, or any corpus, and prints a typed grammar with the most useful entries first.\n"+
			"Its words, forms and features follow as comments, unless they are written as tables.\n"+
			"It overwrites no table: learn adds to a project, and also tunes the weights.",
			"alewright split past.tsv | alewright generalise -",
			"alewright generalise past.tsv -o grammar/shop.ale"),
		Flags: append(corpusFlags(), outputFlag(),
			&cli.StringFlag{Name: "tables", Usage: "write the three tables to `DIR`", DefaultText: "beside the grammar folder that -o names"},
			boolFlag("fragments", "print the draft material instead: entries with open slots, which need no tables")),
		Action: runGeneralise,
	}
}

func runGeneralise(c *cli.Context) error {
	if c.Bool("fragments") && c.IsSet("tables") {
		return cmdline.UsageErrorf("fragments have no tables; give --fragments or --tables")
	}
	stage, units, err := readForStage(c)
	if err != nil {
		return err
	}
	var (
		g        files.Grammar
		comments []byte
	)
	if c.Bool("fragments") {
		g.Entries, g.Considered, err = stage.Fragments(units)
	} else if g, err = stage.Generalise(units); err == nil {
		comments, err = placeTables(c, g)
	}
	if err != nil {
		return err
	}
	notef(c, "kept %d of %s", len(g.Entries), text.Count(g.Considered, "possible rule"))
	return writeResult(c, corpora.Text, c.Args().Slice(), func(w io.Writer) error {
		_, err := w.Write(append(ale.Format(&ale.File{Entries: g.Entries}), comments...))
		return err
	})
}

// placeTables writes a grammar's tables where they are wanted, or else returns them as comments.
func placeTables(c *cli.Context, g files.Grammar) (comments []byte, err error) {
	if c.IsSet("tables") {
		return nil, g.WriteTables(c.String("tables"))
	}
	folder := filepath.Dir(c.String("output"))
	if filepath.Base(folder) != project.GrammarDir {
		notef(c, "the entries translate only with their tables, which --tables DIR writes")
		return g.TablesAsComments(), nil
	}
	if err = g.WriteTables(filepath.Dir(folder)); errors.Is(err, files.ErrHasTables) {
		warnf(c, "the project has tables already, so the words and classes that the entries need are in comments; --fragments gives entries that need none")
		return g.TablesAsComments(), nil
	}
	return nil, err
}
