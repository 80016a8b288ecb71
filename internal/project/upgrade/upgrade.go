// Package upgrade works out what the rows of a lexicon gain from later learning.
//
// A row is known by its words alone, so once it is approved no candidate of those words is pending.
// The approved grammar and a learned candidate go in. Out come the row with its empty cells filled,
// and the forms that it lacks. What a cell or a line says already is never changed, with one
// exception: a learned row gives up a class of a format 1 project that no entry asks for.
package upgrade

import (
	"cmp"
	"slices"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/text/featuretree"
)

// untypedRoot is the class above those of a format 1 project's learned words.
const untypedRoot = "induced"

// Lexicon is what a project has approved.
type Lexicon struct {
	rows  []lexicon.Row
	tree  featuretree.Tree
	kept  map[string]bool // the classes that an entry asks for or a person has named
	forms map[lexeme][]lexicon.Form
}

type lexeme struct{ lang, text string }

// Of returns the lexicon of some tables. Rows keep the classes that the entries ask for, and the named ones.
func Of(entries []*ale.Entry, tables lexicon.Tables, named ...string) *Lexicon {
	l := &Lexicon{rows: tables.Rows, tree: featuretree.Of(tables), kept: map[string]bool{}, forms: map[lexeme][]lexicon.Form{}}
	for _, name := range named {
		l.kept[name] = true
	}
	for _, e := range entries {
		for _, p := range e.Patterns {
			for c := range p.All() {
				for _, f := range c.Features {
					l.kept[f.Name] = true
				}
			}
		}
	}
	for _, f := range tables.Forms {
		l.forms[lexeme{f.Lang, f.Lexeme}] = append(l.forms[lexeme{f.Lang, f.Lexeme}], f)
	}
	return l
}

// Apply returns a row with what a candidate of the same words adds to it, and the forms that it gains.
func (l *Lexicon) Apply(row lexicon.Row, c *candidate.Candidate) (lexicon.Row, []lexicon.Form) {
	learned := len(row.Weights) > 0
	if c.Row.Class != "" && (row.Class == "" || learned && l.spare(row.Class)) {
		row.Class = c.Row.Class
	}
	if row.POS = cmp.Or(row.POS, c.Row.POS); c.Row.POS != "" && row.POS != c.Row.POS {
		return row, nil // genders and forms belong to a part of speech
	}
	row.Words = slices.Clone(row.Words)
	for i := range row.Words {
		w := &row.Words[i]
		offered, _ := c.Row.Word(w.Lang)
		for _, value := range offered.Inherent {
			if !slices.ContainsFunc(w.Inherent, func(own string) bool { return l.typeOf(own, c) == l.typeOf(value, c) }) {
				w.Inherent = append(slices.Clip(w.Inherent), value)
			}
		}
	}
	return row, slices.DeleteFunc(slices.Clone(c.Forms), func(f lexicon.Form) bool { return l.settles(f, learned) })
}

// spare reports whether a class was induced for a format 1 project, and serves nothing.
func (l *Lexicon) spare(class string) bool {
	return l.tree.Under(class, untypedRoot) && !slices.ContainsFunc(l.tree.Lineage(class), func(f lexicon.Feature) bool { return l.kept[f.Value] })
}

func (l *Lexicon) typeOf(value string, c *candidate.Candidate) string {
	if n := slices.IndexFunc(c.Features, func(f lexicon.Feature) bool { return f.Value == value }); n >= 0 && !l.tree.Has(value) {
		return c.Features[n].Type
	}
	return l.tree[value].Type
}

// settles reports whether a line of forms.tsv leaves no room for a form. A line that omits a type
// serves all its values, so only a learned word takes a narrower line, and only to change the form.
func (l *Lexicon) settles(f lexicon.Form, learned bool) bool {
	return slices.ContainsFunc(l.forms[lexeme{f.Lang, f.Lexeme}], func(own lexicon.Form) bool {
		serves := !slices.ContainsFunc(own.Features, func(name string) bool { return !slices.Contains(f.Features, name) })
		return serves && (!learned || own.Text == f.Text || len(own.Features) == len(f.Features))
	})
}

// Places returns the place of each row by its ID in two languages. Of rows with the same words, the first counts.
func Places(rows []lexicon.Row, from, to string) map[string]int {
	places := make(map[string]int, len(rows))
	for i := range slices.Backward(rows) {
		places[candidate.RowID(&rows[i], from, to)] = i
	}
	return places
}
