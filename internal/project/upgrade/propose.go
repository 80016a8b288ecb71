package upgrade

import (
	"reflect"
	"slices"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/text/featuretree"
)

// Propose returns a queue with an upgrade after each word whose approved row has something to gain
// from it. The upgrade takes over the word's gain, and its place among the needs of entries.
func (l *Lexicon) Propose(queue []candidate.Candidate, from, to string) []candidate.Candidate {
	rows := Places(l.rows, from, to)
	unclassed := l.unclassedTerms(queue, from, to)
	proposed, upgrades := make([]candidate.Candidate, 0, len(queue)), map[string]string{}
	for _, word := range queue {
		place, approved := rows[word.ID]
		at := len(proposed)
		proposed = append(proposed, word)
		if word.Kind == candidate.Word && word.Row.Class != "" {
			source := sourceOf(word.Row, from)
			for _, term := range unclassed[source] {
				proposed = append(proposed, classOfRival(term, &word))
			}
			delete(unclassed, source)
		}
		if !approved || word.Kind != candidate.Word {
			continue
		}
		row, forms := l.Apply(l.rows[place], &word)
		if len(forms) == 0 && reflect.DeepEqual(row, l.rows[place]) {
			continue
		}
		upgrade, shown := word, *word.Row
		shown.POS, shown.Class, shown.Words = row.POS, row.Class, slices.Clone(shown.Words)
		for i, w := range shown.Words {
			shown.Words[i], _ = row.Word(w.Lang)
		}
		upgrade.Row, upgrade.Forms, upgrade.Replaces = &shown, forms, word.ID
		upgrade.ID = upgrade.Identify()
		proposed[at].Gain = 0
		proposed, upgrades[word.ID] = append(proposed, upgrade), upgrade.ID
	}
	for i := range proposed {
		c := &proposed[i]
		for _, id := range c.Needs {
			if upgrade, ok := upgrades[id]; ok {
				c.Needs = append(slices.Clip(c.Needs), upgrade)
			}
		}
	}
	return proposed
}

func sourceOf(row *lexicon.Row, from string) string {
	w, _ := row.Word(from)
	return token.Fold(w.Text)
}

// unclassedTerms returns, by their source, the hand-written rows that have no class and that no candidate bears out.
func (l *Lexicon) unclassedTerms(queue []candidate.Candidate, from, to string) map[string][]lexicon.Row {
	learned, terms := make(map[string]bool, len(queue)), map[string][]lexicon.Row{}
	for i := range queue {
		learned[queue[i].ID] = true
	}
	for _, row := range l.rows {
		source, hasSource := row.Word(from)
		target, hasTarget := row.Word(to)
		if hasSource && hasTarget && row.Class == "" && len(row.Weights) == 0 && !learned[candidate.RowID(&row, from, to)] {
			key := sourceOf(&row, from)
			terms[key] = append(terms[key], lexicon.Row{POS: row.POS, Words: []lexicon.Word{source, target}})
		}
	}
	return terms
}

// classOfRival returns the upgrade that gives a term the class of a learned translation of its source.
// Without it the term would fit none of the slots that its rival does, and would lose there.
func classOfRival(term lexicon.Row, rival *candidate.Candidate) candidate.Candidate {
	term.Class = rival.Row.Class
	c := candidate.Candidate{
		Kind: candidate.Word, From: rival.From, To: rival.To, Row: &term, Replaces: candidate.RowID(&term), Confidence: rival.Confidence,
		Features: featuretree.Of(lexicon.Tables{Features: rival.Features}).Lineage(term.Class),
	}
	c.ID = c.Identify()
	return c
}
