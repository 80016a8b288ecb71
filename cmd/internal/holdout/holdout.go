// Package holdout learns a project again from a part of its bank, so that the rest can test it.
//
// A project and some of its pairs go in. Out comes a temporary project that has what people wrote
// and rejected in the first, and nothing that was learned there, since that has seen every pair.
package holdout

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/alewright/alewright/internal/bank"
	"github.com/alewright/alewright/internal/model"
	"github.com/alewright/alewright/internal/project"
)

// Bank is a project's past translations in one direction.
type Bank struct {
	Pairs    []bank.Pair // in order of arrival
	From, To string

	project *project.Project
	drifts  bool // learning found that house style changes with time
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
		// The items that stay are shared out evenly, one run before each block.
		block := n * blocks / wanted
		staying := (block + 1) * (items - wanted) / blocks
		isTaken[staying+n] = true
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
