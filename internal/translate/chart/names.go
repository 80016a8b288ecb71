package chart

import (
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/internal/text"
)

// Words are matched whatever their case. This file has the exception: a hand-written name, such as
// a brand, matches only with its capitals, and leaves the same words in lower case to other rows.

// noteLowerCase remembers the readings that have no capital.
func (c *compiler) noteLowerCase(readings []lexicon.Reading) {
	c.lowerCase = map[string]bool{}
	for _, r := range readings {
		c.lowerCase[r.Text] = r.Text == strings.ToLower(r.Text) || c.lowerCase[r.Text]
	}
}

// capitalsOf returns the words of a hand-written row if their capitals must be matched, or else nil.
// They must if the lexicon also has the term in lower case, or if it is a name. "LED" and "T-shirt"
// are none, and nor is a word whose capital only shows it to be a noun.
func (c *compiler) capitalsOf(words []phrase.Word, term, translation string) (spelled []string) {
	titled := func(w phrase.Word) bool { return text.Capitalised(w.Text) && w.Text != strings.ToUpper(w.Text) }
	name := text.ProperName(term, translation) && slices.ContainsFunc(words, titled) && (len(words) > 1 || !c.From.Language.CapitalNouns)
	if lower := strings.ToLower(term); name || lower != term && c.lowerCase[lower] {
		for _, w := range words {
			spelled = append(spelled, w.Text)
		}
	}
	return spelled
}

// hasCapitals reports whether the words of a span have the capitals that a rule asks for, if any.
func (p *parser) hasCapitals(span Span, d *detail) bool {
	for i, word := range d.Capitals {
		if !text.HasCapitalsOf(p.words[span.Start+i].Text, word) {
			return false
		}
	}
	return true
}

// named reports whether a span is a name that ends at a state, and has capitals that no ordinary word would have there.
func (p *parser) named(span Span, s *state) bool {
	if !s.Phrase || !p.words[span.Start].MayBeName(span.Start) || !slices.ContainsFunc(p.words, lowerCase) {
		return false
	}
	return slices.ContainsFunc(p.Rules[s.Detailed.Start:s.Detailed.End], func(r rule) bool {
		d := &p.Details[r.Detail]
		return d.Capitals != nil && p.hasCapitals(span, d)
	})
}

func lowerCase(w phrase.Word) bool {
	return !text.Capitalised(w.Text) && w.Text != strings.ToUpper(w.Text)
}
