package main

import (
	"io"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/display"
	"github.com/alewright/alewright/cmd/internal/english"
	"github.com/alewright/alewright/cmd/internal/outfile"
	"github.com/alewright/alewright/corpora"
)

// outputFlag names the file for a command's result.
func outputFlag() cli.Flag {
	return &cli.StringFlag{Name: "output", Aliases: []string{"o"}, Usage: "write to `FILE`, gzipped if it ends in .gz", DefaultText: "standard output"}
}

// outputFormat returns the format that --format names, or else the one that the name of the output stands for.
func outputFormat(c *cli.Context) corpora.Format {
	if name := strings.ToLower(c.String("format")); name != "" {
		return corpora.Format(name)
	}
	return corpora.FormatOf(c.String("output"))
}

// checkFormat refuses a --format that is given and is none of those allowed.
func checkFormat(c *cli.Context, allowed ...string) error {
	if name := c.String("format"); name != "" && !slices.Contains(allowed, strings.ToLower(name)) {
		return usagef(c, "--format is %q, and must be %s", name, english.OneOf(allowed))
	}
	return nil
}

// writeResult sends what write writes to standard output, or to the file that outputFlag names.
// That file is replaced only if write succeeds, and must not be one of the inputs.
func writeResult(c *cli.Context, format corpora.Format, inputs []string, write func(io.Writer) error) error {
	path := c.String("output")
	if path == "" || path == stdinName {
		if format == corpora.XLSX && display.IsTerminal(c.App.Writer) {
			return usagef(c, "a workbook cannot be shown in a terminal; name a file with -o")
		}
		return write(c.App.Writer)
	}
	for _, input := range inputs {
		if outfile.Same(input, path) {
			return usagef(c, "the output %s is the input %s; name another file", path, input)
		}
	}
	return outfile.Write(path, write)
}

// targetLanguages returns the languages that --to lists.
func targetLanguages(c *cli.Context) []string {
	return strings.FieldsFunc(c.String("to"), func(r rune) bool { return r == ',' || r == ' ' })
}
