package main

import (
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/internal/project"
)

// stdinName is the file name that stands for standard input.
const stdinName = "-"

// stdin returns standard input. Reading it fails once Ctrl-C is pressed.
func stdin(c *cli.Context) io.ReadCloser {
	return cmdline.InterruptibleReader(c.Context, io.NopCloser(c.App.Reader))
}

// readInput returns the whole of a file named on the command line.
func readInput(c *cli.Context, name string) ([]byte, error) {
	if name == stdinName {
		return io.ReadAll(stdin(c))
	}
	if info, err := os.Stat(name); err == nil && info.IsDir() {
		return nil, fmt.Errorf("%s: is a folder; name the files in it", name)
	}
	file, err := os.Open(name)
	if err != nil {
		return nil, err
	}
	return io.ReadAll(cmdline.InterruptibleReader(c.Context, file))
}

// optionalProject opens the project. It returns nil if the current folder holds none, and --project names no other.
func optionalProject(c *cli.Context) (*project.Project, error) {
	p, err := project.Open(c.String("project"))
	if errors.Is(err, project.ErrNotProject) && !c.IsSet("project") {
		return nil, nil
	}
	return p, err
}
