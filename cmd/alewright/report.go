package main

import (
	"io"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/reports"
)

var reportFormats = formats{corpora.Text, jsonFormat, corpora.HTML}

// reportFlags returns the flags that coverage and evaluate share.
func reportFlags() []cli.Flag {
	return append([]cli.Flag{
		outputFlag(),
		reportFormats.flag("the report", "as -o is named, or else text"),
		&cli.StringFlag{Name: "html", Usage: "also write the report as a page, to `FILE`"},
		draftFlag(),
		memoryFlag(),
	}, corpusFlags()...)
}

// checkOutputs refuses, before any work is done, flags that name an input or one another's file.
func checkOutputs(c *cli.Context, inputs []string, flags ...string) error {
	taken := map[string]string{}
	for _, flag := range flags {
		path := c.String(flag)
		if path == stdinName && flag != "output" {
			return cmdline.UsageErrorf("--%s needs the name of a file", flag)
		}
		if path == "" || path == stdinName {
			continue
		}
		if other, ok := taken[filepath.Clean(path)]; ok {
			return cmdline.UsageErrorf("--%s and --%s both name %s", other, flag, path)
		}
		taken[filepath.Clean(path)] = flag
		for _, input := range inputs {
			if cmdline.SameFile(input, path) {
				return cmdline.UsageErrorf("--%s %s is the input %s; name another file", flag, path, input)
			}
		}
	}
	return nil
}

type writableReport interface {
	Write(io.Writer, reports.Format) error
}

// writeReport writes a report where -o and --html say. If the whole of it goes to a file, the summary is still printed.
func writeReport(c *cli.Context, r writableReport, format corpora.Format) error {
	err := writeResult(c, "", nil, func(w io.Writer) error { return r.Write(w, reports.Format(format)) })
	if path := c.String("output"); err == nil && path != "" && path != stdinName && format != corpora.Text {
		err = r.Write(c.App.Writer, reports.Summary)
	}
	if err != nil {
		return err
	}
	return writePage(c, r)
}

func writePage(c *cli.Context, r writableReport) error {
	if c.String("html") == "" {
		return nil
	}
	return cmdline.WriteFile(c.String("html"), func(w io.Writer) error { return r.Write(w, reports.HTML) })
}

// percentage reads a flag that is 80, 80% or 0.8. A number up to 1 is a share only if it has a decimal point.
func percentage(c *cli.Context, flag string) (float64, error) {
	text, marked := strings.CutSuffix(c.String(flag), "%")
	p, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	if err == nil && !marked && p <= 1 && strings.Contains(text, ".") {
		p, err = strconv.ParseFloat(strings.TrimSpace(text)+"e2", 64) // which, unlike multiplying, makes 0.07 exactly 7
	}
	if err != nil || !(p >= 0 && p <= 100) {
		return 0, cmdline.UsageErrorf("--%s is %q, and must be a percentage from 0 to 100, such as 80, 80%% or 0.8", flag, c.String(flag))
	}
	return p, nil
}

// loadDirection loads the project, and returns the languages that the flags mean.
func loadDirection(c *cli.Context) (e *engine.Engine, from, to string, err error) {
	if e, err = engine.Load(c.String("project")); err != nil {
		return nil, "", "", err
	}
	from, to, err = project.Of(e).Direction(c.String("from"), c.String("to"))
	return e, from, to, err
}

// reportName returns what a report calls a file. A page is passed on, so it does not show the folder.
func reportName(path string) string {
	if path == stdinName {
		return "standard input"
	}
	return filepath.Base(path)
}
