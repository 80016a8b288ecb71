package main

import (
	"cmp"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/cmd/internal/review/concordance"
	"github.com/alewright/alewright/internal/text"
)

func init() { register(searchCommand) }

func searchCommand() *cli.Command {
	return &cli.Command{
		Name: "search", Category: utilities, ArgsUsage: "TEXT",
		Usage: "find a word or phrase in past translations, and count how it was translated",
		Description: describe("Searches whichever of the two languages has more of the text, unless --from names one.\n"+
			"Capitals do not matter, and a * at either end stands for the rest of a word.\n"+
			"The exit status is 1 if nothing is found.",
			"alewright search long sleeves",
			"alewright search --from fi 'puuvilla*'"),
		Flags: []cli.Flag{
			&cli.IntFlag{Name: "top", Value: 20, Usage: "only the latest `N` sentences"},
			boolFlag("all", "every sentence"),
			textOrJSON.flag("the concordance", "text"),
		},
		Action: runSearch,
	}
}

func runSearch(c *cli.Context) error {
	format, err := textOrJSON.given(c)
	if err := cmp.Or(err, checkCount(c, "top", 1)); err != nil {
		return err
	}
	query := strings.Join(c.Args().Slice(), " ")
	if strings.Trim(query, "* \t") == "" {
		return cmdline.UsageErrorf("give a word or phrase to look for")
	}
	if c.Bool("all") && c.IsSet("top") {
		return cmdline.UsageErrorf("give --top or --all, not both")
	}
	bitext, err := concordance.Open(c.String("project"), c.String("from"), c.String("to"))
	if err != nil {
		return err
	}
	var result concordance.Result
	if c.IsSet("from") {
		result = bitext.Search(query, false)
	} else {
		result = bitext.Either(query)
	}
	distinct := len(result.Lines)
	if !c.Bool("all") {
		result.Lines = result.Lines[:min(distinct, c.Int("top"))]
	}
	if format == jsonFormat {
		err = jsonEncoder(c.App.Writer).Encode(result)
	} else if distinct > 0 {
		err = cmdline.PrintConcordance(c.App.Writer, result)
	}
	if more := distinct - len(result.Lines); more > 0 {
		notef(c, "--all prints the other %d.", more)
	}
	if err == nil && distinct == 0 {
		return findingsf("None of the bank's %s has %q. A * stands for the rest of a word.", text.Count(len(bitext.Pairs), "pair"), query)
	}
	return err
}
