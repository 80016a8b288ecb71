package main

import (
	"cmp"
	"io"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/cmd/internal/files"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/engine/finding"
	"github.com/alewright/alewright/internal/text"
)

func init() { register(checkCommand) }

func checkCommand() *cli.Command {
	return &cli.Command{
		Name:      "check",
		Category:  translating,
		Usage:     "hold a text to the controlled language, or check translations",
		ArgsUsage: "FILE...",
		Description: describe("Reports prohibited wordings with their repairs, unknown words, sentences that are outside the\n"+
			"grammar or ambiguous, and items whose parts are out of order. Exits with status 1 if it finds any.",
			"alewright check --lang sv new.txt",
			"alewright check --lang sv --fix new.txt -o fixed.txt",
			"alewright check --interactive --in-place new.txt",
			"alewright check --targets delivered.xlsx",
			"alewright check --only correct --format json products.csv"),
		Flags: append([]cli.Flag{
			langFlag(),
			textOrJSON.flag("the findings", "as -o is named, or else text"),
			boolFlag("targets", "check the translations in a bilingual file: numbers, codes, negations, terms and consistency"),
			boolFlag("fix", "print the text with all repairs made; for plain text only"),
			boolFlag("interactive", "like --fix, but ask about each suggestion", "i"),
			boolFlag("in-place", "write the repaired text over the input"),
			outputFlag(),
			boolFlag("strict", "report all that a learned grammar does not cover"),
			onlyFlag(),
			&cli.StringFlag{Name: "structure", Usage: "the `GROUP` of entries that describe whole items", DefaultText: "description or document"},
		}, corpusFlags()...),
		Action: runCheck,
	}
}

func checkCheckFlags(c *cli.Context, fixing bool) error {
	switch name := c.Args().First(); {
	case c.NArg() == 0:
		return cmdline.UsageErrorf("name a file to check, or - for standard input")
	case fixing && c.NArg() > 1:
		return cmdline.UsageErrorf("repair one file at a time")
	case c.Bool("interactive") && name == stdinName:
		return cmdline.UsageErrorf("--interactive reads the answers from standard input, so the text must be in a file")
	case c.Bool("in-place") && (!fixing || name == stdinName || c.IsSet("output")):
		return cmdline.UsageErrorf("--in-place needs a file and --fix or --interactive, and does not go with -o")
	}
	return nil
}

func runCheck(c *cli.Context) error {
	fixing := c.Bool("fix") || c.Bool("interactive")
	format, err := textOrJSON.given(c)
	if !fixing { // or else -o is for the text
		format, err = textOrJSON.forOutput(c, corpora.Text)
	}
	if err := cmp.Or(err, checkCheckFlags(c, fixing)); err != nil {
		return err
	}
	if c.Bool("targets") {
		return checkTargets(c, format)
	}
	e, err := engine.Load(c.String("project"))
	if err != nil {
		return err
	}
	checker, err := e.Checker(engine.CheckOptions{
		Lang: textLanguage(c), Only: list(c, "only"), Strict: c.Bool("strict"), Structure: c.String("structure"),
	})
	if err != nil {
		return err
	}
	var findings []finding.Finding
	for _, name := range c.Args().Slice() {
		original := noteOriginal(c)
		text, err := readChecked(c, name, checker.Language())
		if err == nil && fixing {
			err = fixText(c, checker, text, original)
		}
		if err != nil {
			return err
		}
		findings = append(findings, text.Check(checker)...)
	}
	write, total := writeFindings, len(findings)
	if format == jsonFormat {
		write = writeFindingsJSON
	} else if !checker.Strict() {
		findings = files.WithFewNewWords(findings)
	}
	if fixing { // the text is the result, and these are what is left to do
		err = write(c.App.ErrWriter, findings)
	} else {
		err = writeResult(c, corpora.Text, c.Args().Slice(), func(w io.Writer) error { return write(w, findings) })
	}
	if err != nil {
		return err
	}
	var remarks string
	if total > len(findings) {
		remarks += ", and " + text.Count(total-len(findings), "more unknown word")
	}
	if !checker.Strict() && !fixing {
		remarks += "; --strict lists all that is outside the approved grammar"
	}
	return sumUpFindings(c, len(findings), remarks)
}

// sumUpFindings says how many there are, and ends the command with status 1 if there are any.
func sumUpFindings(c *cli.Context, n int, remarks string) error {
	if n > 0 {
		return findingsf("%s%s", text.Count(n, "finding"), remarks)
	}
	notef(c, "no findings%s", remarks)
	return nil
}

func readChecked(c *cli.Context, name, lang string) (*files.CheckedText, error) {
	file, err := openText(c, name)
	if err != nil {
		return nil, err
	}
	if format, err := file.Format(); err == nil && format == corpora.Text && name != stdinName && !c.IsSet("encoding") {
		if text := files.Verbatim(name); text != nil {
			return text, nil
		}
	}
	return files.ReadForCheck(c.Context, file, lang)
}

// fixText repairs a text, and writes it where the flags say.
func fixText(c *cli.Context, checker *engine.Checker, text *files.CheckedText, original cmdline.Original) (err error) {
	if !text.Plain() {
		return cmdline.UsageErrorf("only plain text can be repaired, and %s is not; without --fix its findings are listed with their suggestions", text.Name)
	}
	before := text.Content
	if !c.Bool("interactive") {
		text.Content = checker.Fix(before)
	} else if text.Content, err = text.Ask(text.Check(checker), stdin(c), c.App.ErrWriter); err != nil {
		return err
	}
	switch {
	case !c.Bool("in-place"):
		return writeResult(c, corpora.Text, c.Args().Slice(), text.Write)
	case text.Content == before:
		return nil
	}
	return original.Replace(text.Write)
}
