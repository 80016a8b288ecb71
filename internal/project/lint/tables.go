package lint

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/internal/text"
)

func (l *linter) checkTables(t lexicon.Tables) {
	l.checkFeatures(t.Features)
	l.checkClasses(t)
	l.checkRows(t.Rows)
	l.checkForms(t)
}

// checkFeatures reports values that are declared twice.
func (l *linter) checkFeatures(features []lexicon.Feature) {
	first := map[string]lexicon.Feature{}
	for _, f := range features {
		pos := ale.Pos{File: lexicon.FeaturesFile, Line: f.Line}
		switch earlier := keepFirst(first, f.Value, f); {
		case earlier.Parent != f.Parent:
			l.report(pos, Conflict, fmt.Sprintf("%s is under %s, never %s", f.Value, cmp.Or(earlier.Parent, "no class"), cmp.Or(f.Parent, "no class")),
				"line %d gives %s another parent, and a class has one; remove a line", earlier.Line, f.Value)
		case earlier.Line != f.Line:
			l.report(pos, Duplicate, f.Value, "this line repeats line %d; remove one", earlier.Line)
		}
	}
}

// checkClasses reports the first use of each class that features.tsv lacks, if that declares any.
func (l *linter) checkClasses(t lexicon.Tables) {
	var declared []string
	known := map[string]bool{"": true}
	for _, f := range t.Features {
		if v, _ := l.words.Value(f.Value); v.Type() == lexicon.Class {
			declared = append(declared, f.Value)
		}
		known[f.Value] = true
	}
	use := func(file string, line int, class, example string) {
		if len(declared) > 0 && !known[class] {
			known[class] = true
			l.report(ale.Pos{File: file, Line: line}, Undefined, example, "the class %q is not declared, so it has no parent%s",
				class, text.Hint(class, declared, "; add it to "+lexicon.FeaturesFile))
		}
	}
	for _, f := range t.Features {
		use(lexicon.FeaturesFile, f.Line, f.Parent, f.Value)
	}
	for _, r := range t.Rows {
		use(lexicon.RowsFile, r.Line, r.Class, r.Words[0].Text)
	}
}

// checkRows reports rows that repeat another. A word may well stand in several that differ.
func (l *linter) checkRows(rows []lexicon.Row) {
	first := make(map[string]int, len(rows))
	for _, r := range rows {
		cells := make([]string, len(r.Words))
		for i, w := range r.Words {
			cells[i] = w.Lang + " " + w.String()
		}
		words := strings.Join(cells, ", ")
		if earlier := keepFirst(first, r.POS+"\t"+r.Class+"\t"+words, r.Line); earlier != r.Line {
			l.report(ale.Pos{File: lexicon.RowsFile, Line: r.Line}, Duplicate, words, "this row repeats line %d; remove one", earlier)
		}
	}
}

// checkForms reports forms of a lexeme that nothing uses, and second forms for the same features.
func (l *linter) checkForms(t lexicon.Tables) {
	type lexeme struct{ lang, text string }
	type slot struct {
		lexeme
		features string
	}
	used := map[lexeme]bool{}
	for _, r := range t.Rows {
		for _, w := range r.Words {
			used[lexeme{w.Lang, w.Text}] = true
		}
	}
	for _, e := range slices.Concat(l.entries, l.invalid) {
		for _, p := range slices.Concat(e.Patterns, []ale.Pattern{{Constituents: e.Repair}}) {
			for c := range p.All() {
				if c.Kind == ale.Lexeme {
					used[lexeme{p.Lang, c.Text}] = true
				}
			}
		}
	}
	first := make(map[slot]lexicon.Form, len(t.Forms))
	for _, f := range t.Forms {
		pos, x := ale.Pos{File: lexicon.FormsFile, Line: f.Line}, lexeme{f.Lang, f.Lexeme}
		features := strings.Join(slices.Sorted(slices.Values(f.Features)), " ")
		switch earlier := keepFirst(first, slot{x, features}, f); {
		case !used[x] && !used[lexeme{"", f.Lexeme}]:
			used[x] = true // one finding for all its forms
			l.report(pos, NeverMatches, f.Text, "no row or entry has the lexeme %q in %s; add it to %s, or mend its spelling", f.Lexeme, f.Lang, lexicon.RowsFile)
		case earlier.Text != f.Text:
			l.report(pos, Conflict, fmt.Sprintf("%s{%s} gives %q, never %q", f.Lexeme, features, earlier.Text, f.Text),
				"line %d has another form for the same features; both are read, but only the first is written", earlier.Line)
		case earlier.Line != f.Line:
			l.report(pos, Duplicate, f.Text, "this line repeats line %d; remove one", earlier.Line)
		}
	}
}
