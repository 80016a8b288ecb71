package catalogue

import (
	"bytes"
	"context"
	"path/filepath"
	"strings"

	"github.com/alewright/alewright/cmd/internal/files"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/internal/project/ingest"
)

// Download is the file, filled in.
type Download struct {
	Name        string `json:"name"`
	Content     []byte `json:"content"`
	Unconfirmed int    `json:"unconfirmed"` // the rows in it that are drafts
}

// confirmedStatus is what a file is told of a segment whose rows are all confirmed.
const confirmedStatus = "confirmed"

// Fill returns the file with each row's translation, confirmed or not. The drafter supplies those that are missing.
// Doubtful drafts are marked and noted, as the translate command does it.
func (c *Catalogue) Fill(ctx context.Context, d Drafter) (Download, error) {
	for more := true; more; {
		var err error
		if more, err = c.DraftSome(ctx, d, false); err != nil {
			return Download{}, err
		}
	}
	translations, unconfirmed := c.translations()
	job := c.job(func(texts []string) (batch []corpora.Translation) {
		n := min(len(texts), len(translations)) // if the copy has been tampered with, filling says that they are too few
		batch, translations = translations[:n], translations[n:]
		return batch
	})
	drafts, err := c.watch(&job)
	if err != nil {
		return Download{}, err
	}
	var filled bytes.Buffer
	if _, err := c.store.fill(ctx, &filled, job); err != nil {
		return Download{}, err
	}
	name := strings.TrimSuffix(c.Name(), ".gz")
	ending := filepath.Ext(name)
	return Download{strings.TrimSuffix(name, ending) + "-" + c.to.Code + ending, filled.Bytes(), unconfirmed}, drafts.Save()
}

func (c *Catalogue) watch(job *corpora.Job) (*ingest.Drafts, error) {
	file, err := c.store.open()
	if err != nil {
		return nil, err
	}
	format, err := file.Format()
	if err != nil {
		return nil, err
	}
	drafts, err := ingest.ReadDrafts(c.store.project)
	if err == nil && format != corpora.Text && format != corpora.HTML {
		drafts.Watch(job, format, false)
	}
	return drafts, err
}

// translations returns one for each run, with the white space between its rows as the source has it.
func (c *Catalogue) translations() (all []corpora.Translation, unconfirmed int) {
	c.mu.Lock()
	defer c.mu.Unlock()
	for _, run := range c.runs {
		t, worst, done := corpora.Translation{Status: confirmedStatus, Confidence: 1}, engine.Covered, 0
		for i := run.first; i < run.end; i++ {
			r := &c.rows[i]
			gap, target := run.Text[done:r.span.Start], untag(r.Target)
			if gap == "" && t.Text != "" && target != "" {
				gap = c.to.Gap(t.Text, target)
			}
			t.Links = append(t.Links, r.links(r.Target, len(t.Text)+len(gap))...)
			t.Text, done = t.Text+gap+target, r.span.End
			if r.Confirmed {
				continue
			}
			status := engine.Assembled
			if d := c.drafts[r.Source]; d != nil && r.Origin != Repeat && (r.Origin != Mended || d.Status != engine.Covered) {
				status = d.Status
			}
			unconfirmed, worst = unconfirmed+1, max(worst, status)
			t.Confidence *= shifted(r.Confidence, c.standing.shifts[r.Origin])
			t.Status, t.Doubtful, t.Incomplete = worst.String(), files.Doubtful(worst, t.Confidence), worst == engine.Partial
		}
		t.Text += run.Text[done:]
		all = append(all, t)
	}
	return all, unconfirmed
}
