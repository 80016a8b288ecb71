// Package catalogue is a file that a translator is working on, sentence by sentence.
//
// A file of any format that can be filled goes in, and is cut into rows. Each row gets a draft, which
// a translator confirms or corrects. A confirmation is appended to a log, and spreads to the other
// rows: to its repeats as it stands, to other drafts by automatic post-editing, and to the confidence
// by recalibration. Out comes the same file, filled in.
package catalogue

import (
	"crypto/rand"
	"slices"
	"sync"

	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text/score"
)

// Origin says where a row's translation came from.
type Origin string

// The origins.
const (
	Memory  Origin = "memory"  // the bank has the sentence, but for its numbers and codes
	Grammar Origin = "grammar" // approved rules cover it
	Drafted Origin = "draft"   // pending candidates, pieces of past sentences or guesses had a part in it
	Outside Origin = "outside" // an outside engine
	Repeat  Origin = "repeat"  // it was confirmed in another row, with other numbers or tags
	Mended  Origin = "mended"  // a draft, changed as the translator changed others
)

// Row is a sentence as a page shows it. Its texts have their paired codes as tags such as ‹1› and ‹/1›.
type Row struct {
	N      int    `json:"n"` // its place, from 0
	Item   string `json:"item"`
	Source string `json:"source"`
	Tags   []Tag  `json:"tags,omitempty"`

	Target    string `json:"target"` // empty until it has a draft
	Confirmed bool   `json:"confirmed,omitempty"`
	Only      bool   `json:"only,omitempty"` // its confirmation does not hold for its repeats
	Origin    Origin `json:"origin,omitempty"`
	// Confidence is the draft's own. [Sheet.Shifts] says what the confirmations have made of it.
	Confidence float64  `json:"confidence,omitempty"`
	Doubts     []string `json:"doubts,omitempty"` // words of the target
}

// row is a Row with what it is made from.
type row struct {
	Row
	plain   string     // the source without its tags
	shape   string     // and without its numbers
	span    token.Span // in its run
	variant string     // tells it from the same source in another context or plural form
	version int        // of the catalogue, when it last changed
}

// Catalogue is safe for concurrent use.
type Catalogue struct {
	ID       string // tells one opening from another, since the rows are known by their places
	store    *store
	from, to *token.Language
	runs     []run
	kept     int // the segments that the file has translated already

	mu       sync.Mutex
	version  int
	rows     []row
	drafts   map[string]*Draft // by source
	focus    int               // the row from which drafting goes on
	standing *confirmations
}

func newCatalogue(s *store, from, to *token.Language) *Catalogue {
	return &Catalogue{ID: rand.Text(), store: s, from: from, to: to, version: 1, drafts: map[string]*Draft{}}
}

// Name returns that of the file.
func (c *Catalogue) Name() string { return c.store.Name }

// Sources returns the sentences without their tags.
func (c *Catalogue) Sources() []string {
	c.mu.Lock()
	defer c.mu.Unlock()
	sources := make([]string, len(c.rows))
	for i := range c.rows {
		sources[i] = c.rows[i].plain
	}
	return sources
}

// Version rises whenever a row changes.
func (c *Catalogue) Version() int {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.version
}

// Sheet is the catalogue, or what has changed in it.
type Sheet struct {
	ID      string `json:"id"`
	Name    string `json:"name"`
	Version int    `json:"version"`
	Size    int    `json:"size"` // in rows
	Kept    int    `json:"kept"` // the segments that the file has translated already, which are no rows
	Rows    []Row  `json:"rows"`
	// Shifts is added to the log odds of a row's confidence, by its origin.
	Shifts map[Origin]float64 `json:"shifts"`
}

// Since returns the rows that have changed since a version. With 0 those are all.
func (c *Catalogue) Since(version int) Sheet {
	c.mu.Lock()
	defer c.mu.Unlock()
	sheet := Sheet{ID: c.ID, Name: c.Name(), Version: c.version, Size: len(c.rows), Kept: c.kept, Rows: []Row{}, Shifts: c.standing.shifts}
	for i := range c.rows {
		if c.rows[i].version > version {
			sheet.Rows = append(sheet.Rows, c.rows[i].Row)
		}
	}
	return sheet
}

// refresh brings some rows up to date with the drafts and the confirmations.
func (c *Catalogue) refresh(wanted func(*row) bool) {
	next := c.version + 1
	for i := range c.rows {
		r := &c.rows[i]
		if !wanted(r) {
			continue
		}
		now := c.present(r)
		if now.Target != r.Target || now.Confirmed != r.Confirmed || now.Only != r.Only || now.Origin != r.Origin ||
			now.Confidence != r.Confidence || !slices.Equal(now.Doubts, r.Doubts) {
			r.Row, r.version, c.version = now, next, next
		}
	}
}

// repeatConfidence is that of a confirmed sentence with other numbers, which may call for other forms.
const repeatConfidence = 0.95

// present returns the best that is known of a row.
func (c *Catalogue) present(r *row) Row {
	now := Row{N: r.N, Item: r.Item, Source: r.Source, Tags: r.Tags}
	if own := c.standing.of(r); own != nil {
		now.Target, now.Confirmed, now.Only = own.Target, true, own.Item != ""
		return now
	}
	if like := c.standing.byShape[r.shape]; like != nil {
		if target, ok := score.Renumber(untag(like.Source), untag(like.Target), r.plain); ok && len(r.pairs()) == 0 {
			now.Target, now.Origin, now.Confidence = target, Repeat, repeatConfidence
			return now
		}
		if target, ok := score.Renumber(like.Source, like.Target, r.Source); ok && score.Shape(like.Source) == score.Shape(r.Source) && r.checkTags(target) == nil {
			now.Target, now.Origin, now.Confidence = target, Repeat, repeatConfidence
			return now
		}
	}
	d := c.drafts[r.Source]
	if d == nil {
		return now
	}
	now.Target, now.Origin, now.Confidence, now.Doubts = d.tagged, d.Origin, d.Confidence, d.doubts()
	if mended := c.standing.mender.mend(r.plain, d.tagged); mended != d.tagged {
		now.Target, now.Origin = mended, Mended
	}
	return now
}
