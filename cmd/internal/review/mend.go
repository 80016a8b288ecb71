package review

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/bank"
)

// Mend is what a translator says of a bead, or of two that are to be joined.
type Mend struct {
	Action MendAction `json:"action"`
	Beads  []Bead     `json:"beads"` // as they were shown
	// SourceCut and TargetCut are how many words go to the first part of a cut.
	SourceCut int `json:"source_cut"`
	TargetCut int `json:"target_cut"`
}

// MendAction is what to do with a bead.
type MendAction string

// The actions.
const (
	Confirm MendAction = "confirm"
	Discard MendAction = "discard"
	Join    MendAction = "join"
	Cut     MendAction = "cut"
)

// mends are the splices made since the session was opened, by the key that undoes them.
type mends struct {
	mu   sync.Mutex
	done map[string][]splice
}

// splice replaces a run of pairs in the bank with another.
type splice struct{ before, after []bank.Pair }

// Mend changes the bank, and returns the key by which [Session.Unmend] takes that back. What confirms
// or discards a bead holds for its doubtful copies too. The grammar follows when it is next learned.
func (sess *Session) Mend(ctx context.Context, m Mend) (key string, err error) {
	splices, err := sess.splice(ctx, m.plan)
	if err != nil {
		return "", err
	}
	sess.mends.mu.Lock()
	defer sess.mends.mu.Unlock()
	key = rand.Text()
	sess.mends.done[key] = splices
	return key, nil
}

// plan returns the splices that carry out a mend, or [ErrGone] if its beads are no longer as they were shown.
func (m Mend) plan(s *bankPairs) ([]splice, error) {
	var before []bank.Pair
	for _, b := range m.Beads {
		at, ok := s.place(b.ID)
		if !ok || texts(s.pairs[at]) != [2]string{strings.Join(b.Source, ""), strings.Join(b.Target, "")} || s.pairs[at].Confidence != b.Confidence {
			return nil, ErrGone
		}
		before = append(before, s.pairs[at])
	}
	after, err := m.apply(before)
	if err != nil {
		return nil, err
	}
	splices := []splice{{before, after}}
	if m.Action == Join || m.Action == Cut {
		return splices, nil
	}
	for _, p := range s.pairs {
		if p.ID != before[0].ID && doubtful(p) && texts(p) == texts(before[0]) {
			settled := p
			settled.Confidence = after[0].Confidence
			splices = append(splices, splice{[]bank.Pair{p}, []bank.Pair{settled}})
		}
	}
	return splices, nil
}

// Unmend takes back a mend that this session made.
func (sess *Session) Unmend(ctx context.Context, key string) error {
	sess.mends.mu.Lock()
	defer sess.mends.mu.Unlock()
	splices, ok := sess.mends.done[key]
	if !ok {
		return errors.New("a change to the alignment can be undone only until the workbench is stopped")
	}
	_, err := sess.splice(ctx, func(s *bankPairs) (reversed []splice, err error) {
		for _, done := range splices {
			now := s.find(done.after)
			if now == nil {
				return nil, ErrGone
			}
			reversed = append(reversed, splice{now, done.before})
		}
		return reversed, nil
	})
	return err
}

// find returns a run of pairs as the bank has it, or nil. A cut further up may have raised its IDs.
func (s *bankPairs) find(run []bank.Pair) []bank.Pair {
	same := func(a, b bank.Pair) bool {
		return sameItem(a, b) && texts(a) == texts(b) && a.Confidence == b.Confidence
	}
	for at, _ := s.place(run[0].ID); at+len(run) <= len(s.pairs); at++ {
		if found := s.pairs[at : at+len(run)]; slices.EqualFunc(found, run, same) {
			return found
		}
	}
	return nil
}

// splice makes, in one transaction, the splices that plan chooses.
func (sess *Session) splice(ctx context.Context, plan func(*bankPairs) ([]splice, error)) (splices []splice, err error) {
	err = sess.change(ctx, func(tx *project.Tx, v *view) error {
		s, err := v.bankPairs()
		if err != nil {
			return err
		}
		if splices, err = plan(s); err != nil {
			return err
		}
		b, err := tx.WriteBank()
		for i := 0; i < len(splices) && err == nil; i++ {
			err = b.Splice(splices[i].before, splices[i].after)
		}
		return err
	})
	return splices, err
}

// apply returns the pairs that take the place of the mend's beads. Those that a join or a cut
// makes have no word links until the next learning.
func (m Mend) apply(pairs []bank.Pair) ([]bank.Pair, error) {
	if joins := m.Action == Join; joins && len(pairs) != 2 || !joins && len(pairs) != 1 {
		return nil, errors.New("a join takes two beads, and any other action one")
	}
	p := pairs[0]
	p.Confidence = 1
	switch m.Action {
	case Confirm:
	case Discard:
		p.Confidence = 0
	case Join:
		// It is as doubtful as the worse of the two, unless that was discarded. So it stays in the
		// list, to be confirmed or cut in another place.
		p.Source, p.Target, p.Links = p.Source+" "+pairs[1].Source, p.Target+" "+pairs[1].Target, nil
		p.Confidence = min(cmp.Or(pairs[0].Confidence, 1), cmp.Or(pairs[1].Confidence, 1))
	case Cut:
		source, target := m.Beads[0].Source, m.Beads[0].Target
		if m.SourceCut < 1 || m.SourceCut >= len(source) || m.TargetCut < 1 || m.TargetCut >= len(target) {
			return nil, errors.New("a cut needs a place between two words in each language")
		}
		part := func(source, target []string) bank.Pair {
			p.Source, p.Target, p.Links = strings.TrimSpace(strings.Join(source, "")), strings.TrimSpace(strings.Join(target, "")), nil
			return p
		}
		return []bank.Pair{part(source[:m.SourceCut], target[:m.TargetCut]), part(source[m.SourceCut:], target[m.TargetCut:])}, nil
	default:
		return nil, fmt.Errorf("the action is %q, and must be confirm, discard, join or cut", m.Action)
	}
	return []bank.Pair{p}, nil
}
