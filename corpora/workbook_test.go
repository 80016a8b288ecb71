package corpora_test

import (
	"archive/zip"
	"fmt"
	"io"
	"maps"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/alewright/alewright/corpora"
)

// A workbook is the markup inside the roots of its parts. Without styles, it has no such part.
type workbook struct{ sheet, shared, styles, settings string }

const (
	sheetPart  = "xl/worksheets/sheet1.xml"
	stylesPart = "xl/styles.xml"

	// borderedStyles are the default, one with a border in the automatic colour, and a number with three decimals.
	borderedStyles = `<numFmts count="1"><numFmt numFmtId="164" formatCode="0.000"/></numFmts><fonts count="1"><font/></fonts>` +
		`<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>` +
		`<borders count="2"><border/><border><left style="thin"><color auto="1"/></left></border></borders>` +
		`<cellXfs count="3"><xf fillId="0"/><xf fillId="0" borderId="1"><alignment wrapText="1"/></xf><xf numFmtId="164"/></cellXfs>`
)

func (w workbook) pack(t testing.TB) string {
	t.Helper()
	const (
		schemas = "http://schemas.openxmlformats.org/"
		main    = ` xmlns="` + schemas + `spreadsheetml/2006/main" xmlns:r="` + schemas + `officeDocument/2006/relationships">`
		list    = `<Relationships xmlns="` + schemas + `package/2006/relationships">`
	)
	link := func(kind, target string) string {
		return `<Relationship Id="` + kind + `" Type="` + schemas + `officeDocument/2006/relationships/` + kind + `" Target="` + target + `"/>`
	}
	links := link("worksheet", "/"+sheetPart) + link("sharedStrings", "sharedStrings.xml")
	parts := map[string]string{
		"[Content_Types].xml":  `<Types xmlns="` + schemas + `package/2006/content-types"></Types>`,
		"_rels/.rels":          list + link("officeDocument", "xl/workbook.xml") + "</Relationships>",
		"xl/workbook.xml":      "<workbook" + main + w.settings + `<sheets><sheet name="Range" sheetId="1" r:id="worksheet"/></sheets></workbook>`,
		"xl/sharedStrings.xml": "<sst" + main + w.shared + "</sst>",
		"xl/vbaProject.bin":    "\x00\x01 a macro",
		sheetPart:              "<worksheet" + main + w.sheet + "</worksheet>",
	}
	if w.styles != "" {
		links, parts[stylesPart] = links+link("styles", "styles.xml"), "<styleSheet"+main+w.styles+"</styleSheet>"
	}
	parts["xl/_rels/workbook.xml.rels"] = list + links + "</Relationships>"
	var b strings.Builder
	z := zip.NewWriter(&b)
	for _, name := range slices.Sorted(maps.Keys(parts)) {
		part, err := z.CreateHeader(&zip.FileHeader{Name: name})
		must(t, err)
		_, err = io.WriteString(part, parts[name])
		must(t, err)
	}
	must(t, z.Close())
	return b.String()
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func unpack(t *testing.T, book string) map[string]string {
	t.Helper()
	z, err := zip.NewReader(strings.NewReader(book), int64(len(book)))
	must(t, err)
	parts := map[string]string{}
	for _, f := range z.File {
		r, err := f.Open()
		must(t, err)
		data, err := io.ReadAll(r)
		must(t, err)
		parts[f.Name] = string(data)
	}
	return parts
}

// textCell spells a cell as filling does. Its style is an attribute, or "".
func textCell(name, style, text string) string {
	return `<c r="` + name + `"` + style + ` t="inlineStr"><is><t>` + text + "</t></is></c>"
}

// row spells a row from its first column. A cell that starts with < is markup, and an empty one is left out.
func row(number int, cells ...string) string {
	s := fmt.Sprintf(`<row r="%d">`, number)
	for i, cell := range cells {
		if cell != "" && cell[0] != '<' {
			cell = textCell(fmt.Sprintf("%c%d", 'A'+i, number), "", cell)
		}
		s += cell
	}
	return s + "</row>"
}

func sheetData(rows ...string) string { return "<sheetData>" + strings.Join(rows, "") + "</sheetData>" }

// fillNoting returns a file as a job fills it, and the warnings.
func fillNoting(t *testing.T, name, content string, j corpora.Job) (string, []string) {
	t.Helper()
	f, warnings := open(t, name, content, corpora.Options{})
	var out strings.Builder
	_, err := f.Fill(t.Context(), &out, j)
	must(t, err)
	return out.String(), *warnings
}

// shown returns the first sheet as another reader sees it.
func shown(t *testing.T, book string) [][]string {
	t.Helper()
	f, err := excelize.OpenReader(strings.NewReader(book))
	must(t, err)
	rows, err := f.GetRows(f.GetSheetName(0))
	must(t, err)
	return rows
}

func TestFillingAWorkbookChangesOnlyItsTargets(t *testing.T) {
	book := func(second, third string) string {
		return workbook{styles: borderedStyles, shared: "<si><t>unused</t></si>", sheet: `<sheetPr codeName='x'/>` + sheetData(
			row(1, "sku", "en", "fr", "note"), row(2, `<c r="A2" s="2"><v>90.75</v></c>`, "red skirt", second, "kept"), row(3, "007", "sum", third, "kept"),
		) + `<extLst><ext uri="unknown"><x:y xmlns:x="x"/></ext></extLst>`}.pack(t)
	}
	before := book(`<c r="C2" s="1"/>`, "")
	expect(t, unpack(t, fill(t, "a.xlsx", before, job("fr"))), unpack(t, book(textCell("C2", ` s="1"`, "jupe rouge"), "=1+1")))

	f, _ := open(t, "a.xlsx", fill(t, "a.xlsx", before, job("fr")), corpora.Options{})
	expect(t, units(t, f)[0].ID, "90.750")
}

func TestOnlyAPlainCellIsFilled(t *testing.T) {
	rows := []string{
		row(1, "en", "fr", "de"),
		row(2, "wool", `<c r="B2" t="str"><f t="shared" ref="B2:B3" si="0">IF(C2="","",C2)</f><v></v></c>`),
		row(3, "wool", `<c r="B3"><f t="shared" si="0"/></c>`),
		row(4, "wool", `<c r="B4" t="e"><f t="array" ref="B4:B5">LOOKUP(A4:A5)</f><v>#N/A</v></c>`), row(5, "wool"),
		row(6, "wool"),                            // a heading across the columns
		row(7, "wool", "tricot"), row(8, "dress"), // one target beside two sources
		row(9, "wool", `<c r="B9" t="inlineStr"><is><r><t>la </t></r><r><rPr><b/></rPr><t>laine</t></r></is></c>`),
		row(10, "wool", `<c r="B10" t="e" vm="1"><v>#VALUE!</v></c>`),
		row(11, "dress"), row(12, "hidden"), // both sides are merged over two rows
	}
	book := workbook{sheet: sheetData(rows...) +
		`<mergeCells><mergeCell ref="A6:B6"/><mergeCell ref="B7:B8"/><mergeCell ref="A11:A12"/><mergeCell ref="B11:B12"/></mergeCells>`}.pack(t)
	j := job("fr")
	j.Overwrite = true
	filled, warnings := fillNoting(t, "a.xlsx", book, j)
	parts := unpack(t, filled)
	expect(t, parts[sheetPart], strings.Replace(unpack(t, book)[sheetPart], row(11, "dress"), row(11, "dress", "robe"), 1))
	expect(t, strings.Contains(parts["xl/workbook.xml"], `</sheets><calcPr fullCalcOnLoad="1">`), true)

	want := []string{"a.xlsx:4: #N/A is the error value of a spreadsheet, and is read as an empty cell"}
	for i, cause := range []string{
		"holds a formula", "holds a formula", "holds a formula", "holds a formula", "is part of the merged cells A6:B6",
		"is part of the merged cells B7:B8", "is part of the merged cells B7:B8", "holds text in several fonts", "holds a picture",
	} {
		want = append(want, fmt.Sprintf(`a.xlsx:%d: cell B%[1]d of sheet "Range" %s, so it is not filled`, i+2, cause))
	}
	expect(t, slices.Sorted(slices.Values(warnings)), slices.Sorted(slices.Values(want)))
}

func TestAShadeIsAddedToTheStylesAndTakenAway(t *testing.T) {
	book := workbook{styles: borderedStyles, sheet: sheetData(row(1, "en", "fr"), row(2, "cotton", `<c r="B2" s="1"/>`))}.pack(t)
	shaded := fill(t, "a.xlsx", book, job("fr"))
	expect(t, unpack(t, shaded)[stylesPart], strings.NewReplacer(
		`<fills count="2">`, `<fills count="3">`, `<cellXfs count="3">`, `<cellXfs count="4">`,
		"</fills>", `<fill><patternFill patternType="solid"><fgColor rgb="FFFFEB9C"></fgColor></patternFill></fill></fills>`,
		"</cellXfs>", `<xf fillId="2" borderId="1" applyFill="1"><alignment wrapText="1"/></xf></cellXfs>`,
	).Replace(unpack(t, book)[stylesPart]))

	isShaded := func(book string) bool {
		f, err := excelize.OpenReader(strings.NewReader(book))
		must(t, err)
		id, err := f.GetCellStyle("Range", "B2")
		must(t, err)
		style, err := f.GetStyle(id)
		must(t, err)
		return style.Fill.Pattern == 1
	}
	again := improved("fr")
	again.Overwrite = true
	expect(t, isShaded(fill(t, "a.xlsx", shaded, again)), false)
	unstyled := workbook{sheet: sheetData(row(1, "en", "fr"), row(2, "cotton"))}.pack(t)
	expect(t, isShaded(fill(t, "a.xlsx", unstyled, job("fr"))), true)
}

func TestANewColumnOfAWorkbook(t *testing.T) {
	// The cells have no names, the rest of the sheet is hidden, and a stray note stands in the last column.
	unnamed := func(text string) string { return `<c t="inlineStr"><is><t>` + text + "</t></is></c>" }
	book := workbook{styles: borderedStyles, sheet: `<dimension ref="A1:A2"/><cols><col min="1" max="1" width="40"/><col min="2" max="16384" hidden="1"/></cols>` +
		sheetData(`<row spans="1:1">`+unnamed("en")+"</row>", "<row>"+unnamed("wool")+"</row>", row(3, textCell("XFD3", "", "a note")))}.pack(t)
	filled := fill(t, "a.xlsx", book, job("fr", "fi"))
	expect(t, shown(t, filled)[:2], [][]string{{"en", "fr", "fi"}, {"wool", "laine", "laine"}})
	head, _, _ := strings.Cut(unpack(t, filled)[sheetPart], "<c ")
	_, head, _ = strings.Cut(head, ">")
	expect(t, head, `<dimension ref="A1:C2"/><cols><col min="1" max="1" width="40"/><col width="40" customWidth="1" min="2" max="2"></col>`+
		`<col width="40" customWidth="1" min="3" max="3"></col><col min="4" max="16384" hidden="1"/></cols><sheetData><row>`)
}

func TestWhatCellsAreReadAs(t *testing.T) {
	book := workbook{
		settings: `<workbookPr date1904="true"/>`,
		shared:   `<si><r><t xml:space="preserve">red </t></r><r><t>skirt</t></r><rPh><t>a guide</t></rPh></si><si><t>a_x000D_b _x005F_x0041_</t></si>`,
		sheet: sheetData(row(1, "en", "fr", "date"),
			row(2, `<c r="A2" t="s"><v>0</v></c>`, `<c r="B2" t="s"><v>1</v></c>`, `<c r="C2"><v>366</v></c>`),
			row(3, "wool", `<c r="B3" t="e"><v>#PYTHON!</v></c>`), row(4, "dress", `<c r="B4" t="str"><f>X1</f><v>robe</v></c>`, `<c r="C4"><v>44000</v></c>`),
			row(5, "skirt", `<c r="B5"><f>X2</f><v>0</v></c>`)),
	}.pack(t)
	f, _ := open(t, "a.xlsx", book, corpora.Options{})
	expectPairs(t, f, "en", "fr", "red skirt = a\nb _x0041_", "dress = robe")
	expect(t, units(t, f)[1].Date.Format("2006-01-02"), "2024-06-19")

	j := job("fr")
	j.Overwrite = true
	filled, warnings := fillNoting(t, "a.xlsx", book, j)
	expect(t, shown(t, filled)[2], []string{"wool", "laine"})
	expect(t, slices.Contains(warnings, `a.xlsx:2: cell A2 of sheet "Range" has several fonts, and its translation has one; it needs a look`), true)
}

func TestEmptyCellsCostNoMemory(t *testing.T) {
	var empty strings.Builder
	const last = 200_000
	for r := 3; r < last; r++ {
		fmt.Fprintf(&empty, `<row r="%d" s="1" customFormat="1"><c r="A%[1]d" s="1"/><c r="XFD%[1]d" s="1"/></row>`, r)
	}
	book := workbook{styles: borderedStyles, sheet: sheetData(row(1, "en", "fr"), row(2, "wool"), empty.String(), row(last, "dress")) +
		`<mergeCells><mergeCell ref="D1:XFC1048576"/></mergeCells>`}.pack(t)
	f, _ := open(t, "a.xlsx", book, corpora.Options{})
	var filled strings.Builder
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	_, err := f.Fill(t.Context(), &filled, job("fr"))
	runtime.ReadMemStats(&after)
	must(t, err)
	// The archive is not compressed, so reading it into a growing buffer takes a few times its size.
	if allocated := int(after.TotalAlloc - before.TotalAlloc); allocated > 8*len(book) {
		t.Errorf("allocated %d bytes for a workbook of %d", allocated, len(book))
	}
	expectPairs(t, piped(t, filled.String(), corpora.Options{}), "en", "fr", "wool = laine", "dress = robe")
}

func TestBrokenWorkbooks(t *testing.T) {
	header := row(1, "en", "fr")
	for want, w := range map[string]workbook{
		`a.xlsx:2: sheet "Range" cannot be read: the cell "A2" refers to a text that the workbook lacks`: {sheet: sheetData(header, row(2, `<c r="A2" t="s"><v>7</v></c>`))},
		`a.xlsx:2: sheet "Range" cannot be read: the cell "A2" is out of place`:                          {sheet: sheetData(header, row(2, "a", `<c r="A2"/>`))},
		`a.xlsx:1: sheet "Range" cannot be read: XML syntax error`:                                       {sheet: "<sheetData>" + header},
		"a.xlsx: is damaged: xl/styles.xml:1: found </styleSheet>":                                       {sheet: sheetData(header), styles: "<fills>"},
	} {
		f, _ := open(t, "a.xlsx", w.pack(t), corpora.Options{})
		_, err := pairs(f, "en", "fr")
		expectError(t, err, want)
	}
}
