package edit

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
)

// naming gives some feature values and types other names. Its methods return copies.
type naming struct{ values, types map[string]string }

func lookUp(names map[string]string, name string) string {
	if other, ok := names[name]; ok {
		return other
	}
	return name
}

func (n naming) value(name string) string { return lookUp(n.values, name) }

func (n naming) list(names []string) []string {
	var renamed []string
	for _, name := range names {
		if name = n.value(name); !slices.Contains(renamed, name) {
			renamed = append(renamed, name)
		}
	}
	return renamed
}

func (n naming) row(r lexicon.Row) lexicon.Row {
	r.POS, r.Class, r.Words = n.value(r.POS), n.value(r.Class), slices.Clone(r.Words)
	for i := range r.Words {
		r.Words[i].Inherent = n.list(r.Words[i].Inherent)
	}
	return r
}

func (n naming) form(f lexicon.Form) lexicon.Form {
	f.Features = n.list(f.Features)
	return f
}

func (n naming) declaration(f lexicon.Feature) lexicon.Feature {
	f.Value, f.Type, f.Parent = n.value(f.Value), lookUp(n.types, f.Type), n.value(f.Parent)
	return f
}

func (n naming) feature(f ale.Feature) string {
	if f.Variable != "" {
		return lookUp(n.types, f.Name)
	}
	return n.value(f.Name)
}

func (n naming) entry(e ale.Entry) *ale.Entry {
	e.Patterns, e.Repair = slices.Clone(e.Patterns), n.constituents(e.Repair)
	for i := range e.Patterns {
		e.Patterns[i].Constituents = n.constituents(e.Patterns[i].Constituents)
	}
	return &e
}

func (n naming) constituents(constituents []ale.Constituent) []ale.Constituent {
	renamed := slices.Clone(constituents)
	for i := range renamed {
		c := &renamed[i]
		c.Features, c.Members = slices.Clone(c.Features), n.constituents(c.Members)
		for j, f := range c.Features {
			c.Features[j].Name = n.feature(f)
		}
	}
	return renamed
}

// source returns a grammar file's text with the names replaced and nothing else touched,
// and the number of entries that changed.
func (n naming) source(file *ale.File, entryNames map[*ale.Entry]string) (text string, entries int) {
	var out strings.Builder
	done := 0
	for _, e := range file.Entries {
		var features []ale.Feature
		for _, p := range slices.Concat(e.Patterns, []ale.Pattern{{Constituents: e.Repair}}) {
			for c := range p.All() {
				features = append(features, c.Features...)
			}
		}
		features = slices.DeleteFunc(features, func(f ale.Feature) bool { return n.feature(f) == f.Name })
		slices.SortFunc(features, func(a, b ale.Feature) int { return a.Pos.Compare(b.Pos) })
		changes := len(features)
		if name, ok := entryNames[e]; ok {
			if rest := strings.TrimLeft(file.Source[e.Start+1:], " \t"); strings.HasPrefix(rest, e.Name) {
				start := len(file.Source) - len(rest)
				out.WriteString(file.Source[done:start] + name)
				done, changes = start+len(e.Name), changes+1
			}
		}
		for _, f := range features {
			start, name := offset(file.Source, e, f.Pos), n.feature(f)
			if checkName(name) != nil { // a table can hold any name, and another can be merged into it
				name = strconv.Quote(name)
			}
			out.WriteString(file.Source[done:start] + name)
			done = start + nameLength(file.Source[start:])
		}
		entries += min(changes, 1)
	}
	return out.String() + file.Source[done:], entries
}

// nameLength returns the bytes of the name that a text starts with, as it is written there. That
// differs from the parsed name if it has quotes, or accents that stand apart from their letters.
func nameLength(text string) int {
	if text[0] == '"' {
		quoted, _ := strconv.QuotedPrefix(text) // the parser has read it
		return len(quoted)
	}
	return strings.IndexFunc(text, func(r rune) bool { return unicode.IsSpace(r) || r == '(' || r == '}' })
}

// offset returns the byte at which a place inside an entry lies.
func offset(source string, e *ale.Entry, pos ale.Pos) int {
	at := e.Start
	for here := e.Pos; here.Compare(pos) < 0; {
		r, size := utf8.DecodeRuneInString(source[at:])
		at, here.Column = at+size, here.Column+1
		if r == '\n' || r == '\r' && !strings.HasPrefix(source[at:], "\n") {
			here.Line, here.Column = here.Line+1, 1
		}
	}
	return at
}
