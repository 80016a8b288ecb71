package main

import (
	"fmt"
	"io"

	"github.com/alewright/alewright/engine/finding"
)

// writeFindings writes findings as lines that an editor can follow.
func writeFindings(w io.Writer, findings []finding.Finding) error {
	for _, f := range findings {
		if _, err := fmt.Fprintln(w, f); err != nil {
			return err
		}
	}
	return nil
}

// writeFindingsJSON writes findings as one array, which is empty if there are none.
func writeFindingsJSON(w io.Writer, findings []finding.Finding) error {
	encoder := jsonEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(append([]finding.Finding{}, findings...))
}
