package trace

import (
	"fmt"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/candidate"
	"github.com/alewright/alewright/internal/chart"
	"github.com/alewright/alewright/internal/model"
)

// Rule is an entry or a row as a translator is shown it.
type Rule struct {
	ID     string `json:"id"`
	Source string `json:"source"`
	Target string `json:"target"`
	Place  string `json:"place,omitempty"` // its file and line, or "pending"
}

func (r Rule) String() string { return r.Source + " → " + r.Target }

// Describe returns the entry or row that a model was built from.
func Describe(m *model.Material, o chart.Origin) Rule {
	var r Rule
	var wording func(*token.Language) string
	if o.Kind == chart.FromRow {
		row := &m.Tables.Rows[o.Index]
		r = Rule{ID: candidate.RowID(row, m.From.Code, m.To.Code), Place: fmt.Sprintf("%s:%d", lexicon.RowsFile, row.Line)}
		wording = func(lang *token.Language) string {
			word, _ := row.Word(lang.Code)
			return word.Text
		}
	} else {
		e := m.Entries[o.Index]
		r = Rule{ID: candidate.EntryID(e, m.From.Code, m.To.Code), Place: fmt.Sprintf("%s:%d", e.Pos.File, e.Pos.Line)}
		wording = func(lang *token.Language) string {
			if p := e.Pattern(lang.Code); p != nil {
				return candidate.Plain(e, p.Constituents, lang).String()
			}
			return ""
		}
	}
	if r.Source, r.Target = wording(m.From), wording(m.To); m.Pending[o] {
		r.ID, r.Place = m.Candidates[o].ID, "pending"
	}
	return r
}
