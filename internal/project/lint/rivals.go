package lint

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
)

// checkDuplicates reports entries that say what an earlier one says, or have its numbered name.
func (l *linter) checkDuplicates() {
	said, named := map[string]*ale.Entry{}, map[string]*ale.Entry{}
	for _, e := range l.entries {
		first := &e.Patterns[0]
		if earlier := keepFirst(said, candidate.EntryID(e)+l.membership(e), e); earlier != e {
			l.report(e.Pos, Duplicate, l.example(l.languagesOf(first)[0], first), "%s says the same as %s; remove one", e.Name, cite(earlier))
		} else if earlier := keepFirst(named, e.Name, e); earlier != e && hasIndex(e.Name) {
			l.report(e.Pos, Duplicate, first.String(), "the name %s is taken; give this entry another number", cite(earlier))
		}
	}
}

// keepFirst returns the first value that was offered for a key.
func keepFirst[K comparable, V any](first map[K]V, key K, value V) V {
	if earlier, ok := first[key]; ok {
		return earlier
	}
	first[key] = value
	return value
}

func hasIndex(name string) bool {
	_, err := strconv.Atoi(name[strings.LastIndexByte(name, '.')+1:])
	return err == nil
}

// membership lists the entry's names that patterns refer to. Entries that differ in it serve
// different places, and so are neither duplicates nor rivals.
func (l *linter) membership(e *ale.Entry) (names string) {
	for name := range e.Names() {
		if l.groups[name] {
			names += " " + name
		}
	}
	return names
}

// meaning identifies patterns, whatever their variables are called.
func meaning(patterns ...ale.Pattern) string {
	for i := range patterns {
		patterns[i].Lang, patterns[i].Prohibited = "", false
	}
	return candidate.EntryID(&ale.Entry{Patterns: patterns})
}

// checkRivals reports hand-written entries that translate one pattern differently, since only
// the earlier can ever win. Weighted rivals are normal: statistics choose between them.
func (l *linter) checkRivals() {
	type source struct{ from, to, meaning string }
	first := map[source]*ale.Entry{}
	for _, e := range l.entries {
		reported := false
		for _, from := range l.languages {
			for _, to := range l.languages {
				p, q := e.Pattern(from), e.Pattern(to)
				if len(e.Weights) > 0 || p == nil || q == nil || !l.direction.includes(from, to) {
					continue
				}
				earlier := keepFirst(first, source{from, to, meaning(*p) + l.membership(e)}, e)
				if reported || earlier == e || meaning(*p, *q) == meaning(*earlier.Pattern(from), *earlier.Pattern(to)) {
					continue
				}
				reported = true
				example := fmt.Sprintf("%s gives %s, never %s", l.example(from, p), earlier.Pattern(to), q)
				l.report(p.Pos, Conflict, example, "from %s to %s, %s always loses to %s; remove one, narrow one, or give them weights",
					from, to, e.Name, cite(earlier))
			}
		}
	}
}

// checkProhibitions reports hand-written entries and rows whose very pattern is prohibited,
// and repairs that write what is prohibited.
func (l *linter) checkProhibitions() {
	type wording struct{ lang, meaning string }
	banned := map[wording]*ale.Entry{}
	for _, e := range l.entries {
		for i := range e.Patterns {
			if p := &e.Patterns[i]; p.Prohibited {
				for _, lang := range l.languagesOf(p) {
					keepFirst(banned, wording{lang, shape(p.Constituents)}, e)
				}
			}
		}
	}
	if len(banned) == 0 {
		return
	}
	for _, e := range l.entries {
		for _, lang := range l.languages {
			if p := e.Pattern(lang); p != nil && len(e.Weights) == 0 {
				if ban := banned[wording{lang, shape(p.Constituents)}]; ban != nil {
					l.report(p.Pos, Conflict, l.example(lang, p), "%s allows what %s prohibits in %s; remove one", e.Name, cite(ban), lang)
				}
			}
			if ban := banned[wording{lang, shape(e.Repair)}]; ban != nil && e.Repair != nil && prohibitsIn(e, lang) {
				l.report(e.Repair[0].Pos, Conflict, l.example(lang, &ale.Pattern{Constituents: e.Repair}),
					"the repair of %s writes what %s prohibits", e.Name, cite(ban))
			}
		}
	}
	for i := range l.words.Len() {
		row := l.words.Row(i)
		for _, w := range row.Words {
			if ban := banned[wording{w.Lang, shape([]ale.Constituent{{Kind: ale.Literal, Text: w.Text}})}]; ban != nil && len(row.Weights) == 0 {
				l.report(ale.Pos{File: lexicon.RowsFile, Line: row.Line}, Conflict, strconv.Quote(w.Text),
					"this row has a word that %s prohibits in %s; remove one", cite(ban), w.Lang)
			}
		}
	}
}

func prohibitsIn(e *ale.Entry, lang string) bool {
	for _, p := range e.Patterns {
		if p.Prohibited && (p.Lang == lang || p.Lang == "") {
			return true
		}
	}
	return false
}

// shape is a sequence without its variables and regent, which do not change what it matches.
func shape(constituents []ale.Constituent) string {
	parts := make([]string, len(constituents))
	for i, c := range constituents {
		c.Regent, c.Variable = false, ""
		if parts[i] = token.Plain(c.Text); c.Kind != ale.Literal {
			parts[i] = c.String()
		}
	}
	return strings.Join(parts, " ")
}
