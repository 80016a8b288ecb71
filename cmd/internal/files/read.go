package files

import (
	"context"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/corpora"
)

// ReadPairs returns the pairs of a file that are fit to learn from, with Source and Target free
// of markup. It counts the others by reason.
func ReadPairs(ctx context.Context, file *corpora.File, from string, to ...string) (units []corpora.Unit, skipped map[corpora.Skip]int, err error) {
	skipped = map[corpora.Skip]int{}
	for unit, err := range cmdline.UntilDone(ctx, file.Units(from, to...)) {
		if err != nil {
			return nil, nil, err
		}
		if reason := unit.Skip(); reason != corpora.Keep {
			skipped[reason]++
			continue
		}
		unit.Source, unit.Target = unit.Plain()
		units = append(units, unit)
	}
	return units, skipped, nil
}

// ReadTexts returns the texts in one language of a file of any format, with Source free of markup.
// Texts marked as not to be translated are left out. A line of plain text is kept even if it is empty.
func ReadTexts(ctx context.Context, file *corpora.File, language string) (units []corpora.Unit, err error) {
	for unit, err := range cmdline.UntilDone(ctx, file.Sources(language)) {
		if err != nil {
			return nil, err
		}
		if !unit.Locked {
			unit.Source, _ = unit.Plain()
			units = append(units, unit)
		}
	}
	return units, nil
}
