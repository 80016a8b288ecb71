package corpora

import (
	"fmt"
	"slices"
	"strings"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/corpora/internal/table"
)

// A census notes what a file holds, to say so when it is not what was asked for.
type census struct {
	format    Format
	records   int
	languages []string
	columns   []string
}

// maxLanguages bounds the list for a file whose language codes are noise.
const maxLanguages = 200

func (c *census) add(chunk format.Chunk) {
	if c.columns == nil {
		c.columns = chunk.Columns
	}
	for _, r := range chunk.Records {
		c.records++
		for _, v := range r.Variants {
			if v.Lang != "" && len(c.languages) < maxLanguages && !slices.Contains(c.languages, v.Lang) {
				c.languages = append(c.languages, v.Lang)
			}
		}
	}
}

// describe ends a message that starts with what was not found.
func (c *census) describe() string {
	switch {
	case c.records == 0 && c.columns == nil:
		return "the file has no segments"
	case c.records == 0:
		return "there are no rows under the columns " + table.List(c.columns)
	case c.columns != nil:
		return "the columns are " + table.List(c.columns) + "; if those wanted are not empty, choose them with --from and --to, or --source-column and --target-column"
	case len(c.languages) > 0 && c.records == 1:
		return "its one segment is marked " + strings.Join(c.languages, ", ")
	case len(c.languages) > 0:
		return fmt.Sprintf("its %d segments are marked %s", c.records, strings.Join(c.languages, ", "))
	case c.format == Text || c.format == HTML:
		return "it is text in one language; give its translation as a second file, or --input-format tsv if it has columns"
	}
	return "no segment has a translation"
}
