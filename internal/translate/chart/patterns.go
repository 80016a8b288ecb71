package chart

import (
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/token"
)

// Patterns are the source patterns of a grammar, as they were written.
type Patterns struct{ all []pattern }

type pattern struct {
	entry   int
	learned bool
	steps   []step
}

// step is a constituent, ready to be matched.
type step struct {
	written *ale.Constituent
	keys    []string
	tag     token.Tag
	constraint
	agreements []agreement // with other steps
}

// NewPatterns prepares the entries that a grammar was compiled from for [Grammar.Misses].
func NewPatterns(source Source) *Patterns {
	c, patterns := compiler{Source: source}, &Patterns{}
	for i, e := range source.Entries {
		p := e.Pattern(c.From.Language.Code)
		if p == nil || e.Pattern(c.To.Language.Code) == nil {
			continue
		}
		n := 0
		for &e.Patterns[n] != p {
			n++
		}
		written := flatten(nil, p.Constituents)
		productions, _ := desugar(p.Constituents, nil, i, n) // Compile has reported any error
		for _, production := range productions {
			if !production.hidden {
				patterns.all = append(patterns.all, pattern{i, len(e.Weights) > 0, c.steps(production.source, written)})
			}
		}
	}
	return patterns
}

func (c *compiler) steps(source, written []term) (steps []step) {
	var terms []term
	for i, t := range source {
		s := step{written: &written[t.link-1].Constituent}
		switch t.Kind {
		case ale.Join, ale.Space:
			continue
		case ale.Literal:
			for _, w := range c.From.Literal(t.Text, joinsWord(source, i)) {
				s.keys = append(s.keys, w.Key())
			}
		case ale.Tag:
			s.tag, _ = token.ParseTag(t.Text)
		default:
			s.constraint = c.constraintOf(t)
		}
		steps, terms = append(steps, s), append(terms, t)
	}
	for i, t := range terms {
		steps[i].agreements = c.agreements(t, terms, func(i int) (int, bool) { return i, true })
	}
	return steps
}
