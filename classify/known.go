package classify

import (
	"slices"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
)

// knownWords joins the lexemes of a vocabulary to the rows that a project has already.
type knownWords struct {
	rows     []*lexicon.Row // for each lexeme, or nil
	features []lexicon.Feature
	byUse    map[[2]string]*lexicon.Row
	forms    [2]map[string][]lexicon.Form // by side and lexeme
}

func newKnownWords(v *Vocabulary, known *Known) *knownWords {
	k := &knownWords{features: known.features(), rows: make([]*lexicon.Row, len(v.Lexemes)), byUse: map[[2]string]*lexicon.Row{}}
	for side, lang := range v.Languages {
		k.forms[side] = map[string][]lexicon.Form{}
		for _, f := range known.forms() {
			if f.Lang == lang.Code {
				k.forms[side][f.Lexeme] = append(k.forms[side][f.Lexeme], f)
			}
		}
	}
	rows, bySource := known.rows(), map[string][]*lexicon.Row{}
	for i := range rows {
		for _, text := range k.spellings(v, &rows[i], source) {
			bySource[text] = append(bySource[text], &rows[i])
		}
	}
	for u := range v.all {
		row, seen := k.byUse[u.Forms]
		if !seen {
			row = k.match(v, bySource[token.Fold(u.Forms[source])], u.Forms[target])
			k.byUse[u.Forms] = row
		}
		if row != nil && (k.rows[u.Lexeme] == nil || u.Forms == v.Lexemes[u.Lexeme].Forms) {
			k.rows[u.Lexeme] = row
		}
	}
	return k
}

// spellings returns all the forms of a row's word on one side, folded.
func (k *knownWords) spellings(v *Vocabulary, row *lexicon.Row, side int) (texts []string) {
	w, ok := row.Word(v.Languages[side].Code)
	if !ok {
		return nil
	}
	texts = append(texts, token.Fold(w.Text))
	for _, f := range k.forms[side][w.Text] {
		if text := token.Fold(f.Text); !slices.Contains(texts, text) {
			texts = append(texts, text)
		}
	}
	return texts
}

// match returns the row of a source word that has a translation, or a form of it, or else the first
// row that has no translation yet.
func (k *knownWords) match(v *Vocabulary, rows []*lexicon.Row, translation string) *lexicon.Row {
	for _, fits := range [...]func(texts []string) bool{
		func(texts []string) bool { return slices.Contains(texts, token.Fold(translation)) },
		func(texts []string) bool {
			_, ok := akin(slices.Concat(texts, []string{translation})[0], translation)
			return ok
		},
	} {
		if n := slices.IndexFunc(rows, func(row *lexicon.Row) bool { return fits(k.spellings(v, row, target)) }); n >= 0 {
			return rows[n]
		}
	}
	return nil
}
