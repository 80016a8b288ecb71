package review

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/alewright/alewright/cmd/internal/files"
	"github.com/alewright/alewright/cmd/internal/review/catalogue"
	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/engine/finding"
	"github.com/alewright/alewright/internal/translate"
)

// desk is the catalogue that the translator is working on, with what the session keeps for it.
type desk struct {
	wake   alarm // for drafting
	taught alarm // a confirmation is not in the bank yet

	open     atomic.Pointer[catalogue.Catalogue]
	checker  atomic.Pointer[files.TargetChecker] // the latest that was made
	checkers memo[*files.TargetChecker]
	prospect memo[*translate.Prospect]
	needs    memo[map[string]bool]
	fallback files.Fallback

	mu      sync.Mutex
	drafted string // the revision that the drafts are from, or are being made from
	problem string
}

// Work is how the open catalogue stands.
type Work struct {
	ID      string `json:"id,omitempty"` // empty if none is open
	Version int    `json:"version,omitempty"`
	Problem string `json:"problem,omitempty"` // of drafting, or of resuming it
}

// work also has the drafts renewed if the project has changed.
func (d *desk) work(revision string) (w Work) {
	d.mu.Lock()
	defer d.mu.Unlock()
	w.Problem = d.problem
	if c := d.open.Load(); c != nil {
		w.ID, w.Version = c.ID, c.Version()
		if d.drafted != revision {
			d.wake.ring()
		}
	}
	return w
}

func (d *desk) report(err error) {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.problem = ""; err != nil {
		d.problem = err.Error()
	}
}

func (d *desk) catalogue() (*catalogue.Catalogue, error) {
	if c := d.open.Load(); c != nil {
		return c, nil
	}
	return nil, errors.New("no catalogue is open")
}

// SetFallback has an outside engine translate the catalogue's unsure sentences. It must be called before [Session.Run].
func (sess *Session) SetFallback(f files.Fallback) {
	f.From, f.To = sess.from, sess.to
	sess.desk.fallback = f
}

// Measure gives a file to the meter alone.
func (sess *Session) Measure(ctx context.Context, u catalogue.Upload) error {
	options := u.Options()
	if options.Stdin = bytes.NewReader(u.Content); options.Format == "" {
		options.Format = corpora.FormatOf(u.Name)
	}
	file, err := corpora.Open("-", options)
	if err != nil {
		return err
	}
	units, err := files.ReadTexts(ctx, file, sess.from)
	if err != nil {
		return errors.New(strings.ReplaceAll(err.Error(), file.Name(), u.Name))
	}
	texts := make([]string, len(units))
	for i := range units {
		texts[i] = units[i].Source
	}
	return sess.SetCatalogue(u.Name, texts)
}

// OpenCatalogue makes a file the one to work on, and the one that the meter measures.
func (sess *Session) OpenCatalogue(ctx context.Context, u catalogue.Upload) error {
	v, err := sess.now()
	if err != nil {
		return err
	}
	if err := sess.Measure(ctx, u); err != nil {
		return err
	}
	c, err := catalogue.Open(ctx, sess.dir, v.from, v.to, u)
	if err != nil {
		return err
	}
	_, _ = sess.bankConfirmations(ctx) // those of the one before; if that fails, they go in when it is next opened
	sess.place(c)
	return nil
}

// ResumeCatalogue opens the one that was open last, if there is one. What prevents that shows in the state.
func (sess *Session) ResumeCatalogue(ctx context.Context) {
	v, err := sess.now()
	if err != nil {
		return // the state says so already
	}
	c, err := catalogue.Resume(ctx, sess.dir, v.from, v.to)
	if sess.desk.report(err); c != nil {
		_ = sess.SetCatalogue(c.Name(), c.Sources()) // with no rows, the meter stays as it is
		sess.place(c)
	}
}

func (sess *Session) place(c *catalogue.Catalogue) {
	sess.desk.open.Store(c)
	sess.desk.report(nil)
	sess.desk.wake.ring()
	sess.desk.taught.ring() // the last session may have been killed
}

// Retranslate opens the catalogue again, with the segments that its file has translated already.
func (sess *Session) Retranslate(ctx context.Context) error {
	c, err := sess.desk.catalogue()
	if err != nil {
		return err
	}
	u, err := c.Upload()
	if err != nil {
		return err
	}
	u.Overwrite = true
	return sess.OpenCatalogue(ctx, u)
}

// Window says what a page has of the catalogue, and where it is looking.
type Window struct {
	ID      string `json:"id"`
	Version int    `json:"version"`
	Row     int    `json:"row"`
}

// Rows returns what a page lacks of the catalogue.
func (sess *Session) Rows(w Window) (catalogue.Sheet, error) {
	c, err := sess.desk.catalogue()
	if err != nil {
		return catalogue.Sheet{}, err
	}
	if w.ID != c.ID {
		w = Window{}
	}
	c.Focus(w.Row)
	return c.Since(w.Version), nil
}

// Verdict is what is wrong with a translation.
type Verdict struct {
	Tags     string            `json:"tags,omitempty"` // this keeps it from being confirmed
	Findings []finding.Finding `json:"findings"`
}

// CheckTarget checks what a translator has typed, as check --targets would.
func (sess *Session) CheckTarget(a catalogue.Answer) (Verdict, error) {
	verdict := Verdict{Findings: []finding.Finding{}}
	c, err := sess.desk.catalogue()
	if err != nil {
		return verdict, err
	}
	pair, tags, err := c.Inspect(a)
	if err != nil || pair.Target == "" {
		return verdict, gone(err)
	}
	if tags != nil {
		verdict.Tags = tags.Error()
	}
	checker, err := sess.targetChecker()
	if err != nil {
		return verdict, err
	}
	verdict.Findings = append(verdict.Findings, checker.Check(pair.Source, pair.Target)...)
	for _, rival := range c.Rivals(a) {
		message := fmt.Sprintf("item %s translates the same sentence as %q", rival.Item, rival.Target)
		verdict.Findings = append(verdict.Findings, finding.Finding{Kind: files.Inconsistent, Message: message})
	}
	return verdict, nil
}

func gone(err error) error {
	if errors.Is(err, catalogue.ErrChanged) {
		return fmt.Errorf("%w: %w", ErrGone, err)
	}
	return err
}

// Confirmation is an answer to be saved.
type Confirmation struct {
	catalogue.Answer
	Anyway  bool `json:"anyway"`  // whatever the findings
	Version int  `json:"version"` // of the catalogue, as the page has it
}

// Confirmed says whether a confirmation is on disk, and why not.
type Confirmed struct {
	Saved bool `json:"saved"`
	Verdict
	Sheet catalogue.Sheet `json:"sheet"`
}

// Confirm saves a translation, unless there is something to ask about first.
func (sess *Session) Confirm(asked Confirmation) (done Confirmed, err error) {
	c, err := sess.desk.catalogue()
	if err != nil {
		return done, err
	}
	if !asked.Anyway {
		if done.Verdict, err = sess.CheckTarget(asked.Answer); err != nil {
			return done, err
		}
	}
	if done.Saved = done.Tags == "" && len(done.Findings) == 0; done.Saved {
		if err := c.Confirm(asked.Answer); err != nil {
			return Confirmed{}, gone(err)
		}
		sess.desk.taught.ring()
		sess.desk.wake.ring() // a row that is no longer confirmed may lack a draft
	}
	done.Sheet = c.Since(asked.Version)
	return done, nil
}

// Download returns the catalogue's file, filled in.
func (sess *Session) Download(ctx context.Context) (catalogue.Download, error) {
	c, err := sess.desk.catalogue()
	if err != nil {
		return catalogue.Download{}, err
	}
	// A file that is all confirmed, or all drafted, needs no engine, and so a broken grammar does not hold it back.
	return c.Fill(ctx, catalogue.Drafter{Translate: func(ctx context.Context, sources []string) ([]catalogue.Draft, error) {
		d, err := sess.drafter()
		if err != nil {
			return nil, err
		}
		return d.Translate(ctx, sources)
	}})
}
