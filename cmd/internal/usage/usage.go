// Package usage marks the errors that another command line would mend.
//
// A cause goes in, and an error comes out that is printed with the command's name and the way to its help.
package usage

import "fmt"

// Error is the reason why a command line makes no sense.
type Error string

func (e Error) Error() string { return string(e) }

// Errorf formats an Error.
func Errorf(format string, a ...any) error { return Error(fmt.Sprintf(format, a...)) }
