package files

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/engine/finding"
)

// An answer is what the user says to a suggestion.
type answer string

const (
	yes  answer = "yes"
	no   answer = "no"
	all  answer = "all" // this one, and every later repair of a prohibited wording
	quit answer = "quit"
)

// Ask asks about each suggestion of the findings, and returns the content with those that the user accepts.
func (t *CheckedText) Ask(findings []finding.Finding, in io.Reader, out io.Writer) (string, error) {
	answers := bufio.NewScanner(in)
	var accepted []finding.Finding
	var last answer
	for _, f := range findings {
		overlaps := len(accepted) > 0 && f.Span.Start < accepted[len(accepted)-1].Span.End
		if f.Suggestion == "" || overlaps || last == all && f.Kind != engine.Prohibited {
			continue
		}
		if last != all {
			last = t.askAbout(f, answers, out)
		}
		if last == quit {
			break
		}
		if last != no {
			accepted = append(accepted, f)
		}
	}
	return finding.Apply(t.Content, accepted), answers.Err()
}

// askAbout shows a finding in its line, and asks until it has an answer. The end of the input quits.
func (t *CheckedText) askAbout(f finding.Finding, answers *bufio.Scanner, out io.Writer) answer {
	before, old := t.Content[:f.Span.Start], t.Content[f.Span.Start:f.Span.End]
	before = before[strings.LastIndexByte(before, '\n')+1:]
	after, _, _ := strings.Cut(t.Content[f.Span.End:], "\n")
	fmt.Fprintf(out, "%s:%d:%d: %s\n    %s%s%s\n", f.File, f.Line, f.Column, f.Message, before, cmdline.Paint(out, cmdline.Bold, old), strings.TrimSuffix(after, "\r"))
	for {
		fmt.Fprintf(out, "Replace “%s” with “%s”? [y]es, [n]o, [a]ll repairs, [q]uit: ", old, f.Suggestion)
		if !answers.Scan() {
			fmt.Fprintln(out)
			return quit
		}
		typed := strings.ToLower(strings.TrimSpace(answers.Text()))
		for _, a := range []answer{yes, no, all, quit} {
			if typed != "" && strings.HasPrefix(string(a), typed) {
				return a
			}
		}
	}
}
