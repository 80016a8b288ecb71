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

func TestASecondFillingFindsTheColumnsThatTheFirstAdded(t *testing.T) {
	for _, c := range []struct {
		content, want string
		options       corpora.Options
		to            []string
	}{
		{"sku,name\n1,wool\n", "sku,name,name-fr\n1,wool,laine\n", corpora.Options{SourceColumn: "name"}, []string{"fr"}},
		{"sku,text\n1,wool\n", "sku,text,target\n1,wool,laine\n", corpora.Options{}, []string{"fr"}},
		{"sku,text\n1,wool\n", "sku,text,fr,fi\n1,wool,laine,laine\n", corpora.Options{}, []string{"fr", "fi"}},
		{"sku,source\n1,wool\n", "sku,source,fr,fi\n1,wool,laine,laine\n", corpora.Options{}, []string{"fr", "fi"}},
	} {
		c.options.Format = corpora.CSV
		var once, twice strings.Builder
		_, err := piped(t, c.content, c.options).Fill(t.Context(), &once, job(c.to...))
		expect(t, err, nil)
		expect(t, once.String(), c.want)

		again := improved(c.to...)
		again.Overwrite = true
		_, err = piped(t, c.want, c.options).Fill(t.Context(), &twice, again)
		expect(t, err, nil)
		expect(t, twice.String(), strings.ReplaceAll(c.want, "laine", "mieux"))
	}
}

func TestAHeadingThatWouldNameAnotherLanguageIsNotAdded(t *testing.T) {
	for name, content := range map[string]string{"a.csv": "sku;en_GB-label-de\n1;wool\n", "a.jsonl": `{"en_GB-label-de":"wool"}`} {
		f, _ := open(t, name, content, corpora.Options{})
		_, err := f.Fill(t.Context(), &strings.Builder{}, job("fr"))
		expectError(t, err, name+`: the translations of "en_GB-label-de" need a column, but "fr-label-de" would not be read as that text in fr`)
	}
}
