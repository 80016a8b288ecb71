package review

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/queue"
)

// Decision is what a translator says of some candidates or rules.
type Decision struct {
	Action    project.Action `json:"action"` // approve, reject or retire
	IDs       []string       `json:"ids"`
	WithNeeds bool           `json:"with_needs"` // approve what they need as well
}

// Receipt says what is now on disk.
type Receipt struct {
	Op   int      `json:"op"`             // by which it can be undone
	IDs  []string `json:"ids"`            // that it decided, or made pending again
	Note string   `json:"note,omitempty"` // on those that it left alone
}

// operate runs one operation of package queue.
func (sess *Session) operate(ctx context.Context, do func(*project.Tx, *view) (queue.Outcome, error)) (r Receipt, err error) {
	var outcome queue.Outcome
	err = sess.change(ctx, func(tx *project.Tx, v *view) (err error) {
		outcome, err = do(tx, v)
		return err
	})
	if err != nil {
		return r, err
	}
	r.Op = outcome.Op
	for _, decision := range outcome.Decisions {
		if decision.Action == outcome.Decisions[0].Action { // an approval also logs the retiring of what it replaces
			r.IDs = append(r.IDs, decision.ID)
		}
	}
	if len(outcome.Held) > 0 {
		r.Note = fmt.Sprintf("%d cannot be approved yet; of the first, %s", len(outcome.Held), outcome.Held[0].Reason)
	}
	return r, nil
}

// Decide records a decision. It never overrules one that was made elsewhere meanwhile.
func (sess *Session) Decide(ctx context.Context, decision Decision) (Receipt, error) {
	overtaken := 0 // the candidates that were no longer pending
	r, err := sess.operate(ctx, func(tx *project.Tx, v *view) (queue.Outcome, error) {
		if decision.Action == project.Retire {
			return queue.Retire(tx, decision.IDs, sess.how)
		}
		chosen, err := v.stillPending(decision.IDs)
		if err != nil {
			return queue.Outcome{}, err
		}
		overtaken = len(decision.IDs) - len(chosen)
		switch decision.Action {
		case project.Approve:
			return sess.approve(tx, chosen, decision.WithNeeds)
		case project.Reject:
			return queue.Reject(tx, chosen, sess.how)
		default:
			return queue.Outcome{}, fmt.Errorf("the action is %q, and must be approve, reject or retire", decision.Action)
		}
	})
	if err == nil && r.Note == "" && overtaken > 0 {
		r.Note = fmt.Sprintf("%d had been decided elsewhere meanwhile, and stayed so", overtaken)
	}
	return r, err
}

func (sess *Session) approve(tx *project.Tx, chosen []candidate.Candidate, withNeeds bool) (queue.Outcome, error) {
	if withNeeds {
		needs, err := queue.Needs(tx.Project, chosen)
		if err != nil {
			return queue.Outcome{}, err
		}
		chosen = append(needs, chosen...)
	}
	outcome, err := queue.Approve(tx, chosen, sess.how)
	if err == nil && outcome.Op == 0 && len(outcome.Held) > 0 {
		err = fmt.Errorf("this cannot be approved yet, because %s; approve it together with what it needs", outcome.Held[0].Reason)
	}
	return outcome, err
}

// stillPending returns those of some candidates that are pending, or [ErrGone] if none is.
func (v *view) stillPending(ids []string) ([]candidate.Candidate, error) {
	s, err := v.bankCandidates()
	if err != nil {
		return nil, err
	}
	var chosen []candidate.Candidate
	seen := map[string]bool{}
	for _, id := range ids {
		if c := s.byID[id]; c != nil && !seen[id] {
			seen[id], chosen = true, append(chosen, *c)
		}
	}
	if chosen, err = v.Undecided(chosen); err == nil && len(chosen) == 0 {
		err = ErrGone
	}
	return chosen, err
}

// Undo takes back the operation of a receipt, even if later ones stand. The receipt's first ID must
// be in that operation, since a browser tab may hold a receipt from another project.
func (sess *Session) Undo(ctx context.Context, r Receipt) (Receipt, error) {
	corrected := false
	undone, err := sess.operate(ctx, func(tx *project.Tx, v *view) (queue.Outcome, error) {
		logged, err := tx.Decisions(func(d project.Decision) bool { return d.Op == r.Op && len(r.IDs) > 0 && d.ID == r.IDs[0] })
		if err != nil || len(logged) == 0 {
			return queue.Outcome{}, cmp.Or(err, ErrGone)
		}
		corrected = strings.HasPrefix(logged[0].How, correctionOf)
		if corrected {
			if err := v.withdraw(tx, logged[0].How); err != nil {
				return queue.Outcome{}, err
			}
		}
		return queue.Undo(tx, r.Op, sess.how)
	})
	if err == nil && corrected {
		sess.Learn()
	}
	return undone, err
}
