package trace

import (
	"fmt"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/translate"
	"github.com/alewright/alewright/internal/translate/chart"
)

// Rule is an entry or a row as a translator is shown it.
type Rule struct {
	ID      string `json:"id"`
	Source  string `json:"source"`
	Target  string `json:"target"`
	File    string `json:"file,omitempty"`
	Line    int    `json:"line,omitempty"`
	Pending bool   `json:"pending,omitempty"` // it awaits review, and so is in no file
}

func (r Rule) String() string { return r.Source + " → " + r.Target }

// Place says where the rule stands. One of a trial grammar has no file.
func (r Rule) Place() string {
	switch {
	case r.Pending:
		return "pending"
	case r.File == "":
		return "trial grammar"
	}
	return fmt.Sprintf("%s:%d", r.File, r.Line)
}

// Describe returns the entry or row that a model was built from.
func Describe(m *translate.Material, o chart.Origin) Rule {
	var r Rule
	var wording func(*token.Language) string
	if o.Kind == chart.FromRow {
		row := &m.Tables.Rows[o.Index]
		r = Rule{ID: candidate.RowID(row, m.From.Code, m.To.Code), File: lexicon.RowsFile, Line: row.Line}
		wording = func(lang *token.Language) string {
			word, _ := row.Word(lang.Code)
			return word.Text
		}
	} else {
		e := m.Entries[o.Index]
		r = Rule{ID: candidate.EntryID(e, m.From.Code, m.To.Code), File: e.Pos.File, Line: e.Pos.Line}
		wording = func(lang *token.Language) string {
			if p := e.Pattern(lang.Code); p != nil {
				return candidate.Plain(e, p.Constituents, lang).String()
			}
			return ""
		}
	}
	if r.Source, r.Target = wording(m.From), wording(m.To); m.Pending[o] {
		r.ID, r.Pending, r.File, r.Line = m.Candidates[o].ID, true, "", 0
	}
	return r
}
