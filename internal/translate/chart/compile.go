package chart

import (
	"fmt"
	"maps"
	"slices"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/container"
	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate/rank"
)

// Source is what a grammar is compiled from.
type Source struct {
	// From and To read the literals of each language. If they are one language the grammar only
	// analyses: each pattern is its own translation.
	From, To *segment.Reader
	Entries  []*ale.Entry // in written order
	Lexicon  *lexicon.Lexicon
	// Support returns what past translations say for an entry or a row. One for which it
	// returns nothing is hand-written.
	Support func(Origin) (Support, bool)
}

// Support is the evidence for a learned entry or row.
type Support struct {
	Evidence candidate.Evidence
	Seen     int
}

// Compile returns the grammar for one direction, which must be weighed before it is used.
// The error, if any, is an [ale.ErrorList].
func Compile(source Source) (*Grammar, error) {
	c := compiler{
		Source: source, Grammar: &Grammar{Constraints: []constraint{{}}}, states: []building{{phrase: true}},
		constraints: map[string]int32{}, referenced: map[string]bool{}, lexemes: map[string]lexicon.Set{},
	}
	from := c.From.Language.Code
	for _, e := range c.Entries {
		for _, p := range e.Patterns {
			for constituent := range p.All() {
				if constituent.Kind == ale.Reference && (p.Lang == from || p.Lang == "") {
					c.referenced[constituent.Text] = true
				}
			}
		}
	}
	var errs ale.ErrorList
	for i, e := range c.Entries {
		if err := c.addEntry(i, e); err != nil {
			errs.Add(e.Pos, "%s: %v", e.Name, err)
		}
	}
	c.addWords()
	c.finish()
	return c.Grammar, errs.Err()
}

// compiler is a grammar while entries and words are still added to it.
type compiler struct {
	Source
	*Grammar
	states      []building
	constraints map[string]int32       // the number of each, by its text
	referenced  map[string]bool        // the groups that source patterns refer to
	lexemes     map[string]lexicon.Set // that source patterns name, with the categories that they give them
	joined      []constraint           // of the slots that a compound joint follows
	inherent    map[string]lexicon.Set // of the target words, gathered when first needed
	lowerCase   map[string]bool        // the source words that have no capital
	anyInflects bool                   // some entry may change the form of a word
}

// building is a state of the trie while rules are still added to it.
type building struct {
	plain, detailed    []rule
	slots              []slotArc
	openStart, openEnd bool
	phrase             bool
	written            bool // a hand-written rule ends here
}

func (c *compiler) addEntry(index int, e *ale.Entry) error {
	from, to := c.From.Language.Code, c.To.Language.Code
	var groups []string
	if len(c.referenced) > 0 {
		groups = slices.DeleteFunc(slices.Collect(e.Names()), func(name string) bool { return !c.referenced[name] })
	}
	translation := e.Pattern(to)
	for n := range e.Patterns {
		p := &e.Patterns[n]
		var target []ale.Constituent
		// An allowed pattern with no language yields to one in the source language.
		isSource := p.Lang == from || p.Lang == "" && (p.Prohibited || e.Pattern(from) == p)
		switch {
		case !isSource:
			continue
		case p.Prohibited && from != to && len(e.Weights) > 0:
			continue // a learned correction is advice to the author, and bans nothing
		case p.Prohibited: // it has no target
		case from == to:
			target = p.Constituents
		case translation == nil:
			continue
		default:
			target = translation.Constituents
		}
		productions, err := desugar(p.Constituents, target, index, n)
		if err != nil {
			return err
		}
		for _, production := range productions {
			if !production.hidden {
				production.groups, production.prohibited, production.repair = groups, p.Prohibited, e.Repair
			}
			c.addProduction(production, Origin{FromEntry, int32(index)})
		}
	}
	return nil
}

// newRule returns a rule with the features that its origin gives it.
func (c *compiler) newRule(origin Origin, words int) (r rule, learned bool) {
	r = rule{Origin: origin, Detail: none}
	r.Features[rank.Order] = float32(origin.Index + 1)
	support, learned := c.Support(origin)
	if !learned {
		r.Features[rank.Written] = float32(words)
		return r, false
	}
	copy(r.Features[:], support.Evidence[:])
	r.Features[rank.Entries], r.Features[rank.Rarity] = 1, 1/float32(max(1, support.Seen))
	return r, true
}

// follow returns the state after a key or a tag, adding it if need be.
func (c *compiler) follow(from, label int32) int32 {
	next := c.step(from, label)
	if next == none {
		next = c.newState(from, false)
		c.Arcs.Put(container.Pair(from, label), next)
	}
	return next
}

// followSlot returns the state after a slot, adding it if need be.
func (c *compiler) followSlot(from, constraint int32) int32 {
	for _, arc := range c.states[from].slots {
		if arc.Constraint == constraint {
			return arc.Next
		}
	}
	next := c.newState(from, true)
	c.states[from].slots = append(c.states[from].slots, slotArc{constraint, next})
	return next
}

func (c *compiler) newState(from int32, slot bool) int32 {
	before := c.states[from]
	c.states = append(c.states, building{openStart: before.openStart || slot && from == 0, openEnd: slot, phrase: before.phrase && !slot})
	return int32(len(c.states) - 1)
}

func (c *compiler) followWords(from int32, words []phrase.Word) int32 {
	for _, w := range words {
		from = c.follow(from, c.Keys.Add(w.Key()))
	}
	return from
}

// constraint returns the number of a constraint, adding it if need be. It is never unconstrained.
func (c *compiler) constraint(k constraint) int32 {
	key := fmt.Sprint(k.Features, "\x00", k.Lexeme, "\x00", k.Group)
	if _, ok := c.constraints[key]; !ok {
		c.constraints[key] = int32(len(c.Constraints))
		c.Constraints = append(c.Constraints, k)
	}
	return c.constraints[key]
}

// place ends a rule's source pattern at a state.
func (c *compiler) place(at int32, r rule, d *detail, learned bool) {
	s := &c.states[at]
	s.written = s.written || !learned
	if d == nil {
		s.plain = append(s.plain, r)
		return
	}
	r.Detail = int32(len(c.Details))
	c.Details, s.detailed = append(c.Details, *d), append(s.detailed, r)
}

// finish lays the states out in flat arrays.
func (c *compiler) finish() {
	for _, b := range c.states {
		s := state{OpenStart: b.openStart && !b.written, OpenEnd: b.openEnd && !b.written, Phrase: b.phrase}
		c.Rules, s.Plain = grow(c.Rules, b.plain)
		c.Rules, s.Detailed = grow(c.Rules, b.detailed)
		c.Slots, s.Slots = grow(c.Slots, b.slots)
		c.States = append(c.States, s)
	}
}

// grow appends elements and returns where they stand.
func grow[S ~[]T, T any](all S, more []T) (S, extent) {
	return append(all, more...), extent{int32(len(all)), int32(len(all) + len(more))}
}

// addWords adds a rule for each reading of the lexicon, and of the lexemes that only entries name.
func (c *compiler) addWords() {
	from := c.From.Language.Code
	readings := c.Lexicon.Readings(from)
	for _, reading := range readings {
		delete(c.lexemes, reading.Lexeme)
	}
	for _, lexeme := range slices.Sorted(maps.Keys(c.lexemes)) {
		for _, form := range c.Lexicon.Forms(from, lexeme, c.lexemes[lexeme]) {
			form.Features = form.Features.With(c.lexemes[lexeme]...)
			readings = append(readings, form)
		}
	}
	c.noteLowerCase(readings)
	for _, reading := range c.withoutListed(readings) {
		c.addWord(&reading)
	}
}

// addWord adds the rule of one reading. A word with no translation still has its features, so that
// entries match it and the sentence shows what is missing.
func (c *compiler) addWord(reading *lexicon.Reading) {
	from, to := c.From.Language.Code, c.To.Language.Code
	words := c.From.Cell(reading.Text)
	if len(words) == 0 {
		return
	}
	r, learned := rule{Origin: Origin{Kind: FromCopy}, Detail: none}, false
	d := &detail{Lexeme: reading.Lexeme, Features: reading.Features, Regent: none, Head: none}
	text, translated := reading.Text, from == to
	if reading.Row != lexicon.NoRow {
		r, learned = c.newRule(Origin{FromRow, int32(reading.Row)}, len(words))
		if word, ok := c.Lexicon.Row(reading.Row).Word(to); ok && from != to {
			text, translated = word.Text, true
			features := carried(c.Lexicon, reading.Features).With(c.Lexicon.Inherent(reading.Row, to)...)
			d.Target, d.Head = []output{{Lexeme: word.Text, Carries: none, Features: features}}, 0
			d.Inflects = !learned && len(c.Lexicon.Forms(to, word.Text, nil)) > 1 || c.inflects(features)
		}
	}
	if !translated {
		r.Flaws, r.Features[rank.Unknown], r.Features[rank.Written] = Unknown, float32(len(words)), 0
	}
	c.Items, r.Target = grow(c.Items, c.symbols(nil, c.To.Cell(text)))
	if translated && !learned && from != to {
		d.Capitals = c.capitalsOf(words, reading.Text, text)
	}
	if d.Capitals == nil && c.plain(d, learned, translated) {
		if !translated {
			return
		}
		d = nil
	}
	c.place(c.followWords(0, words), r, d, learned)
	c.addPart(words, reading, r, d)
}

// carried returns the features that a word's translation takes over.
func carried(lex *lexicon.Lexicon, features lexicon.Set) lexicon.Set {
	return slices.DeleteFunc(slices.Clone(features), func(v lexicon.Value) bool { return !lex.Carried(v.Type()) })
}

// inflects reports whether features ask for any form but the default.
func (c *compiler) inflects(features lexicon.Set) bool {
	return slices.ContainsFunc(features, func(v lexicon.Value) bool {
		return c.Lexicon.Carried(v.Type()) && v != c.Lexicon.Default(v.Type())
	})
}

func (c *compiler) symbols(items []item, words []phrase.Word) []item {
	for _, w := range words {
		items = append(items, item(c.Symbols.Add(w)))
	}
	return items
}
