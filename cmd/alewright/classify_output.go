package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/alewright/alewright/classify"
	"github.com/alewright/alewright/cmd/internal/newwords"
	"github.com/alewright/alewright/corpora"
)

// classifiedWord is a line of classify --format jsonl.
type classifiedWord struct {
	classify.Word
	ID string `json:"id,omitempty"` // of its candidate
}

func writeWords(w io.Writer, format corpora.Format, words []classify.Word, from, to string) error {
	if isSheet(format) {
		return corpora.WriteTable(w, format, newwords.Sheet(words, from, to))
	}
	out := bufio.NewWriter(w)
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	for _, word := range words {
		line := classifiedWord{Word: word}
		if word.Candidate != nil {
			line.ID = word.Candidate.ID
		}
		if format == corpora.Text {
			out.WriteString(paint(w, bold, word.Text))
			printWord(out, line, to)
		} else if err := encoder.Encode(line); err != nil {
			return err
		}
	}
	return out.Flush()
}

// printWord prints what follows a word.
func printWord(out io.Writer, w classifiedWord, to string) {
	row := func(label, text string) {
		if text != "" {
			fmt.Fprintf(out, "  %-9s %s\n", label, text)
		}
	}
	fmt.Fprintf(out, "  %s, seen %s", newwords.Describe(w.Word), count(w.Count, "time"))
	if len(w.Unlocks) > 0 {
		fmt.Fprintf(out, ", unlocks %s", count(len(w.Unlocks), "sentence"))
	}
	fmt.Fprintln(out)
	row(to, w.Translation)
	row("pos", w.POS)
	var classes []string
	for _, s := range w.Suggestions {
		classes = append(classes, fmt.Sprintf("%s %.0f%%", s.Class, 100*s.Confidence))
	}
	if w.Class != "" {
		row("class", strings.Join(classes, ", or "))
		row("because", strings.Join(w.Suggestions[0].Reasons, "; "))
	} else if len(classes) > 0 {
		row("class", "not known; perhaps "+oneOf(classes))
	}
	for _, p := range w.Paradigms {
		parts := slices.Clip(p.Inherent)
		for _, f := range p.Forms {
			parts = append(parts, fmt.Sprintf("%s {%s}", f.Text, strings.Join(f.Features, " ")))
		}
		row("inflects", fmt.Sprintf("like %s: %s", p.Like, strings.Join(parts, ", ")))
	}
	row("as in", w.Examples[0])
	row("id", w.ID)
	fmt.Fprintln(out)
}
