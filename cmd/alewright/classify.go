package main

import (
	"cmp"
	"fmt"
	"io"
	"slices"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/classify"
	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/cmd/internal/review/newwords"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/queue"
	"github.com/alewright/alewright/internal/text"
)

func init() { register(classifyCommand) }

var wordFormats = slices.Concat(formats{corpora.Text, corpora.JSONL}, tables)

func classifyCommand() *cli.Command {
	return &cli.Command{
		Name: "classify", Category: learning, ArgsUsage: "FILE",
		Usage: "find the words that the lexicon lacks, and suggest classes and translations",
		Description: describe("Lists the new words of a text, the most useful first, and puts the suggestions in the review\n"+
			"queue. As a spreadsheet they go to a translator, who fills in the target language's column\n"+
			"with a translation, or with "+newwords.Accept+" to take the guess; --import then adds those rows.",
			"alewright classify --lang sv new.txt",
			"alewright classify --lang sv --top 200 catalogue.xlsx -o words.xlsx",
			"alewright classify --import words.xlsx"),
		Flags: append([]cli.Flag{
			langFlag(),
			outputFlag(),
			wordFormats.flag("the words", "as -o is named, or else text"),
			&cli.IntFlag{Name: "top", Usage: "only the `N` most useful words", DefaultText: "all"},
			boolFlag("dry-run", "leave the review queue as it is"),
			boolFlag("import", "approve the rows of a sheet that has been filled in"),
		}, corpusFlags()...),
		Action: runClassify,
	}
}

func runClassify(c *cli.Context) error {
	switch {
	case c.NArg() != 1:
		return cmdline.UsageErrorf("name one file, or - for standard input")
	case c.Bool("import") && slices.ContainsFunc([]string{"output", "format", "top", "dry-run"}, c.IsSet):
		return cmdline.UsageErrorf("--import goes with none of -o, --format, --top and --dry-run")
	}
	format, err := wordFormats.forOutput(c, corpora.Text)
	if err := cmp.Or(err, checkCount(c, "top", 1)); err != nil {
		return err
	}
	e, err := engine.Load(c.String("project"))
	if err != nil {
		return err
	}
	if c.Bool("import") {
		return importSheet(c, project.Of(e))
	}
	from, to, err := classifyLanguages(c, project.Of(e), slices.Contains(tables, format))
	if err != nil {
		return err
	}
	units, err := readTexts(c, c.Args().First(), cmdline.LanguageAsTyped(textLanguage(c), from))
	if err != nil {
		return err
	}
	report, err := newwords.Find(e, from, to, sourcesOf(units))
	if err != nil {
		return err
	}
	words := report.Words[:min(len(report.Words), cmp.Or(c.Int("top"), len(report.Words)))]
	err = writeResult(c, format, c.Args().Slice(), func(w io.Writer) error { return writeWords(w, format, words, from, to) })
	if err != nil {
		return err
	}
	noteReport(c, report)
	if c.Bool("dry-run") || len(words) == 0 {
		return nil
	}
	return queueWords(c, from, to, words)
}

// classifiedWord is a line of classify --format jsonl.
type classifiedWord struct {
	classify.Word
	ID string `json:"id,omitempty"` // of its candidate
}

func writeWords(w io.Writer, format corpora.Format, words []classify.Word, from, to string) error {
	switch {
	case slices.Contains(tables, format):
		return corpora.WriteTable(w, format, newwords.Sheet(words, from, to))
	case format == corpora.Text:
		return cmdline.PrintWords(w, words, to)
	}
	lines := make([]classifiedWord, len(words))
	for i, word := range words {
		lines[i].Word = word
		if word.Candidate != nil {
			lines[i].ID = word.Candidate.ID
		}
	}
	return writeJSONLines(w, lines)
}

// classifyLanguages returns the text's language and that of the translations. A project of one
// language has none of those, which is an error only if they are needed.
func classifyLanguages(c *cli.Context, p *project.Project, translated bool) (from, to string, err error) {
	from = textLanguage(c)
	own, err := p.Languages()
	if err == nil && len(own) == 1 && !translated && !c.IsSet("to") && (from == "" || cmdline.SameLanguage(from)(own[0])) {
		return own[0], "", nil
	}
	return p.Direction(from, c.String("to"))
}

func noteReport(c *cli.Context, r classify.Report) {
	if len(r.Words) == 0 {
		notef(c, "The lexicon has every word of the text.")
		return
	}
	notef(c, "The lexicon lacks %s of the text.", text.Count(len(r.Words), "word"))
	if r.Known > 0 {
		whose := "your own"
		if r.Induced {
			whose = "induced"
		}
		notef(c, "The classes are %s. Of %s that have one, %.0f%% get it back when they are left out.", whose, text.Count(r.Known, "word"), 100*r.Right)
	}
}

func queueWords(c *cli.Context, from, to string, words []classify.Word) error {
	var stored int
	err := project.Update(c.Context, c.String("project"), func(tx *project.Tx) (err error) {
		stored, err = newwords.Store(tx, from, to, words)
		return err
	})
	if err != nil && c.Err() == nil {
		return fmt.Errorf("%w\nThe words are listed, but not queued for review; --dry-run only lists them", err)
	}
	if stored > 0 && err == nil {
		notef(c, "Waiting for review: %s. Next: 'alewright review', or 'alewright approve ID...'.", text.Count(stored, "suggestion"))
	}
	return err
}

func importSheet(c *cli.Context, p *project.Project) error {
	file, err := openText(c, c.Args().First())
	if err != nil {
		return err
	}
	from, to := textLanguage(c), c.String("to")
	if headed, err := file.Languages(); err == nil && len(headed) == 2 {
		from, to = cmp.Or(from, headed[0]), cmp.Or(to, headed[1])
	}
	if from, to, err = p.Direction(from, to); err != nil {
		return err
	}
	rows, err := cmdline.Collect(c.Context, file.Concepts(from, to))
	if err != nil {
		return err
	}
	var outcome queue.Outcome
	err = project.Update(c.Context, c.String("project"), func(tx *project.Tx) (err error) {
		outcome, err = newwords.Import(tx, from, to, rows, invocation(c))
		return err
	})
	if err != nil {
		return err
	}
	if outcome.Op == 0 {
		notef(c, "%s has no new answer. In the column %s, write a translation, or %s to take the guess.", file.Name(), to, newwords.Accept)
	}
	_, err = fmt.Fprintf(c.App.Writer, "Approved %d of %s.\n", outcome.Count(project.Approve), text.Count(len(rows), "word"))
	return err
}
