package xlsx

import (
	"errors"
	"io"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"
)

// leastWidth leaves room to type in an empty column, in characters.
const leastWidth = 14

// WriteTable writes rows of any cells as a workbook. The first row stays in view.
func WriteTable(w io.Writer, rows [][]string) error {
	book := excelize.NewFile()
	stream, err := book.NewStreamWriter(book.GetSheetName(0))
	if err != nil {
		return err
	}
	var widths []int
	for _, row := range rows {
		for i, cell := range row {
			if i == len(widths) {
				widths = append(widths, leastWidth)
			}
			widths[i] = max(widths[i], min(textWidth, utf8.RuneCountInString(cell)+1))
		}
	}
	err = stream.SetPanes(&excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"})
	for i, width := range widths {
		err = errors.Join(err, stream.SetColWidth(i+1, i+1, float64(width)))
	}
	x := &writer{w: w, book: book, stream: stream}
	for _, row := range rows {
		if err = errors.Join(err, x.row(row, 0)); err != nil {
			return errors.Join(err, book.Close())
		}
	}
	return x.Close()
}
