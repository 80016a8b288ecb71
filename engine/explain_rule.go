package engine

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project/bank"
	"github.com/alewright/alewright/internal/translate"
	"github.com/alewright/alewright/internal/translate/chart"
)

// maxPast is how many of the sentences behind a rule are shown.
const maxPast = 3

var errStale = errors.New("the project's candidates have changed since it was loaded; load it again")

// sources is what a translator's model was compiled from.
type sources struct {
	*translate.Material
	bank     *bank.Bank
	patterns *chart.Patterns
}

func (t *Translator) readSources() (*sources, error) {
	material, err := translate.Gather(t.engine.project(), t.options.model())
	if err != nil {
		return nil, err
	}
	return &sources{Material: material, bank: t.engine.project().Bank(), patterns: t.model.Patterns(material)}, nil
}

// entry returns the entry that an origin stands for, or an empty one.
func (x *explainer) entry(o chart.Origin) *ale.Entry {
	if o.Kind != chart.FromEntry || int(o.Index) >= len(x.Entries) {
		return &ale.Entry{}
	}
	return x.Entries[o.Index]
}

// rule describes an entry or a row.
func (x *explainer) rule(o chart.Origin) *Rule {
	var r *Rule
	switch n := int(o.Index); {
	case o.Kind == chart.FromEntry && n < len(x.Entries):
		r = x.entryRule(x.Entries[n])
	case o.Kind == chart.FromRow && n < len(x.Tables.Rows):
		r = x.rowRule(&x.Tables.Rows[n])
	default:
		x.failed(errStale)
		return &Rule{}
	}
	c := x.Candidates[o]
	if x.Pending[o] {
		r.ID, r.Pending, r.File, r.Line = c.ID, true, "", 0
	}
	if c == nil {
		stored, err := x.bank.Candidate(r.ID)
		if errors.Is(err, bank.ErrNoCandidate) || x.failed(err) {
			return r
		}
		c = &stored
	}
	r.Support, r.Examples = cmp.Or(c.Support, r.Support), x.past(c.Examples[:min(len(c.Examples), maxPast)]...)
	return r
}

func (s *sources) entryRule(e *ale.Entry) *Rule {
	from, to := s.From.Code, s.To.Code
	r := &Rule{ID: candidate.EntryID(e, from, to), Name: e.Name, Notation: e.String(), File: e.Pos.File, Line: e.Pos.Line}
	if source, target := e.Pattern(from), e.Pattern(to); source != nil && target != nil {
		r.Source, r.Target = candidate.Plain(e, source.Constituents, s.From).String(), candidate.Plain(e, target.Constituents, s.To).String()
	}
	if w, ok := e.Weight(from, to); ok {
		r.Weight, r.Support = w.Value, max(1, w.Seen)
	}
	return r
}

func (s *sources) rowRule(row *lexicon.Row) *Rule {
	from, to := s.From.Code, s.To.Code
	source, _ := row.Word(from)
	target, _ := row.Word(to)
	r := &Rule{
		ID: candidate.RowID(row, from, to), File: lexicon.RowsFile, Line: row.Line,
		Notation: source.String() + " → " + target.String(), Source: source.Text, Target: target.Text,
	}
	if categories := slices.DeleteFunc([]string{row.POS, row.Class}, func(name string) bool { return name == "" }); len(categories) > 0 {
		r.Notation += " (" + strings.Join(categories, ", ") + ")"
	}
	if w, ok := row.Weight(from, to); ok {
		r.Weight, r.Support = w.Value, max(1, w.Seen)
	}
	return r
}

// past returns the sentences of the bank with some IDs.
func (x *explainer) past(ids ...int64) (found []Past) {
	if len(ids) == 0 {
		return nil
	}
	pairs, err := x.bank.PairsByID(x.From.Code, ids)
	if x.failed(err) {
		return nil
	}
	for _, p := range pairs {
		found = append(found, Past{Source: p.Source, Target: p.Target, File: p.File, Line: p.Line})
	}
	return found
}
