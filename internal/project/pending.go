package project

import (
	"cmp"
	"slices"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/generalise/candidate"
)

// Pending returns the review queue between two languages: the bank's candidates that are
// [Project.Undecided]. "" stands for any language.
func (p *Project) Pending(from, to string) ([]candidate.Candidate, error) {
	candidates, err := p.bank.Candidates(from, to)
	if err != nil {
		return nil, err
	}
	return p.Undecided(candidates)
}

// Undecided removes, in place, the candidates that have been decided and those that the grammar
// or the lexicon already holds, whatever other languages it holds them in, and the upgrades
// of rows that are gone. Candidates that have
// no ID are given it.
func (p *Project) Undecided(candidates []candidate.Candidate) ([]candidate.Candidate, error) {
	if len(candidates) == 0 {
		return candidates, nil
	}
	decided, logErr := p.Decided()
	tables, tablesErr := p.Tables()
	files, err := p.parsed.entries()
	if err := cmp.Or(err, tablesErr, logErr); err != nil {
		return nil, err
	}
	held := map[[2]string]map[string]bool{}
	for i := range candidates {
		if c := &candidates[i]; c.ID == "" {
			c.ID = c.Identify()
		}
	}
	return slices.DeleteFunc(candidates, func(c candidate.Candidate) bool {
		if decided[c.ID] != "" {
			return true
		}
		languages := [2]string{c.From, c.To}
		if c.Row != nil && len(c.Row.Words) == 1 {
			languages = [2]string{c.Row.Words[0].Lang}
		}
		if held[languages] == nil {
			held[languages] = heldIDs(files, tables.Rows, languages[:])
		}
		return held[languages][c.ID] || c.IsUpgrade() && !held[languages][c.Replaces]
	}), nil
}

// heldIDs returns the IDs of the entries and rows, both whole and in the given languages alone.
func heldIDs(files []*ale.File, rows []lexicon.Row, languages []string) map[string]bool {
	held := map[string]bool{}
	for _, file := range files {
		for _, e := range file.Entries {
			held[candidate.EntryID(e, languages...)] = true
			if len(e.Patterns) > len(languages) {
				held[candidate.EntryID(e)] = true
			}
		}
	}
	for i := range rows {
		held[candidate.RowID(&rows[i], languages...)] = true
		if len(rows[i].Words) > len(languages) {
			held[candidate.RowID(&rows[i])] = true
		}
	}
	return held
}
