package chart

import (
	"slices"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/translate/rank"
)

// draft is a rule while its production is compiled.
type draft struct {
	production
	detail
	written         bool // by hand
	state           int32
	childOf         map[int]int // by link
	items           []item
	words, literals int
	slots           int
}

// tagLabel returns the label of a tag's arcs in the trie. It is below none, and so differs from every key.
func tagLabel(tag token.Tag) int32 { return -2 - int32(tag) }

// addProduction compiles a production into a rule, which has a detail only if it needs one.
func (c *compiler) addProduction(p production, origin Origin) {
	d := c.newDraft(p, origin)
	if c.compileSource(&d); d.state == 0 {
		return // the pattern matches no words
	}
	c.compileTarget(&d)
	r, learned := c.newRule(origin, d.words)
	if p.hidden {
		r.Features = [rank.Features]float32{rank.Written: r.Features[rank.Written]}
	}
	if learned {
		r.Features[rank.Slots] = float32(d.slots)
		r.Crosses = d.Regent != none && d.words == 0 && d.literals == 0 && (d.Regent == 0) != (d.Head == 0)
		c.loosen(p, r)
	} else {
		r.Features[rank.Literals], r.Features[rank.Depth] = float32(d.literals), float32(c.depth(p.weighed))
		if n := slices.IndexFunc(p.source, func(t term) bool { return t.Regent }); n >= 0 && !p.hidden {
			d.RegentDepth, r.Features[rank.Depth] = float32(c.depth(p.source[n:n+1])), r.Features[rank.Depth]-nesting
		}
	}
	c.Items, r.Target = grow(c.Items, d.items)
	agrees := slices.ContainsFunc(d.Children, func(k child) bool { return len(k.Agreements) > 0 })
	if d.Prohibited || d.HasRegent || d.Inflects || d.Head != none || agrees || len(d.Groups) > 0 {
		c.place(d.state, r, &d.detail, learned)
	} else {
		c.place(d.state, r, nil, learned)
	}
}

// nesting is what each entry with a regent takes from the depth of a derivation's classes. It is so
// little that it only lets one entry beat a nest of smaller ones that asks the same.
const nesting = 0.01

func (c *compiler) newDraft(p production, origin Origin) draft {
	d := draft{production: p, childOf: map[int]int{}, detail: detail{Prohibited: p.prohibited, Hidden: p.hidden, Groups: p.groups, Regent: none, Head: none}}
	d.written = len(c.Entries[origin.Index].Weights) == 0
	d.Collects = len(p.groups) > 0 && (c.looksInside || d.written)
	if p.prohibited {
		d.Repair = p.repair
	}
	return d
}

// compileSource follows the source pattern through the trie.
func (c *compiler) compileSource(d *draft) {
	skip := 0 // literal words since the last child
	for i, t := range d.source {
		d.HasRegent = d.HasRegent || t.Regent
		bound := binding{Variable: bindingName(&t.Constituent), Child: len(d.Children) - 1}
		switch {
		case t.Kind == ale.Join || t.Kind == ale.Space:
			continue
		case t.Kind == ale.Literal && !d.transfers(t):
			words := c.From.Literal(t.Text, joinsWord(d.source, i))
			if len(words) == 0 {
				continue // there is nothing to match, or to bind
			}
			d.state, bound.Skip, bound.Width = c.followWords(d.state, words), skip, len(words)
			d.words, d.literals, skip = d.words+len(words), d.literals+len(words), skip+len(words)
		default:
			c.addChild(d, t)
			if t.Kind != ale.Tag && d.written && joinsWord(d.source, i) && c.From.Language.Compounds {
				c.joined = append(c.joined, c.constraintOf(t))
			}
			bound.Child, skip = len(d.Children)-1, 0
		}
		if d.prohibited && bound.Variable != "" {
			d.Bindings = append(d.Bindings, bound)
		}
	}
	for _, t := range d.source {
		if n, ok := d.childOf[t.link]; ok {
			d.Children[n].Agreements = c.agreements(t, d.source, func(i int) (int, bool) {
				n, ok := d.childOf[d.source[i].link]
				return n, ok
			})
		}
	}
}

// transfers reports whether the target leaves the translation of a source literal to the lexicon.
func (d *draft) transfers(t term) bool {
	return slices.ContainsFunc(d.target, func(other term) bool { return other.link == t.link && other.Kind == ale.Slot })
}

// joinsWord reports whether a compound joint follows a term.
func joinsWord(terms []term, i int) bool {
	return i+1 < len(terms) && terms[i+1].Kind == ale.Join && (i+2 == len(terms) || terms[i+2].Kind != ale.Tag)
}

// addChild follows a term that a unit or a tag fills.
func (c *compiler) addChild(d *draft, t term) {
	if d.childOf[t.link] = len(d.Children); t.Regent {
		d.Regent = len(d.Children)
	}
	d.Children = append(d.Children, child{Bound: t.Variable != "" && t.Kind != ale.Tag, Reference: t.Kind == ale.Reference})
	if t.Kind == ale.Tag {
		tag, _ := token.ParseTag(t.Text)
		d.state, d.words = c.follow(d.state, tagLabel(tag)), d.words+1
		return
	}
	k := c.constraintOf(t)
	if k.Lexeme != "" {
		c.lexemes[k.Lexeme] = c.lexemes[k.Lexeme].With(slices.DeleteFunc(slices.Clone(k.Features), func(v lexicon.Value) bool { return !v.Type().IsCategory() })...)
		d.literals++
	} else if k.Group == "" {
		d.slots++
	}
	number := int32(unconstrained)
	if t.Kind != ale.Slot || len(t.Features) > 0 || t.Regent || len(d.groups) > 0 || d.agreedWith(t) {
		number = c.constraint(k)
	}
	d.state = c.followSlot(d.state, number)
}

// depth sums how deep in their tree the classes are that terms ask for.
func (c *compiler) depth(terms []term) (depth int) {
	for _, t := range terms {
		for _, v := range c.values(t) {
			if v.Type() == lexicon.Class {
				depth += c.Lexicon.Depth(v)
			}
		}
	}
	return depth
}

// constraintOf returns what a term asks of the unit that fills it.
func (c *compiler) constraintOf(t term) constraint {
	k := constraint{Features: c.values(t)}
	switch t.Kind {
	case ale.Reference:
		k.Group = t.Text
	case ale.Lexeme, ale.Literal:
		k.Lexeme = t.Text
	}
	return k
}

// agreedWith reports whether some source term must agree with t.
func (d *draft) agreedWith(t term) bool {
	return t.Variable != "" && slices.ContainsFunc(d.source, func(other term) bool {
		return slices.ContainsFunc(other.Features, func(f ale.Feature) bool { return f.Variable == t.Variable })
	})
}

// values returns the feature values that a term names.
func (c *compiler) values(t term) (values []lexicon.Value) {
	for _, f := range t.Features {
		if v, ok := c.Lexicon.Value(f.Name); ok && f.Variable == "" {
			values = append(values, v)
		}
	}
	return values
}

// agreements returns those of a term with the other terms of its pattern. place turns the index of
// a term into that of its child or output, if it has one.
func (c *compiler) agreements(t term, terms []term, place func(i int) (int, bool)) (found []agreement) {
	for _, f := range t.Features {
		kind, ok := c.Lexicon.Type(f.Name)
		if !ok || f.Variable == "" {
			continue
		}
		i := slices.IndexFunc(terms, func(other term) bool {
			return other.Variable == f.Variable || f.Variable == ale.Regent && other.Regent
		})
		if i < 0 && f.Variable == ale.Regent {
			found = append(found, agreement{kind, regent})
		} else if i >= 0 {
			if with, ok := place(i); ok {
				found = append(found, agreement{kind, with})
			}
		}
	}
	return found
}
