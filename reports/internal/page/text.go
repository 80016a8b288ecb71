package page

import (
	"fmt"
	"strings"
	"unicode"
)

// Clip returns a user's text as one line of at most so many characters, with none that controls a terminal.
func Clip(text string, most int) string {
	letters := []rune(strings.Join(strings.FieldsFunc(text, unicode.IsControl), " "))
	if len(letters) > most {
		return string(letters[:most-1]) + "…"
	}
	return string(letters)
}

// Percent writes a part of a whole, or a dash if the whole is nothing.
func Percent[P int | float64](part P, whole int) string {
	if whole == 0 {
		return "-"
	}
	return fmt.Sprintf("%.1f%%", 100*float64(part)/float64(whole))
}

// Chance writes the P of a significance test.
func Chance(p float64) string {
	if p < 0.001 {
		return "p < 0.001"
	}
	return fmt.Sprintf("p = %.3f", p)
}

// Setting says in which direction a report was made, and with which grammar.
func Setting(from, to string, draft, memory bool) string {
	if memory {
		return from + " to " + to + " with the memory"
	}
	if draft {
		return from + " to " + to + " as a draft"
	}
	return from + " to " + to + " with the approved grammar"
}
