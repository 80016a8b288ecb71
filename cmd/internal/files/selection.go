package files

import (
	"fmt"
	"io"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/reports"
)

// WriteSelection writes the sentences that coverage chose: one a line, or as a bilingual file for a translator to fill in.
func WriteSelection(w io.Writer, format corpora.Format, selected []reports.Text, from, to string) error {
	if format == corpora.Text {
		for _, text := range selected {
			if _, err := fmt.Fprintln(w, text.Source); err != nil {
				return err
			}
		}
		return nil
	}
	out, err := corpora.NewWriter(w, format, from, to)
	if err != nil {
		return err
	}
	for n, text := range selected {
		// An item may give several sentences, and some formats want each ID once.
		if err := out.Write(corpora.Unit{ID: fmt.Sprintf("%s.%d", text.Item, n+1), From: from, To: to, Source: text.Source}); err != nil {
			return err
		}
	}
	return out.Close()
}
