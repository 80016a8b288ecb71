package catalogue

import (
	"context"
	"maps"

	"github.com/alewright/alewright/engine"
)

// A Draft is what the engine made of a row's source.
type Draft struct {
	engine.Translation
	Origin Origin

	tagged string // the target with the row's tags
	model  string
}

func (d *Draft) doubts() (words []string) {
	for _, s := range d.Sentences {
		words = append(words, s.Doubts...)
	}
	return words
}

// A Drafter translates sentences with one state of a project.
type Drafter struct {
	Model     string // changes with that state
	Translate func(ctx context.Context, sources []string) ([]Draft, error)
}

// batchSize is how many rows are drafted at once. More suit an outside engine; fewer follow the cursor sooner.
const batchSize = 50

// Focus has drafting go on from a row.
func (c *Catalogue) Focus(row int) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.focus = max(row, 0)
}

// DraftSome drafts the next of the unconfirmed rows that have no draft from the drafter, and reports
// whether there were any. Without renew, a draft from another drafter will do.
func (c *Catalogue) DraftSome(ctx context.Context, d Drafter, renew bool) (bool, error) {
	rows := c.undrafted(d.Model, renew)
	if len(rows) == 0 {
		return false, nil
	}
	sources := make([]string, len(rows))
	for i := range rows {
		sources[i] = rows[i].plain
	}
	drafts, err := d.Translate(ctx, sources)
	if err != nil {
		return false, err
	}
	fresh := make(map[string]*Draft, len(drafts))
	for i := range drafts {
		draft := &drafts[i]
		draft.tagged, draft.model, fresh[rows[i].Source] = rows[i].tagDraft(&draft.Translation), d.Model, draft
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	maps.Copy(c.drafts, fresh)
	c.refresh(func(r *row) bool { return fresh[r.Source] != nil })
	return true, nil
}

// undrafted returns copies of rows with distinct sources, from the focus on.
func (c *Catalogue) undrafted(model string, renew bool) (rows []row) {
	c.mu.Lock()
	defer c.mu.Unlock()
	taken := map[string]bool{}
	for n := 0; n < len(c.rows) && len(rows) < batchSize; n++ {
		r := &c.rows[(c.focus+n)%len(c.rows)]
		if d := c.drafts[r.Source]; !r.Confirmed && !taken[r.Source] && (d == nil || renew && d.model != model) {
			taken[r.Source], rows = true, append(rows, *r)
		}
	}
	return rows
}
