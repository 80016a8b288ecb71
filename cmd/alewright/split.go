package main

import (
	"io"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/cmd/internal/files"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text"
)

func init() { register(splitCommand) }

func splitCommand() *cli.Command {
	return &cli.Command{
		Name: "split", Category: learning, ArgsUsage: "CORPUS...",
		Usage: "cut sentence pairs into parts, at the cut points that both sides share",
		Description: describe("Writes a table of the pairs with their parts marked ⟦1:like this⟧. What stands between the parts\n"+
			"is the joining pattern. You may move the marks before generalise reads them. It needs no project.",
			"alewright split past.tsv -o parts.tsv",
			"alewright align past.tsv | alewright split - | alewright generalise -"),
		Flags:  append(corpusFlags(), outputFlag(), tables.flag("the pairs", "as -o is named, or else tsv")),
		Action: runSplit,
	}
}

func runSplit(c *cli.Context) error {
	format, err := tables.forOutput(c, corpora.TSV)
	if err != nil {
		return err
	}
	stage, units, err := readForStage(c)
	if err != nil {
		return err
	}
	marked, cuts, err := stage.Split(units)
	if err != nil {
		return err
	}
	notef(c, "%s, cut at punctuation and at %s", text.Count(len(marked), "sentence pair"), strings.Join(append([]string{text.Count(len(cuts), "word")}, cuts...), " · "))
	rows := [][]string{{"id", stage.From.Code, stage.To.Code}}
	for _, unit := range marked {
		rows = append(rows, []string{unit.ID, unit.Source, unit.Target})
	}
	return writeResult(c, format, c.Args().Slice(), func(w io.Writer) error { return corpora.WriteTable(w, format, rows) })
}

// readForStage reads the corpora of a command that runs one learning stage alone.
func readForStage(c *cli.Context) (stage files.SingleStage, units []corpora.Unit, err error) {
	if c.NArg() == 0 {
		return stage, nil, cmdline.UsageErrorf("name a file of sentence pairs, or - for standard input")
	}
	inputs, err := openCorpora(c, c.Args().Slice())
	if err != nil {
		return stage, nil, err
	}
	asked := askedLanguages(c)
	if len(asked.To) > 1 {
		return stage, nil, cmdline.UsageErrorf("--to must name one language here")
	}
	p, err := optionalProject(c)
	if err != nil {
		return stage, nil, err
	}
	from, targets, err := asked.ToLearn(p, inputs)
	if err != nil {
		return stage, nil, err
	}
	language := token.For
	if p != nil {
		language = p.Language
	}
	units, err = readPairs(c, inputs, nil, from, targets[0])
	return files.SingleStage{From: language(from), To: language(targets[0])}, units, err
}
