package curate

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/candidate"
	"github.com/alewright/alewright/internal/project"
)

// Where the corrections for banned terms go.
const (
	correctionsFile  = project.GrammarDir + "/terms.ale"
	correctionsGroup = "correct.term."
)

// maxTermWords is the longest term that is looked for inside entries. Longer ones cost time, and are rare.
const maxTermWords = 5

// findBans notes the banned terms that can be prohibited: those that are no part of an allowed term.
func (m *importer) findBans() {
	allowed := map[key]string{}
	for _, c := range m.concepts {
		for _, t := range c.Terms {
			if !t.Banned {
				for _, part := range phrases(token.Fold(t.Text)) {
					allowed[key{t.Lang, part}] = t.Text
				}
			}
		}
	}
	m.banned = map[key]*corpora.Concept{}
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

// phrases returns the runs of words in a text, longest first, both with and without the marks around them.
func phrases(text string) []string {
	var found []string
	words := strings.Fields(text)
	for n := min(len(words), maxTermWords); n > 0; n-- {
		for i := range len(words) - n + 1 {
			run := strings.Join(words[i:i+n], " ")
			found = append(found, run)
			if bare := strings.Trim(run, `,.:;!?()"`); bare != run {
				found = append(found, bare)
			}
		}
	}
	return found
}

// writeCorrections appends an entry for each ban that the grammar lacks.
func (m *importer) writeCorrections(tx *project.Tx) error {
	files, err := tx.Grammar()
	if err != nil {
		return err
	}
	text, last, held := "# Corrections for the terms that a term base bans.\n", 0, map[string]bool{}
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

// literals binds the first word, so that a repair keeps its capital.
func literals(text string) []ale.Constituent {
	var constituents []ale.Constituent
	for word := range strings.FieldsSeq(text) {
		constituents = append(constituents, ale.Constituent{Kind: ale.Literal, Text: word})
	}
	constituents[0].Variable = "A"
	return constituents
}

// checkEntries reports the entries that translate a term in another way. A learned one is
// removed, since it would beat the term wherever it matched.
func (m *importer) checkEntries(tx *project.Tx) error {
	files, err := tx.Grammar()
	for _, file := range files {
		var kept strings.Builder
		done := 0
		for _, e := range file.Entries {
			t := m.contradicted(entryTexts(e))
			switch {
			case t == nil:
			case len(e.Weights) > 0:
				m.conflict(t.concept, "the learned %s is removed, since the term base says otherwise", oneLine(e))
				m.decide(project.Retire, candidate.EntryID(e), project.Change{File: file.Name, Line: e.Pos.Line, Before: file.Source[e.Start:e.End]})
				kept.WriteString(file.Source[done:e.Start])
				rest := file.Source[e.End:]
				done = len(file.Source) - len(strings.TrimPrefix(strings.TrimPrefix(rest, "\r"), "\n"))
			default:
				m.conflict(t.concept, "%s in %s does not use %s, and wins where it matches", oneLine(e), file.Name, wordsOf(t.Row))
			}
		}
		if done > 0 && err == nil {
			err = tx.WriteFile(file.Name, []byte(kept.String()+file.Source[done:]))
		}
	}
	return err
}

func oneLine(e *ale.Entry) string {
	return strings.ReplaceAll((&ale.Entry{Name: e.Name, Patterns: e.Patterns}).String(), "\n  ", " ")
}

// gap stands in a wording for a constituent that is not fixed text.
const gap = "{}"

// wording returns a pattern's fixed text as it is matched.
func wording(p *ale.Pattern) string {
	var text strings.Builder
	space := ""
	for c := range p.All() {
		switch c.Kind {
		case ale.Join:
			space = ""
			continue
		case ale.Literal, ale.Lexeme:
			text.WriteString(space + c.Text)
		case ale.Space, ale.AnyOrder:
		default:
			text.WriteString(space + gap)
		}
		space = " "
	}
	return token.Fold(text.String())
}

// texts gives the wording of an entry or a row in a language, or "" if it has none.
type texts func(lang string) string

func entryTexts(e *ale.Entry) texts {
	return func(lang string) string {
		if p := e.Pattern(lang); p != nil {
			return wording(p)
		}
		return ""
	}
}

func rowTexts(r lexicon.Row) texts {
	return func(lang string) string {
		w, _ := r.Word(lang)
		return token.Fold(w.Text)
	}
}

// contradicted returns a term that stands in the source text and is translated by none of its
// rows, or nil.
func (m *importer) contradicted(text texts) *term {
	var inside []string // longer terms that are respected
	for _, phrase := range phrases(text(m.source)) {
		terms := m.byWord[key{m.source, phrase}]
		if len(terms) == 0 || slices.ContainsFunc(inside, func(longer string) bool { return strings.Contains(longer, phrase) }) {
			continue
		}
		if !slices.ContainsFunc(terms, func(t term) bool { return uses(text, t.Row) }) {
			return &terms[0]
		}
		inside = append(inside, phrase)
	}
	return nil
}

// An inflected form may lack a word's last endingLetters, but keeps its first stemLetters.
// A shorter stem would miss more conflicts, and a longer one would find false ones.
const endingLetters, stemLetters = 2, 3

// uses reports whether each text holds the row's word in its language, in some form.
func uses(text texts, r lexicon.Row) bool {
	for _, w := range r.Words {
		written := text(w.Lang)
		if written == "" {
			continue
		}
		for word := range strings.FieldsSeq(token.Fold(w.Text)) {
			stem := []rune(word)
			stem = stem[:max(len(stem)-endingLetters, min(len(stem), stemLetters))]
			if !strings.Contains(written, string(stem)) {
				return false
			}
		}
	}
	return true
}
