package ale

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/alewright/alewright/internal/text"
)

// String gives the place as file:line:column, without the parts that are unknown.
func (p Pos) String() string {
	s := p.File
	if p.Line > 0 {
		s += fmt.Sprintf(":%d", p.Line)
	}
	if p.Line > 0 && p.Column > 0 {
		s += fmt.Sprintf(":%d", p.Column)
	}
	return strings.TrimPrefix(s, ":")
}

// Compare orders places by file, line and column.
func (p Pos) Compare(q Pos) int {
	return cmp.Or(cmp.Compare(p.File, q.File), cmp.Compare(p.Line, q.Line), cmp.Compare(p.Column, q.Column))
}

// Fault is the broad cause of an error.
type Fault uint8

// The faults.
const (
	Malformed Fault = iota // the text breaks the notation
	Undefined              // it uses a name that nothing defines
	Unbound                // it uses a variable that nothing binds
)

// Error is a fault at one place in a file.
type Error struct {
	Pos     Pos
	Fault   Fault
	Message string
	Source  string // the line that Pos is in, if it is known; see [ErrorList.Quote]
}

// quoteReach is how many characters are quoted on each side of the caret: enough to know
// the line again, and few enough that a terminal seldom wraps it.
const quoteReach = 60

// Error gives the place and the cause, and then the line with a caret under the place.
func (e *Error) Error() string {
	s := e.Message
	if place := e.Pos.String(); place != "" {
		s = place + ": " + s
	}
	if e.Source == "" {
		return s
	}
	line := []rune(strings.ReplaceAll(e.Source, "\t", " "))
	caret := min(max(e.Pos.Column-1, 0), len(line))
	if end := caret + quoteReach; end < len(line) {
		line = append(line[:end], '…')
	}
	if start := caret - quoteReach; start > 0 {
		line, caret = line[start:], quoteReach
		line[0] = '…'
	}
	return fmt.Sprintf("%s\n    %s\n    %*s^", s, string(line), caret, "")
}

// ErrorList is every fault found in some files.
type ErrorList []*Error //nolint:errname // named as in go/scanner

// Add appends an error with a formatted message.
func (l *ErrorList) Add(pos Pos, format string, args ...any) {
	l.AddFault(Malformed, pos, format, args...)
}

// AddFault is like Add, for an error of any cause.
func (l *ErrorList) AddFault(fault Fault, pos Pos, format string, args ...any) {
	*l = append(*l, &Error{Pos: pos, Fault: fault, Message: fmt.Sprintf(format, args...)})
}

// Quote gives each error in the named file its line of source, to be shown with a caret.
func (l ErrorList) Quote(name, source string) {
	var lines []string
	for _, e := range l {
		if e.Pos.File != name {
			continue
		}
		if lines == nil {
			lines = strings.Split(withLineFeeds(strings.TrimPrefix(source, text.BOM)), "\n")
		}
		if n := e.Pos.Line; n >= 1 && n <= len(lines) {
			e.Source = strings.TrimRight(lines[n-1], "\r")
		}
	}
}

// Err sorts the list by place and returns it, or returns nil if it is empty.
func (l ErrorList) Err() error {
	if len(l) == 0 {
		return nil
	}
	slices.SortStableFunc(l, func(a, b *Error) int { return a.Pos.Compare(b.Pos) })
	return l
}

// Error gives all the errors, one after another.
func (l ErrorList) Error() string {
	texts := make([]string, len(l))
	for i, e := range l {
		texts[i] = e.Error()
	}
	return strings.Join(texts, "\n")
}
