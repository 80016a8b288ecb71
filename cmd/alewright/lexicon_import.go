package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/curate"
	"github.com/alewright/alewright/cmd/internal/english"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine/finding"
	"github.com/alewright/alewright/internal/project"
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
			&cli.BoolFlag{Name: "dry-run", Usage: "report what would happen, and change nothing", DisableDefaultText: true}),
		Action: runLexiconImport,
	}
}

// errTrial takes back the transaction of a dry run.
var errTrial = errors.New("dry run: nothing was changed")

func runLexiconImport(c *cli.Context) error {
	if !c.Args().Present() {
		return usagef(c, "name a term base")
	}
	concepts, err := readConcepts(c)
	if err != nil {
		return err
	}
	if from := c.String("from"); from != "" && !slices.ContainsFunc(concepts, hasTermIn(from)) {
		return fmt.Errorf("%s: no term is in %s; --from names the language of the terms that are translated", strings.Join(c.Args().Slice(), ", "), from)
	}
	var done curate.Imported
	err = project.CreateOrUpdate(c.Context, c.String("project"), func(tx *project.Tx) (err error) {
		if done, err = curate.Import(tx, concepts, c.String("from")); err == nil && c.Bool("dry-run") {
			return errTrial
		}
		return err
	})
	if err != nil && !errors.Is(err, errTrial) {
		return err
	}
	notef(c, "%s written, %d already there, %s, %s, %s rejected", english.Count(done.Rows, "row"), done.Known,
		english.Count(done.Corrections, "correction"), english.Count(len(done.Conflicts), "conflict"), english.Count(done.Rejected, "candidate"))
	if done.Lone > 0 {
		warnf(c, "skipped %s with no translation", english.Count(done.Lone, "term"))
	}
	if err != nil {
		notef(c, "%v", err)
	}
	return finding.WriteText(c.App.Writer, done.Conflicts)
}

func hasTermIn(language string) func(corpora.Concept) bool {
	return func(c corpora.Concept) bool {
		return slices.ContainsFunc(c.Terms, func(t corpora.Term) bool { return sameLanguage(language)(t.Lang) })
	}
}

func readConcepts(c *cli.Context) ([]corpora.Concept, error) {
	options, err := corpusOptions(c, c.Args().Slice()...)
	if err != nil {
		return nil, err
	}
	languages := slices.DeleteFunc([]string{c.String("from"), c.String("to")}, func(code string) bool { return code == "" })
	var concepts []corpora.Concept
	for _, name := range c.Args().Slice() {
		file, err := corpora.Open(name, options)
		if err != nil {
			return nil, err
		}
		before := len(concepts)
		for concept, err := range untilInterrupted(c, file.Concepts(languages...)) {
			if err != nil {
				return nil, err
			}
			concepts = append(concepts, concept)
		}
		if len(concepts) == before {
			return nil, fmt.Errorf("%s: holds no terms; a table needs a column for each language, headed by its code", file.Name())
		}
		notef(c, "%s: %s read", file.Name(), english.Count(len(concepts)-before, "concept"))
	}
	return concepts, nil
}
