// Package finding holds what lint says about a grammar and check says about a text.
//
// Findings go in. Out come lines that an editor can follow, or the text with their suggestions made.
package finding

import (
	"cmp"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/token"
)

// Kind names a sort of finding, such as "duplicate". Each checker declares its own.
type Kind string

// Finding is something at one place in a file that its author should look at.
type Finding struct {
	File       string     `json:"file"`
	Line       int        `json:"line"`             // from 1
	Column     int        `json:"column,omitempty"` // from 1, in characters; 0 for a whole line
	Span       token.Span `json:"span,omitzero"`    // the bytes of the file, as UTF-8, that it is about
	Kind       Kind       `json:"kind"`
	Message    string     `json:"message"`
	Example    string     `json:"example,omitempty"`    // text that shows the fault
	Suggestion string     `json:"suggestion,omitempty"` // text to put in place of Span
}

func (f Finding) pos() ale.Pos { return ale.Pos{File: f.File, Line: f.Line, Column: f.Column} }

// String gives file:line:column: message [kind], with any example and suggestion indented below.
func (f Finding) String() string {
	return f.pos().String() + ": " + f.Message + " [" + string(f.Kind) + "]" + detail("example", f.Example) + detail("suggestion", f.Suggestion)
}

func detail(label, text string) string {
	if text == "" {
		return ""
	}
	return strings.ReplaceAll("\n"+label+": "+text, "\n", "\n    ")
}

// Sort orders findings by place, and keeps the order of those at one place.
func Sort(findings []Finding) {
	slices.SortStableFunc(findings, func(a, b Finding) int {
		return cmp.Or(a.pos().Compare(b.pos()), cmp.Compare(a.Span.Start, b.Span.Start))
	})
}

// Apply returns a text with each finding's suggestion in place of its span. The findings are in
// order of place. One that has no suggestion, or overlaps an earlier one, is passed over.
func Apply(text string, findings []Finding) string {
	var b strings.Builder
	done := 0
	for _, f := range findings {
		if f.Suggestion != "" && f.Span.Start >= done {
			b.WriteString(text[done:f.Span.Start] + f.Suggestion)
			done = f.Span.End
		}
	}
	return b.String() + text[done:]
}
