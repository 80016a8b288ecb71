package ingest

import (
	"iter"

	"github.com/alewright/alewright/corpora"
)

// Fit returns those units of a file that are fit to learn from, with Source and Target free of markup.
// It counts the others by reason.
func Fit(all iter.Seq2[corpora.Unit, error], f corpora.Format, drafts *Drafts) (units []corpora.Unit, skipped map[corpora.Skip]int, err error) {
	skipped = map[corpora.Skip]int{}
	for unit, err := range all {
		if err != nil {
			return nil, nil, err
		}
		if reason := drafts.Skip(unit, f); reason != corpora.Keep {
			skipped[reason]++
			continue
		}
		unit.Source, unit.Target = unit.Plain()
		units = append(units, unit)
	}
	return units, skipped, nil
}
