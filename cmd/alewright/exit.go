package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"

	"github.com/alewright/alewright/cmd/internal/cmdline"
)

// The exit statuses.
const (
	exitDone        = 0
	exitFindings    = 1   // the command ran, and found something or failed a gate
	exitBadInput    = 2   // bad usage or input, and any other error
	exitInterrupted = 130 // what shells report after Ctrl-C
)

// findingsError ends a command that ran well, and found something or failed a gate.
type findingsError struct{ summary string }

func (e *findingsError) Error() string { return e.summary }

// findingsf returns an error that prints its summary, unless that is empty, and exits with status 1.
func findingsf(format string, a ...any) error {
	return &findingsError{summary: fmt.Sprintf(format, a...)}
}

// report prints what a command returned and gives the exit status. Only a usage error has
// a prefix, so that a message which starts with file:line:column is a link in editors.
func report(stderr io.Writer, command string, err error) int {
	if err == nil {
		return exitDone
	}
	message, status := err.Error(), exitBadInput
	if _, ok := errors.AsType[*findingsError](err); ok {
		status = exitFindings
	} else if _, ok := errors.AsType[cmdline.UsageError](err); ok {
		message = fmt.Sprintf("%s: %s\nRun '%[1]s --help' for usage.", command, message)
	} else if errors.Is(err, context.Canceled) {
		message, status = "interrupted; nothing was left half done", exitInterrupted
	} else if path, ok := errors.AsType[*fs.PathError](err); ok && message == path.Error() {
		message = fmt.Sprintf("%s: %v", path.Path, path.Err) // without the name of the system call
	}
	if message != "" {
		fmt.Fprintln(stderr, message)
	}
	return status
}
