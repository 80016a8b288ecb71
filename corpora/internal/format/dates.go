package format

import (
	"regexp"
	"strings"
	"time"
)

// dateLayouts are the spellings that cannot be misread; 01/02/2024 is not among them.
var dateLayouts = []string{
	time.DateOnly, time.RFC3339, "20060102T150405Z", "2006-01-02T15:04:05", time.DateTime,
	"2006-01-02 15:04:05 -0700", "2006-01-02 15:04-0700", "2006-01-02 15:04", "20060102",
	"2006/1/2", "2006/1/2 15:04", "2006/1/2 15:04:05", "2006.1.2", "2006-1-2",
	"2.1.2006", "2.1.2006 15:04", "2.1.2006 15:04:05", "2 Jan 2006", "2-Jan-2006", "2-Jan-06", "2 January 2006",
	"Jan 2, 2006", "January 2, 2006",
}

// Date parses a date that can be read only one way, or returns the zero time.
func Date(s string) time.Time { return parseDate(strings.TrimSpace(s), dateLayouts) }

func parseDate(s string, layouts []string) time.Time {
	if s == "" {
		return time.Time{}
	}
	for _, layout := range layouts {
		if t, err := time.Parse(layout, s); err == nil {
			return t.UTC()
		}
	}
	return time.Time{}
}

// The orders in which the three numbers of a date may stand.
const (
	dayFirst = iota
	monthFirst
	yearFirst
	orders
)

var (
	threeNumbers = regexp.MustCompile(`^(\d\d?)([/.-]) ?(\d\d?)[/.-] ?(\d{4}|\d\d)(?:,? +(\d.*))?$`)
	clockLayouts = []string{"2/1/2006 15:04", "2/1/2006 15:04:05", "2/1/2006 3:04 PM", "2/1/2006 3:04:05 PM", "2/1/2006 15.04", "2/1/2006 15.04.05"}
)

// readings returns what a date such as 01/02/2024 means in each order, or the zero time where it means nothing.
func readings(s string) (dates [orders]time.Time) {
	m := threeNumbers.FindStringSubmatch(s)
	if m == nil {
		return dates
	}
	read := func(day, month, year string) time.Time {
		date := parseDate(day+"/"+month+"/"+year, []string{"2/1/2006", "2/1/06"})
		if m[5] == "" || date.IsZero() {
			return date
		}
		return parseDate(date.Format("2/1/2006 ")+strings.ToUpper(m[5]), clockLayouts)
	}
	first, separator, second, third := m[1], m[2], m[3], m[4]
	dates[dayFirst] = read(first, second, third)
	if separator != "." || dates[dayFirst].IsZero() { // those who write dots put the day first
		dates[monthFirst] = read(second, first, third)
	}
	if separator == "-" && len(third) == 2 { // as in Sweden
		dates[yearFirst] = read(third, second, first)
	}
	return dates
}

// A DateColumn works out the order of day, month and year from all the dates of a column:
// beside 13/03/2024, 01/02/2024 is in February. The zero value has seen none.
type DateColumn struct{ ruledOut [orders]bool }

// Add notes a date of the column, and reports whether it can be read in several ways by itself.
func (c *DateColumn) Add(s string) (unclear bool) {
	dates := readings(s)
	if dates == [orders]time.Time{} {
		return false
	}
	for order, date := range dates {
		c.ruledOut[order] = c.ruledOut[order] || date.IsZero()
	}
	return new(DateColumn).agreed(dates).IsZero()
}

// Read returns a date if it can be read only one way, by itself or in its column, and else the zero time.
func (c *DateColumn) Read(s string) time.Time {
	dates := readings(s)
	if date := new(DateColumn).agreed(dates); !date.IsZero() {
		return date
	}
	return c.agreed(dates)
}

// agreed returns the date that all the remaining orders give, or the zero time.
func (c *DateColumn) agreed(dates [orders]time.Time) (agreed time.Time) {
	for order, date := range dates {
		switch {
		case c.ruledOut[order] || date.IsZero():
		case !agreed.IsZero() && !agreed.Equal(date):
			return time.Time{}
		default:
			agreed = date
		}
	}
	return agreed
}
