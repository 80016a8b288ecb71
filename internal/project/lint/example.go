package lint

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
)

// readings are the words of a language, and the lexemes that head its patterns, since a unit
// has its regent's features.
type readings struct {
	all   []lexicon.Reading
	first map[string]int // for each set of features that was asked for, the index of the first to satisfy it, or -1
}

// reading returns the first word of a language that has the features.
func (l *linter) reading(lang string, wanted lexicon.Set) (lexicon.Reading, bool) {
	r := l.readings[lang]
	if r == nil {
		r = &readings{all: append(l.words.Readings(lang), l.regents(lang)...), first: map[string]int{}}
		l.readings[lang] = r
	}
	key := fmt.Sprint(wanted)
	i, asked := r.first[key]
	if !asked {
		i = slices.IndexFunc(r.all, func(word lexicon.Reading) bool { return word.Features.Satisfies(wanted...) })
		r.first[key] = i
	}
	if i < 0 {
		return lexicon.Reading{}, false
	}
	return r.all[i], true
}

// regents returns the lexemes that head a pattern in a language.
func (l *linter) regents(lang string) []lexicon.Reading {
	var found []lexicon.Reading
	for _, e := range l.entries {
		if p := e.Pattern(lang); p != nil {
			for c := range p.All() {
				if c.Regent && c.Kind == ale.Lexeme {
					found = append(found, lexicon.Reading{Text: c.Text, Features: l.values(c)})
				}
			}
		}
	}
	return found
}

// values returns the values that a constituent asks for; of several of one type, the narrowest.
func (l *linter) values(c *ale.Constituent) lexicon.Set {
	var set lexicon.Set
	for _, f := range c.Features {
		if v, _ := l.words.Value(f.Name); f.Variable == "" && !set.Get(v.Type()).Is(v) {
			set = set.With(v)
		}
	}
	return set
}

// tagExamples has a token for each tag that is not a punctuation mark.
var tagExamples = map[token.Tag]string{
	token.Number: "64", token.Percentage: "65%", token.Size: "38/40", token.Code: "A4", token.Placeholder: "%s",
	token.HTML: "<br>", token.LengthUnit: "cm", token.WeightUnit: "kg", token.Currency: "€",
}

// anything stands in an example for what has no word to show it.
const anything = "…"

// maxExampleDepth is how many references an example follows. More would make fuller examples,
// whose length can double with each.
const maxExampleDepth = 4

// example returns a text that the pattern matches in a language, in quotes.
func (l *linter) example(lang string, p *ale.Pattern) string {
	return `"` + l.spell(lang, p, maxExampleDepth) + `"`
}

// spell writes out a pattern, following references to a depth.
func (l *linter) spell(lang string, p *ale.Pattern, depth int) string {
	word := func(c *ale.Constituent) candidate.Piece { return candidate.Piece{Text: l.word(lang, p, c, depth)} }
	return strings.TrimSpace(candidate.Spaced(p.Constituents, token.For(lang), word).String())
}

// word returns a text that one constituent of a pattern matches.
func (l *linter) word(lang string, p *ale.Pattern, c *ale.Constituent, depth int) string {
	switch c.Kind {
	case ale.Tag:
		tag, _ := token.ParseTag(c.Text)
		return cmp.Or(tag.Mark(), tagExamples[tag], anything)
	case ale.Reference:
		if shown := l.witnesses[witness{lang, c.Text}]; shown != nil && depth > 0 {
			return l.spell(lang, shown, depth-1)
		}
		return anything
	case ale.Lexeme:
		form, _ := l.words.Inflect(lang, c.Text, l.agreed(lang, p, c))
		return form
	case ale.Slot:
		r, _ := l.reading(lang, l.agreed(lang, p, c))
		return cmp.Or(strings.TrimSuffix(r.Text, "+"), anything)
	}
	return c.Text
}

// agreed returns a constituent's values, with those that it takes from the example's other words.
func (l *linter) agreed(lang string, p *ale.Pattern, c *ale.Constituent) lexicon.Set {
	set := l.values(c)
	for _, f := range c.Features {
		t, _ := l.words.Type(f.Name)
		for other := range p.All() {
			if f.Variable != "" && (other.Variable == f.Variable || other.Regent && f.Variable == ale.Regent) {
				r, _ := l.reading(lang, l.values(other))
				set = set.With(r.Features.Get(t))
			}
		}
	}
	return set
}
