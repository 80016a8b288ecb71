package format

import "fmt"

// Limits, far above what real files need. They trade the rare giant file against
// the memory that a damaged or hostile one can take.
const (
	MaxRecord     = 16 << 20  // bytes in a line, a row or a translation unit
	MaxDepth      = 256       // nesting of XML elements
	MaxAttachment = 128 << 20 // bytes in one XML text outside the units, such as an embedded original
	MaxDocument   = 512 << 20 // unpacked bytes of a file that is held in memory whole
)

// Error is a fault at a place in a file.
type Error struct {
	File string
	Line int // zero if it concerns the whole file
	Err  error
}

func (e *Error) Error() string {
	if e.Line == 0 {
		return fmt.Sprintf("%s: %v", e.File, e.Err)
	}
	return fmt.Sprintf("%s:%d: %v", e.File, e.Line, e.Err)
}

func (e *Error) Unwrap() error { return e.Err }

// Errorf returns an error at a line of the input.
func (in *Input) Errorf(line int, format string, args ...any) error {
	return &Error{File: in.Name, Line: line, Err: fmt.Errorf(format, args...)}
}

// TooLong returns the error for something that passes MaxRecord.
func (in *Input) TooLong(line int, what string) error {
	return in.Errorf(line, "%s is longer than the limit of %d MB", what, MaxRecord>>20)
}
