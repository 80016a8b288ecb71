package main

import (
	"bufio"
	"cmp"
	"errors"
	"io"
	"iter"
	"path/filepath"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/english"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/internal/lang"
	"github.com/alewright/alewright/internal/project"
)

func init() { register(convertCommand) }

func convertCommand() *cli.Command {
	return &cli.Command{
		Name:      "convert",
		Category:  utilities,
		Usage:     "write a corpus, a term base, the bank or the lexicon in another format",
		ArgsUsage: "FILE...",
		Description: describe("Writes one row or unit for each pair, and keeps fuzzy and rejected pairs with their status.\n"+
			"Two plain texts in a row are read as a text and its translation.",
			"alewright convert --from en --to fr --format csv memory.tmx",
			"alewright convert care.en care.fr -o care.xlsx",
			"alewright convert --bank -o bank.tmx",
			"alewright convert --lexicon -o terms.tbx"),
		Flags: append([]cli.Flag{
			outputFlag(),
			&cli.StringFlag{Name: "format", Usage: "write `FORMAT`: tsv, csv, xlsx, jsonl, tmx, xliff, po or tbx", DefaultText: "as the output is named, or else tsv"},
			&cli.BoolFlag{Name: "bank", Usage: "convert the project's past translations", DisableDefaultText: true},
			&cli.BoolFlag{Name: "lexicon", Usage: "convert the project's lexicon", DisableDefaultText: true},
		}, corpusFlags()...),
		Action: convert,
	}
}

// A convertible is what convert reads: a file, the bank or the lexicon.
type convertible interface {
	Name() string
	Languages() ([]string, error)
	Units(from string, to ...string) iter.Seq2[corpora.Unit, error]
	Concepts(languages ...string) iter.Seq2[corpora.Concept, error]
}

func convert(c *cli.Context) error {
	if err := checkFormat(c, "tsv", "csv", "xlsx", "jsonl", "tmx", "xliff", "po", "tbx"); err != nil {
		return err
	}
	inputs, usual, err := convertibles(c)
	if err != nil {
		return err
	}
	format := cmp.Or(outputFormat(c), usual)
	languages, err := convertLanguages(c, inputs[0], format)
	if err != nil {
		return err
	}
	var names []string
	for _, input := range inputs {
		names = append(names, input.Name())
	}
	return writeResult(c, format, append(names, c.Args().Slice()...), func(w io.Writer) error {
		buffer := bufio.NewWriterSize(w, 64<<10)
		write := writePairs
		if format == corpora.TBX {
			write = writeConcepts
		}
		if err := write(c, buffer, format, inputs, languages); err != nil {
			return err
		}
		return buffer.Flush()
	})
}

// convertibles opens what the command line names, and gives the format that it is usually written in.
func convertibles(c *cli.Context) ([]convertible, corpora.Format, error) {
	dir, names := c.String("project"), c.Args().Slice()
	bank, words := c.Bool("bank"), c.Bool("lexicon")
	if len(names) == 1 && !bank && !words {
		base := filepath.Base(names[0])
		if bank, words = base == project.BankFile, base == lexicon.RowsFile; bank || words {
			dir, names = filepath.Dir(names[0]), nil
		}
	}
	switch {
	case bank && words, (bank || words) == (len(names) > 0):
		return nil, "", usagef(c, "name files to convert, or --bank, or --lexicon")
	case bank:
		p, err := project.Open(dir)
		return []convertible{bankExport{p}}, corpora.TMX, err
	case words:
		p, err := project.Open(dir)
		return []convertible{lexiconExport{p}}, corpora.TBX, err
	}
	files, err := openCorpora(c, names)
	inputs := make([]convertible, len(files))
	for i, file := range files {
		inputs[i] = file
	}
	return inputs, corpora.TSV, err
}

// convertLanguages returns the source and then the targets. Those that no flag gives are the
// input's own, in the order of the project's if there is one. A bilingual format takes only two.
func convertLanguages(c *cli.Context, input convertible, format corpora.Format) ([]string, error) {
	from, to := c.String("from"), targetLanguages(c)
	if from != "" && len(to) > 0 {
		return append([]string{from}, to...), nil
	}
	found, err := input.Languages()
	if err != nil {
		return nil, err
	}
	if p, err := project.Open(c.String("project")); err == nil {
		own, _ := p.Languages() // a project that cannot be read gives no defaults
		found = preferLanguages(found, own)
	} else if c.IsSet("project") || !errors.Is(err, project.ErrNotProject) {
		return nil, err
	}
	rest := slices.Clone(found)
	for _, given := range append([]string{from}, to...) {
		if i := slices.IndexFunc(rest, sameLanguage(given)); i >= 0 {
			rest = slices.Delete(rest, i, i+1)
		}
	}
	if from == "" && len(rest) > 0 {
		from, rest = rest[0], rest[1:]
	}
	if len(to) == 0 {
		if to = rest; format == corpora.XLIFF || format == corpora.PO {
			to = rest[:min(len(rest), 1)]
		}
	}
	if from == "" || len(to) == 0 && format != corpora.TBX {
		return nil, usagef(c, "%s names %s; give both with --from and --to", input.Name(), cmp.Or(strings.Join(found, " and "), "no language"))
	}
	return append([]string{from}, to...), nil
}

// preferLanguages puts first those of found that the project has. The project's make up a missing pair.
func preferLanguages(found, own []string) []string {
	var first []string
	rest := slices.Clone(found)
	for _, language := range own {
		if i := slices.IndexFunc(rest, sameLanguage(language)); i >= 0 {
			first = append(first, rest[i])
			rest = slices.Delete(rest, i, i+1)
		} else if len(found) < 2 && len(first)+len(rest) < 2 {
			first = append(first, language)
		}
	}
	return append(first, rest...)
}

func sameLanguage(a string) func(string) bool {
	return func(b string) bool { return lang.Base(lang.Normal(a)) == lang.Base(lang.Normal(b)) }
}

func writePairs(c *cli.Context, w io.Writer, format corpora.Format, inputs []convertible, languages []string) error {
	out, err := corpora.NewWriter(w, format, languages[0], languages[1:]...)
	if err != nil {
		return err
	}
	for _, input := range inputs {
		pairs := 0
		for unit, err := range untilInterrupted(c, input.Units(languages[0], languages[1:]...)) {
			if err == nil {
				err = out.Write(unit)
			}
			if err != nil {
				return err
			}
			pairs++
		}
		notef(c, "%s: %s read", input.Name(), english.Count(pairs, "pair"))
	}
	return out.Close()
}

func writeConcepts(c *cli.Context, w io.Writer, _ corpora.Format, inputs []convertible, languages []string) error {
	unwanted := func(t corpora.Term) bool {
		return c.IsSet("to") && !slices.ContainsFunc(languages, sameLanguage(t.Lang))
	}
	return corpora.WriteTermBase(w, languages[0], func(yield func(corpora.Concept, error) bool) {
		for _, input := range inputs {
			concepts := 0
			for concept, err := range untilInterrupted(c, input.Concepts(languages...)) {
				if concept.Terms = slices.DeleteFunc(concept.Terms, unwanted); len(concept.Terms) == 0 && err == nil {
					continue
				}
				if concepts++; !yield(concept, err) {
					return
				}
			}
			notef(c, "%s: %s read", input.Name(), english.Count(concepts, "concept"))
		}
	})
}
