package classify

import (
	"cmp"
	"slices"

	"github.com/alewright/alewright/classify/internal/cluster"
	"github.com/alewright/alewright/internal/container"
)

// This file groups slots into cases, by the forms that their fillers take.

const (
	// maxCases bounds the cases of a language.
	maxCases = 12
	// minMarked is how many lexemes must change their form in a case.
	minMarked = 3
	// maxConflict is the greatest share of two slots' shared cells that may differ, if both govern one case.
	maxConflict = 0.15
)

// cell is a place in a paradigm.
type cell struct {
	kase, gender int
	plural       bool
	agrees       bool // the word stands as an adjective does
}

// cell returns that of an occurrence, but for its case. It fails if its noun's gender is unknown.
func (in *inflection) cell(o *occurrence) (c cell, ok bool) {
	c = cell{plural: in.isPlural(o)}
	if noun := in.agreeing(o); noun != nil && (len(in.genders) > 0 || in.genders == nil) {
		c.gender, ok = in.genders[noun.Lexeme]
		c.agrees = true
		return c, ok
	}
	return c, true
}

// lexemeCell is a cell of one lexeme.
type lexemeCell struct {
	lexeme int
	cell
}

// caseForms is the forms that some slots show.
type caseForms struct {
	slots []int
	order []lexemeCell
	forms map[lexemeCell]*tally
	uses  int
}

func (c *caseForms) add(at lexemeCell, form string, weight float64) {
	if c.forms[at] == nil {
		c.forms[at], c.order = &tally{}, append(c.order, at)
	}
	c.forms[at].add(form, weight)
}

func (c *caseForms) absorb(other *caseForms) {
	c.slots, c.uses = append(c.slots, other.slots...), c.uses+other.uses
	for _, at := range other.order {
		for n, form := range other.forms[at].keys {
			c.add(at, form, other.forms[at].counts[n])
		}
	}
}

// compare counts the cells that two cases both show, and those in which they differ. An article
// that often differs is enough to tell two cases apart.
func (in *inflection) compare(c, other *caseForms) (shared, differing float64) {
	for _, at := range c.order {
		if theirs := other.forms[at]; theirs != nil {
			a, _ := c.forms[at].best()
			weight := 1.0
			if in.Lexemes[at.lexeme].Function {
				weight = min(minMarked, c.forms[at].count(a))
			}
			if b, _ := theirs.best(); a != b {
				differing += weight
			}
			shared += weight
		}
	}
	return shared, differing
}

// marking counts the singular cells of a case that have a lexeme's shortest form, and those that have another.
func (in *inflection) marking(c *caseForms) (plain, marked float64) {
	for _, at := range c.order {
		if form, _ := c.forms[at].best(); at.plural || at.gender > 0 {
			continue
		} else if base := in.base(at.lexeme); form == base || at.agrees && len(form) <= len(base) {
			plain++
		} else {
			marked++
		}
	}
	return plain, marked
}

// slotGroups returns the slots that clearly govern the same case, those with the most uses first.
func (in *inflection) slotGroups() []*caseForms {
	var data cluster.Data
	bySlot := make([][]*occurrence, len(in.slots))
	for _, o := range in.occurrences {
		if c, ok := in.cell(o); ok && in.varies(o) && (o.top != none || len(o.through) > 0 || in.whole(o)) {
			home, context := in.home(o), key(uint64(c.gender), flag(c.plural), flag(c.agrees))
			data.Add(home, key(context, uint64(o.Lexeme)), container.Hash(in.form(o)), 1)
			data.Add(home, context, in.ending(o), 0.2)
			bySlot[home] = append(bySlot[home], o)
		}
	}
	in.homes, in.unchanged = bySlot, in.countUnchanged()
	var slots []int
	for n := range bySlot {
		if len(bySlot[n]) > 0 {
			slots = append(slots, n)
		}
	}
	slices.SortStableFunc(slots, func(a, b int) int { return len(bySlot[b]) - len(bySlot[a]) })
	common := slots[:min(len(slots), maxClustered)]
	groups := data.Merge(inflectional, cluster.Singles(common), 0)
	for i, fit := range data.Assign(inflectional, groups, slots[len(common):]) {
		if fit.Group >= 0 {
			groups[fit.Group] = append(groups[fit.Group], slots[len(common)+i])
		}
	}
	found := make([]*caseForms, len(groups))
	for g, group := range groups {
		found[g] = &caseForms{slots: group, forms: map[lexemeCell]*tally{}}
		for _, n := range group {
			for _, o := range bySlot[n] {
				c, _ := in.cell(o)
				found[g].add(lexemeCell{o.Lexeme, c}, in.form(o), 1)
				found[g].uses++
			}
		}
	}
	slices.SortStableFunc(found, func(a, b *caseForms) int { return b.uses - a.uses })
	return found
}

// countUnchanged counts for each slot the words that have one form, although they also stand in other slots.
func (in *inflection) countUnchanged() []float64 {
	first, elsewhere := map[int]int{}, map[int]bool{}
	for _, o := range in.occurrences {
		if _, ok := first[o.Lexeme]; !ok {
			first[o.Lexeme] = in.home(o)
		}
		elsewhere[o.Lexeme] = elsewhere[o.Lexeme] || first[o.Lexeme] != in.home(o)
	}
	counts, counted := make([]float64, len(in.slots)), map[[2]int]bool{}
	for _, o := range in.occurrences {
		if at := [2]int{in.home(o), o.Lexeme}; elsewhere[o.Lexeme] && !in.varies(o) && in.form(o) != "" && !counted[at] {
			counted[at] = true
			counts[at[0]]++
		}
	}
	return counts
}

// whole reports whether an occurrence is all of its pair.
func (in *inflection) whole(o *occurrence) bool { return o.Block == in.Pairs[o.Pair].Whole() }

// findCases gives each slot its case. The plain one is that of the words' shortest forms, and takes
// in every group of slots that does not contradict it.
func (in *inflection) findCases() {
	groups := in.slotGroups()
	for n := range in.slots {
		in.slots[n].kase = 0 // which holds for a slot whose fillers have no choice
	}
	if len(groups) == 0 || in.Languages[in.side].Caseless {
		return
	}
	plainness := func(c *caseForms) float64 { plain, marked := in.marking(c); return plain - marked }
	first := slices.MaxFunc(groups, func(a, b *caseForms) int { return cmp.Compare(plainness(a), plainness(b)) })
	cases := []*caseForms{first}
	for _, group := range groups {
		if group == first {
			continue
		}
		plain, marked := in.marking(group)
		n := slices.IndexFunc(cases, func(c *caseForms) bool {
			shared, differing := in.compare(group, c)
			return differing <= maxConflict*shared && (shared > 0 || c == first && plain >= 2*marked)
		})
		_, differing := in.compare(group, first)
		switch {
		case n >= 0:
			cases[n].absorb(group)
		case max(marked, differing) >= minMarked && len(cases) < maxCases && slices.ContainsFunc(group.slots, func(s int) bool { return in.marks(s, first) }):
			cases = append(cases, group)
		default:
			for _, s := range group.slots {
				in.slots[s].kase = none
			}
		}
	}
	for kase, c := range cases {
		for _, s := range c.slots {
			if in.slots[s].kase = kase; kase > 0 && in.fitsPlain(s, first) {
				in.slots[s].kase = 0
			}
		}
	}
	in.findGoverningRegents()
}

// contrast counts the words that a slot's case decides, and which the plain case shows too: in all, and
// those that have another form there. An article counts as several words.
func (in *inflection) contrast(slot int, plain *caseForms) (words, changed float64) {
	own := caseForms{forms: map[lexemeCell]*tally{}}
	for _, o := range in.homes[slot] {
		c, _ := in.cell(o)
		own.add(lexemeCell{o.Lexeme, c}, in.form(o), 1)
	}
	words, changed = in.compare(&own, plain)
	return words + in.unchanged[slot], changed
}

// minChanged is the least share of the words in a slot that its case must change.
const minChanged = 0.4

// marks reports whether one slot is enough to show a case: it changes the form of several words, and of
// many that fill it. The forms of one verb in one entry make no case.
func (in *inflection) marks(slot int, plain *caseForms) bool {
	words, changed := in.contrast(slot, plain)
	if changed >= minMarked && changed >= minChanged*words {
		return true
	}
	// An adjective that stands alone in a slot shares no cell with one beside its noun.
	own := map[lexemeForm]bool{}
	for _, o := range in.homes[slot] {
		if c, _ := in.cell(o); !c.agrees && plain.forms[lexemeCell{o.Lexeme, c}] == nil && in.mostlyModifies(o.Lexeme) && in.form(o) != in.base(o.Lexeme) {
			own[lexemeForm{o.Lexeme, in.form(o)}] = true
		}
	}
	return len(own) >= minMarked && float64(len(own)) >= words
}

// fitsPlain reports whether the plain case gives most of a slot's fillers their forms.
func (in *inflection) fitsPlain(slot int, plain *caseForms) bool {
	words, changed := in.contrast(slot, plain)
	return words >= minMarked && changed < minChanged*words && !in.marks(slot, plain)
}

// findGoverningRegents lets the slot of a regent govern its case, if all that fills it has that case
// wherever the phrase stands.
func (in *inflection) findGoverningRegents() {
	var governing []int
	for n, s := range in.Morphology.slots {
		if !s.regent || in.slots[n].kase <= 0 {
			continue
		}
		others := slices.DeleteFunc(slices.Clone(s.fillers), func(o *occurrence) bool { return in.slots[in.home(o)].kase == in.slots[n].kase })
		if float64(len(others)) <= (1-minGoverned)*float64(len(s.fillers)) {
			governing = append(governing, n)
		}
	}
	for _, n := range governing {
		in.slots[n].governs = true
	}
}

// fullCell returns the cell that the entries put an occurrence in. It fails where they do not tell,
// and where they fail to give the case that the form seems to have.
func (in *inflection) fullCell(o *occurrence) (cell, bool) {
	c, ok := in.cell(o)
	home := in.home(o)
	if c.kase = in.slots[home].kase; c.kase == none || c.kase > 0 && !in.slots[home].governs {
		c.kase, ok = 0, false
	}
	return c, ok && in.form(o) != ""
}
