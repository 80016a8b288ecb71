package xlsx

import (
	"errors"
	"strconv"

	"github.com/xuri/excelize/v2"

	"github.com/alewright/alewright/corpora/internal/xmltree"
)

// numbers shows numbers in their formats. excelize applies a format only to a cell, so it gets one in a workbook of its own.
type numbers struct {
	formats  []int          // the number format of each style
	custom   map[int]string // the formats that are not built in
	from1904 bool

	scratch *excelize.File // it is in memory, and needs no closing
	styles  map[int]int    // its style for each format
}

func newNumbers(root *xmltree.Node, styles []*xmltree.Node, from1904 bool) numbers {
	n := numbers{custom: map[int]string{}, from1904: from1904, styles: map[int]int{}}
	for _, style := range styles {
		n.formats = append(n.formats, atoi(style.Attr("numFmtId")))
	}
	for format := range root.Child("numFmts").All("numFmt") {
		n.custom[atoi(format.Attr("numFmtId"))] = format.Attr("formatCode")
	}
	return n
}

// show returns a number as Excel shows it, or as it is stored if its format cannot be applied.
func (n *numbers) show(c cell) string {
	format := 0
	if c.style >= 0 && c.style < len(n.formats) {
		format = n.formats[c.style]
	}
	if _, err := strconv.Atoi(c.text); err == nil && format == 0 {
		return c.text
	}
	if shown, err := n.apply(format, c.text); err == nil {
		return shown
	}
	return c.text
}

func (n *numbers) apply(format int, stored string) (_ string, err error) {
	const sheet, cell = "Sheet1", "A1"
	if n.scratch == nil {
		n.scratch = excelize.NewFile()
		err = n.scratch.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &n.from1904})
	}
	style, known := n.styles[format]
	if !known && err == nil {
		wanted := &excelize.Style{NumFmt: format}
		if code := n.custom[format]; code != "" {
			wanted = &excelize.Style{CustomNumFmt: &code}
		}
		style, err = n.scratch.NewStyle(wanted)
		n.styles[format] = style
	}
	if err := errors.Join(err, n.scratch.SetCellDefault(sheet, cell, stored), n.scratch.SetCellStyle(sheet, cell, cell, style)); err != nil {
		return "", err
	}
	return n.scratch.GetCellValue(sheet, cell)
}
