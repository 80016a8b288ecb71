package main

import (
	"time"

	"github.com/schollz/progressbar/v3"
	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
)

// redrawEvery trades a smooth bar against time spent writing to the terminal.
const redrawEvery = 80 * time.Millisecond

// progress is a bar on standard error that disappears when it is done. It is drawn on a
// terminal only, and not with --quiet. Its methods are safe for concurrent use.
type progress struct{ bar *progressbar.ProgressBar }

// newProgress starts a bar of total steps, or a spinner if total is not positive.
func newProgress(c *cli.Context, label string, total int) progress {
	if c.Bool("quiet") || !cmdline.IsTerminal(c.App.ErrWriter) {
		return progress{}
	}
	if total <= 0 {
		total = -1
	}
	return progress{progressbar.NewOptions(total,
		progressbar.OptionSetWriter(c.App.ErrWriter),
		progressbar.OptionSetDescription(label),
		progressbar.OptionThrottle(redrawEvery),
		progressbar.OptionSetRenderBlankState(true),
		progressbar.OptionClearOnFinish(),
	)}
}

// add records n more steps.
func (p progress) add(n int) {
	if p.bar != nil {
		_ = p.bar.Add(n) // a bar that cannot be drawn must not stop the work
	}
}

// done clears the bar.
func (p progress) done() {
	if p.bar != nil {
		_ = p.bar.Finish()
	}
}

// stage names the step that begins, of a total, and counts the one before it as done.
func (p progress) stage(label string, total int) {
	if p.bar != nil {
		p.bar.ChangeMax(total)
		p.bar.Describe(label)
		p.add(1)
	}
}
