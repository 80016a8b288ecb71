package review

import (
	"context"
	"fmt"
	"slices"

	"github.com/alewright/alewright/cmd/internal/review/concordance"
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
)

// Record is where an approved rule stands, how it came there and how it is used.
type Record struct {
	Place    string             `json:"place"`
	History  []project.Decision `json:"history"`  // latest first
	Matching int                `json:"matching"` // of the latest distinct past sentences, those that have its words
	Used     int                `json:"used"`     // those of them that are translated with it
	Uses     []concordance.Line `json:"uses"`
}

// maxSurveyed is how many past sentences are translated to count a rule's uses.
const maxSurveyed = 200

// Record describes the approved rule with an ID.
func (sess *Session) Record(ctx context.Context, id string) (r Record, err error) {
	err = sess.withGrammar(ctx, func(v *view, grammar *testGrammar, bankPairs *bankPairs) error {
		c, approved, err := v.subject(id)
		if err != nil {
			return err
		}
		if !approved {
			return ErrGone
		}
		if c.Entry != nil {
			r.Place = fmt.Sprintf("%s:%d", c.Entry.Pos.File, c.Entry.Pos.Line)
		} else {
			r.Place = fmt.Sprintf("%s:%d", lexicon.RowsFile, c.Row.Line)
		}
		if r.History, err = v.history(c); err != nil {
			return err
		}
		rule := concordance.NewRule(c, v.from, v.to)
		matching := bankPairs.matching(maxSurveyed, rule)
		using, err := grammar.Using(ctx, c.ID, matching)
		r.Matching, r.Used, r.Uses = len(matching), len(using), []concordance.Line{}
		for _, p := range using[:min(len(using), maxShown)] {
			r.Uses = append(r.Uses, rule.Locate(p))
		}
		return err
	})
	return r, err
}

// history returns the decisions on a rule, latest first. An edit changes a rule's ID, so its earlier IDs are traced first.
func (v *view) history(c *candidate.Candidate) ([]project.Decision, error) {
	edits, err := v.Decisions(func(d project.Decision) bool { return d.Action == project.Edit })
	if err != nil {
		return nil, err
	}
	ids := []string{c.ID, v.bankID(c)}
	for _, edit := range slices.Backward(edits) {
		if slices.ContainsFunc(edit.Changes, func(change project.Change) bool { return slices.Contains(ids, writtenID(change)) }) {
			ids = append(ids, edit.ID)
		}
	}
	history, err := v.Decisions(func(d project.Decision) bool { return slices.Contains(ids, d.ID) })
	slices.Reverse(history)
	return history, err
}

// writtenID returns the ID of the entry or row that a change wrote, or "".
func writtenID(change project.Change) string {
	if change.File == lexicon.RowsFile {
		if sheet, err := lexicon.OpenRows([]byte(change.After)); err == nil && len(sheet.Items()) == 1 {
			return candidate.RowID(&sheet.Items()[0])
		}
	} else if e, err := ale.ParseEntry(change.After); err == nil {
		return candidate.EntryID(e)
	}
	return ""
}
