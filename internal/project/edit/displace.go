package edit

import (
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
)

// dropLearned removes the learned rows that terms have absorbed or overruled.
func (m *importer) dropLearned() {
	added := m.decisions // logged last, since a term may have the ID of the row that it absorbs
	m.decisions = nil
	for _, r := range m.rows.Items() {
		c := m.overruling(r)
		if len(r.Weights) == 0 || c == nil && !m.absorbed[r.Line] {
			continue
		}
		m.rows.Remove(r.Line)
		if c != nil {
			m.conflict(c, "the learned %s is removed, since the term base says otherwise", wordsOf(r))
		}
		m.decide(project.Retire, candidate.RowID(&r), project.Change{File: lexicon.RowsFile, Line: r.Line, Before: logged(r)})
	}
	m.decisions = append(m.decisions, added...)
}

// checkEntries reports the entries that translate a term in another way. A learned one is
// removed, since it would beat the term wherever it matched.
func (m *importer) checkEntries(tx *project.Tx) error {
	files, err := tx.Grammar()
	if err != nil {
		return err
	}
	for _, file := range files {
		var kept strings.Builder
		done := 0
		for _, e := range file.Entries {
			switch t := m.contradicted(entryTexts(e)); {
			case t == nil:
			case len(e.Weights) > 0:
				m.conflict(t.concept, "the learned %s is removed, since the term base says otherwise", oneLine(e))
				m.decide(project.Retire, candidate.EntryID(e), project.Change{File: file.Name, Line: e.Pos.Line, Before: file.Source[e.Start:e.End]})
				kept.WriteString(file.Source[done:e.Start])
				rest := file.Source[e.End:]
				done = len(file.Source) - len(strings.TrimPrefix(strings.TrimPrefix(rest, "\r"), "\n"))
			default:
				m.conflict(t.concept, "%s in %s does not use %s, and wins where it matches", oneLine(e), file.Name, wordsOf(t.Row))
			}
		}
		if done == 0 {
			continue
		}
		if err := tx.WriteFile(file.Name, []byte(kept.String()+file.Source[done:])); err != nil {
			return err
		}
	}
	return nil
}

func oneLine(e *ale.Entry) string {
	return strings.ReplaceAll((&ale.Entry{Name: e.Name, Patterns: e.Patterns}).String(), "\n  ", " ")
}

// rejectPending keeps the candidates that contradict a term out of the queue and out of drafts.
func (m *importer) rejectPending(tx *project.Tx) error {
	pending, err := tx.Pending("", "")
	for _, c := range pending {
		if !m.overrules(c) {
			continue
		}
		var text string
		if c.Row != nil {
			text = wordsOf(*c.Row)
		} else {
			text = c.Entry.String()
		}
		m.decisions = append(m.decisions, project.Decision{ID: c.ID, Action: project.Reject, How: importHow, Text: text})
		m.Rejected++
	}
	return err
}

// dropFragments takes the draft material that contradicts a term out of the bank. Nobody decides on
// that, so nothing is logged, and learning brings it back once the term is gone.
func (m *importer) dropFragments(tx *project.Tx) error {
	directions, err := tx.Bank().Directions()
	if err != nil {
		return err
	}
	for _, d := range directions {
		all, err := tx.Bank().WithFragments(d.From, d.To)
		if err != nil {
			return err
		}
		fragments := slices.DeleteFunc(all, func(c candidate.Candidate) bool { return c.Kind != candidate.Fragment })
		kept := slices.DeleteFunc(fragments, m.overrules)
		if len(kept) == len(fragments) {
			continue
		}
		b, err := tx.WriteBank()
		if err != nil {
			return err
		}
		if err := b.ReplaceCandidates(d.From, d.To, []candidate.Kind{candidate.Fragment}, kept); err != nil {
			return err
		}
	}
	return nil
}
