package fragment

import (
	"math"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/internal/container"
)

// tally counts, for every rule, the examples that show it.
type tally struct {
	examples int
	index    container.Table
	counts   []struct{ examples, last int32 }
}

func (t *tally) add(key uint64, example int) {
	n, isNew := t.index.Number(key)
	if isNew {
		t.counts = append(t.counts, struct{ examples, last int32 }{last: -1})
	}
	if c := &t.counts[n]; c.last != int32(example) {
		c.examples, c.last = c.examples+1, int32(example)
	}
}

func (t *tally) count(key uint64) int32 { return t.counts[t.index.Get(key)].examples }

// tier is one way to take an example apart. Large rules translate familiar sentences exactly, and
// small ones reach the unfamiliar, so a grammar wants some of each.
type tier struct {
	maxLiterals int32
	maxSlots    int
	// newGrowth is the power of its length that a rule costs if no other example shows it.
	// Above one, new material is cut as small as it goes.
	newGrowth float64
	// rarity is what a rule costs, on top of one, for each factor of e by which it is rarer than the
	// corpus. With little, the fewest rules win; with much, the most general ones.
	rarity float64
	// joinCost is what it costs to set two units side by side with no rule.
	joinCost float64
}

var tiers = [...]tier{
	{maxLiterals: align.MaxWords, maxSlots: maxSlots, newGrowth: 1, rarity: wordRarity, joinCost: 0.6},
	{maxLiterals: align.MaxWords, maxSlots: maxSlots, newGrowth: 1.3, rarity: 2, joinCost: 10},
	{maxLiterals: 3, maxSlots: maxSlots, newGrowth: 2, rarity: wordRarity, joinCost: 0.6},
	{maxLiterals: 1, newGrowth: 2, rarity: wordRarity, joinCost: 0.6},
}

// wordRarity is so little that it only settles ties.
const wordRarity = 0.02

// newCost is what each word costs, in rules, if no other example shows its rule.
const newCost = 1.5

// use is a rule in a derivation.
type use struct {
	key   uint64
	shape shape
	isNew bool // no other example shows it
}

// derivation is the cheapest way in which the other examples explain one.
type derivation struct {
	uses   []use
	joined bool // some units stand side by side with no rule
}

// deriver finds derivations by dynamic programming over the units of an example.
type deriver struct {
	extractor
	tier
	counts   []int32
	rarities []float64     // of the instances
	best     []alternative // for each unit, its cheapest instance
	filled   []float64
	startAt  [][]int32 // the units that start at each source word
	points   []point
	pass     int
}

type alternative struct {
	cost     float64
	instance int
}

// point is a place in both sides, reached by units side by side.
type point struct {
	cost float64
	last int32
	pass int
}

func (d *deriver) derive(e *example, t *tally) (derivations [len(tiers)]derivation) {
	d.extract(e, true)
	d.counts, d.rarities = d.counts[:0], d.rarities[:0]
	for _, in := range d.instances {
		count := t.count(in.key)
		d.counts, d.rarities = append(d.counts, count), append(d.rarities, math.Log(float64(t.examples)/float64(count)))
	}
	d.startAt = resized(d.startAt, len(e.Source))
	for i, u := range d.units {
		d.startAt[u.Source.Start] = append(d.startAt[u.Source.Start], int32(i))
	}
	if size := (len(e.Source) + 1) * (len(e.Target) + 1); len(d.points) < size {
		d.points = make([]point, size)
	}
	whole := int32(len(d.units) - 1)
	for n, tier := range tiers {
		d.tier = tier
		if d.solve(); !math.IsInf(d.filled[whole], 1) {
			d.collect(whole, &derivations[n])
		}
	}
	return derivations
}

// recurringWords returns the example's rules of one word that others show too. Where two words change
// places, no derivation has them unless there is a template for that.
func (d *deriver) recurringWords() (uses []use) {
	for i, in := range d.instances {
		if u := &d.units[in.unit]; u.tight && u.Source.Len() == 1 && u.Target.Len() == 1 && d.counts[i] > 1 {
			uses = append(uses, use{key: in.key, shape: shape{Block: u.Block}})
		}
	}
	return uses
}

// solve finds the cheapest instance of each unit, and what it costs to fill a slot with the unit.
func (d *deriver) solve() {
	d.best, d.filled = d.best[:0], d.filled[:0]
	i := 0
	for u, unit := range d.units {
		best := alternative{cost: math.Inf(1)}
		for ; i < len(d.instances) && int(d.instances[i].unit) == u; i++ {
			if cost := d.cost(i); cost < best.cost {
				best = alternative{cost, i}
			}
		}
		d.best = append(d.best, best)
		if unit.tight && unit.Source.Len() <= maxUnit || u == len(d.units)-1 {
			best.cost = d.join(int32(u))
		}
		d.filled = append(d.filled, best.cost)
	}
}

func (d *deriver) cost(i int) float64 {
	in := &d.instances[i]
	if d.counts[i] < 2 || in.literals > d.maxLiterals {
		if in.slots[0] >= 0 || int(in.literals) > maxUnit {
			return math.Inf(1)
		}
		words := float64(int(in.literals)+d.units[in.unit].Target.Len()) / 2
		return (1 + d.rarity*d.rarities[i]) * (1 + newCost*math.Pow(words, d.newGrowth))
	}
	if in.literals == 1 && in.slots[0] < 0 {
		return 1 + wordRarity*d.rarities[i] // every word is kept anyway, so a rare one hardly counts against a template
	}
	cost := 1 + d.rarity*d.rarities[i]
	for n, slot := range in.slots {
		if slot >= 0 && n >= d.maxSlots {
			return math.Inf(1)
		} else if slot >= 0 {
			cost += d.filled[slot]
		}
	}
	return cost
}

func (d *deriver) point(sourceAt, targetAt int) *point {
	return &d.points[sourceAt*(len(d.Target)+1)+targetAt]
}

// join returns the cost of the cheapest row of units that makes up a unit, and leaves its path in points.
func (d *deriver) join(u int32) float64 {
	outer := d.units[u].Block
	d.pass++
	*d.point(outer.Source.Start, outer.Target.Start) = point{cost: -d.joinCost, pass: d.pass}
	for at := outer.Source.Start; at < outer.Source.End; at++ {
		for _, i := range d.startAt[at] {
			if i > u {
				break
			}
			inner := &d.units[i]
			from := d.point(at, inner.Target.Start)
			if from.pass != d.pass || !outer.Holds(inner.Block) {
				continue
			}
			cost := from.cost + d.joinCost + d.best[i].cost
			if to := d.point(inner.Source.End, inner.Target.End); to.pass != d.pass || cost < to.cost {
				*to = point{cost, i, d.pass}
			}
		}
	}
	return d.point(outer.Source.End, outer.Target.End).cost
}

// collect adds the rules that fill a unit to a derivation.
func (d *deriver) collect(u int32, into *derivation) {
	row := []int32{u}
	if d.filled[u] < d.best[u].cost {
		d.join(u)
		row, into.joined = row[:0], true
		outer := d.units[u]
		for s, t := outer.Source.End, outer.Target.End; s > outer.Source.Start; {
			last := d.point(s, t).last
			row = append(row, last)
			s, t = d.units[last].Source.Start, d.units[last].Target.Start
		}
	}
	for _, u := range row {
		i := d.best[u].instance
		in := d.instances[i]
		used := use{key: in.key, shape: d.shape(in, new([maxSlots]align.Block)), isNew: d.counts[i] < 2}
		for _, slot := range in.slots[:len(used.shape.slots)] {
			d.collect(slot, into)
		}
		into.uses = append(into.uses, used)
	}
}
