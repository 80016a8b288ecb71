package review

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/edit"
	"github.com/alewright/alewright/internal/text/featuretree"
)

// Class is a class of words, approved or pending.
type Class struct {
	Name     string   `json:"name"`
	Depth    int      `json:"depth"`
	Members  []string `json:"members"`  // the commonest, in the source language
	Pending  int      `json:"pending"`  // words, with those of the classes under it
	Approved int      `json:"approved"` // likewise
}

// maxMembers is how many words stand for a class in the list of classes.
const maxMembers = 5

// Classes lists the classes that have words, each before those under it, and of siblings the largest first.
func (sess *Session) Classes() ([]Class, error) {
	v, err := sess.now()
	if err != nil {
		return nil, err
	}
	g, glossaryErr := v.glossary()
	pending, pendingErr := v.pending()
	tables, err := v.Tables()
	if err := cmp.Or(glossaryErr, pendingErr, err); err != nil {
		return nil, err
	}
	waiting, approved := map[string]int{}, map[string]int{}
	count := func(counts map[string]int, r *lexicon.Row) {
		for _, class := range g.Tree.Lineage(r.Class) {
			counts[class.Value]++
		}
	}
	for i := range pending {
		if r := pending[i].Row; r != nil {
			count(waiting, r)
		}
	}
	for i := range tables.Rows {
		count(approved, &tables.Rows[i])
	}
	size := func(name string) int { return waiting[name] + approved[name] }
	names := slices.DeleteFunc(g.Tree.Values(), func(name string) bool { return g.Tree[name].Type != featuretree.Class || size(name) == 0 })
	slices.SortStableFunc(names, func(a, b string) int { return size(b) - size(a) })
	classes := []Class{}
	var list func(parent string, depth int)
	list = func(parent string, depth int) {
		for _, name := range names {
			if g.Tree[name].Parent == parent {
				classes = append(classes, Class{name, depth, g.Members(name, v.from.Code, maxMembers), waiting[name], approved[name]})
				list(name, depth+1)
			}
		}
	}
	list("", 0)
	return classes, nil
}

// TableRow is a pending word with its forms, as a line of its class's table.
type TableRow struct {
	ID         string      `json:"id"`
	POS        string      `json:"pos,omitempty"`
	Class      string      `json:"class"`
	Cells      []TableCell `json:"cells"` // the source language and the target
	Support    int         `json:"support"`
	Confidence float64     `json:"confidence"`
}

// TableCell is a word in one language. Its text is empty if the row has none there.
type TableCell struct {
	Lang     string     `json:"lang"`
	Text     string     `json:"text"`
	Inherent []string   `json:"inherent,omitempty"`
	Forms    []WordForm `json:"forms,omitempty"`
}

// ClassTable returns the pending words of a class and of those under it, commonest first.
func (sess *Session) ClassTable(class string) ([]TableRow, error) {
	v, err := sess.now()
	if err != nil {
		return nil, err
	}
	g, glossaryErr := v.glossary()
	pending, err := v.pending()
	if err := cmp.Or(glossaryErr, err); err != nil {
		return nil, err
	}
	rows := []TableRow{}
	for i := range pending {
		if c := &pending[i]; c.Row != nil && g.Tree.Under(c.Row.Class, class) {
			cells := []TableCell{tableCell(c, v.from.Code), tableCell(c, v.to.Code)}
			rows = append(rows, TableRow{c.ID, c.Row.POS, c.Row.Class, cells, c.Support, c.Confidence})
		}
	}
	slices.SortStableFunc(rows, func(a, b TableRow) int { return b.Support - a.Support })
	return rows, nil
}

func tableCell(c *candidate.Candidate, lang string) TableCell {
	w, _ := c.Row.Word(lang)
	cell := TableCell{Lang: lang, Text: w.Text, Inherent: w.Inherent}
	for _, f := range c.Forms {
		if f.Lang == lang && f.Lexeme == w.Text {
			cell.Forms = append(cell.Forms, WordForm{f.Lang, f.Features, f.Text})
		}
	}
	return cell
}

// Renaming is a new name for a class.
type Renaming struct {
	Name string `json:"name"`
	To   string `json:"to"`
}

// RenameClass renames a class and its group of entries, in the files and in the queue. It returns the
// renaming that takes it back. Spaces in the new name become hyphens, since a name is one word.
func (sess *Session) RenameClass(ctx context.Context, r Renaming) (back Renaming, err error) {
	back = Renaming{Name: strings.Join(strings.Fields(r.To), "-"), To: r.Name}
	return back, project.Update(ctx, sess.dir, func(tx *project.Tx) error {
		_, err := edit.Rename(tx, r.Name, back.Name)
		return err
	})
}
