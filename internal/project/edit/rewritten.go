package edit

import (
	"fmt"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
)

// A Rewriting is a word whose approved translation a person has since changed in the lexicon.
type Rewriting struct{ Word, Was, Now lexicon.Word }

func (r *Rewriting) String() string {
	return fmt.Sprintf("%q as %q, which was changed to %q in %s", r.Word.Text, r.Was.Text, r.Now.Text, lexicon.RowsFile)
}

// Rewritings holds each rewriting under its word.
type Rewritings map[key][]Rewriting

// RewrittenWords compares the lexicon with what the log says was approved into it. A row counts as
// rewritten if it is gone, and a row that was never approved gives one of its words another translation.
func RewrittenWords(p *project.Project) (Rewritings, error) {
	tables, err := p.Tables()
	if err != nil {
		return nil, err
	}
	decided, err := p.Decided()
	if err != nil {
		return nil, err
	}
	held, own := map[string]bool{}, map[key][]lexicon.Row{}
	for _, r := range tables.Rows {
		approved := false
		for i, a := range r.Words {
			for _, b := range r.Words[i+1:] {
				id := candidate.RowID(&r, a.Lang, b.Lang)
				held[id], approved = true, approved || decided[id] == project.Approve
			}
		}
		// A row of three languages may have one pair approved and another rewritten.
		for _, w := range r.Words {
			if !approved || len(r.Words) > 2 {
				own[keyOf(w)] = append(own[keyOf(w)], r)
			}
		}
	}
	if len(own) == 0 {
		return nil, nil
	}
	gone, err := p.Decisions(func(d project.Decision) bool {
		return d.Action == project.Approve && !held[d.ID] && (decided[d.ID] == project.Approve || decided[d.ID] == project.Edit)
	})
	found := Rewritings{}
	for _, d := range gone {
		for _, change := range d.Changes {
			if change.File != lexicon.RowsFile {
				continue
			}
			if sheet, err := lexicon.OpenRows([]byte(change.After)); err == nil && len(sheet.Items()) == 1 {
				found.add(sheet.Items()[0], own)
			}
		}
	}
	return found, err
}

// add notes how the rows that share a word with an old one differ from it.
func (all Rewritings) add(old lexicon.Row, rows map[key][]lexicon.Row) {
	for _, word := range old.Words {
		for _, r := range rows[keyOf(word)] {
			for _, was := range old.Words {
				kept := func(other lexicon.Row) bool { return rowTexts(other)(was.Lang) == token.Fold(was.Text) }
				if now, ok := r.Word(was.Lang); ok && !slices.ContainsFunc(rows[keyOf(word)], kept) {
					all[keyOf(word)] = append(all[keyOf(word)], Rewriting{word, was, now})
				}
			}
		}
	}
}

// Undoing returns a rewriting whose old translation a candidate has, or nil.
func (all Rewritings) Undoing(c *candidate.Candidate) *Rewriting {
	if len(all) == 0 || c.Kind == candidate.Correction {
		return nil
	}
	text := candidateTexts(c)
	for _, phrase := range phrases(text(c.From)) {
		for _, r := range all[key{c.From, phrase}] {
			written := text(r.Was.Lang)
			old, now := token.Fold(r.Was.Text), token.Fold(r.Now.Text)
			// The new word may hold the old one, or the old one the new.
			if slices.Contains(phrases(written), old) && (!strings.Contains(written, now) || strings.Contains(old, now)) {
				return &r
			}
		}
	}
	return nil
}

func candidateTexts(c *candidate.Candidate) texts {
	if c.Row != nil {
		return rowTexts(*c.Row)
	}
	return entryTexts(c.Entry)
}
