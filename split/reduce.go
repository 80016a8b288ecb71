package split

import (
	"cmp"
	"maps"
	"slices"

	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/container"
)

// This file builds phrases by substitution. A run of items is a phrase if one of its members stands
// alone between the same neighbours elsewhere in the corpus. That member is its regent, and takes
// the run's place in every frame, which may show further phrases. The commonest runs go first.

// construction is a kind of run. They are tried in this order, which is that of their closeness to the regent.
type construction int

const (
	modified   construction = iota // two content words side by side: black skirt
	determined                     // function words or a value with one content word: this skirt, 90% wool
	possessed                      // a word with an ending such as 's, and its noun: the buyer's address
	connected                      // two with function words or a comma between them: skirt of wool
	constructions
	noConstruction = constructions
)

const (
	// maxRun is the most items in a phrase.
	maxRun = 4
	// minRuns is how often a run must occur.
	minRuns = 2
	// minSubstitution is the least share of a run's occurrences between whose neighbours its regent also stands alone.
	minSubstitution = 0.5
	// attestation is how many occurrences of a run one of its regent alone can vouch for.
	attestation = 5
	// batch is the share of the best run's score that others need to be grouped in the same round.
	// Higher is closer to taking one at a time, and slower.
	batch = 0.4
	// maxRounds bounds the time for a corpus with very many kinds of phrase.
	maxRounds = 80
)

// run is a sequence of symbols, with the contexts that it occurs in.
type run struct {
	key      uint64
	symbols  []uint64
	nodes    []int // the places of its members that are nodes
	contexts map[uint64]float64
	regent   int
	score    float64
}

// reducer holds what the frames show in one round.
type reducer struct {
	frames    []frame
	headFirst bool
	nominals  map[uint64]bool
	alone     map[uint64]float64 // how often a category stands in a context
}

func reduce(frames []frame, lang *token.Language) {
	r := reducer{frames: frames, headFirst: lang.HeadFirst, nominals: nominals(frames)}
	for kind, rounds := modified, 0; kind < constructions && rounds < maxRounds; rounds++ {
		runs := r.bestRuns(kind)
		if len(runs) == 0 {
			kind++
			continue
		}
		for i := range frames {
			r.groupRuns(&frames[i], kind, runs)
		}
		kind = modified
	}
}

// nominals returns the categories that can end a clause, as nouns can. Only these take a determiner or a connective.
func nominals(frames []frame) map[uint64]bool {
	const minClosing = 0.05 // the least share of a category's occurrences that do
	seen, closing := map[uint64]float64{}, map[uint64]float64{}
	for i := range frames {
		f := &frames[i]
		for at, it := range f.items {
			if it.node == nil {
				continue
			}
			seen[it.symbol]++
			if at+1 == len(f.items) || f.pause(at+1) || at > 0 && f.items[at-1].role == token.Determiner && f.items[at+1].node == nil {
				closing[it.symbol]++
			}
		}
	}
	found := map[uint64]bool{}
	for symbol, n := range closing {
		found[symbol] = n >= minClosing*seen[symbol]
	}
	return found
}

// pause reports whether an item is a mark between words.
func (f *frame) pause(at int) bool {
	return f.items[at].mark && !f.bound(at)
}

// context hashes the neighbours of some items.
func (f *frame) context(start, end int) uint64 {
	var before, after uint64
	if start > 0 {
		before = f.items[start-1].symbol
	}
	if end < len(f.items) {
		after = f.items[end].symbol
	}
	return container.Mix(container.Mix(1, before), after)
}

// construction returns what kind of phrase some items could be.
func (r *reducer) construction(f *frame, start, end int) construction {
	items := f.items[start:end]
	first, last := &items[0], &items[len(items)-1]
	nominal := func(it *item) bool { return it.node != nil && r.nominals[it.symbol] }
	modifier := func(it *item) bool { return it.role == token.Content && !it.mark && !it.number && !it.determined }
	between := func(from int, fits func(it item) bool) bool { // of all items from one to the last but one
		return !slices.ContainsFunc(items[from:len(items)-1], func(it item) bool { return it.node != nil || !fits(it) })
	}
	switch {
	case f.bound(start) || f.bound(end) && !f.items[end].clitic:
	case len(items) == 2 && modifier(first) && modifier(last) && (last.node != nil || r.headFirst && first.node != nil):
		return modified
	case f.bound(end) || last.node == nil && !last.number:
	case last.number:
		if len(items) == 2 && nominal(first) && (end == len(f.items) || f.pause(end)) {
			return determined
		}
	case !nominal(last):
	case len(items) > 2 && items[len(items)-2].clitic:
		if items[len(items)-3].node != nil && (len(items) == 3 && (start == 0 || f.items[start-1].role != token.Determiner) || first.role == token.Determiner) {
			return possessed
		}
	case first.role == token.Determiner || first.number:
		partitive := len(items) == 3 && items[1].role == token.Connective // one of them
		if partitive || !last.determined && len(items) == 2 {
			return determined
		}
	case len(items) > 2 && nominal(first) && between(1, func(it item) bool { return it.role == token.Connective || it.comma }):
		return connected
	}
	return noConstruction
}

// eachRun calls visit with each run of a kind in a frame.
func (r *reducer) eachRun(f *frame, kind construction, visit func(start, end int, key uint64)) {
	for start := range f.items {
		key := container.Mix(1, f.items[start].symbol)
		for end := start + 2; end <= min(len(f.items), start+maxRun); end++ {
			if key = container.Mix(key, f.items[end-1].symbol); r.construction(f, start, end) == kind {
				if _, ok := f.block(start, end); ok {
					visit(start, end, key)
				}
			}
		}
	}
}

// bestRuns returns the runs of a kind that are to become phrases now, by their keys.
func (r *reducer) bestRuns(kind construction) map[uint64]*run {
	runs := map[uint64]*run{}
	r.alone = map[uint64]float64{}
	for i := range r.frames {
		f := &r.frames[i]
		for at, it := range f.items {
			if it.node != nil {
				r.alone[container.Mix(f.context(at, at+1), it.symbol)]++
			}
		}
		r.eachRun(f, kind, func(start, end int, key uint64) {
			if runs[key] == nil {
				runs[key] = &run{key: key, contexts: map[uint64]float64{}}
				for at, it := range f.items[start:end] {
					if runs[key].symbols = append(runs[key].symbols, it.symbol); it.node != nil {
						runs[key].nodes = append(runs[key].nodes, at)
					}
				}
			}
			runs[key].contexts[f.context(start, end)]++
		})
	}
	var best float64
	for _, found := range runs {
		r.judge(found, kind)
		best = max(best, found.score)
	}
	maps.DeleteFunc(runs, func(_ uint64, found *run) bool { return found.score == 0 || found.score < batch*best })
	return runs
}

// judge sets a run's regent and its score, which is 0 if it is no phrase.
func (r *reducer) judge(found *run, kind construction) {
	var total, best float64
	for _, n := range found.contexts {
		total += n
	}
	if kind == possessed || kind == modified && !r.headFirst {
		found.nodes = found.nodes[len(found.nodes)-1:]
	}
	for _, at := range found.nodes {
		var attested float64
		for context, n := range found.contexts {
			attested += min(n, attestation*r.alone[container.Mix(context, found.symbols[at])])
		}
		if attested > best {
			found.regent, best = at, attested
		}
	}
	if kind == determined || kind == possessed { // a noun may never stand without its article
		found.regent, best = found.nodes[0], total
	}
	if total >= minRuns && best >= minSubstitution*total {
		found.score = best * best / total
	}
}

// groupRuns makes phrases of the runs in a frame. Of two that overlap, the better is taken.
func (r *reducer) groupRuns(f *frame, kind construction, runs map[uint64]*run) {
	type place struct {
		*run
		start, end int
	}
	var places, taken []place
	r.eachRun(f, kind, func(start, end int, key uint64) {
		if runs[key] != nil {
			places = append(places, place{runs[key], start, end})
		}
	})
	slices.SortStableFunc(places, func(a, b place) int {
		if kind == modified {
			return cmp.Or(cmp.Compare(b.score, a.score), b.start-a.start)
		}
		return cmp.Compare(b.score, a.score)
	})
	for _, p := range places {
		if !slices.ContainsFunc(taken, func(other place) bool { return p.start < other.end && other.start < p.end }) {
			taken = append(taken, p)
		}
	}
	slices.SortFunc(taken, func(a, b place) int { return b.start - a.start })
	for _, p := range taken {
		if b, ok := f.block(p.start, p.end); ok {
			f.group(p.start, p.end, p.start+p.regent, b)
		}
	}
}
