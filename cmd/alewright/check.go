package main

import (
	"cmp"
	"io"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/english"
	"github.com/alewright/alewright/cmd/internal/outfile"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/engine/finding"
)

func init() { register(checkCommand) }

func checkCommand() *cli.Command {
	return &cli.Command{
		Name:      "check",
		Category:  translating,
		Usage:     "hold a text to the controlled language",
		ArgsUsage: "FILE...",
		Description: describe("Reports prohibited wordings with their repairs, unknown words, sentences that are outside the\n"+
			"grammar or ambiguous, and items whose parts are out of order. Exits with status 1 if it finds any.",
			"alewright check --lang sv new.txt",
			"alewright check --lang sv --fix new.txt -o fixed.txt",
			"alewright check --interactive --in-place new.txt",
			"alewright check --only correct --format json products.csv"),
		Flags: append([]cli.Flag{
			&cli.StringFlag{Name: "lang", Usage: "the text's language, `LANG`", DefaultText: "the project's first"},
			&cli.StringFlag{Name: "format", Value: "text", Usage: "print findings as `FORMAT`: text or json"},
			&cli.BoolFlag{Name: "fix", Usage: "print the text with all repairs made; for plain text only", DisableDefaultText: true},
			&cli.BoolFlag{Name: "interactive", Aliases: []string{"i"}, Usage: "like --fix, but ask about each suggestion", DisableDefaultText: true},
			&cli.BoolFlag{Name: "in-place", Usage: "write the repaired text over the input", DisableDefaultText: true},
			outputFlag(),
			&cli.BoolFlag{Name: "strict", Usage: "report all that a learned grammar does not cover", DisableDefaultText: true},
			&cli.StringSliceFlag{Name: "only", Usage: "use only the entries of `GROUP`"},
			&cli.StringFlag{Name: "structure", Usage: "the `GROUP` of entries that describe whole items", DefaultText: "description or document"},
		}, corpusFlags()...),
		Action: runCheck,
	}
}

func checkCheckFlags(c *cli.Context, fixing bool) error {
	switch name := c.Args().First(); {
	case c.NArg() == 0:
		return usagef(c, "name a file to check, or - for standard input")
	case fixing && c.NArg() > 1:
		return usagef(c, "repair one file at a time")
	case c.Bool("interactive") && name == stdinName:
		return usagef(c, "--interactive reads its answers from standard input, so the text must be a file")
	case c.Bool("in-place") && (!fixing || name == stdinName || c.IsSet("output")):
		return usagef(c, "--in-place needs a file and --fix or --interactive, and does not go with -o")
	}
	return nil
}

func runCheck(c *cli.Context) error {
	fixing := c.Bool("fix") || c.Bool("interactive")
	format, err := choice(c, "format", "text", "json")
	if err = cmp.Or(err, checkCheckFlags(c, fixing)); err != nil {
		return err
	}
	e, err := engine.Load(c.String("project"))
	if err != nil {
		return err
	}
	checker, err := e.Checker(engine.CheckOptions{
		Lang: cmp.Or(c.String("lang"), c.String("from")), Only: c.StringSlice("only"), Strict: c.Bool("strict"), Structure: c.String("structure"),
	})
	if err != nil {
		return err
	}
	var findings []finding.Finding
	for _, name := range c.Args().Slice() {
		text, err := readChecked(c, name, checker.Language())
		if err == nil && fixing {
			err = fixText(c, checker, text)
		}
		if err != nil {
			return err
		}
		findings = append(findings, text.place(checker.Check(text.content))...)
	}
	write, total := finding.WriteText, len(findings)
	if format == "json" {
		write = finding.WriteJSON
	} else if !checker.Strict() {
		findings = withFewNewWords(findings)
	}
	if fixing { // the text is the result, and these are what is left to do
		err = write(c.App.ErrWriter, findings)
	} else {
		err = writeResult(c, corpora.Text, c.Args().Slice(), func(w io.Writer) error { return write(w, findings) })
	}
	if err != nil {
		return err
	}
	summary := "no findings"
	if len(findings) > 0 {
		summary = english.Count(len(findings), "finding")
	}
	if total > len(findings) {
		summary += ", and " + english.Count(total-len(findings), "more unknown word")
	}
	if !checker.Strict() && !fixing {
		summary += "; --strict lists all that is outside the approved grammar"
	}
	if len(findings) > 0 {
		return findingsf("%s", summary)
	}
	notef(c, "%s", summary)
	return nil
}

// maxNewWords is how many words are listed that a learned grammar lacks and that look like no
// slip. A new catalogue has hundreds, and they would bury the findings that an author can act on.
const maxNewWords = 10

func withFewNewWords(findings []finding.Finding) (kept []finding.Finding) {
	newWords := 0
	for _, f := range findings {
		if f.Kind == engine.UnknownWord && f.Suggestion == "" {
			if newWords++; newWords > maxNewWords {
				continue
			}
		}
		kept = append(kept, f)
	}
	return kept
}

// fixText repairs a text, and writes it where the flags say.
func fixText(c *cli.Context, checker *engine.Checker, text *checkedText) (err error) {
	if text.lines != nil {
		return usagef(c, "only plain text can be repaired, and %s is not; without --fix its findings are listed with their suggestions", text.name)
	}
	fixed := checker.Fix(text.content)
	if c.Bool("interactive") {
		if fixed, err = askRepairs(c, text, text.place(checker.Check(text.content))); err != nil {
			return err
		}
	}
	unchanged := fixed == text.content
	text.content = fixed
	write := func(w io.Writer) error {
		_, err := io.WriteString(w, text.mark+fixed)
		return err
	}
	switch {
	case !c.Bool("in-place"):
		return writeResult(c, corpora.Text, c.Args().Slice(), write)
	case unchanged:
		return nil
	}
	return outfile.Write(c.Args().First(), write)
}
