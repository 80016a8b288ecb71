package lint

import (
	"fmt"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
)

// witness is the key under which a pattern is kept that shows an entry or group to match in a language.
type witness struct{ lang, name string }

// checkMatching reports the patterns that no text can match. A pattern with no language is
// spared if it can match in any.
func (l *linter) checkMatching() {
	l.witnesses = map[witness]*ale.Pattern{}
	for _, lang := range l.languages {
		l.findWitnesses(lang)
	}
	for _, e := range l.entries {
		for i := range e.Patterns {
			p := &e.Patterns[i]
			languages := l.languagesOf(p)
			if slices.ContainsFunc(languages, func(lang string) bool { return l.obstacle(lang, p) == nil }) {
				continue
			}
			c := l.obstacle(languages[0], p)
			l.report(c.Pos, NeverMatches, p.String(), "%s can never match: %s", e.Name, l.explain(languages[0], e, c))
			break // its other patterns are likely to fail alike
		}
	}
}

// findWitnesses finds the groups that can match, as one finds the productive symbols of a
// context-free grammar. An entry that waits for a group is tried again when that can match.
func (l *linter) findWitnesses(lang string) {
	for _, e := range l.invalid { // they have a finding, and their users need none
		for name := range e.Names() {
			l.witnesses[witness{lang, name}] = &ale.Pattern{Constituents: []ale.Constituent{{Kind: ale.Literal, Text: anything}}}
		}
	}
	waiting := map[string][]*ale.Entry{}
	for queue := slices.Clone(l.entries); len(queue) > 0; queue = queue[1:] {
		e := queue[0]
		p := e.Pattern(lang)
		if p == nil {
			continue
		}
		if c := l.obstacle(lang, p); c != nil {
			if c.Kind == ale.Reference {
				waiting[c.Text] = append(waiting[c.Text], e)
			}
			continue
		}
		for name := range e.Names() {
			if key := (witness{lang, name}); l.groups[name] && l.witnesses[key] == nil {
				l.witnesses[key], queue = p, append(queue, waiting[name]...)
			}
		}
	}
}

// obstacle returns the first constituent that nothing in the language is known to match, or nil.
func (l *linter) obstacle(lang string, p *ale.Pattern) *ale.Constituent {
	for c := range p.All() {
		if _, _, clash := l.contradiction(c); clash {
			return c
		}
		if c.Kind == ale.Reference && l.witnesses[witness{lang, c.Text}] == nil {
			return c
		}
		if c.Kind != ale.Slot {
			continue
		}
		// Only a category rules out a unit with no regent, which has no features.
		if wanted := l.values(c); !lexicon.Set(nil).Satisfies(wanted...) {
			if _, ok := l.reading(lang, wanted); !ok {
				return c
			}
		}
	}
	return nil
}

// contradiction returns two values that a constituent asks for and no word can have at once.
func (l *linter) contradiction(c *ale.Constituent) (a, b string, found bool) {
	if len(c.Features) < 2 {
		return "", "", false
	}
	set := l.values(c)
	for _, f := range c.Features {
		if v, _ := l.words.Value(f.Name); f.Variable == "" && !set.Satisfies(v) {
			return f.Name, l.words.Name(set.Get(v.Type())), true
		}
	}
	return "", "", false
}

// explain says why a constituent of an entry is an obstacle.
func (l *linter) explain(lang string, e *ale.Entry, c *ale.Constituent) string {
	where := ""
	if lang != "" {
		where = " in " + lang
	}
	if a, b, clash := l.contradiction(c); clash {
		return fmt.Sprintf("no word is both %s and %s; keep one, or write an entry for each", a, b)
	}
	if c.Kind == ale.Slot {
		var names []string
		for _, v := range l.values(c) {
			names = append(names, l.words.Name(v))
		}
		return fmt.Sprintf("no word%s is {%s}; add one to the lexicon, or ask for less", where, strings.Join(names, " "))
	}
	if slices.Contains(slices.Collect(e.Names()), c.Text) {
		return fmt.Sprintf("it needs %s, which leads back to itself with no base case; refer to a group that also has an entry without the recursion", c.Text)
	}
	return fmt.Sprintf("it needs %s, which has no pattern that can match%s", c.Text, where)
}
