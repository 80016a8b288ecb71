package learn

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/edit"
	"github.com/alewright/alewright/internal/project/queue"
)

// Learn learns a temporary project from the pairs, passes it to use, and deletes it. Unless it is
// for a draft, every candidate is approved that the real project has not turned down.
// progress is as in [Options], and may be nil.
func (b Bank) Learn(ctx context.Context, draft bool, progress func(stage string, total int), use func(*engine.Engine) error) error {
	dir, err := os.MkdirTemp("", "alewright-holdout-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	if err := project.CreateOrUpdate(ctx, dir, b.seed); err != nil {
		return err
	}
	part := Project{dir}
	if _, err := part.Learn(ctx, nil, Options{From: b.from, To: b.to, Progress: progress}); err != nil {
		return fmt.Errorf("learning from a part of the bank, without %s: %w", project.LearnedDir, err)
	}
	if err := project.Update(ctx, dir, b.rejectAsBefore); err != nil {
		return err
	}
	if !draft {
		if err := project.Update(ctx, dir, b.approveAll); err != nil {
			return err
		}
	}
	e, err := engine.Load(dir)
	if err != nil {
		return err
	}
	return use(e)
}

// seed gives a new project the pairs, and what people wrote in the real one.
func (b Bank) seed(tx *project.Tx) error {
	names := slices.DeleteFunc(slices.Clone(b.project.GrammarFiles()), func(name string) bool { return strings.HasPrefix(name, project.LearnedDir+"/") })
	for _, name := range append(names, lexicon.RowsFile, lexicon.FormsFile, lexicon.FeaturesFile, edit.HistoryFile) {
		data, err := b.project.ReadFile(name)
		if errors.Is(err, fs.ErrNotExist) {
			continue
		}
		if err == nil {
			data, err = b.handWritten(name, data)
		}
		if err != nil {
			return err
		}
		if err := tx.WriteFile(name, data); err != nil {
			return err
		}
	}
	if err := tx.SetSettings(b.project.Settings); err != nil {
		return err
	}
	pairs := slices.Clone(b.pairs)
	for i := range pairs {
		pairs[i].ID, pairs[i].Links = 0, nil
	}
	w, err := tx.WriteBank()
	if err != nil {
		return err
	}
	return w.AddPairs(pairs)
}

// handWritten returns a file without what was learned.
func (b Bank) handWritten(name string, data []byte) ([]byte, error) {
	switch name {
	case lexicon.RowsFile:
		return withoutLearnedRows(data)
	case lexicon.FormsFile:
		return b.withoutLearnedForms(data)
	}
	return data, nil
}

func learned(row lexicon.Row) bool { return len(row.Weights) > 0 }

func withoutLearnedRows(data []byte) ([]byte, error) {
	rows, err := lexicon.OpenRows(data)
	if err != nil {
		return nil, err
	}
	for _, row := range rows.Items() {
		if learned(row) {
			rows.Remove(row.Line)
		}
	}
	return rows.Bytes(), nil
}

// withoutLearnedForms removes the forms of the lexemes that only learned rows have.
func (b Bank) withoutLearnedForms(data []byte) ([]byte, error) {
	tables, err := b.project.Tables()
	if err != nil {
		return nil, err
	}
	type lexeme struct{ lang, text string }
	inLearned, inWritten := map[lexeme]bool{}, map[lexeme]bool{}
	for _, row := range tables.Rows {
		for _, w := range row.Words {
			if learned(row) {
				inLearned[lexeme{w.Lang, w.Text}] = true
			} else {
				inWritten[lexeme{w.Lang, w.Text}] = true
			}
		}
	}
	forms, err := lexicon.OpenForms(data)
	if err != nil {
		return nil, err
	}
	for _, form := range forms.Items() {
		if l := (lexeme{form.Lang, form.Lexeme}); inLearned[l] && !inWritten[l] {
			forms.Remove(form.Line)
		}
	}
	return forms.Bytes(), nil
}

// rejectAsBefore rejects what the real project has turned down, and what its term bases overrule.
func (b Bank) rejectAsBefore(tx *project.Tx) error {
	decided, err := b.project.Decided()
	if err != nil {
		return err
	}
	pending, err := tx.Pending(b.from, b.to)
	if err != nil {
		return err
	}
	allowed, err := edit.WithoutOverruled(b.project, b.from, slices.Clone(pending))
	if err != nil {
		return err
	}
	stays := map[string]bool{}
	for _, c := range allowed {
		stays[c.ID] = decided[c.ID] != project.Reject && decided[c.ID] != project.Retire
	}
	_, err = queue.Reject(tx, slices.DeleteFunc(slices.Clone(pending), func(c candidate.Candidate) bool { return stays[c.ID] }), "as in the project")
	return err
}

func (b Bank) approveAll(tx *project.Tx) error {
	pending, err := tx.Pending(b.from, b.to)
	if err == nil {
		_, err = queue.Approve(tx, pending, "approve --all")
	}
	return err
}
