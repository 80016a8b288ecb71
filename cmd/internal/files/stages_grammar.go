package files

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/alewright/alewright/classify"
	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/generalise"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/text/featuretree"
	"github.com/alewright/alewright/internal/translate/rank"
	"github.com/alewright/alewright/split"
)

// Grammar is typed entries, with the words and features that they ask for.
type Grammar struct {
	Entries    []*ale.Entry
	Tables     lexicon.Tables
	Considered int // how many rules the pairs showed
}

// Generalise returns the typed grammar of the units, in the order of review. Units whose parts
// are marked are taken to be sentences. Marks that differ from those of Split are clauses.
func (a SingleStage) Generalise(units []corpora.Unit) (Grammar, error) {
	pairs, marks, err := a.unmark(units)
	if err != nil {
		return Grammar{}, err
	}
	_, linked, err := a.link(pairs)
	if err != nil {
		return Grammar{}, err
	}
	cuts, words := split.Learn(linked), classify.Lexemes(linked, a.From, a.To)
	trees := split.Trees(words.Pairs, words.Leaves(), cuts, a.From, a.To)
	if marks != nil {
		for i, e := range split.Entries(linked, cuts) {
			marked := marks[e.Pair.Occurrences[0].ID]
			if trees[i] != nil && !slices.Equal(marked.blocks(e.Pair), e.Parts) {
				trees[i] = cutAsMarked(trees[i], marked.blocks(&words.Pairs[i]))
			}
		}
	}
	induced := generalise.Induce(words, trees, classify.Known{})
	rank.SetWeights(induced.Candidates, rank.Default())
	g := gather(induced.Candidates)
	g.Considered = induced.Considered
	return g, nil
}

// gather numbers the entries of some candidates, and lists each of their forms and features once.
func gather(candidates []candidate.Candidate) (g Grammar) {
	indexes, listed := map[string]int{}, map[[4]string]bool{}
	for _, c := range candidates {
		if c.Row != nil {
			g.Tables.Rows = append(g.Tables.Rows, *c.Row)
		} else {
			indexes[c.Entry.Name]++
			c.Entry.Name += "." + strconv.Itoa(indexes[c.Entry.Name])
			g.Entries = append(g.Entries, c.Entry)
		}
		g.Tables.Features = featuretree.Union(g.Tables.Features, c.Features)
		for _, f := range c.Forms {
			if key := [4]string{f.Lang, f.Lexeme, strings.Join(f.Features, " "), f.Text}; !listed[key] {
				listed[key], g.Tables.Forms = true, append(g.Tables.Forms, f)
			}
		}
	}
	return g
}

// tableFile is one of the three tables as a file.
type tableFile struct {
	name string
	text []byte
}

func (g Grammar) tableFiles() []tableFile {
	return []tableFile{
		{lexicon.RowsFile, tableText(lexicon.OpenRows, g.Tables.Rows)},
		{lexicon.FormsFile, tableText(lexicon.OpenForms, g.Tables.Forms)},
		{lexicon.FeaturesFile, tableText(lexicon.OpenFeatures, g.Tables.Features)},
	}
}

func tableText[T lexicon.Row | lexicon.Form | lexicon.Feature](open func([]byte) (*lexicon.Sheet[T], error), items []T) []byte {
	sheet, _ := open(nil) // an empty table has no faults
	sheet.Append(items...)
	return sheet.Bytes()
}

// TablesAsComments returns the three tables as comments of a grammar file.
func (g Grammar) TablesAsComments() (text []byte) {
	for _, table := range g.tableFiles() {
		if len(table.text) > 0 {
			text = fmt.Appendf(text, "\n# %s\n", table.name)
		}
		for line := range strings.Lines(string(table.text)) {
			text = append(text, "# "+line...)
		}
	}
	return text
}

// ErrHasTables is the cause of refusing to write tables over those of a folder.
var ErrHasTables = errors.New("exists already; name another folder, or use 'alewright learn' to add to a project")

// WriteTables writes the three tables to a folder that has none of them.
func (g Grammar) WriteTables(dir string) error {
	tables := g.tableFiles()
	for _, table := range tables {
		if _, err := os.Stat(filepath.Join(dir, table.name)); err == nil {
			return fmt.Errorf("%s: %w", filepath.Join(dir, table.name), ErrHasTables)
		}
	}
	err := os.MkdirAll(dir, 0o777)
	for _, table := range tables {
		if err == nil && len(table.text) > 0 {
			err = cmdline.WriteFile(filepath.Join(dir, table.name), func(w io.Writer) error {
				_, err := w.Write(table.text)
				return err
			})
		}
	}
	return err
}
