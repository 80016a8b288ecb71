package main

import (
	"bytes"
	"cmp"
	"embed"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/cmd/internal/files"
	"github.com/alewright/alewright/corpora/sample"
	"github.com/alewright/alewright/engine/token"
)

func init() { register(demoCommand) }

// tutorialFiles are the small model-written inputs that the tutorials use.
//
//go:embed demo
var tutorialFiles embed.FS

const (
	demoFolder = "alewright-demo"
	// The items of the new catalogue from demoFirst on, and before demoEnd, are shown translated.
	demoFirst, demoEnd = 3, 6
	// demoWord is a colour that the sample lacks, and demoWordText has it in two forms.
	demoWord, demoWordText = "vinröd", "Färg: vinröd. Finns i vinrött och grått.\n"
)

func demoCommand() *cli.Command {
	return &cli.Command{
		Name: "demo", Category: learning, ArgsUsage: "[DIR]",
		Usage: "do the whole job on a small sample catalogue",
		Description: describe("Makes a project in DIR ("+demoFolder+" by default), learns a model-written clothing catalogue in\n"+
			"Swedish, Finnish and English, approves what it learned, translates new items and adds a word.",
			"alewright demo"),
		Action: runDemo,
	}
}

// demoStep is a command of the demo. If its last argument names a file of the demo, the folder is put before it.
type demoStep struct {
	title string
	args  []string
}

func runDemo(c *cli.Context) error {
	if c.NArg() > 1 {
		return cmdline.UsageErrorf("name at most one folder")
	}
	dir := cmp.Or(c.Args().First(), demoFolder)
	if c.NArg() == 0 && c.IsSet("project") {
		dir = c.String("project")
	}
	items := sample.New().Column("sv")[demoFirst:demoEnd]
	contents := map[string]string{
		"past.tsv": string(sample.Past()), "new.tsv": string(sample.New()), "new.txt": strings.Join(items, "\n") + "\n",
		"colour.txt": demoWordText,
	}
	tutorial, err := tutorialFiles.ReadDir("demo")
	for _, f := range tutorial {
		data, readErr := tutorialFiles.ReadFile("demo/" + f.Name())
		contents[f.Name()], err = string(data), cmp.Or(err, readErr)
	}
	if err != nil {
		return err
	}
	if err := files.WriteDemo(dir, contents); err != nil {
		return err
	}
	fmt.Fprintln(c.App.Writer, "The sample is a model-written clothing catalogue. It is far more regular than real text, so it says nothing about quality.")
	sentence := token.For("sv").Sentences(items[0])[0]
	for n, step := range []demoStep{
		{"Learn from past translations", []string{"learn", "--from", "sv", "--to", "fi,en", "past.tsv"}},
		{"See what is proposed: each slot takes one class of words", []string{"review", "--list", "--to", "en", "--kind", "template", "--top", "2", "--examples", "1"}},
		{"Approve it; a translator would read it first", []string{"approve", "--min-confidence", "0.1"}},
		{"Translate new items into Finnish:\n\n" + contents["new.txt"], []string{"translate", "--to", "fi", "new.txt"}},
		{"And into English", []string{"translate", "--to", "en", "new.txt"}},
		{"Ask why", []string{"explain", "--to", "en", items[0][sentence.Start:sentence.End]}},
		{"Add a colour, and name words that inflect like it", []string{
			"lexicon", "add", "sv=" + demoWord, "fi=viininpunainen", "en=burgundy", "--like", "röd", "--like", "punainen",
		}},
		{"It now works wherever colours do, in forms that nobody typed:\n\n" + demoWordText, []string{"translate", "--to", "fi", "colour.txt"}},
	} {
		name := 1 // the words of the command's name
		if step.args[0] == "lexicon" {
			name = 2
		}
		args := slices.Insert(step.args, name, "--project", dir)
		if last := len(args) - 1; contents[args[last]] != "" {
			args[last] = filepath.Join(dir, args[last])
		}
		fmt.Fprintf(c.App.Writer, "\n%s\n%s\n", cmdline.Paint(c.App.Writer, cmdline.Bold, fmt.Sprintf("%d. %s", n+1, step.title)), cmdline.Paint(c.App.Writer, cmdline.Faint, "$ "+commandLine(args...)))
		if step.args[0] == "lexicon" && files.DemoHasWord(dir, demoWord) {
			fmt.Fprintln(c.App.Writer, "An earlier run has added it.")
			continue
		}
		var messages bytes.Buffer
		if run(c.Context, append(args, "--quiet"), c.App.Reader, c.App.Writer, &messages) != exitDone {
			return cmp.Or(c.Err(), errors.New(strings.TrimSpace(messages.String())))
		}
	}
	_, err = fmt.Fprintf(c.App.Writer, "\nThe grammar is plain text in %s. Next, see how much of the new catalogue it covers:\n  %s\n",
		dir, commandLine("coverage", "--project", dir, filepath.Join(dir, "new.tsv")))
	return err
}

// commandLine writes a command as a user would type it.
func commandLine(args ...string) string {
	words := []string{"alewright"}
	for _, arg := range args {
		if strings.ContainsAny(arg, " '()&;") {
			arg = `"` + arg + `"`
		}
		words = append(words, arg)
	}
	return strings.Join(words, " ")
}
