package queue

import (
	"slices"

	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
)

// upgrade adds to an approved row what a candidate has for it, and reports whether there is such a row.
// Where a person has edited the candidate, its cells are taken as they stand.
func (d *draft) upgrade(c *candidate.Candidate, action project.Action) bool {
	rows := d.rowIndex.withID(c.Replaces)
	if len(rows) == 0 {
		return false
	}
	upgraded, forms := d.approved().Apply(rows[0].value, c)
	if action == project.Edit {
		upgraded.POS, upgraded.Class, upgraded.Words = c.Row.POS, c.Row.Class, slices.Clone(upgraded.Words)
		for i, w := range upgraded.Words {
			if edited, ok := c.Row.Word(w.Lang); ok {
				upgraded.Words[i] = edited
			}
		}
	}
	d.features.ensure(c.Features)
	d.forms.ensure(forms)
	if rowFormat.print(upgraded) != rowFormat.print(rows[0].value) {
		d.rows.rewrite(rows[0], upgraded)
	}
	d.declare(declared(c))
	d.decide(action, idOf(c))
	return true
}
