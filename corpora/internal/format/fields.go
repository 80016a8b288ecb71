package format

import (
	"slices"
	"strings"
	"time"

	"github.com/alewright/alewright/internal/text/inline"
)

// dateLayouts are the spellings that cannot be misread; 01/02/2024 is not among them.
var dateLayouts = []string{
	time.DateOnly, time.RFC3339, "20060102T150405Z", "2006-01-02T15:04:05", time.DateTime,
	"2006-01-02 15:04:05 -0700", "2006-01-02 15:04-0700", "2006-01-02 15:04", "20060102", "2006/1/2",
	"2.1.2006", "2.1.2006 15:04", "2.1.2006 15:04:05", "2 Jan 2006", "2-Jan-2006", "2 January 2006",
	"Jan 2, 2006", "January 2, 2006",
}

// Date parses a date, or returns the zero time.
func Date(s string) time.Time {
	if s = strings.TrimSpace(s); s == "" {
		return time.Time{}
	}
	for _, layout := range dateLayouts {
		if t, err := time.Parse(layout, s); err == nil {
			return t.UTC()
		}
	}
	return time.Time{}
}

// Bans reports whether a term with this usage status must not be used.
func Bans(status string) bool {
	status = strings.NewReplacer(" ", "", "-", "", "_", "").Replace(strings.ToLower(status))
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
	switch word = strings.ToLower(strings.TrimSpace(word)); word {
	case "locked":
		r.Locked = true
	case "rejected", "rejectedtranslation", "rejectedsignoff":
		r.Rejected = true
	case "fuzzy", "draft", "outdated":
		r.Fuzzy = true
	case "translated", "approvedtranslation", "approvedsignoff":
		r.Confirmed = true
	}
}

// Columns returns the headings of a table of records that we write.
func Columns(languages []string) []string {
	return slices.Concat([]string{"id"}, languages, []string{"date", "status"})
}

// Cells returns a record as a row under Columns.
func (r *Record) Cells() []string {
	cells := []string{r.ID}
	for _, v := range r.Variants {
		cells = append(cells, inline.WithoutControls(v.Text.String()))
	}
	date := ""
	if !r.Date.IsZero() {
		date = strings.TrimSuffix(r.Date.UTC().Format(time.RFC3339), "T00:00:00Z")
	}
	return append(cells, date, r.Status())
}
