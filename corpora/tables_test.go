package corpora_test

import (
	"context"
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

func TestCellsAreReadAsTheirWritersMeantThem(t *testing.T) {
	for _, c := range []struct {
		name, content string
		want          []string
	}{
		{"a.csv", "en,fr\n" + `"a 7\" skirt, red","7\""` + "\n" + `"7\", red",b` + "\n", []string{`a 7" skirt, red = 7"`, `7", red = b`}},
		{"a.csv", "en,fr\n" + `"C:\","D:\"` + "\n", []string{`C:\ = D:\`}}, // by the standard
		{"a.csv", "en,fr\n" + `a\nb,c\r\nd` + "\n" + `C:\new,a\b\n` + "\n", []string{"a\nb = c\nd", `C:\new = a\b\n`}},
		{"a.csv", "en,fr\n" + `"7\"","` + "\n" + `b"`, []string{`7" = b`}}, // by the standard, one cell and a stray line
		{"a.csv", "en,fr\n" + `"7\" a, b",c,,`, []string{`7" a, b = c`}},
		{"a.csv", "source,target,fuzzy\na,b,TRUE\nc,d,FALSCH\ne,f,\n", []string{"a = b (fuzzy)", "c = d", "e = f"}},
		{"a.csv", "en,fr,status\na,b,Ｆｕｚｚｙ.\nc,d,Needs review\ne,f,Draft\n", []string{"a = b (fuzzy)", "c = d (fuzzy)", "e = f"}},
		{"a.jsonl", `{"en":"a","fr":"b","fuzzy":true}` + "\n" + `{"en":"c","fr":"d","fuzzy":false}`, []string{"a = b (fuzzy)", "c = d"}},
		{"a.tsv", "en\tfr\na\t#N/A\n#BEZUG!\tb\n#SALE!\t#SOLDES!\n", []string{"#SALE! = #SOLDES!"}},
		{"a.txt", utf16LE("Autumn range\t\r\n\t\r\nEnglish\tFrench\r\n\"a\r\nb\"\tc\r\n"), []string{"a\nb = c"}},
		{"a.txt", utf16LE("Autumn, in French\r\n\r\nsku\tEnglish\tFrench\r\n1\ta\tb\r\n"), []string{"a = b"}},
		{"a.txt", "Autumn;;\nsku;en;fr\n1;a;b\n", []string{"a = b"}},
	} {
		f, _ := open(t, c.name, c.content, corpora.Options{})
		expectPairs(t, f, "en", "fr", c.want...)
	}
	f, _ := open(t, "a.txt", "We speak\nEnglish,French\nand more.\n", corpora.Options{})
	format, err := f.Format()
	expect(t, []any{format, err}, []any{corpora.Text, nil})
}

func TestEscapesAreWrittenAsTheRowHasThem(t *testing.T) {
	j := job("fr")
	j.Translate = func(_ context.Context, _ string, texts []string) (upper []corpora.Translation, _ error) {
		for _, text := range texts {
			upper = append(upper, corpora.Translation{Text: strings.ToUpper(text)})
		}
		return upper, nil
	}
	expect(t, fill(t, "a.csv", "en,fr\n"+`"a 7\" b",`+"\n"+`"a 7"" b",`+"\n"+`a\nb,`+"\n", j),
		"en,fr\n"+`"a 7\" b","A 7\" B"`+"\n"+`"a 7"" b","A 7"" B"`+"\n"+`a\nb,A\nB`+"\n")
}
