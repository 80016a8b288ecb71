package edit

import (
	"cmp"
	"slices"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
)

// WithoutOverruled removes, in place, the freshly learned candidates that an import would have
// rejected: those that translate an imported term of the source language otherwise, or give a
// banned one. A term holds for as long as its row is in the lexicon, and a ban as long as its entry.
// It also removes those that would bring back a translation which a person has rewritten in the lexicon.
func WithoutOverruled(p *project.Project, source string, candidates []candidate.Candidate) ([]candidate.Candidate, error) {
	b := newTermBase(source)
	if err := b.recallTerms(p); err != nil {
		return nil, err
	}
	rewritten, err := RewrittenWords(p)
	if err := cmp.Or(err, b.recallBans(p)); err != nil || len(b.byWord)+len(b.banned)+len(rewritten) == 0 {
		return candidates, err
	}
	if len(b.byWord) > 0 {
		b.knowWords(p, nil, candidates)
	}
	removed := map[string]bool{}
	candidates = slices.DeleteFunc(candidates, func(c candidate.Candidate) bool {
		removed[c.ID] = b.overrules(c) || rewritten.Undoing(&c) != nil
		return removed[c.ID]
	})
	for i := range candidates {
		candidates[i].Needs = slices.DeleteFunc(slices.Clone(candidates[i].Needs), func(id string) bool { return removed[id] })
	}
	return candidates, nil
}

// recallTerms finds the hand-written rows whose source word the log has in an import. Other
// hand-written rows bind nothing: a word that someone added may well have a second sense.
func (b termBase) recallTerms(p *project.Project) error {
	tables, err := p.Tables()
	if err != nil {
		return err
	}
	written := slices.DeleteFunc(slices.Clone(tables.Rows), func(r lexicon.Row) bool { return len(r.Weights) > 0 })
	if len(written) == 0 {
		return nil
	}
	decided, err := p.Decided()
	if err != nil {
		return err
	}
	decisions, err := p.Decisions(func(d project.Decision) bool { return decided[d.ID] == d.Action })
	if err != nil {
		return err
	}
	imported := map[key]bool{}
	for _, d := range decisions {
		if d.How != importHow || len(d.Changes) == 0 || d.Changes[0].File != lexicon.RowsFile {
			continue
		}
		if sheet, err := lexicon.OpenRows([]byte(d.Changes[0].After)); err == nil {
			for _, r := range sheet.Items() {
				imported[b.head(r)] = true
			}
		}
	}
	for _, r := range written {
		if head := b.head(r); imported[head] {
			b.byWord[head] = append(b.byWord[head], term{r, &corpora.Concept{}})
		}
	}
	return nil
}

// recallBans reads the banned terms back from their correction entries.
func (b termBase) recallBans(p *project.Project) error {
	files, err := p.Grammar()
	for _, file := range files {
		if file.Name != correctionsFile {
			continue
		}
		for _, e := range file.Entries {
			for i, pattern := range e.Patterns {
				if pattern.Prohibited {
					b.banned[key{pattern.Lang, token.Fold(wording(&e.Patterns[i]))}] = &corpora.Concept{}
				}
			}
		}
	}
	return err
}
