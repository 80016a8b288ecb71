package learn

import (
	"math"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/translate"
)

// overtaken is how many times likelier than an approved translation a newer one must be to be
// proposed in its place. Nearer one, translations that merely vary would keep replacing each other.
const overtaken = 3

// markReplacements lets the best candidate for a source replace the approved translation that
// now wins for it, where newer translations contradict that one.
func markReplacements(candidates []candidate.Candidate, approved *translate.Material) {
	from, to := approved.From.Code, approved.To.Code
	type holder struct {
		id     string
		weight float64
	}
	holders, isApproved := map[string]holder{}, map[string]bool{}
	hold := func(source, id string, weight float64) {
		if isApproved[id] = true; weight > holders[source].weight {
			holders[source] = holder{id, weight}
		}
	}
	for _, e := range approved.Entries {
		if w, learned := e.Weight(from, to); learned && e.Pattern(from) != nil && e.Pattern(to) != nil {
			hold(entrySource(e, from), candidate.EntryID(e, from, to), w.Value)
		}
	}
	for i := range approved.Tables.Rows {
		row := &approved.Tables.Rows[i]
		_, hasTarget := row.Word(to)
		if w, learned := row.Weight(from, to); learned && hasTarget {
			hold(rowSource(row, from), candidate.RowID(row, from, to), w.Value)
		}
	}
	if len(holders) == 0 {
		return
	}
	best, byID := map[string]*candidate.Candidate{}, map[string]*candidate.Candidate{}
	for i := range candidates {
		c := &candidates[i]
		source := sourceOf(c)
		if byID[c.ID] = c; best[source] == nil || c.Evidence[candidate.Forward] > best[source].Evidence[candidate.Forward] {
			best[source] = c
		}
	}
	for source, c := range best {
		h, held := holders[source]
		if old := byID[h.id]; held && !isApproved[c.ID] && (old == nil || contradicts(c, old)) {
			c.Replaces = h.id
		}
	}
}

func contradicts(newer, old *candidate.Candidate) bool {
	return float64(newer.Evidence[candidate.Forward]-old.Evidence[candidate.Forward]) > math.Log(overtaken)
}

func sourceOf(c *candidate.Candidate) string {
	if c.Row != nil {
		return rowSource(c.Row, c.From)
	}
	return entrySource(c.Entry, c.From)
}

func rowSource(row *lexicon.Row, lang string) string {
	word, _ := row.Word(lang)
	return token.Fold(word.Text)
}

func entrySource(e *ale.Entry, lang string) string {
	var source string
	if p := e.Pattern(lang); p != nil {
		for c := range p.All() {
			if source != "" {
				source += " "
			}
			if source += token.Fold(c.Text); c.Kind == ale.Slot {
				source += "()"
			}
			for _, f := range c.Features { // entries for different classes are no rivals
				source += "{" + f.Name + "}"
			}
		}
	}
	return source
}
