package edit

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/internal/text"
)

// rowsOf returns a row of a concept's preferred terms, and then one for each synonym.
// It returns none unless two languages have a term that is allowed.
func (m *importer) rowsOf(c corpora.Concept) []lexicon.Row {
	var preferred lexicon.Row
	var synonyms []lexicon.Word
	for _, t := range c.Terms {
		if t.Banned {
			continue
		}
		w := lexicon.Word{Lang: t.Lang, Text: t.Text}
		if gender := m.name(genderType, t.Gender); gender != "" {
			w.Inherent = []string{gender}
		}
		if _, has := preferred.Word(t.Lang); has {
			synonyms = append(synonyms, w)
		} else {
			preferred.Words = append(preferred.Words, w)
		}
		if preferred.POS == "" {
			preferred.POS = m.name(posType, t.POS)
		}
	}
	if len(preferred.Words) < 2 {
		return nil
	}
	rows := []lexicon.Row{preferred}
	for _, w := range synonyms {
		row := preferred
		row.Words = slices.Clone(row.Words)
		row.Words[slices.Index(languagesOf(row), w.Lang)] = w
		rows = append(rows, row)
	}
	return rows
}

// name returns the project's name for a term base's value of a type, which it declares if it is
// new. A term base's "feminine" is the project's "fem", and its "n" the project's "noun".
func (m *importer) name(featureType, text string) string {
	if m.known[text].Type == featureType {
		return text
	}
	separates := func(r rune) bool { return !unicode.In(r, unicode.Letter, unicode.Mark, unicode.Digit) }
	name := strings.Join(strings.FieldsFunc(strings.ToLower(text), separates), "-")
	if name == "" || m.known[name].Type == featureType {
		return name
	}
	if featureType != classType {
		alike := slices.DeleteFunc(m.known.Values(), func(v string) bool {
			return m.known[v].Type != featureType || !strings.HasPrefix(v, name) && !strings.HasPrefix(name, v)
		})
		if len(alike) == 1 {
			return alike[0]
		}
	}
	if m.known.Has(name) {
		name += "-" + featureType
	}
	if f := (lexicon.Feature{Value: name, Type: featureType}); !m.known.Has(name) {
		m.known.Add(f)
		if featureType != posType { // which needs no declaration
			m.features.Append(f)
		}
	}
	return name
}

// checkLanguages refuses a concept with a term in a language that the project neither has nor can have.
func checkLanguages(c corpora.Concept, languages []string) error {
	for _, t := range c.Terms {
		if code := projectLanguage(t.Lang, languages); !slices.Contains(languages, code) && !text.UsableLanguage(code) {
			return fmt.Errorf("%s:%d: the term %q is in %q, which is not a language code; give it one such as en or pt-BR", c.File, c.Line, t.Text, t.Lang)
		}
	}
	return nil
}

// localise returns the concept with the project's language codes, and one space between words.
func localise(c corpora.Concept, languages []string) corpora.Concept {
	c.Terms = slices.Clone(c.Terms)
	for i := range c.Terms {
		t := &c.Terms[i]
		t.Lang, t.Text = projectLanguage(t.Lang, languages), strings.Join(strings.Fields(t.Text), " ")
	}
	c.Terms = slices.DeleteFunc(c.Terms, func(t corpora.Term) bool { return t.Text == "" })
	return c
}

// projectLanguage returns the language that a tag names exactly, or else one with its base, or else that base.
func projectLanguage(tag string, languages []string) string {
	base, related := text.BaseLanguage(text.NormalLanguage(tag)), ""
	for _, code := range languages {
		if strings.EqualFold(code, strings.ReplaceAll(tag, "_", "-")) {
			return code
		}
		if code == base || related == "" && strings.HasPrefix(code, base+"-") {
			related = code
		}
	}
	return cmp.Or(related, base)
}

// agrees reports whether two rows have the same word in every language that both have.
func agrees(a, b lexicon.Row) bool {
	return !slices.ContainsFunc(a.Words, func(w lexicon.Word) bool {
		other, ok := b.Word(w.Lang)
		return ok && keyOf(other) != keyOf(w)
	})
}

// completed returns a row with what it leaves open taken from another.
func completed(r, from lexicon.Row) lexicon.Row {
	r.POS, r.Class, r.Words = cmp.Or(r.POS, from.POS), cmp.Or(r.Class, from.Class), slices.Clone(r.Words)
	for _, w := range from.Words {
		switch i := slices.Index(languagesOf(r), w.Lang); {
		case i < 0:
			r.Words = append(r.Words, w)
		case r.Words[i].Inherent == nil && keyOf(r.Words[i]) == keyOf(w):
			r.Words[i].Inherent = w.Inherent
		}
	}
	return r
}

// wordsOf writes a row's words for a message.
func wordsOf(r lexicon.Row) string {
	texts := make([]string, len(r.Words))
	for i, w := range r.Words {
		texts[i] = w.Text
	}
	return strings.Join(texts, " = ")
}
