// Package edit makes the changes to a lexicon that span several of a project's files.
//
// A transaction and a request go in: to rename, merge or move classes and features, to import a
// term base, or to add a word. The tables and the grammar are edited as text, so that layout
// and comments stay, and the candidates in the bank follow.
package edit

import (
	"errors"
	"fmt"
	"io/fs"
	"strings"
	"unicode"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/internal/text/featuretree"
)

// The feature types that curating knows by name.
const (
	posType    = featuretree.POS
	classType  = featuretree.Class
	genderType = "gender"
)

// unknown is the error for a name or a word that the project lacks. It suggests the nearest of those known.
func unknown(what, name string, known []string) error {
	return fmt.Errorf("the project has no %s %q%s", what, name, text.Hint(name, known, ""))
}

// readFile returns a file of the project, or nothing if there is none.
func readFile(p *project.Project, name string) ([]byte, error) {
	data, err := p.ReadFile(name)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	return data, err
}

// sheets are the three tables, open for editing.
type sheets struct {
	rows     *lexicon.Sheet[lexicon.Row]
	forms    *lexicon.Sheet[lexicon.Form]
	features *lexicon.Sheet[lexicon.Feature]
}

// openSheets refuses a project whose tables or grammar are broken, since an edit could not be checked.
func openSheets(tx *project.Tx) (*sheets, error) {
	if _, err := tx.Grammar(); err != nil {
		return nil, err
	}
	rows, rowsErr := openSheet(tx, lexicon.RowsFile, lexicon.OpenRows)
	forms, formsErr := openSheet(tx, lexicon.FormsFile, lexicon.OpenForms)
	features, featuresErr := openSheet(tx, lexicon.FeaturesFile, lexicon.OpenFeatures)
	return &sheets{rows, forms, features}, errors.Join(rowsErr, formsErr, featuresErr)
}

func openSheet[S any](tx *project.Tx, name string, open func([]byte) (*S, error)) (*S, error) {
	data, err := readFile(tx.Project, name)
	if err != nil {
		return nil, err
	}
	return open(data)
}

// tree returns the values that the tables had when they were opened.
func (s *sheets) tree() featuretree.Tree {
	return featuretree.Of(lexicon.Tables{Rows: s.rows.Items(), Features: s.features.Items()})
}

// save writes the tables, and checks that the project is still sound.
func (s *sheets) save(tx *project.Tx) error {
	err := errors.Join(
		tx.WriteFile(lexicon.RowsFile, s.rows.Bytes()),
		tx.WriteFile(lexicon.FormsFile, s.forms.Bytes()),
		tx.WriteFile(lexicon.FeaturesFile, s.features.Bytes()))
	if err != nil {
		return err
	}
	if _, err := tx.Grammar(); err != nil {
		return fmt.Errorf("nothing was changed, because the result would be faulty:\n%w", err)
	}
	return nil
}

// unfit reports whether a character may not stand in a feature's name.
func unfit(r rune) bool {
	return unicode.IsSpace(r) || !unicode.IsPrint(r) || strings.ContainsRune(`[]{}()<>"#^`, r)
}

func checkName(name string) error {
	if name == "" || strings.ContainsFunc(name, unfit) {
		return fmt.Errorf("%q cannot be a name; use one word without brackets or quotes, such as outer-wear", name)
	}
	return nil
}
