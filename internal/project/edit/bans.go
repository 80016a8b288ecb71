package edit

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
)

// Where the corrections for banned terms go.
const (
	correctionsFile  = project.GrammarDir + "/terms.ale"
	correctionsGroup = "correct.term."
)

// findBans notes the banned terms that can be prohibited: those that are no part of an allowed term.
func (m *importer) findBans() {
	allowed := map[key]string{}
	for _, c := range m.concepts {
		for _, t := range c.Terms {
			if !t.Banned {
				whole := token.Fold(t.Text)
				for _, part := range append(phrases(whole), whole) {
					allowed[key{t.Lang, part}] = t.Text
				}
			}
		}
	}
	for i, c := range m.concepts {
		for _, t := range c.Terms {
			switch k := (key{t.Lang, token.Fold(t.Text)}); {
			case !t.Banned:
			case allowed[k] != "":
				m.conflict(&m.concepts[i], "the ban on %q is left out, because it would also forbid the term %q", t.Text, allowed[k])
			case m.banned[k] == nil:
				m.banned[k] = &m.concepts[i]
			}
		}
	}
}

// writeCorrections appends an entry for each ban that the grammar lacks.
func (m *importer) writeCorrections(tx *project.Tx) error {
	files, err := tx.Grammar()
	if err != nil {
		return err
	}
	text := "# Corrections for the terms that a term base bans.\n"
	last := 0                 // the highest index in correctionsGroup
	held := map[string]bool{} // the IDs of the grammar's patterns, without their messages and repairs
	for _, file := range files {
		if file.Name == correctionsFile {
			text = file.Source
		}
		for _, e := range file.Entries {
			held[candidate.EntryID(&ale.Entry{Patterns: e.Patterns})] = true
			if index, ok := strings.CutPrefix(e.Name, correctionsGroup); ok {
				n, _ := strconv.Atoi(index) // a name that is no number takes none
				last = max(last, n)
			}
		}
	}
	var added []byte
	for i, c := range m.concepts {
		for _, t := range c.Terms {
			if m.banned[key{t.Lang, token.Fold(t.Text)}] != &m.concepts[i] {
				continue
			}
			e := correction(c, t)
			if id := candidate.EntryID(&ale.Entry{Patterns: e.Patterns}); !held[id] {
				m.Corrections++
				held[id], e.Name = true, correctionsGroup+strconv.Itoa(last+m.Corrections)
				added = fmt.Appendln(added, e)
				m.decide(project.Approve, candidate.EntryID(e), project.Change{File: correctionsFile, After: e.String()})
			}
		}
	}
	if m.Corrections == 0 {
		return nil
	}
	return tx.WriteFile(correctionsFile, append([]byte(strings.TrimSuffix(text, "\n")+"\n"), added...))
}

// correction prohibits a term, and repairs it with the concept's preferred one if there is one.
func correction(c corpora.Concept, banned corpora.Term) *ale.Entry {
	e := &ale.Entry{
		Patterns: []ale.Pattern{{Lang: banned.Lang, Prohibited: true, Constituents: literals(banned.Text)}},
		Message:  fmt.Sprintf("Do not use “%s”", banned.Text),
	}
	if i := slices.IndexFunc(c.Terms, func(t corpora.Term) bool { return t.Lang == banned.Lang && !t.Banned }); i >= 0 {
		e.Message, e.Repair = fmt.Sprintf("Use “%s” instead of “%s”", c.Terms[i].Text, banned.Text), literals(c.Terms[i].Text)
	}
	return e
}

// literals returns the words of a text. It binds the first, so that a repair keeps its capital.
func literals(text string) []ale.Constituent {
	var constituents []ale.Constituent
	for word := range strings.FieldsSeq(text) {
		constituents = append(constituents, ale.Constituent{Kind: ale.Literal, Text: word})
	}
	constituents[0].Variable = "A"
	return constituents
}
