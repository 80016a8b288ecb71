package main

import (
	"cmp"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/engine"
)

func init() { register(explainCommand) }

func explainCommand() *cli.Command {
	return &cli.Command{
		Name:      "explain",
		Category:  translating,
		Usage:     "show how a text is translated, and why not otherwise",
		ArgsUsage: "TEXT",
		Description: describe("Shows each sentence's derivation, the place and the evidence of each entry, why rival\n"+
			"translations lost, and which entries nearly matched.",
			"alewright explain 'Soft shirt of 100% cotton.'",
			"alewright explain --expected 'Chemise douce en coton.' 'Soft shirt of cotton.'",
			"alewright explain --draft --format json 'Soft shirt of cotton.'"),
		Flags: []cli.Flag{
			&cli.StringFlag{Name: "expected", Usage: "say what stands between the grammar and the translation `TEXT`"},
			draftFlag(),
			memoryFlag(),
			onlyFlag(),
			boolFlag("dependencies", "also draw the dependency tree"),
			&cli.IntFlag{Name: "examples", Value: 1, Usage: "show `N` past sentences for each entry, at most 3"},
			textOrJSON.flag("the explanation", "text"),
		},
		Action: runExplain,
	}
}

func runExplain(c *cli.Context) error {
	format, err := textOrJSON.given(c)
	if err := cmp.Or(err, checkCount(c, "examples", 0)); err != nil {
		return err
	}
	text := strings.Join(c.Args().Slice(), " ")
	if text == stdinName {
		data, err := readInput(c, stdinName)
		if err != nil {
			return err
		}
		text = string(data)
	}
	if strings.TrimSpace(text) == "" {
		return cmdline.UsageErrorf("give the text to explain, in quotes, or - to read it from standard input")
	}
	e, err := engine.Load(c.String("project"))
	if err != nil {
		return err
	}
	t, err := e.Translator(engine.Options{From: c.String("from"), To: c.String("to"), Draft: c.Bool("draft"), Memory: usesMemory(c), Only: list(c, "only")})
	if err != nil {
		return err
	}
	var explanation engine.Explanation
	if c.IsSet("expected") {
		explanation, err = t.ExplainExpected(text, c.String("expected"))
	} else {
		explanation, err = t.Explain(text)
	}
	if err != nil {
		return err
	}
	if format == jsonFormat {
		encoder := jsonEncoder(c.App.Writer)
		encoder.SetIndent("", "  ")
		return encoder.Encode(explanation)
	}
	return cmdline.PrintExplanation(c.App.Writer, explanation, cmdline.Detail{Examples: c.Int("examples"), Dependencies: c.Bool("dependencies")})
}
