package terminal

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/alewright/alewright/cmd/internal/review"
)

// edit asks for a new wording until it is sound and the translator approves it, or gives up.
func (s *dialogue) edit(ctx context.Context, card *review.Card) (saved bool, err error) {
	s.printf("%s\n", s.paint(faint, "Enter keeps a line, and Ctrl-C leaves the candidate as it is."))
	edit := card.Edit
	edit.Fields = slices.Clone(edit.Fields) // the card keeps its wording if the edit is given up
	for s.fill(&edit) {
		if _, err := s.Session.Reword(edit); errors.Is(err, review.ErrGone) {
			return false, err
		} else if err != nil {
			s.printf("%s\n", s.paint(red, safeLines(err.Error())))
			continue
		}
		preview, err := s.Session.PreviewEdit(ctx, edit)
		if err != nil {
			return false, err
		}
		s.printPreview(preview)
		s.printf("a approves it so, e edits again, and any other key leaves it as it was.\n")
		switch key, err := s.key(); key {
		case 'e':
		case 'a':
			receipt, err := s.Session.Save(ctx, edit)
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
func (s *dialogue) fill(edit *review.Edit) (ok bool) {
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
