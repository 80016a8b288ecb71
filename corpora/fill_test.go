package corpora_test

import (
	"bufio"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/alewright/alewright/corpora"
)

var update = flag.Bool("update", false, "rewrite the files in testdata/filled")

// TestFill fills each file of testdata/open with the toy engine, and compares it with its twin in testdata/filled.
func TestFill(t *testing.T) {
	paths, err := filepath.Glob("testdata/open/*")
	if err != nil || len(paths) == 0 {
		t.Fatal("no files", err)
	}
	for _, path := range paths {
		name := filepath.Base(path)
		t.Run(name, func(t *testing.T) {
			got, golden := fill(t, name, readFile(t, path), job("fr")), filepath.Join("testdata/filled", name)
			if *update {
				if err := os.WriteFile(golden, []byte(got), 0o600); err != nil {
					t.Fatal(err)
				}
			}
			expect(t, got, readFile(t, golden))
			if corpora.FormatOf(name) != corpora.HTML {
				expect(t, fill(t, name, got, job("fr")), got) // drafts are filled again, and nothing piles up
			}
		})
	}
}

func readFile(t testing.TB, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestNothingToTranslateChangesNothing(t *testing.T) {
	for name, content := range samples {
		for _, spell := range spellings {
			expect(t, fill(t, name, spell(content), job("fr")), spell(content))
		}
	}
	book := write(t, corpora.XLSX, []corpora.Unit{{Source: "wool", Target: "tricot"}}, "fr")
	expect(t, fill(t, "a.xlsx", book, job("fr")) == book, true)
}

func TestFillOptions(t *testing.T) {
	const table = "en,fr\nwool,tricot\ncotton,\n"
	j := job("fr")
	j.Overwrite = true
	expect(t, fill(t, "a.csv", table, j), "en,fr\nwool,laine\ncotton,coton\n")
	j.MinConfidence = 0.5
	expect(t, fill(t, "a.csv", table, j), "en,fr\nwool,laine\ncotton,\n")
	expect(t, fill(t, "a.txt", "cotton\n\n wool\r\n", j), "\n\n laine\r\n")
	expect(t, fill(t, "a.csv", "sku,name-en_GB\n1,wool\n", job("fr-FR", "fi")), "sku,name-en_GB,name-fr_FR,name-fi_FI\n1,wool,laine,laine\n")
}

func TestFillKeepsTheEncoding(t *testing.T) {
	// The only accent of the input comes long after the first translation.
	rows := strings.Repeat("wool;laine\n", 20_000)
	expect(t, fill(t, "a.csv", windows1252("en;fr\nsummer;\n"+rows+"café;café\n"), job("fr")) == windows1252("en;fr\nsummer;été\n"+rows+"café;café\n"), true)
	expect(t, fill(t, "a.tmx", utf16LE(memory("en:summer")), job("fr")), utf16LE(memory("en:summer|fr:été")))
	expect(t, fill(t, "a.tmx", windows1252(memory("de:ö|en:boat|fr:")), job("fr")), windows1252(memory("de:ö|en:boat|fr:&#322;ód&#378;")))

	f, _ := open(t, "a.csv", windows1252("réf;en;fr\n1;boat;\n"), corpora.Options{})
	_, err := f.Fill(t.Context(), io.Discard, job("fr"))
	expectError(t, err, `Windows-1252, which has no 'ł'`)
}

func TestFillRefusesOtherLanguages(t *testing.T) {
	f, _ := open(t, "a.xlf", samples["a.xlf"], corpora.Options{})
	_, err := f.Fill(t.Context(), io.Discard, job("fi"))
	expectError(t, err, "nothing to translate from en to fi; its one segment is marked en, fr")
}

func TestFillRefusesCountlessCodes(t *testing.T) {
	f, _ := open(t, "a.html", "\n<p>"+strings.Repeat("<b>wool</b> ", 1001), corpora.Options{})
	_, err := f.Fill(t.Context(), io.Discard, job("fr"))
	expectError(t, err, "a.html:2: a paragraph has more than the limit of 1000 inline codes")
}

func TestFillWorkbook(t *testing.T) {
	book := excelize.NewFile()
	for i, row := range [][]any{{"Spring range"}, {}, {"sku", "English", "barcode"}, {90.75, "red skirt", "0071"}, {2, "cotton"}, {3, "sum"}} {
		must(t, book.SetSheetRow("Sheet1", fmt.Sprint("A", i+1), &row))
	}
	threePlaces, err := book.NewStyle(&excelize.Style{CustomNumFmt: new("0.000")})
	must(t, err)
	must(t, book.SetCellStyle("Sheet1", "A4", "A4", threePlaces))
	_, err = book.NewSheet("Notes")
	must(t, err)
	must(t, book.SetCellFormula("Notes", "A1", "Sheet1!A4*2"))
	saved, err := book.WriteToBuffer()
	must(t, err)

	book, err = excelize.OpenReader(strings.NewReader(fill(t, "a.xlsx", saved.String(), job("fr"))))
	must(t, err)
	rows, err := book.GetRows("Sheet1")
	must(t, err)
	expect(t, rows, [][]string{
		{"Spring range"}, nil, {"sku", "English", "barcode", "fr"}, {"90.750", "red skirt", "0071", "jupe rouge"}, {"2", "cotton", "", "coton"}, {"3", "sum", "", "=1+1"},
	})
	for cell, want := range map[[2]string]string{{"Sheet1", "D6"}: "", {"Notes", "A1"}: "Sheet1!A4*2"} {
		formula, err := book.GetCellFormula(cell[0], cell[1])
		must(t, err)
		expect(t, formula, want)
	}
	for cell, want := range map[string]bool{"D4": false, "D5": true} {
		id, err := book.GetCellStyle("Sheet1", cell)
		must(t, err)
		style, err := book.GetStyle(id)
		must(t, err)
		expect(t, len(style.Fill.Color) > 0, want)
	}
}

// Each line is sent only when the answer to the one before has come, so this hangs if Fill reads ahead.
func TestFillAnswersAPipeLineByLine(t *testing.T) {
	for _, patient := range []bool{false, true} {
		input, questions := io.Pipe()
		answers, output := io.Pipe()
		f, _ := corpora.Open("-", corpora.Options{Stdin: input})
		j := job("fr")
		j.Patient = patient
		go func() {
			_, err := f.Fill(t.Context(), output, j)
			output.CloseWithError(err)
		}()
		lines := bufio.NewScanner(answers)
		for _, source := range []string{"wool", "skirt"} {
			fmt.Fprintln(questions, source)
			lines.Scan()
			expect(t, lines.Text(), dictionary[source])
		}
		expect(t, questions.Close(), nil)
		expect(t, lines.Scan(), false)
		expect(t, lines.Err(), nil)
	}
}

func TestFillKeepsOrderOverManyBatches(t *testing.T) {
	var source, want strings.Builder
	for i := range 5000 {
		fmt.Fprintln(&source, i, "wool")
		fmt.Fprintln(&want, "laine", i)
	}
	expect(t, fill(t, "a.txt", source.String(), job("fr")), want.String())
}

func TestTranslateVisitsEverySource(t *testing.T) {
	f, _ := open(t, "a.csv", "id,en,fr\na,<b>red</b> skirt,done\nb,<p>wool</p><p>cotton</p>,\n", corpora.Options{})
	var got []string
	tally, err := f.Translate(t.Context(), job("fr"), func(u corpora.Unit, result corpora.Translation) error {
		got = append(got, fmt.Sprintln(u.ID, u.Target, result.Status, result.Confidence))
		return nil
	})
	expect(t, err, nil)
	expect(t, got, []string{"a jupe <b>rouge</b> covered 0.9\n", "b <p>laine</p><p>coton</p> assembled 0.4\n"})
	expect(t, tally, corpora.Tally{Statuses: map[string]int{"covered": 1, "assembled": 1}, Doubtful: 1})
}

// xgettext names the charset itself if a message has an accent, and leaves the other blanks.
func TestFillCompletesATemplate(t *testing.T) {
	header := func(language, plurals string) string {
		return `msgid ""
msgstr ""
"X-Source-Language: \n"
"Language: ` + language + `\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Plural-Forms: ` + plurals + `;\n"
`
	}
	expect(t, fill(t, "a.pot", header("", "nplurals=INTEGER; plural=EXPRESSION"), job("fr-CA")), header("fr_CA", "nplurals=2; plural=(n > 1)"))
}

func TestFillFindsADescriptionOverSeveralLines(t *testing.T) {
	const tag = "<meta\n  content=%q\n  name=\"description\">"
	expect(t, fill(t, "a.html", fmt.Sprintf(tag, "wool"), job("fr")), fmt.Sprintf(tag, "laine"))
}

func TestMisuseIsAnError(t *testing.T) {
	f, _ := open(t, "a.xlf", samples["a.xlf"], corpora.Options{})
	_, err := f.Fill(t.Context(), io.Discard, job())
	expectError(t, err, "needs a target language")
	_, err = corpora.NewWriter(io.Discard, corpora.CSV, "en")
	expectError(t, err, "needs a target language")
}
