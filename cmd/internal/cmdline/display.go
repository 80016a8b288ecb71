package cmdline

import (
	"fmt"
	"io"
	"os"
	"strings"
	"unicode"

	"golang.org/x/term"
)

// This file writes the results of commands for people to read. An explanation, review cards, new
// words, a concordance or the summary of a job goes in, and lines of text come out. They have colour
// if they are bound for a terminal. Their layout may change between releases: programs read JSON
// instead.

// Style is the parameter of an ANSI graphic rendition.
type Style string

// The styles of text.
const (
	Bold   Style = "1"
	Faint  Style = "2"
	Yellow Style = "33"
)

// Paint styles text that is bound for w, if w takes colour.
func Paint(w io.Writer, s Style, text string) string {
	if !TakesColour(w) {
		return text
	}
	return "\x1b[" + string(s) + "m" + text + "\x1b[0m"
}

// TakesColour reports whether w is a terminal and NO_COLOR is not set.
func TakesColour(w io.Writer) bool { return os.Getenv("NO_COLOR") == "" && IsTerminal(w) }

// IsTerminal reports whether w is a terminal that can move its cursor.
func IsTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	return ok && os.Getenv("TERM") != "dumb" && term.IsTerminal(int(file.Fd()))
}

// A page collects lines of text, and writes them at once.
type page struct {
	strings.Builder
	out io.Writer
}

func (p *page) linef(format string, a ...any) { fmt.Fprintf(p, format+"\n", a...) }

func (p *page) paint(s Style, text string) string { return Paint(p.out, s, text) }

// field writes an indented label and its value, unless that is empty.
func (p *page) field(label, value string) {
	if value != "" {
		p.linef("  %-9s %s", label, value)
	}
}

func (p *page) flush() error {
	_, err := io.WriteString(p.out, p.String())
	return err
}

// Safe makes a space of each control character, so that corpus text cannot steer a terminal.
func Safe(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}
