package queue

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
)

// declared returns the feature values that come with a candidate. Those that its row uses need
// no line in features.tsv.
func declared(c *candidate.Candidate) []lexicon.Feature {
	values := slices.Clip(c.Features)
	if c.Row != nil {
		values = append(values, lexicon.Feature{Value: c.Row.POS, Type: "pos"}, lexicon.Feature{Value: c.Row.Class, Type: "class"})
	}
	return values
}

// obstacle says why the project would not be valid with a candidate, or returns "".
func (d *draft) obstacle(c *candidate.Candidate) string {
	own := declared(c)
	for _, f := range own {
		if known, ok := d.typeOf[f.Value]; ok && known != f.Type {
			return fmt.Sprintf("it uses %q as a %s, and the project has it as a %s; learn again", f.Value, f.Type, known)
		}
	}
	var used []string
	for _, form := range c.Forms {
		used = append(used, form.Features...)
	}
	if c.Row != nil {
		for _, w := range c.Row.Words {
			used = append(used, w.Inherent...)
		}
	}
	for _, p := range patternsAndRepair(c.Entry) {
		for k := range p.All() {
			if k.Kind == ale.Reference && !d.resolves(c.Entry, k.Text) {
				return fmt.Sprintf("it refers to %s, and no such entry is approved", k.Text)
			}
			for _, f := range k.Features {
				used = append(used, f.Name)
			}
		}
	}
	for _, name := range used {
		known := d.typeOf[name] != "" || d.types[name]
		if !known && !slices.ContainsFunc(own, func(f lexicon.Feature) bool { return f.Value == name || f.Type == name }) {
			return fmt.Sprintf("it uses the feature %q, which no approved word has and %s lacks", name, lexicon.FeaturesFile)
		}
	}
	return ""
}

// patternsAndRepair returns the patterns of an entry, which may be nil, and then any repair as a
// pattern in the first one's language.
func patternsAndRepair(e *ale.Entry) []ale.Pattern {
	switch {
	case e == nil:
		return nil
	case e.Repair == nil || len(e.Patterns) == 0:
		return e.Patterns
	}
	return append(slices.Clip(e.Patterns), ale.Pattern{Lang: e.Patterns[0].Lang, Constituents: e.Repair})
}

// resolves reports whether a reference names an approved entry or group, or the entry that makes it.
func (d *draft) resolves(from *ale.Entry, reference string) bool {
	_, approved := d.grammar.groups()[reference]
	return approved || slices.Contains(slices.Collect(from.Names()), reference)
}

// approve adds a candidate that has no obstacle.
func (d *draft) approve(c *candidate.Candidate, action project.Action) {
	if c.IsUpgrade() && d.upgrade(c, action) {
		return
	}
	d.features.ensure(c.Features)
	d.forms.ensure(c.Forms)
	var retired bool
	if c.Entry != nil {
		retired = d.addEntry(c)
	} else {
		retired = d.addRow(c)
	}
	d.decide(action, idOf(c))
	if retired && c.Replaces != idOf(c) {
		d.decide(project.Retire, c.Replaces)
	}
}

// declare makes feature values known to the candidates that follow.
func (d *draft) declare(values []lexicon.Feature) {
	for _, f := range values {
		if f.Value != "" {
			d.typeOf[f.Value], d.types[f.Type] = f.Type, true
		}
	}
}

// addEntry puts c in the place of the entry that it replaces, adds its languages to those that
// agree with it, or else appends it. It reports whether an entry was replaced.
func (d *draft) addEntry(c *candidate.Candidate) (retired bool) {
	d.declare(c.Features)
	wanted, placed := &entry{value: c.Entry}, false
	if c.Replaces != "" {
		for _, old := range d.entryIndex.withID(c.Replaces) {
			retired = true
			if covers(wanted.languages(), old.languages()) {
				// The name stays, since other entries may refer to it.
				successor := *c.Entry
				successor.Name, placed = old.value.Name, true
				d.grammar.rewrite(old, &successor, successor.String())
			} else {
				rest := withoutPattern(*old.value, contested(c, old.id(c.To) == wanted.id(c.To)))
				d.grammar.rewrite(old, rest, rest.String())
			}
		}
	}
	if !d.extendEntries(wanted) && !placed {
		d.grammar.appendLearned(c.Kind, *c.Entry)
	}
	return retired
}

// addRow is like addEntry.
func (d *draft) addRow(c *candidate.Candidate) (retired bool) {
	wanted, placed := &row{value: *c.Row}, false
	if c.Replaces != "" {
		for _, old := range d.rowIndex.withID(c.Replaces) {
			retired = true
			if covers(rowLanguages(wanted), rowLanguages(old)) {
				// The categories stay, since entries may ask for them.
				successor := *c.Row
				successor.POS, successor.Class = cmp.Or(old.value.POS, c.Row.POS), cmp.Or(old.value.Class, c.Row.Class)
				d.rows.rewrite(old, successor)
				placed = true
			} else {
				d.rows.rewrite(old, withoutWord(old.value, contested(c, d.rowIndex.id(old, c.To) == d.rowIndex.id(wanted, c.To))))
			}
		}
	}
	if d.extendRows(wanted) || placed {
		d.declare(c.Features)
	} else {
		d.rows.add(*c.Row)
		d.declare(declared(c))
	}
	return retired
}

// contested returns the language that an entry or row of three or more gives up to its replacement.
func contested(c *candidate.Candidate, sameTarget bool) string {
	if sameTarget {
		return c.From
	}
	return c.To
}

func withoutPattern(e ale.Entry, lang string) *ale.Entry {
	e.Patterns = slices.DeleteFunc(slices.Clone(e.Patterns), func(p ale.Pattern) bool { return p.Lang == lang })
	e.Weights = slices.DeleteFunc(slices.Clone(e.Weights), func(w ale.Weight) bool { return w.Lang == lang })
	return &e
}

func withoutWord(r lexicon.Row, lang string) lexicon.Row {
	r.Words = slices.DeleteFunc(slices.Clone(r.Words), func(w lexicon.Word) bool { return w.Lang == lang })
	r.Weights = slices.DeleteFunc(slices.Clone(r.Weights), func(w lexicon.Weight) bool { return w.Lang == lang })
	return r
}
