package main

import (
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/urfave/cli/v2"
	"golang.org/x/term"
)

// notef tells the user, on standard error, what is going on or what to do next. --quiet silences it.
func notef(c *cli.Context, format string, a ...any) {
	if !c.Bool("quiet") {
		fmt.Fprintf(c.App.ErrWriter, format+"\n", a...)
	}
}

// warnf prints a warning on standard error, even with --quiet.
func warnf(c *cli.Context, format string, a ...any) {
	fmt.Fprintln(c.App.ErrWriter, paint(c.App.ErrWriter, yellow, "warning:"), fmt.Sprintf(format, a...))
}

// style is the parameter of an ANSI graphic rendition.
type style string

const (
	bold   style = "1"
	faint  style = "2"
	yellow style = "33"
)

// paint styles text that is bound for w, if that is a terminal and NO_COLOR is not set.
func paint(w io.Writer, s style, text string) string {
	if os.Getenv("NO_COLOR") != "" || !isTerminal(w) {
		return text
	}
	return "\x1b[" + string(s) + "m" + text + "\x1b[0m"
}

// isTerminal reports whether w is a terminal that can move its cursor.
func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && os.Getenv("TERM") != "dumb" && term.IsTerminal(int(file.Fd()))
}

// count writes a number with its noun, whose plural is regular: "1 entry", "2 entries".
func count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	if stem, ok := strings.CutSuffix(noun, "ry"); ok {
		noun = stem + "rie"
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// oneOf writes alternatives as "a, b or c".
func oneOf(words []string) string {
	last := len(words) - 1
	if last < 1 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:last], ", ") + " or " + words[last]
}
