package chart

import (
	"fmt"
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
	Fragment bool // it is draft material, and no part of the grammar
}

// Compile returns the grammar for one direction, which must be weighed before it is used.
// The error, if any, is an [ale.ErrorList].
func Compile(source Source) (*Grammar, error) {
	c := compiler{
		Source: source, Grammar: &Grammar{Constraints: []constraint{{}}}, states: []building{{phrase: true}},
		constraints: map[string]int32{}, referenced: map[string]bool{}, lexemes: map[string]lexicon.Set{}, loosened: map[string]loosened{},
	}
	from := c.From.Language.Code
	for _, e := range c.Entries {
		for _, p := range e.Patterns {
			for constituent := range p.All() {
				if constituent.Kind == ale.Reference && (p.Lang == from || p.Lang == "") {
					c.referenced[constituent.Text] = true
					c.looksInside = c.looksInside || len(constituent.Features) > 0 || constituent.Repeated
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
	c.addLoosened()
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
	loosened    map[string]loosened    // the copies of learned entries that ask nothing of their slots
	looksInside bool                   // some reference has features, which apply to the words inside it
}

// building is a state of the trie while rules are still added to it.
type building struct {
	plain, flawed, detailed []rule
	slots                   []slotArc
	openStart, openEnd      bool
	phrase                  bool
	written                 bool // a hand-written rule ends here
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
	if support.Fragment {
		r.Flaws, r.Features[rank.Fragments] = Loaned, 1
	}
	r.Features[rank.Entries], r.Features[rank.Rarity] = 1, 1/float32(max(1, support.Seen))
	return r, true
}

// follow returns the state after a key or a tag, adding it if need be.
func (c *compiler) follow(from, label int32) int32 {
	next := c.step(from, label)
	if next == none {
		next = c.newState(from, false, false)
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
	next := c.newState(from, true, constraint == unconstrained)
	c.states[from].slots = append(c.states[from].slots, slotArc{constraint, next})
	return next
}

func (c *compiler) newState(from int32, slot, open bool) int32 {
	before := c.states[from]
	c.states = append(c.states, building{openStart: before.openStart || open && from == 0, openEnd: open, phrase: before.phrase && !slot})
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
	switch {
	case d != nil:
		r.Detail = int32(len(c.Details))
		c.Details, s.detailed = append(c.Details, *d), append(s.detailed, r)
	case r.Flaws != 0:
		s.flawed = append(s.flawed, r)
	default:
		s.plain = append(s.plain, r)
	}
}

// finish lays the states out in flat arrays.
func (c *compiler) finish() {
	for _, b := range c.states {
		s := state{OpenStart: b.openStart && !b.written, OpenEnd: b.openEnd && !b.written, Phrase: b.phrase}
		c.Rules, s.Plain = grow(c.Rules, b.plain)
		c.Rules, s.Flawed = grow(c.Rules, b.flawed)
		c.Rules, s.Detailed = grow(c.Rules, b.detailed)
		c.Slots, s.Slots = grow(c.Slots, b.slots)
		c.States = append(c.States, s)
	}
}

// grow appends elements and returns where they stand.
func grow[S ~[]T, T any](all S, more []T) (S, extent) {
	return append(all, more...), extent{int32(len(all)), int32(len(all) + len(more))}
}

func (c *compiler) symbols(items []item, words []phrase.Word) []item {
	for _, w := range words {
		items = append(items, item(c.Symbols.Add(w)))
	}
	return items
}
