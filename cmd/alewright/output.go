package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/cmdline"
)

// notef tells the user, on standard error, what is going on or what to do next. --quiet silences it.
func notef(c *cli.Context, format string, a ...any) {
	if !c.Bool("quiet") {
		fmt.Fprintf(c.App.ErrWriter, format+"\n", a...)
	}
}

// warnf prints a warning on standard error, even with --quiet.
func warnf(c *cli.Context, format string, a ...any) {
	fmt.Fprintln(c.App.ErrWriter, cmdline.Paint(c.App.ErrWriter, cmdline.Yellow, "warning:"), fmt.Sprintf(format, a...))
}

// warner returns warnf in the form that packages take.
func warner(c *cli.Context) func(string) { return func(message string) { warnf(c, "%s", message) } }

// jsonEncoder writes a value a line, and leaves the angle brackets of markup readable.
func jsonEncoder(w io.Writer) *json.Encoder {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder
}

func writeJSONLines[T any](w io.Writer, values []T) error {
	out := bufio.NewWriter(w)
	encoder := jsonEncoder(out)
	for _, value := range values {
		if err := encoder.Encode(value); err != nil {
			return err
		}
	}
	return out.Flush()
}
