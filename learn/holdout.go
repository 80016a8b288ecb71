package learn

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/alewright/alewright/corpora"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/bank"
	"github.com/alewright/alewright/internal/project/training"
	"github.com/alewright/alewright/internal/translate"
)

// This file learns a project again from a part of its bank, so that the rest can test it. A project
// and some of its pairs go in. Out comes a temporary project that has what people wrote and rejected
// in the first, and nothing that was learned there, since that has seen every pair.

// Bank is some of a project's past translations in one direction.
type Bank struct {
	pairs    []bank.Pair // in order of arrival
	from, to string
	project  *project.Project
	drifts   bool // learning found that house style changes with time
}

// Bank returns all the past translations between two of the project's languages.
func (p *Project) Bank(from, to string) (b Bank, err error) {
	if b.project, err = project.Open(p.dir); err != nil {
		return b, err
	}
	if b.from, b.to, err = b.project.Direction(from, to); err != nil {
		return b, err
	}
	tunings, err := translate.Tunings(b.project)
	if err != nil {
		return b, err
	}
	b.drifts = tunings.For(b.from, b.to).HalfLife > 0
	if b.pairs, err = b.project.Bank().Pairs(b.from, b.to); err == nil && len(b.pairs) == 0 {
		err = fmt.Errorf("the bank has no pair between %s and %s; add some with 'alewright learn FILE'", b.from, b.to)
	}
	return b, err
}

// Len returns the number of sentence pairs.
func (b Bank) Len() int { return len(b.pairs) }

// Units returns the sentence pairs to test on, each with the name of its item as its ID. It leaves
// out those of doubtful alignment, whose target may be no translation of the source.
func (b Bank) Units() (units []corpora.Unit) {
	for _, p := range b.pairs {
		if p.Confidence >= training.MinConfidence {
			units = append(units, corpora.Unit{
				ID: itemOf(&p), File: p.File, Line: p.Line, Date: p.Date, From: b.from, To: b.to, Source: p.Source, Target: p.Target,
			})
		}
	}
	return units
}

// itemOf names the item that a pair came from. Items that are only numbered by line belong to their file.
func itemOf(p *bank.Pair) string {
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
// drifts, and else blocks from all over. It is at least one item and at most all.
func (b Bank) Split(share float64) (taken, rest Bank) {
	numbers := b.numberItems()
	items := len(numbers)
	if items == 0 {
		return b, b
	}
	wanted := min(items, max(1, int(math.Round(share*float64(items)))))
	blocks := max(min(wanted, leastBlocks), wanted/blockItems)
	if b.drifts {
		blocks = 1
	}
	isTaken := make([]bool, items)
	for n := range wanted {
		// The items that stay are shared out evenly, one run before each block.
		block := n * blocks / wanted
		staying := (block + 1) * (items - wanted) / blocks
		isTaken[staying+n] = true
	}
	taken, rest = b, b
	taken.pairs, rest.pairs = nil, nil
	for _, p := range b.pairs {
		if isTaken[numbers[itemOf(&p)]] {
			taken.pairs = append(taken.pairs, p)
		} else {
			rest.pairs = append(rest.pairs, p)
		}
	}
	return taken, rest
}

// numberItems numbers the items from the oldest: by date if every pair has one, and else by arrival.
func (b Bank) numberItems() map[string]int {
	pairs := slices.Clone(b.pairs)
	if !slices.ContainsFunc(pairs, func(p bank.Pair) bool { return p.Date.IsZero() }) {
		slices.SortStableFunc(pairs, func(a, b bank.Pair) int { return a.Date.Compare(b.Date) })
	}
	numbers := map[string]int{}
	for i := range pairs {
		if _, ok := numbers[itemOf(&pairs[i])]; !ok {
			numbers[itemOf(&pairs[i])] = len(numbers)
		}
	}
	return numbers
}
