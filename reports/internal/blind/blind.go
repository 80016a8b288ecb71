// Package blind lets a person compare two systems without knowing which is which.
//
// Two translations of each sentence go in, and out comes a shuffled sheet that calls them A and B.
// The judged sheet goes in again, and out come the preferences, scored as in section 5.2 of Bond
// et al. (2011), with a sign test.
//
// A row's key alone says which side was ours, so the sheet may be sorted or cut, and read back
// after the grammar has changed.
package blind

import (
	"cmp"
	"crypto/sha256"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"
	"gonum.org/v1/gonum/stat/distuv"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/internal/text/score"
	"github.com/alewright/alewright/reports/internal/page"
)

// Contest is a sentence as two systems translated it.
type Contest struct{ Source, Reference, Ours, Theirs string }

// The headings of the two columns that are read back.
const (
	KeyColumn     = "key"
	VerdictColumn = "better (A, B or =)"
)

// Sheet returns at most n rows, for distinct sentences on which the systems differ.
func Sheet(contests []Contest, n int) [][]string {
	var rows [][]string
	for _, c := range contests {
		if score.Exact(c.Ours, c.Theirs) {
			continue
		}
		key := checked(fmt.Sprintf("k%.5x", sha256.Sum256(fmt.Appendf(nil, "%q%q%q", c.Source, c.Ours, c.Theirs))))
		a, b := c.Ours, c.Theirs
		if ourSide(key) == "B" {
			a, b = b, a
		}
		rows = append(rows, []string{key, c.Source, c.Reference, a, b, ""})
	}
	slices.SortStableFunc(rows, func(a, b []string) int { return cmp.Compare(a[0], b[0]) }) // keys are hashes, so this shuffles
	rows = slices.CompactFunc(rows, func(a, b []string) bool { return a[0] == b[0] })
	return rows[:min(n, len(rows))]
}

// checkDigits end a key, so that one which was mistyped is not counted for the wrong side.
const checkDigits = 4

// checked appends the check digits to the rest of a key.
func checked(stem string) string {
	return stem + fmt.Sprintf("%x", sha256.Sum256([]byte(stem)))[:checkDigits]
}

// ourSide returns the column in which the row with a key has our translation.
func ourSide(key string) string { return [...]string{"A", "B"}[sha256.Sum256([]byte(key))[0]%2] }

// Write writes rows under their headings, as CSV, TSV or XLSX.
func Write(w io.Writer, format corpora.Format, rows [][]string) error {
	rows = slices.Insert(slices.Clone(rows), 0, []string{KeyColumn, "source", "reference", "A", "B", VerdictColumn})
	switch format {
	case corpora.CSV:
		return writeDelimited(w, ',', rows)
	case corpora.TSV:
		return writeDelimited(w, '\t', rows)
	case corpora.XLSX:
		return writeWorkbook(w, rows)
	default:
		return fmt.Errorf("a sheet cannot be written as %q; the formats are CSV, TSV and XLSX", format)
	}
}

func writeDelimited(w io.Writer, separator rune, rows [][]string) error {
	if _, err := io.WriteString(w, "\uFEFF"); err != nil { // by which a spreadsheet knows UTF-8
		return err
	}
	records := make([][]string, len(rows))
	for i, row := range rows {
		for _, cell := range row {
			cell = strings.Join(strings.Fields(cell), " ")
			if strings.IndexAny(cell, "=+-@") == 0 {
				cell = " " + cell // or a spreadsheet would run it as a formula
			}
			records[i] = append(records[i], cell)
		}
	}
	out := csv.NewWriter(w)
	out.Comma = separator
	return out.WriteAll(records)
}

func writeWorkbook(w io.Writer, rows [][]string) error {
	const sheet, narrow, wide, textFormat = "Sheet1", 18, 45, 49
	book := excelize.NewFile()
	defer book.Close()
	style, err := book.NewStyle(&excelize.Style{NumFmt: textFormat, Alignment: &excelize.Alignment{WrapText: true, Vertical: "top"}})
	err = errors.Join(err, book.SetColWidth(sheet, "A", "F", narrow), book.SetColWidth(sheet, "B", "E", wide), book.SetColStyle(sheet, "A:F", style),
		book.SetPanes(sheet, &excelize.Panes{Freeze: true, YSplit: 1, TopLeftCell: "A2", ActivePane: "bottomLeft"}))
	for i := range rows {
		err = errors.Join(err, book.SetSheetRow(sheet, fmt.Sprint("A", i+1), &rows[i]))
	}
	if err != nil {
		return err
	}
	return book.Write(w)
}

// Result counts the verdicts of a sheet.
type Result struct {
	Ours   int `json:"alewright"`
	Theirs int `json:"other"`
	Equal  int `json:"equal"`
	// Score is our percentage of the points, where a tie gives each side half.
	Score float64 `json:"score"`
	// P is how likely a judge without a preference would lean so far to either side.
	P float64 `json:"p"`
}

// Count reads the judged rows of a sheet: units with the key as their source and the verdict as their target.
func Count(rows []corpora.Unit) (*Result, error) {
	var r Result
	for _, row := range rows {
		key, verdict := strings.ToLower(strings.TrimSpace(row.Source)), strings.ToUpper(strings.TrimSpace(row.Target))
		switch {
		case verdict == "":
		case len(key) <= checkDigits || checked(key[:len(key)-checkDigits]) != key:
			return nil, fmt.Errorf("%s:%d: the key %q is not as it was written; restore it, or delete the row", row.File, row.Line, row.Source)
		case verdict == ourSide(key):
			r.Ours++
		case verdict == "A" || verdict == "B":
			r.Theirs++
		case slices.Contains([]string{"=", "SAME", "EQUAL", "TIE"}, verdict):
			r.Equal++
		default:
			return nil, fmt.Errorf("%s:%d: the verdict is %q, and must be A, B or =", row.File, row.Line, row.Target)
		}
	}
	decided, ties := float64(r.Ours+r.Theirs), float64(r.Equal)
	if decided+ties == 0 {
		return nil, ErrUnjudged
	}
	r.Score = 100 * (float64(r.Ours) + ties/2) / (decided + ties)
	r.P = 1
	if decided > 0 {
		r.P = min(1, 2*distuv.Binomial{N: decided, P: 0.5}.CDF(float64(min(r.Ours, r.Theirs))))
	}
	return &r, nil
}

// ErrUnjudged is the cause of counting a sheet without a verdict.
var ErrUnjudged = errors.New(`no row is judged yet; fill in the column "` + VerdictColumn + `", or name another file to draw a new sheet`)

func (r *Result) String() string {
	return fmt.Sprintf("Judged blind, of %s: alewright better in %d, the other system in %d, equal in %d. alewright has %.1f%% of the points (sign test, %s).",
		text.Count(r.Ours+r.Theirs+r.Equal, "sentence"), r.Ours, r.Theirs, r.Equal, r.Score, page.Chance(r.P))
}
