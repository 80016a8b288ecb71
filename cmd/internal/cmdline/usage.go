package cmdline

import "fmt"

// This file marks the errors that another command line would mend. A cause goes in, and an error comes
// out that is printed with the command's name and the way to its help.

// UsageError is the reason why a command line makes no sense.
type UsageError string

func (e UsageError) Error() string { return string(e) }

// UsageErrorf formats an Error.
func UsageErrorf(format string, a ...any) error { return UsageError(fmt.Sprintf(format, a...)) }
