package main

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/urfave/cli/v2"

	"github.com/alewright/alewright/cmd/internal/display"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/engine/finding"
	"github.com/alewright/alewright/engine/token"
)

// checkedText is a file as the checker reads it.
type checkedText struct {
	name, content string
	mark          string // the byte order mark that it began with, if any
	// lines is nil for plain text. The texts of any other file are items with blank lines
	// between, and lines gives the file's line for each line of the content.
	lines []int
}

func readChecked(c *cli.Context, name, lang string) (*checkedText, error) {
	file, err := openText(c, name)
	if err != nil {
		return nil, err
	}
	format, err := file.Format()
	if err != nil {
		return nil, err
	}
	text := &checkedText{name: file.Name()}
	if info, err := os.Stat(name); err == nil && info.Mode().IsRegular() && format == corpora.Text && !c.IsSet("encoding") {
		// UTF-8 is taken as it stands, so that a repair changes no other byte.
		if data, err := os.ReadFile(name); err == nil && utf8.Valid(data) && !bytes.ContainsRune(data, 0) {
			text.content = strings.TrimPrefix(string(data), "\ufeff")
			text.mark = string(data[:len(data)-len(text.content)])
			return text, nil
		}
	}
	var content strings.Builder
	for unit, err := range file.Sources(lang) {
		if err != nil {
			return nil, err
		}
		source := unit.Source + "\n"
		if format != corpora.Text {
			source, _ = unit.Plain()
			source += "\n\n"
			text.lines = append(text.lines, slices.Repeat([]int{unit.Line}, strings.Count(source, "\n"))...)
		}
		content.WriteString(source)
	}
	text.content = content.String()
	return text, nil
}

// place gives findings in the content their places in the file.
func (t *checkedText) place(findings []finding.Finding) []finding.Finding {
	for i := range findings {
		f := &findings[i]
		if f.File = t.name; t.lines != nil {
			f.Line, f.Column, f.Span = t.lines[f.Line-1], 0, token.Span{}
		}
	}
	return findings
}

// askRepairs returns the text with the suggestions that the user accepts.
func askRepairs(c *cli.Context, text *checkedText, findings []finding.Finding) (string, error) {
	w, answers := c.App.ErrWriter, bufio.NewScanner(interruptible(c.Context, io.NopCloser(c.App.Reader)))
	var accepted []finding.Finding
	answer := ""
	for _, f := range findings {
		if f.Suggestion == "" || len(accepted) > 0 && f.Span.Start < accepted[len(accepted)-1].Span.End {
			continue
		}
		if answer == "a" && f.Kind != engine.Prohibited || answer == "q" {
			continue
		}
		if answer != "a" {
			start := strings.LastIndexByte(text.content[:f.Span.Start], '\n') + 1
			rest, _, _ := strings.Cut(text.content[f.Span.End:], "\n")
			old := text.content[f.Span.Start:f.Span.End]
			fmt.Fprintf(w, "%s:%d:%d: %s\n    %s%s%s\n", f.File, f.Line, f.Column, f.Message, text.content[start:f.Span.Start], display.Paint(w, display.Bold, old), strings.TrimSuffix(rest, "\r"))
			answer = askToReplace(w, answers, fmt.Sprintf("Replace “%s” with “%s”? [y]es, [n]o, [a]ll repairs, [q]uit: ", old, f.Suggestion))
		}
		if answer == "y" || answer == "a" {
			accepted = append(accepted, f)
		}
	}
	return finding.Apply(text.content, accepted), answers.Err()
}

// askToReplace repeats a question until it is answered, and returns the answer's letter. The end of the input quits.
func askToReplace(w io.Writer, answers *bufio.Scanner, question string) string {
	for fmt.Fprint(w, question); answers.Scan(); fmt.Fprint(w, question) {
		typed := strings.ToLower(strings.TrimSpace(answers.Text()))
		for _, answer := range []string{"yes", "no", "all", "quit"} {
			if typed != "" && strings.HasPrefix(answer, typed) {
				return answer[:1]
			}
		}
	}
	fmt.Fprintln(w)
	return "q"
}
