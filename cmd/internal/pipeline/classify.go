package pipeline

import (
	"slices"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/classify"
	"github.com/alewright/alewright/cmd/internal/curate"
	"github.com/alewright/alewright/engine/candidate"
	"github.com/alewright/alewright/internal/model"
)

// classify gives fresh candidates their classes and forms, under the names that the user has chosen.
func (l *learner) classify(candidates []candidate.Candidate, pairs []align.Pair, approved *model.Material) error {
	if err := l.begin("classify"); err != nil {
		return err
	}
	known := classify.Known{Entries: approved.Entries, Tables: approved.Tables}
	for _, language := range l.tx.Settings.Languages {
		if language == l.From || language == l.To {
			continue
		}
		for _, own := range [...]string{l.From, l.To} {
			pending, err := l.tx.Pending(own, language)
			if err != nil {
				return err
			}
			known.Pending = append(known.Pending, slices.DeleteFunc(pending, func(c candidate.Candidate) bool { return c.Kind == candidate.NewWord })...)
		}
	}
	classify.Induce(candidates, pairs, known)
	return curate.ApplyRenames(l.tx.Project, candidates)
}
