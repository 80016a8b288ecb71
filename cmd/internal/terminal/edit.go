package terminal

import (
	"context"
	"errors"
	"io"
	"strings"

	"golang.org/x/term"

	"github.com/alewright/alewright/cmd/internal/desk"
)

// edit asks for a new wording until it is sound and the translator approves it, or gives up.
func (s *sitting) edit(ctx context.Context, card *desk.Card) (saved bool, err error) {
	s.printf("%s\n", s.paint(faint, "Enter keeps a line, and Ctrl-C leaves the candidate as it is."))
	for edit := card.Edit; s.fill(&edit); {
		if _, err := s.Desk.Reword(edit); errors.Is(err, desk.ErrGone) {
			return false, err
		} else if err != nil {
			s.printf("%s\n", s.paint(red, safeLines(err.Error())))
			continue
		}
		preview, err := s.Desk.PreviewEdit(ctx, edit)
		if err != nil {
			return false, err
		}
		s.printPreview(preview)
		s.printf("a approves it so, e edits again, and any other key leaves it as it was.\n")
		switch key, err := s.key(); key {
		case 'e':
		case 'a':
			receipt, err := s.Desk.Save(ctx, edit)
			if err == nil {
				s.record(step{Receipt: receipt}, "Approved in the new wording.")
			}
			return true, err
		default:
			return false, err
		}
	}
	return false, nil
}

// fill asks for each part of an edit, and reports whether all were given.
func (s *sitting) fill(edit *desk.Edit) (ok bool) {
	if len(edit.Fields) == 0 {
		edit.Notation, ok = s.readLine("entry: ", strings.ReplaceAll(edit.Notation, "\n  ", " "))
		return ok
	}
	for i := range edit.Fields {
		f := &edit.Fields[i]
		if f.Text, ok = s.readLine(f.Lang+": ", f.Text); !ok {
			return false
		}
	}
	if isRow := edit.Notation == ""; isRow {
		edit.Class, ok = s.readLine("class: ", edit.Class)
	}
	return ok
}

// readLine lets a text be edited in place. From a pipe it reads a new one, and an empty line keeps the old.
func (s *sitting) readLine(prompt, text string) (line string, ok bool) {
	if !s.Raw {
		s.printf("%s%s\n", prompt, Safe(text))
		line, err := s.keys.ReadString('\n')
		if line = strings.TrimSpace(line); line == "" {
			line = text
		}
		return line, err == nil
	}
	// The editor has no way to start from a text, other than to have it typed.
	editor := term.NewTerminal(struct {
		io.Reader
		io.Writer
	}{io.MultiReader(strings.NewReader(Safe(text)), byteByByte{s.keys}), s.Out}, prompt)
	if s.Width > 0 {
		_ = editor.SetSize(s.Width, 1) // it fails only in redrawing a line, and has none yet
	}
	line, err := editor.ReadLine()
	if err != nil {
		s.printf("\n")
	}
	return line, err == nil
}

// byteByByte keeps the editor from reading ahead, beyond the end of its line.
type byteByByte struct{ io.Reader }

func (r byteByByte) Read(p []byte) (int, error) { return r.Reader.Read(p[:min(1, len(p))]) }
