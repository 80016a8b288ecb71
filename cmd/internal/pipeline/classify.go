package pipeline

import (
	"github.com/alewright/alewright/classify"
	"github.com/alewright/alewright/cmd/internal/curate"
	"github.com/alewright/alewright/internal/candidate"
	"github.com/alewright/alewright/internal/model"
	"github.com/alewright/alewright/internal/wordlink"
)

// classify gives fresh candidates their classes and forms, under the names that the user has chosen.
func (l *learner) classify(candidates []candidate.Candidate, pairs []wordlink.Pair, approved *model.Material) error {
	if err := l.begin("classify"); err != nil {
		return err
	}
	pending, err := l.tx.Pending("", "")
	if err != nil {
		return err
	}
	classify.Induce(candidates, pairs, classify.Known{Entries: approved.Entries, Tables: approved.Tables, Pending: pending})
	return curate.ApplyRenames(l.tx.Project, candidates)
}
