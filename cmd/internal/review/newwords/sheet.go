package newwords

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/alewright/alewright/classify"
)

// Sheet returns a header and a row for each word. The column of the target language is left
// empty, so that only what a translator has looked at comes back.
func Sheet(words []classify.Word, from, to string) [][]string {
	rows := [][]string{{"id", from, to, "guess", "class", "pos", "confidence", "reasons", "kind", "count", "unlocks", "example"}}
	for _, w := range words {
		if w.Kind == classify.Code {
			continue
		}
		var id, confidence, reasons string
		if w.Candidate != nil {
			id = w.Candidate.ID
		}
		if w.Class != "" {
			confidence, reasons = fmt.Sprintf("%.0f%%", 100*w.Suggestions[0].Confidence), strings.Join(w.Suggestions[0].Reasons, "; ")
		}
		rows = append(rows, []string{
			id, w.Text, "", w.Translation, w.Class, w.POS, confidence, reasons, Describe(w), strconv.Itoa(w.Count), strconv.Itoa(len(w.Unlocks)), w.Examples[0],
		})
	}
	return rows
}

// Describe says what kind of word it is, as in "misspelling of cotton".
func Describe(w classify.Word) string {
	if w.Relative != "" {
		return fmt.Sprintf("%s of %s", w.Kind, w.Relative)
	}
	return string(w.Kind)
}
