package main

import (
	"context"
	"fmt"
	"io"
	"os"

	"github.com/urfave/cli/v2"
)

// stdinName is the file name that stands for standard input.
const stdinName = "-"

// openInput opens a file named on the command line. Reading it fails once Ctrl-C is pressed.
func openInput(c *cli.Context, name string) (io.ReadCloser, error) {
	if name == stdinName {
		return interruptible(c.Context, io.NopCloser(c.App.Reader)), nil
	}
	if info, err := os.Stat(name); err == nil && info.IsDir() {
		return nil, fmt.Errorf("%s: is a folder; name the files in it", name)
	}
	file, err := os.Open(name)
	if err != nil {
		return nil, err
	}
	return interruptible(c.Context, file), nil
}

// readInput returns the whole of a file named on the command line.
func readInput(c *cli.Context, name string) ([]byte, error) {
	r, err := openInput(c, name)
	if err != nil {
		return nil, err
	}
	defer r.Close()
	return io.ReadAll(r)
}

// interruptible reads source through a pipe, because a read from a terminal cannot be cancelled.
func interruptible(ctx context.Context, source io.ReadCloser) io.ReadCloser {
	r, w := io.Pipe()
	stop := context.AfterFunc(ctx, func() { w.CloseWithError(ctx.Err()) })
	go func() {
		defer stop()
		defer source.Close()
		_, err := io.Copy(w, source)
		w.CloseWithError(err)
	}()
	return r
}
