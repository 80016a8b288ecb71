package edit

import (
	"fmt"
	"slices"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text"
)

// asLexemes puts its lexeme in the place of each model that is only a form, and changes the row's
// word in the same way: like mustat, which is a form of musta, harmaat is a form of harmaa.
func (s *sheets) asLexemes(row *lexicon.Row, likes []lexicon.Word) (lexemes []lexicon.Word, err error) {
	changed := map[string]bool{} // by language
	for _, like := range likes {
		isForm, isLexeme := false, false
		for i := range row.Words {
			w := &row.Words[i]
			if like.Lang != "" && like.Lang != w.Lang {
				continue
			}
			if s.hasWord(*row, w.Lang, like.Text) {
				isLexeme = true
				continue
			}
			n := slices.IndexFunc(s.forms.Items(), func(f lexicon.Form) bool {
				return f.Lang == w.Lang && token.Plain(f.Text) == token.Plain(like.Text) && s.hasWord(*row, f.Lang, f.Lexeme)
			})
			if n < 0 {
				continue
			}
			form := s.forms.Items()[n]
			if !changed[w.Lang] {
				lexeme, ok := text.Analogy(form.Text, form.Lexeme, w.Text)
				if !ok {
					return nil, fmt.Errorf("%s does not end as %s does, which is a form of %s; give it in that same form, or name another model", w.Text, form.Text, form.Lexeme)
				}
				w.Text = lexeme
			}
			isForm, changed[w.Lang], lexemes = true, true, append(lexemes, lexicon.Word{Lang: w.Lang, Text: form.Lexeme})
		}
		if isLexeme || !isForm {
			lexemes = append(lexemes, like)
		}
	}
	return lexemes, nil
}

// hasWord reports whether a row that could be the model of another has a word.
func (s *sheets) hasWord(row lexicon.Row, lang, word string) bool {
	return slices.ContainsFunc(s.rows.Items(), func(r lexicon.Row) bool {
		w, ok := r.Word(lang)
		return ok && samePOS(r, row) && token.Plain(w.Text) == token.Plain(word)
	})
}
