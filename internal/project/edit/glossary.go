package edit

import (
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/text/segment"
)

// A Term is a word or phrase that people put in the lexicon, with its translations.
type Term struct {
	Source  string   `json:"source"`
	Targets []string `json:"targets"`
	Binding bool     `json:"binding"` // it came from a term base; a word that someone added may have other senses

	forms []string // of its translations
}

// UsedIn reports whether a text has one of the term's translations, in some form.
func (t *Term) UsedIn(text string) bool {
	folded := token.Fold(text)
	return slices.ContainsFunc(slices.Concat(t.Targets, t.forms), func(target string) bool {
		word := lexicon.Word{Text: strings.TrimSuffix(target, phrase.Joint)}
		return uses(func(string) string { return folded }, lexicon.Row{Words: []lexicon.Word{word}})
	})
}

// A Glossary finds the terms in texts.
type Glossary struct {
	reader  *segment.Reader
	byWords map[string]*Term // under each form of the source
	longest int              // in words
}

// ReadGlossary returns the terms from the reader's language into another.
func ReadGlossary(p *project.Project, reader *segment.Reader, to string) (Glossary, error) {
	g, imported := Glossary{reader: reader, byWords: map[string]*Term{}}, newTermBase(reader.Language.Code)
	tables, err := p.Tables()
	if err != nil {
		return g, err
	}
	if err := imported.recallTerms(p); err != nil {
		return g, err
	}
	forms := map[[2]string][]string{}
	for _, f := range tables.Forms {
		forms[[2]string{f.Lang, f.Lexeme}] = append(forms[[2]string{f.Lang, f.Lexeme}], f.Text)
	}
	for _, r := range tables.Rows {
		source, hasSource := r.Word(imported.source)
		target, hasTarget := r.Word(to)
		if !hasSource || !hasTarget || len(r.Weights) > 0 {
			continue
		}
		for _, form := range append([]string{source.Text}, forms[[2]string{source.Lang, source.Text}]...) {
			words := reader.Cell(form)
			t := g.byWords[wordsKey(words)]
			if t == nil {
				t = &Term{Source: source.Text, Binding: len(imported.byWord[imported.head(r)]) > 0}
				g.byWords[wordsKey(words)], g.longest = t, max(g.longest, len(words))
			}
			t.Targets, t.forms = append(t.Targets, target.Text), append(t.forms, forms[[2]string{to, target.Text}]...)
		}
	}
	return g, nil
}

func wordsKey(words []phrase.Word) string {
	keys := make([]string, len(words))
	for i, w := range words {
		keys[i] = w.Key()
	}
	return strings.Join(keys, " ")
}

// In returns the terms in a text, each once. A term inside a longer one does not count,
// nor does one with capitals where the text has none.
func (g Glossary) In(text string) (terms []*Term) {
	if len(g.byWords) == 0 || strings.TrimSpace(text) == "" {
		return nil
	}
	words := g.reader.Literal(text, false)
	for at := 0; at < len(words); at++ {
		for end := min(len(words), at+g.longest); end > at; end-- {
			t, written := g.byWords[wordsKey(words[at:end])], segment.Text(g.reader.Language, words[at:end])
			if t == nil || t.Source != strings.ToLower(t.Source) && written == strings.ToLower(written) {
				continue
			}
			if at = end - 1; !slices.Contains(terms, t) {
				terms = append(terms, t)
			}
			break
		}
	}
	return terms
}
