package corpora_test

import (
	"errors"
	"iter"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/internal/text/inline"
)

func FuzzCSV(f *testing.F) {
	fuzzFormat(f, corpora.CSV, "sep=;\nSpring\n\nid;en;fr;status\n1;\"red\nskirt\";;\n2;wool;\"la\"\"ine\";fuzzy\n",
		"sku;en_in-eg_US-econen_Un;price-EUR\n0", "text\nwool\n",
		"en,fr,fuzzy,date,context\n\"7\\\" skirt, red\\nwool\",,True,01/02/2024,a\nwool,#N/A,,13/2/24 1:00 PM,\n", "source,target\nwool,wool\nred,red\n")
}

func FuzzTSV(f *testing.F) {
	fuzzFormat(f, corpora.TSV, "id\tEnglish\tfr_FR\tdate\r\n1\t7\" skirt\t\t2024-03-01\r\n2\t<b>wool</b>\tlaine\n", "en\n\"quoted\"\nsum", "en\n\"\t\"\nwool")
}

func FuzzJSONL(f *testing.F) {
	fuzzFormat(f, corpora.JSONL, `{"id":1,"en":"caf\u00e9","fr":null}`+"\n"+`{"translation":{"en":"wool","fr":"laine"}}`)
}

func FuzzPO(f *testing.F) {
	fuzzFormat(f, corpora.PO, "#, fuzzy\nmsgctxt \"a\"\nmsgid \"wool\"\nmsgid_plural \"\\x41\\101\"\nmsgstr[0] \"x\"\nmsgstr[1] \"\"\n",
		catalogue("pl", polishRule, pluralEntry("One skirt", "%d skirts", "", "")))
}

func FuzzTMX(f *testing.F) {
	fuzzFormat(f, corpora.TMX, memory(`en:<bpt i="1">b</bpt>red<ept i="1"/> <ph x="1">A</ph> &nbsp;&`, "en:wool|fr:<![CDATA[a]]><hi>b</hi>"))
}

func FuzzXLIFF(f *testing.F) {
	fuzzFormat(f, corpora.XLIFF, xliff1(`maxwidth="5" size-unit="char"`, "red skirt"),
		xliff2(`slr:sizeRestriction="2,5"`, `<segment><source><pc id="1" canReorder="firstNo">red</pc> <ph id="2" canReorder="no"/> skirt</source></segment>`))
}

func FuzzTBX(f *testing.F) { fuzzFormat(f, corpora.TBX) }

func FuzzHTML(f *testing.F) {
	fuzzFormat(f, corpora.HTML, `<p title="wool">red <b>skirt<img alt=less></b><code>x</code><li>cotton &amp; wool`, `<html lang=ar dir='rtl'><body dir=ltr lang="en" title=red>wool`)
}

// fuzzFormat checks that a file is refused with a place, or else survives being filled and converted.
// The seeds are those given, and the format's samples and files in testdata.
func fuzzFormat(f *testing.F, kind corpora.Format, seeds ...string) {
	f.Helper()
	paths, _ := filepath.Glob("testdata/open/*") // the pattern is well formed
	for _, path := range paths {
		if corpora.FormatOf(path) == kind {
			f.Add(readFile(f, path))
		}
	}
	for name, content := range samples {
		if corpora.FormatOf(name) == kind {
			f.Add(content)
		}
	}
	for _, seed := range seeds {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, content string) {
		options := corpora.Options{Format: kind, Encoding: "utf-8"}
		checkFilling(t, content, options)
		checkConversion(t, content, options)
	})
}

// FuzzDetect leaves the format, the encoding and the compression to be detected.
func FuzzDetect(f *testing.F) {
	for _, content := range samples {
		f.Add(content)
		f.Add(utf16LE(content))
		f.Add(windows1252(content))
		f.Add(gzipped(content))
	}
	f.Add("Red skirt.\r\n\r\n Wool, cotton\n")
	f.Fuzz(func(t *testing.T, content string) {
		_, _ = readAll(t, piped(t, content, corpora.Options{}).Sources("en")) // any placed error will do
		var filled strings.Builder
		_, err := piped(t, content, corpora.Options{}).Fill(t.Context(), &filled, job("fr"))
		if err != nil && !strings.Contains(err.Error(), "save the input as UTF-8") {
			checkPlace(t, err)
		}
	})
}

// FuzzWorkbook makes a sheet of tab-separated text.
func FuzzWorkbook(f *testing.F) {
	f.Add("Spring\n\nsku\tEnglish\tfr\n007\tred skirt\t\n2\tsum\t=A1\n")
	f.Add("name-en_GB\tdate\n<p>_x000D_wool</p>\t45000")
	f.Add("id\ten\n1\twool\nid\ten\n2\tred") // the header comes again
	f.Fuzz(func(t *testing.T, cells string) {
		var rows [][]string
		for line := range strings.SplitSeq(strings.ToValidUTF8(cells, "?"), "\n") {
			rows = append(rows, strings.Split(line, "\t"))
		}
		var book strings.Builder
		if err := corpora.WriteTable(&book, corpora.XLSX, rows); err != nil {
			t.Skip(err)
		}
		checkFilling(t, book.String(), corpora.Options{Format: corpora.XLSX})
	})
}

// FuzzSheet takes the markup of a sheet, of its shared strings and of its styles.
func FuzzSheet(f *testing.F) {
	header := row(1, "id", "en", "fr", "date")
	f.Add(sheetData(header, row(2, "1", "cotton"), `<row r="3"><c r="XFD3" s="1"/></row><row r="4"/>`, row(5, "2", "wool", "laine")), "", borderedStyles)
	f.Add(`<dimension ref="A1:B2"/><cols><col min="1" max="9" width="30" style="1"/></cols>`+
		`<sheetData><row><c t="s"><v>0</v></c></row><row><c t="s"><v>1</v></c><c><v>1.5</v></c></row></sheetData>`,
		`<si><t>en</t></si><si><r><t>red_x000D_ </t></r><r><t>skirt</t></r></si>`, "")
	f.Add(sheetData(header, `<row r="2"><c r="A2" s="2"><v>90.75</v></c><c r="B2" t="str"><f>A1</f><v>wool</v></c>`+
		`<c r="C2" t="e"><f t="array" ref="C2:C3">A1</f><v>#N/A</v></c><c r="D2"><v>45000</v></c></row>`, row(4, "", "red"))+
		`<mergeCells><mergeCell ref="B4:C4"/></mergeCells>`, "", borderedStyles)
	f.Fuzz(func(t *testing.T, sheet, shared, styles string) {
		checkFilling(t, workbook{sheet: sheet, shared: shared, styles: styles}.pack(t), corpora.Options{Format: corpora.XLSX})
	})
}

func piped(t *testing.T, content string, options corpora.Options) *corpora.File {
	t.Helper()
	options.Stdin = strings.NewReader(content)
	file, err := corpora.Open("-", options)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func checkPlace(t *testing.T, err error) {
	t.Helper()
	if placed, ok := errors.AsType[*format.Error](err); !ok || placed.File == "" || placed.Line < 0 {
		t.Fatalf("an error without a place: %v", err)
	}
}

// readAll gathers units, each of which must have a line and clean text.
func readAll(t *testing.T, units iter.Seq2[corpora.Unit, error]) (all []corpora.Unit, err error) {
	t.Helper()
	for u, err := range units {
		if err != nil {
			checkPlace(t, err)
			return nil, err
		}
		if text := u.Source + " " + u.Target; u.Line < 1 || !utf8.ValidString(text) || strings.ContainsFunc(text, inline.Control) {
			t.Fatalf("line %d is read as %q", u.Line, text)
		}
		all = append(all, u)
	}
	return all, nil
}

// checkFilling checks that a filled file has the source texts that it had, and that filling it again changes nothing.
func checkFilling(t *testing.T, content string, options corpora.Options) {
	t.Helper()
	before, readErr := readAll(t, piped(t, content, options).Sources("en"))
	var filled strings.Builder
	if _, err := piped(t, content, options).Fill(t.Context(), &filled, job("fr")); err != nil {
		checkPlace(t, err)
		return
	}
	if readErr != nil || options.Format == corpora.HTML {
		return
	}
	after, err := readAll(t, piped(t, filled.String(), options).Sources("en"))
	if err != nil || len(after) != len(before) {
		t.Fatalf("%d sources became %d (%v) in %.2000q", len(before), len(after), err, filled.String())
	}
	for i := range before {
		if before[i].Source != after[i].Source {
			t.Fatalf("the source %q became %q in %q", before[i].Source, after[i].Source, filled.String())
		}
	}
	// Our comment on a PO entry tells of the forms that were filled last, and a workbook is packed anew.
	settled := options.Format != corpora.PO && options.Format != corpora.XLSX
	// Unknown words are copied, which may turn a column into one of nothing but copies.
	translated, _ := readAll(t, piped(t, filled.String(), options).Units("en", "fr")) // it has been read above
	settled = settled && !slices.ContainsFunc(translated, func(u corpora.Unit) bool { return u.Skip() == corpora.SkipUntranslated })
	var again strings.Builder
	if _, err := piped(t, filled.String(), options).Fill(t.Context(), &again, job("fr")); err != nil || settled && again.String() != filled.String() {
		t.Fatalf("filling %q again gives %q (%v)", filled.String(), again.String(), err)
	}
}

// checkConversion checks that the pairs that learning would use read the same when written anew.
func checkConversion(t *testing.T, content string, options corpora.Options) {
	t.Helper()
	all, _ := readAll(t, piped(t, content, options).Units("en", "fr")) // a broken file has nothing to convert
	for _, u := range all {
		if u.Skip() != corpora.Keep || options.Format == corpora.TBX {
			continue
		}
		written := write(t, options.Format, []corpora.Unit{u}, "fr")
		got, err := pairs(piped(t, written, options), "en", "fr")
		if source, target := u.Plain(); err != nil || len(got) != 1 || got[0] != source+" = "+target {
			t.Fatalf("%q = %q is read back as %q (%v) from %q", source, target, got, err, written)
		}
	}
}
