package format

import (
	"fmt"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/alewright/alewright/internal/text/inline"
)

// A Check says what is wrong with a fill by a rule that its file lays down, or returns "".
// all are the fills of the same chunk, f among them.
type Check func(f Fill, all []Fill) (fault string)

// A Measure is a way to tell the size of a text.
type Measure struct {
	Name string // of its unit, in the plural
	Size func(string) int
}

// The measures that files set limits in.
var (
	Characters = Measure{"characters", utf8.RuneCountInString}
	UTF8Bytes  = Measure{"bytes", func(s string) int { return len(s) }}
	UTF16Bytes = Measure{"bytes", func(s string) int { return 2 * len(utf16.Encode([]rune(s))) }}
	UTF32Bytes = Measure{"bytes", func(s string) int { return 4 * utf8.RuneCountInString(s) }}
)

// Of returns the size of a text without its codes.
func (m Measure) Of(t inline.Text) (size int) {
	for _, p := range t {
		if p.Kind == inline.Chars {
			size += m.Size(p.Text)
		}
	}
	return size
}

// A Limit bounds the size of a translation. A bound of zero is none.
type Limit struct {
	Measure
	Min, Max int
}

// Fault says how a size breaks the limit, or returns "".
func (l Limit) Fault(size int) string {
	switch {
	case l.Max > 0 && size > l.Max:
		return fmt.Sprintf("the translation has %d %s, and the limit is %d", size, l.Name, l.Max)
	case size < l.Min:
		return fmt.Sprintf("the translation has %d %s, and must have %d", size, l.Name, l.Min)
	}
	return ""
}

// MaxCharacters returns the check of a record whose translation may have that many characters.
func MaxCharacters(most int) Check {
	return func(f Fill, _ []Fill) string {
		return Limit{Measure: Characters, Max: most}.Fault(Characters.Of(f.Text))
	}
}
