package catalogue

import (
	"errors"
	"slices"
	"strings"
	"time"

	"golang.org/x/text/unicode/norm"

	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/text/inline"
	"github.com/alewright/alewright/internal/text/score"
)

// ErrChanged is the cause of naming a row of a catalogue that is no longer the open one.
var ErrChanged = errors.New("another catalogue has been opened meanwhile")

// A confirmation is a line of the log. It holds for every row with its source, unless it names an item.
type confirmation struct {
	place
	Target string    `json:"target"` // empty to take a confirmation back
	Time   time.Time `json:"time"`
	Who    string    `json:"who"`

	// What the engine offered, and what the translator was shown.
	Draft      string  `json:"draft,omitempty"`
	Edits      []edit  `json:"edits,omitempty"` // that turn the draft into the target
	Origin     Origin  `json:"origin,omitempty"`
	Confidence float64 `json:"confidence,omitempty"`
	Kept       bool    `json:"kept,omitempty"` // what was shown needed no change
}

// place says which rows a confirmation is for.
type place struct {
	Source  string `json:"source"`
	Variant string `json:"variant,omitempty"`
	Item    string `json:"item,omitempty"`
}

// confirmations is a log with all that follows from it.
type confirmations struct {
	log     []*confirmation
	byPlace map[place]*confirmation
	byShape map[string]*confirmation // the latest of those that hold for repeats
	mender  *mender
	shifts  map[Origin]float64 // replaced, and never changed
}

// standing returns the latest confirmation of each place that has one, oldest first.
func standing(log []*confirmation) (all []*confirmation) {
	seen := make(map[place]bool, len(log))
	for _, c := range slices.Backward(log) {
		if !seen[c.place] && c.Target != "" {
			all = append(all, c)
		}
		seen[c.place] = true
	}
	slices.Reverse(all)
	return all
}

func newConfirmations(log []*confirmation) *confirmations {
	s := &confirmations{byPlace: map[place]*confirmation{}, byShape: map[string]*confirmation{}, mender: newMender()}
	all := standing(log)
	for n, c := range all {
		s.index(c)
		if c.Item == "" && len(all)-n <= maxTeachers {
			s.mender.learn(c)
		}
	}
	s.shifts = fitShifts(s.log)
	return s
}

func (s *confirmations) index(c *confirmation) {
	s.log, s.byPlace[c.place] = append(s.log, c), c
	if c.Item == "" {
		s.byShape[c.Variant+score.Shape(untag(c.Source))] = c
	}
}

// of returns the confirmation that holds for a row, or nil.
func (s *confirmations) of(r *row) *confirmation {
	if own := s.byPlace[place{r.Source, r.variant, r.Item}]; own != nil {
		return own
	}
	return s.byPlace[place{r.Source, r.variant, ""}]
}

// Answer is a translator's word on a row.
type Answer struct {
	Catalogue string `json:"catalogue"` // its ID
	Row       int    `json:"row"`
	Target    string `json:"target"` // empty to take the confirmation back
	Only      bool   `json:"only"`   // it is not to hold for the row's repeats
}

// A Pair is a sentence and its translation, without their tags.
type Pair struct {
	Item           string
	Source, Target string
	Time           time.Time
}

func (c *Catalogue) rowOf(a Answer) (*row, error) {
	if a.Catalogue != c.ID || a.Row < 0 || a.Row >= len(c.rows) {
		return nil, ErrChanged
	}
	return &c.rows[a.Row], nil
}

func clean(target string) string {
	return strings.TrimSpace(norm.NFC.String(inline.WithoutControls(target)))
}

// Inspect returns an answer as a pair, and what is wrong with its tags, if anything.
func (c *Catalogue) Inspect(a Answer) (p Pair, tags, err error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	r, err := c.rowOf(a)
	if err != nil {
		return p, nil, err
	}
	return Pair{Item: r.Item, Source: r.plain, Target: untag(clean(a.Target))}, r.checkTags(a.Target), nil
}

// Rivals returns the confirmations of a row's source in other rows that an answer would leave standing, and that differ from it.
func (c *Catalogue) Rivals(a Answer) (rivals []Pair) {
	c.mu.Lock()
	defer c.mu.Unlock()
	r, err := c.rowOf(a)
	if err != nil {
		return nil
	}
	for i := range c.rows {
		other := &c.rows[i]
		differs := other != r && other.Source == r.Source && other.variant == r.variant && other.Confirmed && other.Target != clean(a.Target)
		if differs && other.Only && !a.Only && !r.Only {
			rivals = append(rivals, Pair{Item: other.Item, Source: other.plain, Target: untag(other.Target)})
		}
	}
	return rivals
}

// Confirm saves an answer, and then lets it spread. A row that was confirmed on its own stays so.
func (c *Catalogue) Confirm(a Answer) error {
	c.mu.Lock()
	defer c.mu.Unlock()
	r, err := c.rowOf(a)
	if err != nil {
		return err
	}
	fresh := &confirmation{place: place{r.Source, r.variant, ""}, Target: clean(a.Target), Time: time.Now().UTC().Truncate(time.Second), Who: project.User()}
	if a.Only || r.Only {
		fresh.Item = r.Item
	}
	old := c.standing.byPlace[fresh.place]
	switch {
	case old == nil && fresh.Target == "", old != nil && old.Target == fresh.Target:
		return nil
	case fresh.Target != "":
		if err := r.checkTags(fresh.Target); err != nil {
			return err
		}
		c.describe(fresh, r, old)
	}
	if err := c.store.append(fresh); err != nil {
		return err
	}
	if old != nil { // what it taught has to go too
		c.standing = newConfirmations(append(c.standing.log, fresh))
		c.refresh(func(*row) bool { return true })
		return nil
	}
	c.standing.index(fresh)
	var changed []edit
	if fresh.Item == "" {
		changed = c.standing.mender.learn(fresh)
	}
	c.standing.shifts = fitShifts(c.standing.log)
	c.refresh(func(other *row) bool {
		d := c.drafts[other.Source]
		return other.shape == r.shape || d != nil && slices.ContainsFunc(changed, func(e edit) bool { return strings.Contains(d.tagged, e.Old) })
	})
	return nil
}

// describe adds to a confirmation what the row had offered. One that replaces another keeps that one's account.
func (c *Catalogue) describe(fresh *confirmation, r *row, old *confirmation) {
	fresh.Origin, fresh.Confidence, fresh.Kept = r.Origin, r.Confidence, r.Target == fresh.Target
	if old != nil {
		fresh.Draft, fresh.Origin, fresh.Confidence, fresh.Kept = old.Draft, old.Origin, old.Confidence, false
	}
	d := c.drafts[r.Source]
	if d == nil {
		d = &Draft{}
		d.Source, d.Target = r.plain, fresh.Draft
	}
	if fresh.Draft = d.Target; d.Target != "" {
		fresh.Edits = editsOf(d, untag(fresh.Target), c.to)
	}
}

// Confirmed returns all that has been confirmed under the catalogue's name, oldest first.
func (c *Catalogue) Confirmed() []Pair {
	c.mu.Lock()
	defer c.mu.Unlock()
	pairs := make([]Pair, len(c.standing.log))
	for i, confirmed := range c.standing.log {
		pairs[i] = Pair{confirmed.Item, untag(confirmed.Source), untag(confirmed.Target), confirmed.Time}
	}
	return pairs
}
