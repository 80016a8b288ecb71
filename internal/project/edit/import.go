package edit

import (
	"cmp"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine/finding"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/lint"
	"github.com/alewright/alewright/internal/text/featuretree"
)

// Imported says what an import did.
type Imported struct {
	Rows        int // written or extended
	Known       int // rows that the lexicon already had
	Lone        int // concepts with nothing banned and no translation
	Corrections int
	Rejected    int               // pending candidates that contradict a term
	Conflicts   []finding.Finding // at their places in the term base
	StandIns    []string          // warnings of terms that were taken for a language of another region or script
}

// Import adds a term base to the project, as rows with no weight. Where one of its terms in the
// source language has a learned translation, the term takes that one's place and class. What
// people wrote stays, and a conflict with it is only reported. A banned term becomes a
// correction entry. If source is empty, it is the project's or else the term base's first language.
func Import(tx *project.Tx, concepts []corpora.Concept, source string) (Imported, error) {
	s, err := openSheets(tx)
	if err != nil {
		return Imported{}, err
	}
	languages, err := tx.Languages()
	if err != nil {
		return Imported{}, err
	}
	settings := tx.Settings
	settings.AddLanguages(languages...)
	settings.AddLanguages(projectLanguage(source, languages))
	concepts = slices.Clone(concepts)
	var varieties varieties
	for i, c := range concepts {
		if err := checkLanguages(c, languages); err != nil {
			return Imported{}, err
		}
		concepts[i] = localise(varieties.choose(c, settings.Languages), settings.Languages)
		for _, t := range concepts[i].Terms {
			settings.AddLanguages(t.Lang)
		}
	}
	if len(settings.Languages) == 0 {
		return Imported{}, nil
	}
	m := newImporter(s, cmp.Or(projectLanguage(source, languages), settings.Languages[0]), concepts)
	m.StandIns = varieties.warnings
	candidates, err := tx.Bank().WithFragments(m.source, "")
	if err != nil {
		return Imported{}, err
	}
	m.knowWords(tx.Project, s.rows.Items(), candidates)
	m.addParts()
	for _, t := range m.terms {
		m.place(t)
	}
	m.dropLearned()
	for _, step := range []func(*project.Tx) error{m.rejectPending, m.dropFragments, m.checkEntries, m.writeCorrections, m.save} {
		if err := step(tx); err != nil {
			return Imported{}, err
		}
	}
	if _, err := tx.Log(m.decisions); err != nil {
		return Imported{}, err
	}
	finding.Sort(m.Conflicts)
	return m.Imported, tx.SetSettings(settings)
}

type importer struct {
	Imported
	*sheets
	termBase
	concepts  []corpora.Concept
	known     featuretree.Tree
	terms     []term
	held      map[key][]*lexicon.Row // the lexicon's rows under each of their words; new ones have no Line
	absorbed  map[int]bool           // the lines of the learned rows that a term was completed from
	decisions []project.Decision
}

func newImporter(s *sheets, source string, concepts []corpora.Concept) *importer {
	m := &importer{
		sheets: s, termBase: newTermBase(source), concepts: concepts, known: s.tree(),
		held: map[key][]*lexicon.Row{}, absorbed: map[int]bool{},
	}
	for _, r := range s.rows.Items() {
		m.hold(r)
	}
	for i, c := range concepts {
		rows := m.rowsOf(c)
		if len(rows) == 0 && !slices.ContainsFunc(c.Terms, func(t corpora.Term) bool { return t.Banned }) {
			m.Lone++
		}
		for _, r := range rows {
			t := term{r, &concepts[i]}
			m.terms = append(m.terms, t)
			for _, w := range r.Words {
				m.byWord[keyOf(w)] = append(m.byWord[keyOf(w)], t)
			}
		}
	}
	m.findBans()
	return m
}

func (m *importer) hold(r lexicon.Row) {
	for _, w := range r.Words {
		m.held[keyOf(w)] = append(m.held[keyOf(w)], &r)
	}
}

func (m *importer) conflict(c *corpora.Concept, format string, args ...any) {
	m.Conflicts = append(m.Conflicts, finding.Finding{File: c.File, Line: c.Line, Kind: lint.Conflict, Message: fmt.Sprintf(format, args...)})
}

func samePOS(a, b lexicon.Row) bool { return a.POS == b.POS || a.POS == "" || b.POS == "" }

// place writes a term, or extends the hand-written row that agrees with it.
func (m *importer) place(t term) {
	var learned *lexicon.Row // whose class and other columns the term takes over
	var rival *lexicon.Row   // a hand-written row that translates the word otherwise
	for _, r := range m.held[m.head(t.Row)] {
		switch same := agrees(*r, t.Row); {
		case !samePOS(*r, t.Row) || !t.binds(m.source, rowTexts(*r)(m.source)):
		case len(r.Weights) > 0:
			if learned == nil || same && !agrees(*learned, t.Row) {
				learned = r
			}
		case same:
			m.extend(r, t)
			return
		case r.Line > 0 && rival == nil && m.overruling(*r) != nil:
			rival = r
		}
	}
	row := t.Row
	if learned != nil {
		row, m.absorbed[learned.Line] = completed(row, *learned), true
	}
	if row.Class == "" {
		row.Class = m.name(classType, t.concept.Class)
	}
	if rival != nil {
		m.conflict(t.concept, "%s is added, but the hand-written %s stays the default; remove that from %s to let the term win",
			wordsOf(t.Row), wordsOf(*rival), lexicon.RowsFile)
	}
	m.add(row)
}

func (m *importer) add(r lexicon.Row) {
	m.rows.Append(r)
	m.hold(r)
	m.decide(project.Approve, candidate.RowID(&r), project.Change{File: lexicon.RowsFile, After: logged(r)})
	m.Rows++
}

func (m *importer) extend(r *lexicon.Row, t term) {
	switch extended := completed(*r, t.Row); {
	case reflect.DeepEqual(extended, *r):
		m.Known++
	case r.Line == 0: // an earlier concept of this import, in fewer languages
		m.add(extended)
	default:
		m.decide(project.Edit, candidate.RowID(&extended), project.Change{File: lexicon.RowsFile, Before: logged(*r), After: logged(extended)})
		m.rows.Replace(r.Line, extended)
		*r = extended
		m.Rows++
	}
}

// importHow is what the log says of an import's decisions. Later learning knows the terms by it.
const importHow = "lexicon import"

// decide logs a change, so that the import can be undone like any other operation.
func (m *importer) decide(action project.Action, id string, change project.Change) {
	m.decisions = append(m.decisions, project.Decision{ID: id, Action: action, How: importHow, Changes: []project.Change{change}})
}

// logged writes a row as the log has it: as a table of its own.
func logged(r lexicon.Row) string {
	sheet, _ := lexicon.OpenRows(nil) // an empty table has no faults
	sheet.Append(r)
	return strings.TrimSuffix(string(sheet.Bytes()), "\n")
}
