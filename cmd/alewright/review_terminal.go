package main

import (
	"fmt"
	"os"

	"github.com/urfave/cli/v2"
	"golang.org/x/term"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/cmd/internal/review/terminal"
	"github.com/alewright/alewright/internal/project"
)

func reviewInTerminal(c *cli.Context) error {
	p, err := project.Open(c.String("project"))
	if err != nil {
		return err
	}
	r := terminal.Review{Out: c.App.Writer, Colour: cmdline.TakesColour(c.App.Writer)}
	if r.Filter, err = queueFilter(c, p); err != nil {
		return err
	}
	if r.Session, err = openSession(c, "review --terminal"); err != nil {
		return err
	}
	tally, err := runOnKeys(c, r)
	fmt.Fprintf(c.App.Writer, "Approved %d, rejected %d and skipped %d.\n", tally.Approved, tally.Rejected, tally.Skipped)
	return err
}

// runOnKeys runs a review on standard input. From a terminal, each key counts without Enter.
func runOnKeys(c *cli.Context, r terminal.Review) (terminal.Tally, error) {
	if file, ok := c.App.Reader.(*os.File); ok && term.IsTerminal(int(file.Fd())) {
		cooked, err := term.MakeRaw(int(file.Fd()))
		if err != nil {
			return terminal.Tally{}, err
		}
		defer term.Restore(int(file.Fd()), cooked) //nolint:errcheck // it fails only if the terminal has gone
		r.Raw = true
		r.Width, _, _ = term.GetSize(int(file.Fd())) // 0 if it is unknown
	}
	r.In = stdin(c)
	return r.Run(c.Context)
}
