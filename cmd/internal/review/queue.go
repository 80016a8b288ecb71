package review

import (
	"maps"
	"slices"
	"sync"

	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project/queue"
)

// bankCandidates is the bank's candidates in the session's languages, decided or not.
type bankCandidates struct {
	all      []candidate.Candidate // in queue order
	byID     map[string]*candidate.Candidate
	bySource func() map[string][]*candidate.Candidate // by their [sourceID]
}

func (v *view) readBankCandidates() (*bankCandidates, error) {
	all, err := v.Bank().Candidates(v.from.Code, v.to.Code)
	s, from := &bankCandidates{all: all, byID: make(map[string]*candidate.Candidate, len(all))}, v.from.Code
	for i := range all {
		s.byID[all[i].ID] = &all[i]
	}
	s.bySource = sync.OnceValue(func() map[string][]*candidate.Candidate {
		groups := map[string][]*candidate.Candidate{}
		for i := range all {
			id := sourceID(&all[i], from)
			groups[id] = append(groups[id], &all[i])
		}
		return groups
	})
	return s, err
}

// sourceID is the same for candidates that translate the same thing.
func sourceID(c *candidate.Candidate, from string) string {
	if c.Entry != nil {
		return candidate.EntryID(c.Entry, from)
	}
	row := *c.Row
	row.POS, row.Class = "", ""
	return candidate.RowID(&row, from)
}

func (v *view) readPending() ([]candidate.Candidate, error) {
	s, err := v.bankCandidates()
	if err != nil {
		return nil, err
	}
	return v.Undecided(slices.Clone(s.all))
}

// Queue is the head of the pending candidates that pass a filter.
type Queue struct {
	Items   []Brief                `json:"items"`
	More    int                    `json:"more"`    // that pass too
	Pending int                    `json:"pending"` // whatever the filter
	Kinds   map[candidate.Kind]int `json:"kinds"`   // how many are pending of each
	Groups  []string               `json:"groups"`  // the names of the pending entries, and the classes of the words
}

// Queue returns the first f.Top candidates that pass a filter, whose Word may also be an ID.
// The languages are the session's.
func (sess *Session) Queue(f queue.Filter) (Queue, error) {
	return sess.queue(f, func(all []candidate.Candidate) []candidate.Candidate { return all })
}

// queue lists a part of the pending candidates.
func (sess *Session) queue(f queue.Filter, part func([]candidate.Candidate) []candidate.Candidate) (Queue, error) {
	v, err := sess.now()
	if err != nil {
		return Queue{}, err
	}
	pending, err := v.pending()
	if err != nil {
		return Queue{}, err
	}
	pending = part(pending)
	q, groups := Queue{Pending: len(pending), Kinds: map[candidate.Kind]int{}}, map[string]bool{}
	var chosen []candidate.Candidate
	for i := range pending {
		c := &pending[i]
		q.Kinds[c.Kind]++
		groups[groupOf(c)] = true
		switch {
		case !f.Accepts(c) && c.ID != f.Word:
		case len(chosen) < f.Top:
			chosen = append(chosen, *c)
		default:
			q.More++
		}
	}
	delete(groups, "")
	q.Groups = slices.Sorted(maps.Keys(groups))
	q.Items, err = v.briefs(chosen...)
	return q, err
}

func groupOf(c *candidate.Candidate) string {
	if c.Row != nil {
		return c.Row.Class
	}
	return c.Entry.Name
}
