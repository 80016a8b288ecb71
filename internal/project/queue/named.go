package queue

import (
	"fmt"
	"slices"

	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/text"
)

// ApproveNamed approves the candidates that a user named, all together or not at all. With
// withNeeds it approves the pending candidates that they need as well, and otherwise returns those.
func ApproveNamed(tx *project.Tx, named Named, withNeeds bool, how string) (outcome Outcome, needs []candidate.Candidate, err error) {
	chosen := slices.Concat(named.Pending, named.Rejected)
	if needs, err = Needs(tx.Project, slices.Concat(chosen, named.Approved)); err != nil {
		return outcome, nil, err
	}
	if withNeeds {
		chosen, needs = append(needs, chosen...), nil
	}
	outcome, err = Approve(tx, chosen, how)
	if err != nil || len(outcome.Held) == 0 {
		return outcome, needs, err
	}
	err = fmt.Errorf("%s: cannot be approved yet: %s", outcome.Held[0].ID, outcome.Held[0].Reason)
	if len(needs) > 0 {
		err = fmt.Errorf("%w; --with-needs approves the %s that it needs as well", err, text.Count(len(needs), "candidate"))
	}
	return outcome, needs, err
}

// RejectNamed rejects the pending ones of the candidates that a user named. It refuses if any is approved.
func RejectNamed(tx *project.Tx, named Named, how string) error {
	if len(named.Approved) > 0 {
		return fmt.Errorf("%s: is already approved; 'alewright retire %[1]s' removes it", named.Approved[0].ID)
	}
	_, err := Reject(tx, named.Pending, how)
	return err
}
