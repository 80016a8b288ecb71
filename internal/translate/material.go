package translate

import (
	"slices"
	"strings"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project/upgrade"
	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate/chart"
	"github.com/alewright/alewright/internal/translate/rank"
)

// Material is what a model is built from. A [chart.Origin] is a place in its entries or rows.
type Material struct {
	From, To *token.Language
	Entries  []*ale.Entry
	Tables   lexicon.Tables
	// Candidates are what the bank says of entries and rows, in a draft. Their evidence is
	// fresher than the weights in the files.
	Candidates map[chart.Origin]*candidate.Candidate
	Pending    map[chart.Origin]bool // those of them that are not approved

	Readers     [2]*segment.Reader // of the past translations, if there are any
	Pairs       []align.Pair
	Corrections map[int64]bool
	Tuning      rank.Tuning
	Draft       bool // past sentences may fill the grammar's gaps
}

// AddPending adds the entries and rows of candidates, with the forms and features that they bring.
func (material *Material) AddPending(candidates []candidate.Candidate) {
	if material.Candidates == nil {
		material.Candidates = map[chart.Origin]*candidate.Candidate{}
	}
	if material.Pending == nil {
		material.Pending = map[chart.Origin]bool{}
	}
	t := &material.Tables
	material.Entries, t.Rows, t.Forms, t.Features = slices.Clip(material.Entries), slices.Clip(t.Rows), slices.Clip(t.Forms), slices.Clip(t.Features)
	declared, formed := map[string]bool{}, map[[3]string]bool{}
	for _, f := range t.Features {
		declared[f.Value] = true
	}
	for _, f := range t.Forms {
		formed[[3]string{f.Lang, f.Lexeme, f.Text}] = true
	}
	upgraded := material.upgradeRows(candidates)
	for i := range candidates {
		c, forms := &candidates[i], candidates[i].Forms
		gain, upgrades := upgraded[i]
		origin := chart.Origin{Kind: chart.FromEntry, Index: int32(len(material.Entries))}
		switch {
		case upgrades:
			origin, forms = gain.origin, gain.forms
		case c.Kind == candidate.Fragment && c.Row != nil:
			material.Entries = append(material.Entries, entryOf(c.Row))
		case c.Row != nil:
			origin, t.Rows = chart.Origin{Kind: chart.FromRow, Index: int32(len(t.Rows))}, append(t.Rows, *c.Row)
		default:
			material.Entries = append(material.Entries, c.Entry)
		}
		material.Candidates[origin], material.Pending[origin] = c, true
		for _, f := range c.Features {
			if !declared[f.Value] {
				declared[f.Value], t.Features = true, append(t.Features, f)
			}
		}
		for _, f := range forms {
			if key := [3]string{f.Lang, f.Lexeme, f.Text}; !formed[key] {
				formed[key], t.Forms = true, append(t.Forms, f)
			}
		}
	}
}

// upgradedRow is a row that a candidate adds to, with the forms that it gains.
type upgradedRow struct {
	origin chart.Origin
	forms  []lexicon.Form
}

// upgradeRows applies the upgrades among some candidates, and returns their rows by the candidates' places.
func (material *Material) upgradeRows(candidates []candidate.Candidate) map[int]upgradedRow {
	if !slices.ContainsFunc(candidates, func(c candidate.Candidate) bool { return c.IsUpgrade() }) {
		return nil
	}
	approved, rows := upgrade.Of(material.Entries, material.Tables), slices.Clone(material.Tables.Rows)
	places, upgraded := upgrade.Places(rows, material.From.Code, material.To.Code), map[int]upgradedRow{}
	for i := range candidates {
		if place, ok := places[candidates[i].Replaces]; ok && candidates[i].IsUpgrade() {
			gain := upgradedRow{origin: chart.Origin{Kind: chart.FromRow, Index: int32(place)}}
			rows[place], gain.forms = approved.Apply(rows[place], &candidates[i])
			upgraded[i] = gain
		}
	}
	material.Tables.Rows = rows
	return upgraded
}

// entryOf returns a row as an entry. A word of the draft material must not pass for a sense of a lexeme.
func entryOf(row *lexicon.Row) *ale.Entry {
	e := &ale.Entry{Name: string(candidate.Fragment)}
	for _, w := range row.Words {
		stem, part := strings.CutSuffix(w.Text, phrase.Joint)
		p := ale.Pattern{Lang: w.Lang, Constituents: []ale.Constituent{{Kind: ale.Literal, Text: stem}}}
		if part {
			p.Constituents = append(p.Constituents, ale.Constituent{Kind: ale.Join})
		}
		e.Patterns = append(e.Patterns, p)
	}
	for _, w := range row.Weights {
		e.Weights = append(e.Weights, ale.Weight(w))
	}
	return e
}

// support returns the evidence for a learned entry or row.
func (material *Material) support(o chart.Origin) (chart.Support, bool) {
	if c := material.Candidates[o]; c != nil && c.IsUpgrade() && len(material.Tables.Rows[o.Index].Weights) == 0 {
		return chart.Support{}, false // a hand-written row keeps its standing
	}
	if c := material.Candidates[o]; c != nil && c.Evidence != (candidate.Evidence{}) {
		return chart.Support{Evidence: evidenceFrom(c, c.From == material.From.Code), Seen: c.Support, Fragment: c.Kind == candidate.Fragment && material.Pending[o]}, true
	}
	if o.Kind == chart.FromRow {
		if w, ok := material.Tables.Rows[o.Index].Weight(material.From.Code, material.To.Code); ok {
			return chart.Support{Evidence: rank.Evidence(w.Value), Seen: w.Seen}, true
		}
	} else if w, ok := material.Entries[o.Index].Weight(material.From.Code, material.To.Code); ok {
		return chart.Support{Evidence: rank.Evidence(w.Value), Seen: w.Seen}, true
	}
	if material.Pending[o] {
		// Nobody has vouched for it, so it must not have the standing of a hand-written entry.
		return chart.Support{Evidence: rank.Evidence(max(leastWeight, material.Candidates[o].Confidence))}, true
	}
	return chart.Support{}, false
}

// leastWeight is that of a pending candidate for which nothing speaks.
const leastWeight = 0.01

// learned reports whether statistics have a say, rather than the reference algorithm alone.
func (material *Material) learned() bool {
	return material.Draft && len(material.Pairs) > 0 || len(material.Pending) > 0 ||
		slices.ContainsFunc(material.Entries, func(e *ale.Entry) bool { return len(e.Weights) > 0 }) ||
		slices.ContainsFunc(material.Tables.Rows, func(r lexicon.Row) bool { return len(r.Weights) > 0 })
}
