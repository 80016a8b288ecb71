// Package lint validates a grammar and its tables, as section 4.1 of Lehtola's thesis proposes.
//
// Parsed entries and tables go in. Out come findings: names that nothing defines, variables
// that nothing binds, entries that can never match, duplicates and conflicts, each with an
// example. No check compares entries pair by pair, so the time grows with the grammar's size.
package lint

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/finding"
	"github.com/alewright/alewright/engine/lexicon"
)

// The kinds of finding.
const (
	Syntax       finding.Kind = "syntax"
	Undefined    finding.Kind = "undefined"
	Unbound      finding.Kind = "unbound"
	NeverMatches finding.Kind = "never-matches"
	Duplicate    finding.Kind = "duplicate"
	Conflict     finding.Kind = "conflict"
)

// Direction narrows the checks that compare languages. An empty field stands for every language.
type Direction struct{ From, To string }

func (d Direction) includes(from, to string) bool {
	return from != to && (d.From == "" || d.From == from) && (d.To == "" || d.To == to)
}

// Check returns the findings in order of place. If the tables cannot be used, it returns only
// the reasons. An entry that uses an undefined name is not checked further.
func Check(files []*ale.File, tables lexicon.Tables, direction Direction) []finding.Finding {
	words, err := lexicon.New(tables)
	if err != nil {
		return FromError(err)
	}
	l := &linter{words: words, direction: direction, languages: slices.Clone(words.Languages()), readings: map[string]*readings{}}
	l.findings = FromError(ale.Validate(files, words.Vocabulary()))
	l.collect(files)
	if len(l.findings) == 0 {
		l.checkCompiling(files)
	}
	l.checkMatching()
	l.checkBindings()
	l.checkDuplicates()
	l.checkRivals()
	l.checkProhibitions()
	l.checkTables(tables)
	finding.Sort(l.findings)
	return l.findings
}

// FromError returns the findings in an error from reading a grammar or a table, or nil if it
// holds no [ale.ErrorList].
func FromError(err error) []finding.Finding {
	kinds := [...]finding.Kind{ale.Malformed: Syntax, ale.Undefined: Undefined, ale.Unbound: Unbound}
	list, _ := errors.AsType[ale.ErrorList](err)
	var findings []finding.Finding
	for _, e := range list {
		findings = append(findings, finding.Finding{
			File: e.Pos.File, Line: e.Pos.Line, Column: e.Pos.Column,
			Kind: kinds[e.Fault], Message: e.Message, Example: strings.TrimSpace(e.Source),
		})
	}
	return findings
}

type linter struct {
	words     *lexicon.Lexicon
	direction Direction
	languages []string
	entries   []*ale.Entry    // the valid ones, in the order of the grammar
	invalid   []*ale.Entry    // the others
	groups    map[string]bool // the names that some pattern refers to
	readings  map[string]*readings
	witnesses map[witness]*ale.Pattern // for each group that can match, a pattern that shows it
	findings  []finding.Finding
}

// collect notes the entries, their languages and the groups that they refer to.
func (l *linter) collect(files []*ale.File) {
	faulty := map[ale.Pos]bool{}
	for _, f := range l.findings {
		faulty[ale.Pos{File: f.File, Line: f.Line, Column: f.Column}] = true
	}
	l.groups = map[string]bool{}
	for _, f := range files {
		for _, e := range f.Entries {
			valid := true
			for _, p := range slices.Concat(e.Patterns, []ale.Pattern{{Constituents: e.Repair}}) {
				if p.Lang != "" && !slices.Contains(l.languages, p.Lang) {
					l.languages = append(l.languages, p.Lang)
				}
				for c := range p.All() {
					if c.Kind == ale.Reference {
						l.groups[c.Text] = true
					}
					valid = valid && !faulty[c.Pos] && !slices.ContainsFunc(c.Features, func(f ale.Feature) bool { return faulty[f.Pos] })
				}
			}
			if valid {
				l.entries = append(l.entries, e)
			} else {
				l.invalid = append(l.invalid, e)
			}
		}
	}
	if len(l.languages) == 0 {
		l.languages = []string{""}
	}
}

func (l *linter) report(pos ale.Pos, kind finding.Kind, example, format string, args ...any) {
	l.findings = append(l.findings, finding.Finding{
		File: pos.File, Line: pos.Line, Column: pos.Column, Kind: kind, Message: fmt.Sprintf(format, args...), Example: example,
	})
}

// languagesOf returns the languages that a pattern holds in.
func (l *linter) languagesOf(p *ale.Pattern) []string {
	if p.Lang == "" {
		return l.languages
	}
	return []string{p.Lang}
}

// cite names an entry and its place, for a finding about another.
func cite(e *ale.Entry) string {
	return fmt.Sprintf("%s (%s)", e.Name, ale.Pos{File: e.Pos.File, Line: e.Pos.Line})
}
