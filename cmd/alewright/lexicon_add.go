package main

import (
	"fmt"
	"strings"

	"github.com/urfave/cli/v2"
	"golang.org/x/text/unicode/norm"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/edit"
)

func lexiconAddCommand() *cli.Command {
	return &cli.Command{
		Name:      "add",
		Usage:     "add a word, with the forms of a word that inflects like it",
		ArgsUsage: "LANG=WORD...",
		Description: describe("Adds one row and prints it with its forms. Each --like names a word of the lexicon, which lends\n"+
			"its endings and gender in its language, and its part of speech and class.\n"+
			"It may be any listed form of that word; give the new word in the same form.",
			"alewright lexicon add en=green fr=vertes --like black --like noires",
			"alewright lexicon add en=jacket fr=veste --like skirt --like jupe",
			"alewright lexicon add en=silk 'fr=soie{fem}' --pos noun --class material"),
		Flags: []cli.Flag{
			&cli.StringSliceFlag{Name: "like", Usage: "inflect like `WORD`, or LANG=WORD; once for each language"},
			&cli.StringFlag{Name: "pos", Usage: "the part of speech, `NAME`", DefaultText: "that of --like"},
			&cli.StringFlag{Name: "class", Usage: "the class, `NAME`", DefaultText: "that of --like"},
		},
		Action: runLexiconAdd,
	}
}

func runLexiconAdd(c *cli.Context) error {
	row := lexicon.Row{POS: c.String("pos"), Class: c.String("class")}
	for _, arg := range c.Args().Slice() {
		w, err := wordArgument(arg)
		if err != nil {
			return err
		}
		if _, twice := row.Word(w.Lang); twice || w.Lang == "" {
			return cmdline.UsageErrorf("%q needs a language of its own before it, as in en=jacket fr=veste", arg)
		}
		row.Words = append(row.Words, w)
	}
	if len(row.Words) == 0 {
		return cmdline.UsageErrorf("give the word in each language, as in en=jacket fr=veste")
	}
	var likes []lexicon.Word
	for _, arg := range c.StringSlice("like") {
		w, err := wordArgument(arg)
		if err != nil {
			return err
		}
		likes = append(likes, w)
	}
	var forms []lexicon.Form
	err := project.Update(c.Context, c.String("project"), func(tx *project.Tx) (err error) {
		row, forms, err = edit.Add(tx, row, likes)
		return err
	})
	if err != nil {
		return err
	}
	cells := []string{row.POS, row.Class}
	for _, w := range row.Words {
		cells = append(cells, w.String())
	}
	fmt.Fprintln(c.App.Writer, strings.Join(cells, "\t"))
	for _, f := range forms {
		fmt.Fprintf(c.App.Writer, "%s\t%s\t%s\t%s\n", f.Lang, f.Lexeme, strings.Join(f.Features, " "), f.Text)
	}
	return nil
}

// wordArgument reads LANG=WORD, or a word alone.
func wordArgument(arg string) (lexicon.Word, error) {
	code, cell, found := strings.Cut(arg, "=")
	if !found {
		code, cell = "", arg
	}
	lang := lexicon.LanguageCode(code)
	if cell = norm.NFC.String(strings.Join(strings.Fields(cell), " ")); cell == "" || found && lang == "" {
		return lexicon.Word{}, cmdline.UsageErrorf("%q is not a language code, = and a word, as in fr=veste", arg)
	}
	return lexicon.ParseWord(lang, cell)
}
