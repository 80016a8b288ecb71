package learn

import (
	"context"
	"slices"

	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/queue"
)

// Candidates returns those that wait for review, in the order of the queue.
func (p *Project) Candidates() ([]candidate.Candidate, error) {
	current, err := project.Open(p.dir)
	if err != nil {
		return nil, err
	}
	return queue.Select(current, queue.Filter{})
}

// Approve adds the candidates with some IDs to the grammar and the lexicon, even if they were
// rejected before. A candidate with which the grammar would not be valid stays as it was, and
// held gives the reason under its ID. An unknown ID is an error, and then nothing changes.
func (p *Project) Approve(ctx context.Context, ids ...string) (held map[string]string, err error) {
	var outcome queue.Outcome
	err = project.Update(ctx, p.dir, func(tx *project.Tx) error {
		named, err := queue.LookUp(tx.Project, ids)
		if err != nil {
			return err
		}
		outcome, err = queue.Approve(tx, slices.Concat(named.Pending, named.Rejected), "learn.Project.Approve")
		return err
	})
	if err != nil {
		return nil, err
	}
	held = map[string]string{}
	for _, h := range outcome.Held {
		held[h.ID] = h.Reason
	}
	return held, nil
}

// Reject drops the candidates with some IDs from the queue, so that they are never proposed again.
// An ID that is unknown or approved is an error, and then nothing changes.
func (p *Project) Reject(ctx context.Context, ids ...string) error {
	return project.Update(ctx, p.dir, func(tx *project.Tx) error {
		named, err := queue.LookUp(tx.Project, ids)
		if err != nil {
			return err
		}
		return queue.RejectNamed(tx, named, "learn.Project.Reject")
	})
}
