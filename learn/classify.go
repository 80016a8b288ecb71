package learn

import (
	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/classify"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project/edit"
	"github.com/alewright/alewright/internal/translate"
)

// classify gives fresh candidates their classes and forms, under the names that the user has chosen.
func (l *learner) classify(candidates []candidate.Candidate, pairs []align.Pair, approved *translate.Material) error {
	if err := l.begin("classify"); err != nil {
		return err
	}
	pending, err := l.tx.Pending("", "")
	if err != nil {
		return err
	}
	classify.Induce(candidates, pairs, classify.Known{Entries: approved.Entries, Tables: approved.Tables, Pending: pending})
	return edit.ApplyRenames(l.tx.Project, candidates)
}
