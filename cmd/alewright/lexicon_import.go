package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/edit"
	"github.com/alewright/alewright/internal/text"
)

func lexiconImportCommand() *cli.Command {
	return &cli.Command{
		Name:      "import",
		Usage:     "add a term base to the lexicon",
		ArgsUsage: "FILE...",
		Description: describe("Reads TBX, CSV, TSV or XLSX. A term takes the place of a learned translation of the same\n"+
			"source word, and a banned term becomes a correction entry. Conflicts are printed.",
			"alewright lexicon import terms.tbx", "alewright lexicon import --dry-run glossary.xlsx"),
		Flags: append(corpusFlags(),
			boolFlag("dry-run", "report what would happen, and change nothing")),
		Action: runLexiconImport,
	}
}

// errDryRun takes back the transaction of a dry run.
var errDryRun = errors.New("dry run: nothing was changed")

func runLexiconImport(c *cli.Context) error {
	if !c.Args().Present() {
		return cmdline.UsageErrorf("name a term base")
	}
	concepts, err := readConcepts(c)
	if err != nil {
		return err
	}
	if from := c.String("from"); from != "" && !slices.ContainsFunc(concepts, hasTermIn(from)) {
		return fmt.Errorf("%s: no term is in %s; --from names the language of the terms that are translated", strings.Join(c.Args().Slice(), ", "), from)
	}
	var done edit.Imported
	err = project.CreateOrUpdate(c.Context, c.String("project"), func(tx *project.Tx) (err error) {
		if done, err = edit.Import(tx, concepts, c.String("from")); err == nil && c.Bool("dry-run") {
			return errDryRun
		}
		return err
	})
	if err != nil && !errors.Is(err, errDryRun) {
		return err
	}
	notef(c, "%s written, %d already there, %s, %s, %s rejected", text.Count(done.Rows, "row"), done.Known,
		text.Count(done.Corrections, "correction"), text.Count(len(done.Conflicts), "conflict"), text.Count(done.Rejected, "candidate"))
	for _, message := range done.StandIns {
		warnf(c, "%s", message)
	}
	if done.Lone > 0 {
		warnf(c, "skipped %s with no translation", text.Count(done.Lone, "term"))
	}
	if c.Bool("dry-run") {
		notef(c, "%v", errDryRun)
	}
	return writeFindings(c.App.Writer, done.Conflicts)
}

func hasTermIn(language string) func(corpora.Concept) bool {
	return func(c corpora.Concept) bool {
		return slices.ContainsFunc(c.Terms, func(t corpora.Term) bool { return cmdline.SameLanguage(language)(t.Lang) })
	}
}

func readConcepts(c *cli.Context) ([]corpora.Concept, error) {
	options, err := corpusOptions(c, c.Args().Slice()...)
	if err != nil {
		return nil, err
	}
	asked := slices.DeleteFunc([]string{c.String("from"), c.String("to")}, func(code string) bool { return code == "" })
	var concepts []corpora.Concept
	for _, name := range c.Args().Slice() {
		file, err := corpora.Open(name, options)
		if err != nil {
			return nil, err
		}
		read, err := cmdline.Collect(c.Context, file.Concepts(asked...))
		if err != nil {
			return nil, err
		}
		if len(read) == 0 {
			return nil, fmt.Errorf("%s: holds no terms; a table needs a column for each language, headed by its code", file.Name())
		}
		notef(c, "%s: %s read", file.Name(), text.Count(len(read), "concept"))
		concepts = append(concepts, read...)
	}
	return concepts, nil
}
