// Package plain reads text with one segment a line, and writes each line's translation in its place.
package plain

import (
	"io"
	"strconv"
	"strings"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/internal/text/inline"
)

// oneLine keeps the lines of the output in step with those of the input.
var oneLine = strings.NewReplacer("\n", " ", "\t", " ")

// Scan emits a record for every line, empty or not. With several target languages,
// the line written back has a column for each.
func Scan(in *format.Input, emit func(format.Chunk) error) error {
	lines := format.NewLines(in)
	for line, ok := lines.Next(); ok; line, ok = lines.Next() {
		variants := []format.Variant{{Role: format.Source, Text: inline.Of(line.Text)}}
		if in.Filling {
			for _, to := range in.To {
				variants = append(variants, format.Variant{Lang: to, Role: format.Target})
			}
		}
		write := func(w io.Writer, fills []format.Fill) error {
			columns := make([]string, len(in.To))
			for _, fill := range fills {
				text := fill.Text.String()
				if len(columns) > 1 || strings.Contains(text, "\n") {
					text = oneLine.Replace(text)
				}
				columns[fill.Variant-1] = text
			}
			end := line.End
			if end == "" {
				end = "\n"
			}
			_, err := io.WriteString(w, strings.Join(columns, "\t")+end)
			return err
		}
		record := format.Record{ID: strconv.Itoa(line.Number), Line: line.Number, Variants: variants}
		if err := emit(format.Chunk{Records: []format.Record{record}, Write: write}); err != nil {
			return err
		}
	}
	return lines.Err()
}
