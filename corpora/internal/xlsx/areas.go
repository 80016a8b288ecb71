package xlsx

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"
)

// An area is a rectangle of cells, its edges included. Columns count from zero, and rows from one.
type area struct{ left, top, right, bottom int }

// parseArea reads a range such as B2:C5, or the name of one cell.
func parseArea(ref string) (area, error) {
	first, last, _ := strings.Cut(ref, ":")
	left, top, firstErr := excelize.CellNameToCoordinates(first)
	right, bottom, lastErr := excelize.CellNameToCoordinates(cmp.Or(last, first))
	if errors.Join(firstErr, lastErr) != nil {
		return area{}, fmt.Errorf("%q is not a range of cells", ref)
	}
	return area{min(left, right) - 1, min(top, bottom), max(left, right) - 1, max(top, bottom)}, nil
}

func (a area) String() string { return cellName(a.left, a.top) + ":" + cellName(a.right, a.bottom) }

// startsAt reports whether a cell is the top left one, which holds what a merged area shows.
func (a area) startsAt(column, row int) bool { return a.left == column && a.top == row }

func (a area) spans(column int) bool { return a.left <= column && column <= a.right }

func cellName(column, row int) string {
	letters, _ := excelize.ColumnNumberToName(column + 1) // columns are checked as they are read or added
	return fmt.Sprint(letters, row)
}

// areas are areas that do not overlap. They are never cut into cells, since one may cover a whole sheet.
type areas struct {
	all      []area
	byColumn map[int][]area // from the top down; made when a column is first asked about
}

func (as *areas) add(ref string) error {
	a, err := parseArea(ref)
	as.all = append(as.all, a)
	return err
}

// around returns the area that a cell lies in.
func (as *areas) around(column, row int) (area, bool) {
	if len(as.all) == 0 {
		return area{}, false
	}
	crossing, known := as.byColumn[column]
	if !known {
		for _, a := range as.all {
			if a.spans(column) {
				crossing = append(crossing, a)
			}
		}
		slices.SortFunc(crossing, func(a, b area) int { return a.top - b.top })
		if as.byColumn == nil {
			as.byColumn = map[int][]area{}
		}
		as.byColumn[column] = crossing
	}
	below, _ := slices.BinarySearchFunc(crossing, row+1, func(a area, top int) int { return a.top - top })
	if below == 0 || crossing[below-1].bottom < row {
		return area{}, false
	}
	return crossing[below-1], true
}
