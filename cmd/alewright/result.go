package main

import (
	"io"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/corpora"
)

// outputFlag names the file for a command's result.
func outputFlag() cli.Flag {
	return &cli.StringFlag{Name: "output", Aliases: []string{"o"}, Usage: "write to `FILE`, gzipped if it ends in .gz", DefaultText: "standard output"}
}

// writeResult sends what write writes to standard output, or to the file that outputFlag names.
// That file is replaced only if write succeeds, and must not be one of the inputs.
func writeResult(c *cli.Context, format corpora.Format, inputs []string, write func(io.Writer) error) error {
	path := c.String("output")
	if path == "" || path == stdinName {
		if format == corpora.XLSX && cmdline.IsTerminal(c.App.Writer) {
			return cmdline.UsageErrorf("a workbook cannot be shown in a terminal; name a file with -o")
		}
		return write(c.App.Writer)
	}
	for _, input := range inputs {
		if cmdline.SameFile(input, path) {
			return cmdline.UsageErrorf("the output %s is the input %s; name another file", path, input)
		}
	}
	return cmdline.WriteFile(path, write)
}

// noteOriginal notes the input as it is now, if --in-place will replace it. It must be called before that is read.
func noteOriginal(c *cli.Context) cmdline.Original {
	if !c.Bool("in-place") {
		return cmdline.Original{}
	}
	return cmdline.NoteOriginal(c.Args().First())
}
