package main

import (
	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/edit"
	"github.com/alewright/alewright/internal/text"
)

func init() { register(lexiconCommand) }

func lexiconCommand() *cli.Command {
	return &cli.Command{
		Name:     "lexicon",
		Category: reviewing,
		Usage:    "import terms, add words, and rename, merge or move classes",
		Description: describe("Each changes all the files that it touches in one step.",
			"alewright lexicon import terms.tbx", "alewright lexicon rename skirt-dress garment"),
		Subcommands: []*cli.Command{
			lexiconImportCommand(),
			lexiconAddCommand(),
			{
				Name: "rename", Usage: "rename a class, a feature value or a feature type", ArgsUsage: "OLD NEW", Action: runRename,
				Description: describe("Changes the grammar, the tables and the candidates in one step. The name survives relearning.\n"+
					"Write -- before a name that starts with a hyphen.",
					"alewright lexicon rename skirt-dress garment", "alewright lexicon rename -- -ssa inessive"),
			},
			{
				Name: "merge", Usage: "merge classes or feature values into another", ArgsUsage: "NAME...", Action: runMerge,
				Description: describe("Their words and children pass to the other, in all files and in later learning.",
					"alewright lexicon merge coat jacket --into outerwear"),
				Flags: []cli.Flag{&cli.StringFlag{Name: "into", Usage: "the `NAME` that remains"}},
			},
			{
				Name: "move", Usage: "give classes another parent", ArgsUsage: "CLASS...", Action: runMove,
				Description: describe("An entry that names the parent then matches their words too. A new parent is created.",
					"alewright lexicon move skirt dress --under garment", "alewright lexicon move colour --no-parent"),
				Flags: []cli.Flag{
					&cli.StringFlag{Name: "under", Usage: "the new parent, `CLASS`"},
					boolFlag("no-parent", "put them at the top of the tree"),
				},
			},
		},
	}
}

func runRename(c *cli.Context) error {
	if c.NArg() != 2 {
		return cmdline.UsageErrorf("give the old name and the new one")
	}
	return revise(c, func(tx *project.Tx) (edit.Touched, error) {
		return edit.Rename(tx, c.Args().Get(0), c.Args().Get(1))
	})
}

func runMerge(c *cli.Context) error {
	if c.NArg() == 0 || c.String("into") == "" {
		return cmdline.UsageErrorf("name what to merge, and with --into what remains")
	}
	return revise(c, func(tx *project.Tx) (edit.Touched, error) {
		return edit.Merge(tx, c.Args().Slice(), c.String("into"))
	})
}

func runMove(c *cli.Context) error {
	parent := c.String("under")
	if c.NArg() == 0 || c.Bool("no-parent") == (parent != "") {
		return cmdline.UsageErrorf("name the classes to move, and give either --under CLASS or --no-parent")
	}
	var created bool
	err := revise(c, func(tx *project.Tx) (touched edit.Touched, err error) {
		touched, created, err = edit.Move(tx, c.Args().Slice(), parent)
		return touched, err
	})
	if err == nil && created {
		notef(c, "%s is a new class", parent)
	}
	return err
}

// revise makes one change of names or parents, and says how far it reached.
func revise(c *cli.Context, change func(*project.Tx) (edit.Touched, error)) error {
	var touched edit.Touched
	err := project.Update(c.Context, c.String("project"), func(tx *project.Tx) (err error) {
		touched, err = change(tx)
		return err
	})
	if err != nil {
		return err
	}
	notef(c, "changed %s, %s and %s", text.Count(touched.Entries, "entry"), text.Count(touched.Lines, "table line"), text.Count(touched.Candidates, "candidate"))
	return nil
}
