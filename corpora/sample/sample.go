// Package sample is a small clothing catalogue in Swedish, Finnish and English, for the demo
// and for tests.
//
// It is model-written: a language model wrote the words and sentence frames in all three
// languages, and the items combine them at random. No shop or translator stands behind it,
// and it is far more regular than real text, so it says nothing about quality.
package sample

import (
	_ "embed"
	"slices"
	"strings"
)

var (
	//go:embed past.tsv
	past string
	//go:embed new.tsv
	heldOut string
)

// Catalogue is the text of a TSV file with the columns id, sv, fi and en, and one item of
// several sentences a line.
type Catalogue string

// Past returns the 400 items to learn from.
func Past() Catalogue { return Catalogue(past) }

// New returns 60 more items. They combine the words of Past anew, and add a few.
func New() Catalogue { return Catalogue(heldOut) }

// Column returns each item's text in a language, or its "id". It returns nil for any other heading.
func (c Catalogue) Column(heading string) []string {
	lines := strings.FieldsFunc(string(c), func(r rune) bool { return r == '\n' || r == '\r' })
	column := slices.Index(strings.Split(lines[0], "\t"), heading)
	if column < 0 {
		return nil
	}
	cells := make([]string, len(lines)-1)
	for i, line := range lines[1:] {
		cells[i] = strings.Split(line, "\t")[column]
	}
	return cells
}
