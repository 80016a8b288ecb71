package chart

import (
	"fmt"
	"maps"
	"slices"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/translate/rank"
)

// This file lets a learned entry take anything in its slots, at a price. So it still orders and
// inflects a word that has no class, a guessed one, or several that stand side by side.

// loosened is a copy of a learned entry whose slots ask nothing.
type loosened struct {
	draft
	rule  rule
	place int
}

// loosen notes the copy of a production whose rule has been made. Of the entries that differ only in
// their classes, the likeliest stands for all.
func (c *compiler) loosen(p production, r rule) {
	typed := func(t term) bool { return t.Kind == ale.Reference || t.Kind == ale.Slot && len(t.Features) > 0 }
	if c.From.Language.Code == c.To.Language.Code || p.hidden || p.prohibited || !slices.ContainsFunc(p.source, typed) {
		return
	}
	p.source, p.groups = slices.Clone(p.source), nil
	for i := range p.source {
		t := &p.source[i]
		if t.Regent = false; typed(*t) {
			t.Kind, t.Text, t.Features = ale.Slot, "", nil
		}
		t.Features = slices.DeleteFunc(slices.Clone(t.Features), func(f ale.Feature) bool { return f.Variable != "" })
	}
	d := c.newDraft(p, r.Origin)
	c.compileSource(&d)
	c.compileTarget(&d)
	sideBySide := d.words == 0 && d.literals == 0 && !slices.ContainsFunc(d.items, func(it item) bool { return it >= 0 }) && slices.IsSortedFunc(d.items, func(a, b item) int { return int(b - a) })
	if sideBySide && !d.Inflects {
		return // which is what a join does
	}
	shape := fmt.Append(nil, d.state, d.items)
	for _, out := range d.Target {
		shape = fmt.Append(shape, out.Lexeme, carried(c.Lexicon, out.Features), out.Agreements)
	}
	key := string(shape)
	r.Flaws, r.Features[rank.Mistyped], r.Crosses = r.Flaws|Mistyped, 1, false
	worth := func(r *rule) float32 { return r.Features[candidate.Forward] - r.Features[rank.Rarity] }
	if earlier, ok := c.loosened[key]; !ok {
		c.loosened[key] = loosened{d, r, len(c.loosened)}
	} else if worth(&r) > worth(&earlier.rule) {
		c.loosened[key] = loosened{d, r, earlier.place}
	}
}

func (c *compiler) addLoosened() {
	for _, l := range slices.SortedFunc(maps.Values(c.loosened), func(a, b loosened) int { return a.place - b.place }) {
		if c.Items, l.rule.Target = grow(c.Items, l.items); l.Inflects {
			c.place(l.state, l.rule, &l.detail, true)
		} else {
			c.place(l.state, l.rule, nil, true)
		}
	}
}
