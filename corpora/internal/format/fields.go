package format

import (
	"slices"
	"strings"
	"time"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/alewright/alewright/internal/text/inline"
)

// letters reduces a status to its letters in lower case, however it was typed.
func letters(status string) string {
	return strings.Map(func(r rune) rune {
		if !unicode.IsLetter(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFKC.String(status))
}

// Bans reports whether a term with this usage status must not be used.
func Bans(status string) bool {
	status = letters(status)
	for _, word := range []string{"forbidden", "deprecated", "superseded", "banned", "obsolete", "notrecommended", "donotuse"} {
		if strings.HasPrefix(status, word) {
			return true
		}
	}
	return false
}

// Status returns the word for a record that is not to be learned from, or "".
func (r *Record) Status() string {
	switch {
	case r.Locked:
		return "locked"
	case r.Rejected:
		return "rejected"
	case r.Fuzzy:
		return "fuzzy"
	}
	return ""
}

// SetStatus reads what Status returns, and the words that Trados and Shopify have for the same.
func (r *Record) SetStatus(word string) {
	switch letters(word) {
	case "locked":
		r.Locked = true
	case "rejected", "rejectedtranslation", "rejectedsignoff":
		r.Rejected = true
	case "fuzzy", "draft", "outdated", "needsreview", "needsediting", "needswork":
		r.Fuzzy = true
	case "translated", "approvedtranslation", "approvedsignoff":
		r.Confirmed = true
	}
}

// The headings of the columns that a table has only for a gettext catalogue.
const (
	ContextColumn = "context"
	PluralsColumn = "plural forms"
)

// Columns returns the headings of a table of records that we write.
func (x Extras) Columns(languages []string) []string {
	return x.extend(slices.Concat([]string{"id"}, languages, []string{"date", "status"}), ContextColumn, PluralsColumn)
}

// Cells returns a record as a row under Columns.
func (x Extras) Cells(r Record) []string {
	cells := []string{r.ID}
	for _, v := range r.Variants {
		cells = append(cells, inline.WithoutControls(v.Text.String()))
	}
	date := ""
	if !r.Date.IsZero() {
		date = strings.TrimSuffix(r.Date.UTC().Format(time.RFC3339), "T00:00:00Z")
	}
	return x.extend(append(cells, date, r.Status()), inline.WithoutControls(r.Context), r.PluralForms())
}

func (x Extras) extend(row []string, context, plurals string) []string {
	if x.Contexts {
		row = append(row, context)
	}
	if x.Plurals {
		row = append(row, plurals)
	}
	return row
}
