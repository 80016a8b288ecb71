package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/text"
)

func init() { register(fmtCommand) }

func fmtCommand() *cli.Command {
	return &cli.Command{
		Name:      "fmt",
		Category:  utilities,
		Usage:     "lay out grammar files in the standard way",
		ArgsUsage: "[FILE...]",
		Description: describe("Rewrites the project's grammar, or the named files, and lists those that changed. Comments\n"+
			"and order stay. If a file is broken, none is changed. With -, it prints standard input laid out.",
			"alewright fmt", "alewright fmt --check", "alewright fmt - < draft.ale"),
		Flags: []cli.Flag{
			boolFlag("check", "change nothing, and exit with status 1 if a file would change"),
		},
		Action: runFmt,
	}
}

// grammarStore is where fmt finds files and puts them back.
type grammarStore struct {
	read  func(name string) ([]byte, error)
	write func(name string, data []byte) error
}

func runFmt(c *cli.Context) error {
	var changed []string
	var err error
	switch dir := c.String("project"); {
	case c.Args().Present():
		changed, err = formatFiles(c, c.Args().Slice(), grammarStore{func(name string) ([]byte, error) { return readInput(c, name) }, replaceFile})
	case c.Bool("check"):
		var p *project.Project
		if p, err = project.Open(dir); err == nil {
			changed, err = formatFiles(c, p.GrammarFiles(), grammarStore{read: p.ReadFile})
		}
	default:
		err = project.Update(c.Context, dir, func(tx *project.Tx) (err error) {
			changed, err = formatFiles(c, tx.GrammarFiles(), grammarStore{tx.ReadFile, tx.WriteFile})
			return err
		})
	}
	if err != nil {
		return err
	}
	for _, name := range changed {
		fmt.Fprintln(c.App.Writer, name)
	}
	if c.Bool("check") && len(changed) > 0 {
		return findingsf("%s would change; run 'alewright fmt'", text.Count(len(changed), "file"))
	}
	return nil
}

// formatFiles returns the files whose layout is not the standard one, and rewrites them unless --check is given.
func formatFiles(c *cli.Context, names []string, store grammarStore) (changed []string, err error) {
	var faults []error
	printed := map[string][]byte{}
	for _, name := range names {
		data, err := store.read(name)
		if err != nil {
			return nil, err
		}
		file, err := ale.Parse(name, data)
		faults, printed[name] = append(faults, err), ale.Format(file)
		if first, _, _ := bytes.Cut(data, []byte("\n")); bytes.HasSuffix(first, []byte("\r")) {
			printed[name] = bytes.ReplaceAll(printed[name], []byte("\n"), []byte("\r\n"))
		}
		if !bytes.Equal(printed[name], data) && (name != stdinName || c.Bool("check")) {
			changed = append(changed, name)
		}
	}
	if err := errors.Join(faults...); err != nil || c.Bool("check") {
		return changed, err
	}
	for _, name := range changed {
		if err := store.write(name, printed[name]); err != nil {
			return nil, err
		}
	}
	_, err = c.App.Writer.Write(printed[stdinName])
	return changed, err
}

func replaceFile(name string, data []byte) error {
	return cmdline.WriteFile(name, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}
