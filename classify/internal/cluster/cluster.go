// Package cluster groups things that behave alike.
//
// Each item is a bag of observations: in this context, that outcome. Two groups are merged if one
// distribution for each context explains their observations better than two do, by the marginal
// likelihood under a Dirichlet prior. So the data decide how many groups there are. Words are
// grouped into classes in this way, nouns into genders, and slots into cases.
package cluster

import (
	"cmp"
	"math"
	"slices"

	"github.com/alewright/alewright/internal/container"
	"github.com/alewright/alewright/internal/parallel"
)

// Data is the observations of some items, which are numbered from 0. The zero Data is empty.
type Data struct {
	contexts, events container.Table
	contextOf        []int32   // for each event, which is a context with an outcome
	counts           []float64 // of each event
	totals           []float64 // of each context
	items            [][]count
}

type count struct {
	event int32
	n     float64
}

// Add notes an observation of an item.
func (d *Data) Add(item int, context, outcome uint64, weight float64) {
	c, isNew := d.contexts.Number(context)
	if isNew {
		d.totals = append(d.totals, 0)
	}
	e, isNew := d.events.Number(container.Mix(uint64(c)+1, outcome))
	if isNew {
		d.contextOf, d.counts = append(d.contextOf, c), append(d.counts, 0)
	}
	d.totals[c] += weight
	d.counts[e] += weight
	for len(d.items) <= item {
		d.items = append(d.items, nil)
	}
	d.items[item] = append(d.items[item], count{e, weight})
}

// Observed reports whether an item has any observation.
func (d *Data) Observed(item int) bool { return item < len(d.items) && len(d.items[item]) > 0 }

// Model says how alike the members of a group must be.
type Model struct {
	// Concentration is the weight of the prior. With little, a context has nearly one outcome in a group.
	Concentration float64
	// Cap is the most observations that a group counts in one context. Without it, any difference
	// would keep two large groups apart. Lower gives coarser groups.
	Cap float64
	// MostGroups, if it is set, makes merging go on against the odds while there are more groups.
	MostGroups int
}

// profile is the observations of a group, ready to be compared.
type profile struct {
	contexts []term
	events   []term
}

// term is a count, with its own part of the log marginal likelihood.
type term struct {
	id     int32
	n, own float64
}

func lgamma(x float64) float64 {
	y, _ := math.Lgamma(x)
	return y
}

func (d *Data) prior(m Model, event int32) float64 {
	return m.Concentration * d.counts[event] / d.totals[d.contextOf[event]]
}

// summed returns the counts of some items, with one for each event, in order.
func (d *Data) summed(items []int) []count {
	var all []count
	for _, item := range items {
		if item < len(d.items) {
			all = append(all, d.items[item]...)
		}
	}
	return compact(all)
}

func compact(all []count) []count {
	slices.SortStableFunc(all, func(a, b count) int { return cmp.Compare(a.event, b.event) })
	sums := all[:0]
	for _, c := range all {
		if last := len(sums) - 1; last >= 0 && sums[last].event == c.event {
			sums[last].n += c.n
		} else {
			sums = append(sums, c)
		}
	}
	return sums
}

func (d *Data) profile(m Model, counts []count) (p profile) {
	byContext := make([]count, len(counts))
	for i, c := range counts {
		byContext[i] = count{d.contextOf[c.event], c.n}
	}
	byContext = compact(byContext)
	for _, c := range byContext {
		n := min(c.n, m.Cap)
		p.contexts = append(p.contexts, term{c.event, n, lgamma(n + m.Concentration)})
	}
	for _, c := range counts {
		at, _ := slices.BinarySearchFunc(byContext, d.contextOf[c.event], func(c count, id int32) int { return cmp.Compare(c.event, id) })
		n, prior := c.n*p.contexts[at].n/byContext[at].n, d.prior(m, c.event)
		p.events = append(p.events, term{c.event, n, lgamma(n+prior) - lgamma(prior)/2})
	}
	return p
}

// shared calls visit with the terms of two lists that have the same ID.
func shared(a, b []term, visit func(x, y term)) {
	for len(a) > 0 && len(b) > 0 {
		switch {
		case a[0].id < b[0].id:
			a = a[1:]
		case a[0].id > b[0].id:
			b = b[1:]
		default:
			visit(a[0], b[0])
			a, b = a[1:], b[1:]
		}
	}
}

// odds returns the log Bayes factor for two groups being one.
func (d *Data) odds(m Model, a, b *profile) (odds float64) {
	none := lgamma(m.Concentration)
	shared(a.contexts, b.contexts, func(x, y term) { odds += x.own + y.own - none - lgamma(x.n+y.n+m.Concentration) })
	shared(a.events, b.events, func(x, y term) { odds += lgamma(x.n+y.n+d.prior(m, x.id)) - x.own - y.own })
	return odds
}

// least is the log Bayes factor that a merge must exceed. It is above 0 so that groups which share
// no context stay apart, whatever the rounding.
const least = 1e-6

// Merge joins groups of items, the likeliest two first, as long as that is likelier than not. The
// first fixed groups are never joined to each other, and keep their places. The result is otherwise
// in the order of each group's first part. Time grows with the square of the number of groups.
func (d *Data) Merge(m Model, groups [][]int, fixed int) [][]int {
	n := len(groups)
	groups = slices.Clone(groups)
	counts, profiles, odds := make([][]count, n), make([]profile, n), make([][]float64, n)
	parallel.For(n, func(i int) {
		counts[i] = d.summed(groups[i])
		profiles[i] = d.profile(m, counts[i])
	})
	compare := func(i, j int) float64 { // i > j
		if i < fixed || groups[i] == nil || groups[j] == nil {
			return math.Inf(-1)
		}
		return d.odds(m, &profiles[i], &profiles[j])
	}
	parallel.For(n, func(i int) {
		odds[i] = make([]float64, i)
		for j := range i {
			odds[i][j] = compare(i, j)
		}
	})
	for left := n; ; left-- {
		from, into, best := 0, 0, least
		if m.MostGroups > 0 && left > m.MostGroups {
			best = math.Inf(-1)
		}
		for i := range odds {
			for j, x := range odds[i] {
				if x > best {
					from, into, best = i, j, x
				}
			}
		}
		if from == into {
			return append(groups[:fixed:fixed], slices.DeleteFunc(groups[fixed:], func(g []int) bool { return g == nil })...)
		}
		groups[into], groups[from], odds[from] = slices.Concat(groups[into], groups[from]), nil, nil
		counts[into] = compact(slices.Concat(counts[into], counts[from]))
		profiles[into] = d.profile(m, counts[into])
		for i := range n {
			if i > from && odds[i] != nil {
				odds[i][from] = math.Inf(-1)
			}
			if i > into && odds[i] != nil {
				odds[i][into] = compare(i, into)
			} else if i < into {
				odds[into][i] = compare(into, i)
			}
		}
	}
}

// Singles returns a group for each item.
func Singles(items []int) [][]int {
	groups := make([][]int, len(items))
	for i, item := range items {
		groups[i] = []int{item}
	}
	return groups
}

// Fit is the group that suits an item best.
type Fit struct {
	Group       int     // -1 if none suits it better than a group of its own
	Probability float64 // that it belongs there, rather than in another or on its own
}

// Assign returns the best of some groups for each of some further items. A group is the likelier
// for having many members.
func (d *Data) Assign(m Model, groups [][]int, items []int) []Fit {
	profiles, members := make([]profile, len(groups)), 1
	for i, g := range groups {
		profiles[i], members = d.profile(m, d.summed(g)), members+len(g)
	}
	fits := make([]Fit, len(items))
	parallel.For(len(items), func(i int) {
		own := d.profile(m, d.summed(items[i:i+1]))
		fit, total := Fit{Group: -1}, 1/float64(members)
		for g := range profiles {
			odds := d.odds(m, &own, &profiles[g])
			p := math.Exp(min(odds, maxOdds)) * float64(len(groups[g])) / float64(members)
			if total += p; odds > least && p > fit.Probability {
				fit = Fit{g, p}
			}
		}
		fit.Probability /= total
		fits[i] = fit
	})
	return fits
}

// maxOdds keeps the exponential of a log Bayes factor finite.
const maxOdds = 600

// Dependence returns the log of how much likelier the observations are if each item has distributions
// of its own than if all share the best ones.
func (d *Data) Dependence(concentration float64) (sum float64) {
	for event, n := range d.counts {
		sum -= n * math.Log(n/d.totals[d.contextOf[event]])
	}
	m := Model{Concentration: concentration, Cap: math.Inf(1)}
	for item := range d.items {
		p := d.profile(m, d.summed([]int{item}))
		for _, c := range p.contexts {
			sum += lgamma(concentration) - c.own
		}
		for _, e := range p.events {
			sum += e.own - lgamma(d.prior(m, e.id))/2
		}
	}
	return sum
}
