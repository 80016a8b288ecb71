package table

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/alewright/alewright/corpora/internal/format"
)

// The headings of the columns that say how a row was translated. A shop's export may have a plain "status" of its own.
const statusHeading, confidenceHeading, reviewHeading = "draft status", "draft confidence", "draft needs review"

// addStatus finds or adds the status columns, if they are asked for.
func (l *Layout) addStatus() {
	if !l.in.StatusColumns || len(l.groups) == 0 {
		return
	}
	for _, heading := range []string{statusHeading, confidenceHeading, reviewHeading} {
		l.status = append(l.status, l.findOrAdd(heading))
	}
}

// StatusCells returns the cells that say how a row was filled, if the table has columns for that.
// A row with several fills is as sure as the least sure.
func (l *Layout) StatusCells(fills []format.Fill) []Cell {
	if len(l.status) == 0 || len(fills) == 0 {
		return nil
	}
	worst, review := slices.MinFunc(fills, func(a, b format.Fill) int { return cmp.Compare(a.Confidence, b.Confidence) }), "no"
	if slices.ContainsFunc(fills, func(f format.Fill) bool { return f.Doubtful }) {
		review = "yes"
	}
	return []Cell{{l.status[0], worst.Status}, {l.status[1], strconv.Itoa(worst.Percent()) + "%"}, {l.status[2], review}}
}
