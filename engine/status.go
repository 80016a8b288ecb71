package engine

import (
	"fmt"
	"slices"
	"strings"
)

// Status says how far the grammar accounts for a translation. A greater one is worse.
type Status uint8

// The statuses.
const (
	Covered   Status = iota // one derivation spans the sentence, and every word and form in it is known
	Assembled               // all is translated, but pieces were joined, guessed or taken from the bank, or something is not accounted for
	Partial                 // some words are left in the source language
	Fallback                // an outside engine did it
)

var statusNames = []string{"covered", "assembled", "partial", "fallback"}

// String returns the status in lower case.
func (s Status) String() string {
	if int(s) >= len(statusNames) {
		return fmt.Sprintf("Status(%d)", uint8(s))
	}
	return statusNames[s]
}

// MarshalText writes what String returns.
func (s Status) MarshalText() ([]byte, error) { return []byte(s.String()), nil }

// UnmarshalText reads what MarshalText writes.
func (s *Status) UnmarshalText(text []byte) error {
	n := slices.Index(statusNames, string(text))
	if n < 0 {
		return fmt.Errorf("unknown status %q; the statuses are %s", text, strings.Join(statusNames, ", "))
	}
	*s = Status(n)
	return nil
}
