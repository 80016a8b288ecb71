package chart

import (
	"maps"
	"slices"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/internal/translate/rank"
)

// This file compiles the lexicon: a rule for each way to read each written form.

// addWords adds a rule for each reading of the lexicon, and of the lexemes that only entries name.
func (c *compiler) addWords() {
	from := c.From.Language.Code
	readings := c.Lexicon.Readings(from)
	for _, reading := range readings {
		if categories, ok := c.lexemes[reading.Lexeme]; ok && (reading.Features.Satisfies(categories...) || len(c.Lexicon.Row(reading.Row).Weights) == 0) {
			delete(c.lexemes, reading.Lexeme)
		}
	}
	for _, lexeme := range slices.Sorted(maps.Keys(c.lexemes)) {
		for _, form := range c.Lexicon.Forms(from, lexeme, c.lexemes[lexeme]) {
			form.Features = form.Features.With(c.lexemes[lexeme]...)
			readings = append(readings, form)
		}
	}
	c.noteLowerCase(readings)
	readings = c.withoutListed(readings)
	for i := range readings {
		again := slices.ContainsFunc(readings[max(0, i-maxForms):i], func(r lexicon.Reading) bool { return r.Row == readings[i].Row && r.Text == readings[i].Text })
		c.addWord(&readings[i], !again)
	}
}

// maxForms is how far back a form is looked for among the readings of its row.
const maxForms = 64

// withoutListed drops an inflected reading whose features say nothing to the target language, where
// the form has a learned row of its own. That row says how the form is translated, and the lexeme's does not.
func (c *compiler) withoutListed(readings []lexicon.Reading) []lexicon.Reading {
	listed := map[string]bool{}
	for _, r := range readings {
		if r.Row != lexicon.NoRow && r.Text == r.Lexeme && len(c.Lexicon.Row(r.Row).Weights) > 0 {
			listed[r.Text] = true
		}
	}
	return slices.DeleteFunc(readings, func(r lexicon.Reading) bool {
		if r.Row == lexicon.NoRow || r.Text == r.Lexeme || !listed[r.Text] || r.Features.Get(lexicon.POS) != lexicon.None {
			return false
		}
		word, _ := c.Lexicon.Row(r.Row).Word(c.To.Language.Code)
		form, _ := c.Lexicon.Inflect(word.Lang, word.Text, carried(c.Lexicon, r.Features))
		return form == word.Text
	})
}

// addWord adds the rule of one reading. A word with no translation still has its features, so that
// entries match it and the sentence shows what is missing. With otherForms set, a learned word is
// also offered in the other forms of its translation.
func (c *compiler) addWord(reading *lexicon.Reading, otherForms bool) {
	from, to := c.From.Language.Code, c.To.Language.Code
	words := c.From.Cell(reading.Text)
	if len(words) == 0 {
		return
	}
	r, learned := rule{Origin: Origin{Kind: FromCopy}, Detail: none}, false
	d := &detail{Lexeme: reading.Lexeme, Features: reading.Features, Regent: none, Head: none}
	text, translated := reading.Text, from == to
	var forms []lexicon.Reading
	if reading.Row != lexicon.NoRow {
		r, learned = c.newRule(Origin{FromRow, int32(reading.Row)}, len(words))
		if word, ok := c.Lexicon.Row(reading.Row).Word(to); ok && from != to {
			features := carried(c.Lexicon, reading.Features).With(c.Lexicon.Inherent(reading.Row, to)...)
			var listed bool
			text, listed = c.Lexicon.Inflect(to, word.Text, features)
			d.Target, d.Head, d.Inflects = []output{{Lexeme: word.Text, Carries: none, Features: features}}, 0, !listed
			translated, forms = true, c.Lexicon.Forms(to, word.Text, features)
		}
	}
	if !translated && learned {
		return // it was learned for other languages, and must leave this pair as it was
	}
	if !translated {
		r.Flaws, r.Features[rank.Unknown], r.Features[rank.Written] = Unknown, float32(len(words)), 0
	}
	at := c.followWords(0, words)
	if learned && otherForms {
		c.addOtherForms(at, r, text, forms)
	}
	c.Items, r.Target = grow(c.Items, c.symbols(nil, c.To.Cell(text)))
	if translated && !learned && from != to {
		d.Capitals = c.capitalsOf(words, reading.Text, text)
	}
	if d.Capitals == nil && c.plain(d, len(forms)) {
		if !translated {
			return
		}
		d = nil
	}
	c.place(at, r, d, learned)
	c.addPart(words, reading, r, d)
}

// addOtherForms offers the forms of a word besides the usual one, for the places where no entry says
// which is right and the language model has to.
func (c *compiler) addOtherForms(at int32, r rule, usual string, forms []lexicon.Reading) {
	offered := []string{usual}
	r.Flaws, r.Features[rank.OtherForms] = r.Flaws|Unasked, 1
	for _, form := range forms {
		if !slices.Contains(offered, form.Text) {
			offered = append(offered, form.Text)
			c.Items, r.Target = grow(c.Items, c.symbols(nil, c.To.Cell(form.Text)))
			c.place(at, r, nil, true)
		}
	}
}

// plain reports whether nothing can look at a word's features or change its form, so that its rule
// needs no detail. Plain rules are much quicker.
func (c *compiler) plain(d *detail, forms int) bool {
	if d.Inflects || forms > 1 || len(d.Target) > 0 && slices.ContainsFunc(d.Target[0].Features, func(v lexicon.Value) bool { return v.Type() != lexicon.Class }) {
		return false
	}
	word := &signature{features: d.Features, lexeme: d.Lexeme}
	return !slices.ContainsFunc(c.Constraints[1:], func(k constraint) bool { return k.Group != "" && c.looksInside || k.admits(word) })
}

// addPart lets a word start a compound, if a hand-written pattern has a joint after a slot that
// the word may fill. Outside such an entry it yields to the guess, which keeps the compound whole.
func (c *compiler) addPart(words []phrase.Word, reading *lexicon.Reading, r rule, d *detail) {
	last, own := len(words)-1, &signature{features: reading.Features, lexeme: reading.Lexeme}
	if !words[last].Part() && slices.ContainsFunc(c.joined, func(k constraint) bool { return k.Group != "" || k.admits(own) }) {
		const justOverOne = 1.01
		words[last].After, r.Features[rank.Guesses] = phrase.Join, justOverOne
		c.place(c.followWords(0, words), r, d, false)
	}
}

// carried returns the features that a word's translation takes over.
func carried(lex *lexicon.Lexicon, features lexicon.Set) lexicon.Set {
	return slices.DeleteFunc(slices.Clone(features), func(v lexicon.Value) bool { return !lex.Carried(v.Type()) })
}
