package queue

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/alewright/alewright/engine/ale"
)

// extendEntries adds the other languages of wanted to each approved entry that agrees with it,
// and reports whether the grammar now holds it. This is Sadler's pivot: sv-fi and sv-en give fi-en.
// The new patterns get weights of their own, so the old languages translate as before.
func (d *draft) extendEntries(wanted *entry) bool {
	if !translates(wanted.value) {
		return false
	}
	found := slices.DeleteFunc(d.entryIndex.agreeing(wanted), func(e *entry) bool { return !translates(e.value) })
	if slices.ContainsFunc(found, func(e *entry) bool { return covers(e.languages(), wanted.languages()) }) {
		return true
	}
	for _, e := range found {
		extended, additions := extendEntry(*e.value, wanted.value)
		text := extended.String()
		if e.text != e.value.String() && strings.HasSuffix(e.text, "]") { // laid out by hand, and perhaps with comments inside
			separator := " "
			if strings.Contains(e.text, "\n") {
				separator = "\n  "
			}
			text = strings.TrimSuffix(e.text, "]") + separator + strings.Join(additions, " ") + "]"
		}
		d.grammar.rewrite(e, extended, text)
	}
	return len(found) > 0
}

// translates reports whether an entry relates named languages, and does nothing else.
func translates(e *ale.Entry) bool {
	return len(e.Patterns) > 1 && e.Message == "" && e.Repair == nil &&
		!slices.ContainsFunc(e.Patterns, func(p ale.Pattern) bool { return p.Prohibited || p.Lang == "" })
}

// extendEntry returns e with the patterns of the languages that only other has, and their text.
func extendEntry(e ale.Entry, other *ale.Entry) (extended *ale.Entry, additions []string) {
	both := shared(entryLanguages(&e), entryLanguages(other))
	// The variables of other take the names of their counterparts in e, or else names that e lacks.
	names := map[string]string{"": "", ale.Regent: ale.Regent}
	ours, taken := variables(&e, both), variables(&e, entryLanguages(&e))
	for i, name := range variables(other, both) {
		names[name] = ours[i]
	}
	for _, name := range variables(other, entryLanguages(other)) {
		for n := 1; names[name] == ""; n++ {
			if fresh := name + strconv.Itoa(n); !slices.Contains(taken, fresh) {
				names[name], taken = fresh, append(taken, fresh)
			}
		}
	}
	for _, p := range other.Patterns {
		if slices.Contains(both, p.Lang) {
			continue
		}
		p.Constituents = renamed(p.Constituents, names)
		e.Patterns, additions = append(slices.Clip(e.Patterns), p), append(additions, p.String())
		if w, ok := other.Weight(p.Lang, p.Lang); ok {
			w.Lang = p.Lang
			e.Weights, additions = append(slices.Clip(e.Weights), w), append(additions, w.String())
		}
	}
	return &e, additions
}

// variables lists the variables of some languages' patterns, in an order that is the same for
// entries that agree in them.
func variables(e *ale.Entry, languages []string) (names []string) {
	for _, lang := range languages {
		for _, p := range e.Patterns {
			if p.Lang != lang {
				continue
			}
			for c := range p.All() {
				names = append(names, c.Variable)
				for _, f := range slices.SortedStableFunc(slices.Values(c.Features), func(a, b ale.Feature) int { return strings.Compare(a.Name, b.Name) }) {
					names = append(names, f.Variable)
				}
			}
		}
	}
	return slices.DeleteFunc(distinct(names), func(name string) bool { return name == "" || name == ale.Regent })
}

func renamed(constituents []ale.Constituent, names map[string]string) []ale.Constituent {
	constituents = slices.Clone(constituents)
	for i := range constituents {
		c := &constituents[i]
		c.Variable, c.Features, c.Members = names[c.Variable], slices.Clone(c.Features), renamed(c.Members, names)
		for j := range c.Features {
			c.Features[j].Variable = names[c.Features[j].Variable]
		}
	}
	return constituents
}

// extendRows is like extendEntries. Of rows in several classes, which are homonyms, it extends
// those in the class of wanted, or else in that of the first. They keep their categories,
// and a learned row gains those that it lacks: the entries of the new language may ask for them.
func (d *draft) extendRows(wanted *row) bool {
	languages := rowLanguages(wanted)
	if len(languages) == 1 { // it says only that a word has a class
		return false
	}
	found := d.rowIndex.agreeing(wanted)
	if len(found) == 0 || slices.ContainsFunc(found, func(r *row) bool { return covers(rowLanguages(r), languages) }) {
		return len(found) > 0
	}
	class := wanted.value.Class
	if !slices.ContainsFunc(found, func(r *row) bool { return r.value.Class == class }) {
		class = found[0].value.Class
	}
	for _, r := range found {
		if r.value.Class != class {
			continue
		}
		extended := r.value
		if len(extended.Weights) > 0 {
			extended.POS, extended.Class = cmp.Or(extended.POS, wanted.value.POS), cmp.Or(extended.Class, wanted.value.Class)
		}
		for _, w := range wanted.value.Words {
			if _, has := r.value.Word(w.Lang); has {
				continue
			}
			extended.Words = append(slices.Clip(extended.Words), w)
			if weight, ok := wanted.value.Weight(w.Lang, w.Lang); ok {
				weight.Lang = w.Lang
				extended.Weights = append(slices.Clip(extended.Weights), weight)
			}
		}
		d.rows.rewrite(r, extended)
	}
	return true
}
