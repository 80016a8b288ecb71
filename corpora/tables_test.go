package corpora_test

import (
	"strings"
	"testing"

	"github.com/alewright/alewright/corpora"
)

func TestARepeatedHeaderGainsTheNewColumn(t *testing.T) {
	expect(t, fill(t, "a.csv", "id,en\n1,wool\nid,en\n2,red\n", job("fr")), "id,en,fr\n1,wool,laine\nid,en,fr\n2,red,rouge\n")
}

func TestAnApostropheBeforeAFormulaIsKept(t *testing.T) {
	f, _ := open(t, "a.csv", write(t, corpora.CSV, []corpora.Unit{{Source: "'=A1", Target: "'- sale -'"}}, "fr"), corpora.Options{})
	expectPairs(t, f, "en", "fr", "'=A1 = '- sale -'")
}

// With no language asked for, the empty cells beside a title must not pass for one.
func TestATermBaseMayHaveATitleAndDecomposedClasses(t *testing.T) {
	f, _ := open(t, "a.csv", "Our terms,,\nen,fr,class\nskirt,jupe,ve\u0302tement\n", corpora.Options{})
	var got []string
	for c, err := range f.Concepts() {
		expect(t, err, nil)
		got = append(got, c.Class, c.Terms[0].Text, c.Terms[1].Text)
	}
	expect(t, got, []string{"vêtement", "skirt", "jupe"})
}

func TestANewTargetColumnSparesOneWithoutAHeading(t *testing.T) {
	var book, filled strings.Builder
	expect(t, corpora.WriteTable(&book, corpora.XLSX, [][]string{{"name"}, {"wool", "a note"}}), nil)
	options := corpora.Options{SourceColumn: "name", TargetColumn: "nom"}
	_, err := piped(t, book.String(), options).Fill(t.Context(), &filled, job("fr"))
	expect(t, err, nil)
	expectPairs(t, piped(t, filled.String(), options), "en", "fr", "wool = laine")
}
