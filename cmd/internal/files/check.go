package files

import (
	"bytes"
	"context"
	"io"
	"os"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/engine/finding"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text"
)

// This file joins the engine's checker to the files of package corpora. A file of any format goes in,
// and is read as one text. Out come its findings, at their places in the file, and for plain text the
// text with its repairs made.

// CheckedText is a file as the checker reads it.
type CheckedText struct {
	Name, Content string

	bom string // the byte order mark that it began with, if any
	// lines is nil for plain text. The texts of any other file are items with blank lines
	// between, and lines gives the file's line for each line of the content.
	lines []int
}

// Verbatim reads a regular file of UTF-8 as it stands, so that a repair changes no other byte.
// It returns nil for anything else, which is for Read to decode or to refuse.
func Verbatim(path string) *CheckedText {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return nil
	}
	data, err := os.ReadFile(path)
	if err != nil || !utf8.Valid(data) || bytes.ContainsRune(data, 0) {
		return nil
	}
	content := strings.TrimPrefix(string(data), text.BOM)
	return &CheckedText{Name: path, Content: content, bom: string(data[:len(data)-len(content)])}
}

// ReadForCheck reads a file's texts in one language.
func ReadForCheck(ctx context.Context, file *corpora.File, lang string) (*CheckedText, error) {
	format, err := file.Format()
	if err != nil {
		return nil, err
	}
	text := &CheckedText{Name: file.Name()}
	var content strings.Builder
	for unit, err := range cmdline.UntilDone(ctx, file.Sources(lang)) {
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
	text.Content = content.String()
	return text, nil
}

// Plain reports whether the file is plain text, which alone can be written back.
func (t *CheckedText) Plain() bool { return t.lines == nil }

// Write writes plain text back.
func (t *CheckedText) Write(w io.Writer) error {
	_, err := io.WriteString(w, t.bom+t.Content)
	return err
}

// Check returns the findings, at their places in the file.
func (t *CheckedText) Check(checker *engine.Checker) []finding.Finding {
	findings := checker.Check(t.Content)
	for i := range findings {
		f := &findings[i]
		f.File = t.Name
		if !t.Plain() {
			f.Line, f.Column, f.Span = t.lines[f.Line-1], 0, token.Span{}
		}
	}
	return findings
}

// maxNewWords is how many words are listed that a learned grammar lacks and that look like no
// slip. A new catalogue has hundreds, and they would bury the findings that an author can act on.
const maxNewWords = 10

// WithFewNewWords leaves out the unknown words that have no suggestion, but for the first few.
func WithFewNewWords(findings []finding.Finding) (kept []finding.Finding) {
	newWords := 0
	for _, f := range findings {
		if f.Kind == engine.UnknownWord && f.Suggestion == "" {
			if newWords++; newWords > maxNewWords {
				continue
			}
		}
		kept = append(kept, f)
	}
	return kept
}
