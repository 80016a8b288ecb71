package curate

import (
	"slices"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/internal/candidate"
	"github.com/alewright/alewright/internal/project"
)

// WithoutOverruled removes, in place, the freshly learned candidates that an import would have
// rejected: those that translate an imported term of the source language otherwise, or give a
// banned one. A term holds for as long as its row is in the lexicon, and a ban as long as its entry.
func WithoutOverruled(p *project.Project, source string, candidates []candidate.Candidate) ([]candidate.Candidate, error) {
	m := &importer{source: source, byWord: map[key][]term{}, banned: map[key]*corpora.Concept{}}
	if err := m.recallTerms(p); err != nil {
		return nil, err
	}
	if err := m.recallBans(p); err != nil || len(m.byWord)+len(m.banned) == 0 {
		return candidates, err
	}
	removed := map[string]bool{}
	candidates = slices.DeleteFunc(candidates, func(c candidate.Candidate) bool {
		removed[c.ID] = m.overrules(c)
		return removed[c.ID]
	})
	for i := range candidates {
		candidates[i].Needs = slices.DeleteFunc(slices.Clone(candidates[i].Needs), func(id string) bool { return removed[id] })
	}
	return candidates, nil
}

// overrules reports whether a candidate contradicts the term base.
func (m *importer) overrules(c candidate.Candidate) bool {
	if c.Row != nil {
		return m.overruling(*c.Row) != nil || m.givesBanned(rowTexts(*c.Row), c.To)
	}
	return c.Entry != nil && (m.contradicted(entryTexts(c.Entry)) != nil || m.givesBanned(entryTexts(c.Entry), c.To))
}

// givesBanned reports whether the text in a target language holds a banned term.
func (m *importer) givesBanned(text texts, to string) bool {
	return to != m.source && slices.ContainsFunc(phrases(text(to)), func(phrase string) bool { return m.banned[key{to, phrase}] != nil })
}

// recallTerms finds the hand-written rows whose source word the log has in an import. Other
// hand-written rows bind nothing: a word that someone added may well have a second sense.
func (m *importer) recallTerms(p *project.Project) error {
	tables, err := p.Tables()
	written := slices.DeleteFunc(slices.Clone(tables.Rows), func(r lexicon.Row) bool { return len(r.Weights) > 0 })
	if err != nil || len(written) == 0 {
		return err
	}
	decided, err := p.Decided()
	if err != nil {
		return err
	}
	decisions, err := p.Decisions(func(d project.Decision) bool { return decided[d.ID] == d.Action })
	imported := map[key]bool{}
	for _, d := range decisions {
		if d.How != how || len(d.Changes) == 0 || d.Changes[0].File != lexicon.RowsFile {
			continue
		}
		if sheet, err := lexicon.OpenRows([]byte(d.Changes[0].After)); err == nil {
			for _, r := range sheet.Items() {
				imported[m.head(r)] = true
			}
		}
	}
	for _, r := range written {
		if head := m.head(r); imported[head] {
			m.byWord[head] = append(m.byWord[head], term{r, &corpora.Concept{}})
		}
	}
	return err
}

// recallBans reads the banned terms back from their correction entries.
func (m *importer) recallBans(p *project.Project) error {
	files, err := p.Grammar()
	for _, file := range files {
		if file.Name != correctionsFile {
			continue
		}
		for _, e := range file.Entries {
			for i, pattern := range e.Patterns {
				if pattern.Prohibited {
					m.banned[key{pattern.Lang, wording(&e.Patterns[i])}] = &corpora.Concept{}
				}
			}
		}
	}
	return err
}
