package chart

import (
	"slices"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text/segment"
)

// compileTarget sets the items of the target pattern, and an output for each.
func (c *compiler) compileTarget(d *draft) {
	itemOf := map[int]int{}
	var words []phrase.Word // the run of literals that is not yet among the items
	flush := func() {
		d.items, words = c.symbols(d.items, words), nil
		for len(d.Target) < len(d.items) {
			d.Target = append(d.Target, output{Carries: none})
		}
	}
	for i, t := range d.target {
		if literal, ok := c.literal(d, i); ok {
			words = spaced(words, literal, d.target, i)
			continue
		}
		flush()
		out := output{Carries: none, Features: lexicon.Set(nil).With(c.values(t)...)}
		n, linked := d.childOf[t.link]
		if linked {
			out.Carries = n
		}
		if t.Regent || linked && n == d.Regent && !slices.ContainsFunc(d.target, func(t term) bool { return t.Regent }) {
			d.Head = len(d.items)
		}
		itemOf[i] = len(d.items)
		if t.Kind == ale.Lexeme {
			out.Lexeme, out.Features = t.Text, c.inherentOf(t.Text).With(out.Features...)
			d.items = append(d.items, item(c.Symbols.Add(phrase.Word{Text: t.Text})))
			for _, form := range c.Lexicon.Forms(c.To.Language.Code, t.Text, out.Features) {
				c.Named = c.symbols(c.Named, c.To.Cell(form.Text))
			}
		} else {
			d.items = append(d.items, ^item(n))
		}
		d.Target = append(d.Target, out)
		d.Inflects = d.Inflects || t.Kind == ale.Lexeme || t.Kind == ale.Reference && d.written ||
			slices.ContainsFunc(out.Features, func(v lexicon.Value) bool { return !v.Type().IsCategory() })
	}
	flush()
	for i, n := range itemOf {
		d.Target[n].Agreements = c.agreements(d.target[i], d.target, func(i int) (int, bool) {
			n, ok := itemOf[i]
			return n, ok
		})
		d.Inflects = d.Inflects || len(d.Target[n].Agreements) > 0
		c.FollowsRegents = c.FollowsRegents || slices.ContainsFunc(d.Target[n].Agreements, func(a agreement) bool { return a.With == regent })
	}
}

// literal returns the fixed words of a target term, if that is all it gives. A slot or a tag with
// nothing to take its words from gives none.
func (c *compiler) literal(d *draft, i int) ([]phrase.Word, bool) {
	t := d.target[i]
	_, linked := d.childOf[t.link]
	switch {
	case t.Kind == ale.Literal:
		return c.To.Literal(t.Text, joinsWord(d.target, i)), true
	case t.Kind == ale.Tag && !linked:
		tag, _ := token.ParseTag(t.Text)
		return c.To.Mark(tag), true
	}
	return nil, t.Kind != ale.Lexeme && !linked
}

// spaced appends the words of term i to a run of literals. A gap goes on a word beside it, or
// on a word without text if there is none.
func spaced(run, words []phrase.Word, terms []term, i int) []phrase.Word {
	gapAt := func(i int) phrase.Gap {
		if i < 0 {
			return phrase.Habit
		}
		return gapOf(terms[i].Kind)
	}
	last := len(run) - 1
	if gap := gapAt(i - 1); gap != phrase.Habit && len(words) > 0 {
		if last < 0 {
			words[0].Before = gap
		} else if !run[last].Part() {
			segment.Separate(&run[last], &words[0], gap)
		}
	}
	gap := gapAt(i)
	switch {
	case gap == phrase.Habit, i+1 < len(terms) && terms[i+1].Kind == ale.Literal, last >= 0 && run[last].Part():
	case last >= 0 && run[last].Kind == token.Mark:
		run[last].After = gap
	default:
		return append(run, phrase.Word{Kind: token.Mark, Before: gap, After: phrase.Join})
	}
	return append(run, words...)
}

// gapOf returns the spacing that a kind of constituent asks for.
func gapOf(kind ale.Kind) phrase.Gap {
	switch kind {
	case ale.Join:
		return phrase.Join
	case ale.Space:
		return phrase.Space
	}
	return phrase.Habit
}

// inherentOf returns what a target lexeme always has, such as its gender.
func (c *compiler) inherentOf(lexeme string) lexicon.Set {
	if c.inherent == nil {
		c.inherent = map[string]lexicon.Set{}
		for row := c.Lexicon.Len() - 1; row >= 0; row-- {
			if word, ok := c.Lexicon.Row(row).Word(c.To.Language.Code); ok {
				c.inherent[word.Text] = c.Lexicon.Inherent(row, word.Lang)
			}
		}
	}
	return c.inherent[lexeme]
}
