// Package holdout learns a project again from a part of its bank, so that the rest can test it.
//
// A project and some of its pairs go in. Out comes a temporary project that has what people wrote
// and rejected in the first, and nothing that was learned there, since that has seen every pair.
package holdout

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/alewright/alewright/cmd/internal/pipeline"
	"github.com/alewright/alewright/cmd/internal/review"
	"github.com/alewright/alewright/engine"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/internal/bank"
	"github.com/alewright/alewright/internal/candidate"
	"github.com/alewright/alewright/internal/model"
	"github.com/alewright/alewright/internal/project"
)

// Bank is a project's past translations in one direction.
type Bank struct {
	Pairs    []bank.Pair // in order of arrival
	From, To string

	project *project.Project
	drifts  bool
}

// Open reads a project's bank.
func Open(p *project.Project, from, to string) (Bank, error) {
	b := Bank{From: from, To: to, project: p}
	tunings, err := model.Tunings(p)
	if err != nil {
		return b, err
	}
	b.drifts = tunings.For(from, to).HalfLife > 0
	if b.Pairs, err = p.Bank().Pairs(from, to); err == nil && len(b.Pairs) == 0 {
		err = fmt.Errorf("the bank has no pair between %s and %s; add some with 'alewright learn FILE'", from, to)
	}
	return b, err
}

// Item names the item that a pair came from. Items that are only numbered by line belong to their file.
func Item(p *bank.Pair) string {
	if p.Item == "" || p.Item == strconv.Itoa(p.Line) {
		return p.File + ":" + strconv.Itoa(p.Line)
	}
	return p.Item
}

const (
	// blockItems is how many neighbouring items go together. A new catalogue brings whole
	// families of products, so single items would flatter the grammar.
	blockItems = 20
	// leastBlocks makes the blocks of a small part smaller, so that it still comes from all over.
	leastBlocks = 10
)

// Split parts the bank by whole items. The share that is taken is the latest items if house style
// drifts, and else blocks from all over. It is at least one item.
func (b Bank) Split(share float64) (taken, rest Bank) {
	numbers := b.numberItems()
	items := len(numbers)
	wanted := max(1, int(math.Round(share*float64(items))))
	blocks := max(min(wanted, leastBlocks), wanted/blockItems)
	if b.drifts {
		blocks = 1
	}
	isTaken := make([]bool, items)
	for n := range wanted {
		isTaken[n+(n*blocks/wanted+1)*(items-wanted)/blocks] = true // after the items that are left before its block
	}
	taken, rest = b, b
	taken.Pairs, rest.Pairs = nil, nil
	for _, p := range b.Pairs {
		if isTaken[numbers[Item(&p)]] {
			taken.Pairs = append(taken.Pairs, p)
		} else {
			rest.Pairs = append(rest.Pairs, p)
		}
	}
	return taken, rest
}

// Growing returns an eighth, a quarter and a half of the bank, for a learning curve. It leaves
// out a part that is no larger than the one before, or is the whole.
func (b Bank) Growing() (parts []Bank) {
	size := 0
	for _, share := range []float64{1.0 / 8, 1.0 / 4, 1.0 / 2} {
		if part, _ := b.Split(share); size < len(part.Pairs) && len(part.Pairs) < len(b.Pairs) {
			parts, size = append(parts, part), len(part.Pairs)
		}
	}
	return parts
}

// numberItems numbers the items from the oldest: by date if every pair has one, and else by arrival.
func (b Bank) numberItems() map[string]int {
	pairs := slices.Clone(b.Pairs)
	if !slices.ContainsFunc(pairs, func(p bank.Pair) bool { return p.Date.IsZero() }) {
		slices.SortStableFunc(pairs, func(a, b bank.Pair) int { return a.Date.Compare(b.Date) })
	}
	numbers := map[string]int{}
	for i := range pairs {
		if _, ok := numbers[Item(&pairs[i])]; !ok {
			numbers[Item(&pairs[i])] = len(numbers)
		}
	}
	return numbers
}

// Learn learns a temporary project from the pairs, passes it to use, and deletes it. Unless it is
// for a draft, every candidate is approved that the real project has not turned down.
func (b Bank) Learn(ctx context.Context, draft bool, stage func(string), use func(*engine.Engine) error) error {
	dir, err := os.MkdirTemp("", "alewright-holdout-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	if err := project.CreateOrUpdate(ctx, dir, b.seed); err != nil {
		return err
	}
	if _, err := pipeline.Learn(ctx, dir, pipeline.Request{From: b.From, To: b.To, Stage: stage}); err != nil {
		return fmt.Errorf("learning from a part of the bank, without %s: %w", project.LearnedDir, err)
	}
	if err := project.Update(ctx, dir, b.rejectAsBefore); err != nil {
		return err
	}
	if !draft {
		if err := project.Update(ctx, dir, b.approveAll); err != nil {
			return err
		}
	}
	e, err := engine.Load(dir)
	if err != nil {
		return err
	}
	return use(e)
}

// seed gives a new project the pairs, and what people wrote in the real one.
func (b Bank) seed(tx *project.Tx) error {
	names := slices.DeleteFunc(slices.Clone(b.project.GrammarFiles()), func(name string) bool { return strings.HasPrefix(name, project.LearnedDir+"/") })
	for _, name := range append(names, lexicon.RowsFile, lexicon.FormsFile, lexicon.FeaturesFile) {
		data, err := b.project.ReadFile(name)
		if errors.Is(err, fs.ErrNotExist) {
			continue
		}
		if err == nil {
			data, err = b.written(name, data)
		}
		if err != nil {
			return err
		}
		if err := tx.WriteFile(name, data); err != nil {
			return err
		}
	}
	if err := tx.SetSettings(b.project.Settings); err != nil {
		return err
	}
	pairs := slices.Clone(b.Pairs)
	for i := range pairs {
		pairs[i].ID, pairs[i].Links = 0, nil
	}
	w, err := tx.WriteBank()
	if err != nil {
		return err
	}
	return w.AddPairs(pairs)
}

// written returns a file without its learned rows, or the forms that only those have.
func (b Bank) written(name string, data []byte) ([]byte, error) {
	learned := func(row lexicon.Row) bool { return len(row.Weights) > 0 }
	switch name {
	case lexicon.RowsFile:
		rows, err := lexicon.OpenRows(data)
		if err != nil {
			return nil, err
		}
		for _, row := range rows.Items() {
			if learned(row) {
				rows.Remove(row.Line)
			}
		}
		return rows.Bytes(), nil
	case lexicon.FormsFile:
		tables, err := b.project.Tables()
		if err != nil {
			return nil, err
		}
		byHand := map[[2]string]bool{} // false for a lexeme that only learned rows have
		for _, row := range tables.Rows {
			for _, w := range row.Words {
				byHand[[2]string{w.Lang, w.Text}] = byHand[[2]string{w.Lang, w.Text}] || !learned(row)
			}
		}
		forms, err := lexicon.OpenForms(data)
		if err != nil {
			return nil, err
		}
		for _, form := range forms.Items() {
			if written, inRow := byHand[[2]string{form.Lang, form.Lexeme}]; inRow && !written {
				forms.Remove(form.Line)
			}
		}
		return forms.Bytes(), nil
	}
	return data, nil
}

func (b Bank) rejectAsBefore(tx *project.Tx) error {
	decided, err := b.project.Decided()
	if err != nil {
		return err
	}
	pending, err := tx.Pending(b.From, b.To)
	if err != nil {
		return err
	}
	_, err = review.Reject(tx, slices.DeleteFunc(slices.Clone(pending), func(c candidate.Candidate) bool {
		return decided[c.ID] != project.Reject && decided[c.ID] != project.Retire
	}), "as in the project")
	return err
}

func (b Bank) approveAll(tx *project.Tx) error {
	pending, err := tx.Pending(b.From, b.To)
	if err == nil {
		_, err = review.Approve(tx, pending, "approve --all")
	}
	return err
}
