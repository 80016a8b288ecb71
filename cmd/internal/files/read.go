package files

import (
	"context"

	"github.com/alewright/alewright/cmd/internal/cmdline"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/internal/project/ingest"
)

// ReadPairs is [ingest.Fit] for a file. drafts may be nil.
func ReadPairs(ctx context.Context, file *corpora.File, drafts *ingest.Drafts, from string, to ...string) ([]corpora.Unit, map[corpora.Skip]int, error) {
	var format corpora.Format
	if drafts != nil {
		format, _ = file.Format() // a fault shows again when the file is read
	}
	return ingest.Fit(cmdline.UntilDone(ctx, file.Units(from, to...)), format, drafts)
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
