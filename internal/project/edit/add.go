package edit

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/text"
)

// Add writes a row, with the forms of each of its words that has a model among likes. A model
// is a word of the lexicon; one with no Lang serves each of the row's languages that has it. A model may
// also be a listed form of such a word, and the row's word is then taken to be in that same form.
// What the row leaves open of its part of speech, class and inherent values comes from the
// models. Add returns the row and the forms that it wrote; a row that exists only gains forms.
func Add(tx *project.Tx, row lexicon.Row, likes []lexicon.Word) (lexicon.Row, []lexicon.Form, error) {
	s, err := openSheets(tx)
	if err != nil {
		return row, nil, err
	}
	if row.Class != "" && !s.tree().Has(row.Class) {
		if err := checkName(row.Class); err != nil {
			return row, nil, err
		}
		s.features.Append(lexicon.Feature{Value: row.Class, Type: classType})
	}
	row.Words = slices.Clone(row.Words)
	var forms []lexicon.Form
	likes, err = s.asLexemes(&row, likes)
	if err != nil {
		return row, nil, err
	}
	for _, like := range likes {
		added, err := s.imitate(&row, like)
		if err != nil {
			return row, nil, err
		}
		for _, f := range added {
			if !hasForm(forms, f) { // of two models in one language, the first serves
				forms = append(forms, f)
			}
		}
	}
	s.forms.Append(forms...)
	languages := languagesOf(row)
	same := slices.IndexFunc(s.rows.Items(), func(r lexicon.Row) bool {
		return samePOS(r, row) && sameWords(r, row, languages)
	})
	switch {
	case same < 0:
		s.rows.Append(row)
	case len(forms) == 0:
		return row, nil, fmt.Errorf("%s:%d: this row already has the words, and they lack no form; edit it there", lexicon.RowsFile, s.rows.Items()[same].Line)
	default:
		row = s.rows.Items()[same]
	}
	return row, forms, s.save(tx)
}

func languagesOf(r lexicon.Row) []string {
	languages := make([]string, len(r.Words))
	for i, w := range r.Words {
		languages[i] = w.Lang
	}
	return languages
}

// sameWords reports whether two rows have the same words in the languages.
func sameWords(a, b lexicon.Row, languages []string) bool {
	a.Class, b.Class = "", "" // which the ID of a row of one word includes
	return candidate.RowID(&a, languages...) == candidate.RowID(&b, languages...)
}

// imitate completes the row after one model, and returns the forms that its words gain.
func (s *sheets) imitate(row *lexicon.Row, like lexicon.Word) ([]lexicon.Form, error) {
	var forms []lexicon.Form
	var others []string // the words that could have been the model
	found := false
	for i := range row.Words {
		w := &row.Words[i]
		if like.Lang != "" && like.Lang != w.Lang {
			continue
		}
		for _, r := range s.rows.Items() {
			model, ok := r.Word(w.Lang)
			if !ok || !samePOS(r, *row) {
				continue
			}
			if token.Plain(model.Text) != token.Plain(like.Text) {
				others = append(others, model.Text)
				continue
			}
			found, row.POS, row.Class = true, cmp.Or(row.POS, r.POS), cmp.Or(row.Class, r.Class)
			if w.Inherent == nil {
				w.Inherent = model.Inherent
			}
			added, err := s.formsLike(*w, model)
			if err != nil {
				return nil, err
			}
			forms = append(forms, added...)
			break
		}
	}
	if !found {
		return nil, unknown(cmp.Or(row.POS, "word"), like.Text, others)
	}
	return forms, nil
}

// hasForm reports whether some forms have one for the lexeme and the features of f.
func hasForm(forms []lexicon.Form, f lexicon.Form) bool {
	sorted := func(features []string) []string { return slices.Sorted(slices.Values(features)) }
	return slices.ContainsFunc(forms, func(other lexicon.Form) bool {
		return other.Lang == f.Lang && other.Lexeme == f.Lexeme && slices.Equal(sorted(other.Features), sorted(f.Features))
	})
}

// formsLike returns the forms that the model has and the word lacks.
func (s *sheets) formsLike(w, model lexicon.Word) ([]lexicon.Form, error) {
	var forms []lexicon.Form
	for _, f := range s.forms.Items() {
		if f.Lang != w.Lang || f.Lexeme != model.Text {
			continue
		}
		features := slices.DeleteFunc(slices.Clone(f.Features), func(name string) bool { return slices.Contains(model.Inherent, name) })
		if hasForm(s.forms.Items(), lexicon.Form{Lang: w.Lang, Lexeme: w.Text, Features: features}) {
			continue
		}
		form, ok := text.Analogy(f.Lexeme, f.Text, w.Text)
		if !ok {
			return nil, fmt.Errorf("%s cannot change as %s does in %s; name a word that ends more like it, or write its forms in %s",
				w.Text, f.Lexeme, f.Text, lexicon.FormsFile)
		}
		forms = append(forms, lexicon.Form{Lang: w.Lang, Lexeme: w.Text, Features: features, Text: form})
	}
	return forms, nil
}
