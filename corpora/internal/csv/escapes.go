package csv

import (
	"encoding/json"
	"regexp"
	"strings"
)

var (
	lineEndReader = strings.NewReplacer(`\r\n`, "\n", `\n`, "\n")
	// drive starts a path on Windows, as in C:\new.
	drive = regexp.MustCompile(`(?:^|[\s"(])[A-Z]:\\n\p{Ll}`)
)

// readLineEnds reads each \n in a cell as a line end, as shops write them, and reports whether there was one.
// It leaves a cell that shows its backslashes to mean something else: JSON, a path, or one with real line ends.
func readLineEnds(cell string) (string, bool) {
	if !strings.Contains(cell, `\n`) || strings.Contains(cell, "\n") || drive.MatchString(cell) || json.Valid([]byte(cell)) {
		return cell, false
	}
	if text := lineEndReader.Replace(cell); !strings.Contains(text, `\`) {
		return text, true
	}
	return cell, false
}

// spellLineEnds undoes readLineEnds, in the manner of the cell model.
func spellLineEnds(text, model string) string {
	if strings.Contains(model, `\r\n`) {
		return strings.ReplaceAll(text, "\n", `\r\n`)
	}
	return strings.ReplaceAll(text, "\n", `\n`)
}

var (
	// A pair of backslashes escapes nothing, and stays as it is, as in PHP.
	backslashedReader = strings.NewReplacer(`\\`, `\\`, `\"`, `"`, `""`, `"`)
	backslashedWriter = strings.NewReplacer(`\\`, `\\`, `\"`, `\\\"`, `"`, `\"`)
)

// quoteBackslashed spells a cell for a row whose quotes are escaped by backslashes.
func quoteBackslashed(text string) string {
	inner := backslashedWriter.Replace(text)
	if endsInEscape(inner) {
		inner += `\`
	}
	return `"` + inner + `"`
}

// endsInEscape reports whether a quote after s would be escaped by a backslash.
func endsInEscape(s string) bool { return (len(s)-len(strings.TrimRight(s, `\`)))%2 == 1 }
