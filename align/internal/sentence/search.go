package sentence

import (
	"slices"

	"github.com/alewright/alewright/align/internal/lattice"
)

const (
	// smallItem is the most nodes that an item may have to be searched whole, with no sketch.
	smallItem = 900
	// sketchMargin and refineMargin are how far, in sentences, each search first looks from its guide.
	sketchMargin = 3
	refineMargin = 2
	// maxDoubt is the weight of anchors in a row that may all be chance. It falls, as far as
	// minDoubt, until the band is affordable. No more than maxBypass anchors are doubted at once.
	maxDoubt  = 3
	minDoubt  = 0.1
	maxBypass = 32
	// adrift is the distance between anchors at which a path may be anywhere between them.
	// Between nearer ones it is looked for nearer the diagonal.
	adrift = 500
	// widenings is how often a margin may double because the path touched it.
	widenings = 3
	// sketchNodes is how many nodes a sketch may spend where there are no anchors, and
	// minWidth how many a sentence however long the item is. More find longer omissions there.
	sketchNodes = 2_000_000
	minWidth    = 100
	// stretchBeads is how many beads are refined at a time. Fewer make a widening cheaper, and cut more often.
	stretchBeads = 64
)

// worker holds the memory of one goroutine.
type worker struct {
	*scorer
	band   lattice.Band
	search lattice.Search
}

// small reports whether an item is searched whole.
func (item Item) small() bool {
	return (item.Last.I-item.First.I)*(item.Last.J-item.First.J) <= smallItem
}

// sketch returns a rough path through an item, from a wide search along its anchors, and its score.
func (w *worker) sketch(item Item) ([]lattice.Bead, float64) {
	w.span = lattice.SketchSpan
	guide := slices.Concat(
		[]anchor{{i: int32(item.First.I), j: int32(item.First.J)}}, w.anchors(item),
		[]anchor{{i: int32(item.Last.I), j: int32(item.Last.J)}})
	budget := max(sketchNodes, minWidth*(item.Last.I-item.First.I))
	for doubt := float32(maxDoubt); ; doubt /= 2 {
		if w.follow(guide, doubt, budget); w.band.Size() <= 2*budget || doubt < minDoubt {
			break
		}
	}
	return lattice.Best(&w.band, w.scorer, &w.next)
}

// follow lays the band along anchors. An anchor may be a coincidence, so the band leads from each
// one both to the next and past the next few, whose weights add up to doubt. With no anchors it has
// about as many nodes as the budget.
func (w *worker) follow(guide []anchor, doubt float32, budget int) {
	first, last := guide[0].node(), guide[len(guide)-1].node()
	limit := budget / (4 * (last.I - first.I))
	connect := func(from, to anchor) {
		rows, columns := int(to.i-from.i), int(to.j-from.j)
		stray := 1 + max(rows-columns, columns-rows) + rows*columns/adrift
		w.band.AddDiagonal(from.node(), to.node(), sketchMargin, min(stray, limit))
	}
	w.band.Reset(first, last)
	for n, from := range guide[:len(guide)-1] {
		past := n + 1
		for weight := float32(0); past < min(n+maxBypass, len(guide)-1) && weight < doubt; past++ {
			weight += min(guide[past].weight, 1)
			if guide[past].i-guide[past].j == guide[past-1].i-guide[past-1].j {
				weight++ // chance seldom puts two on one diagonal
			}
		}
		connect(from, guide[n+1])
		connect(from, guide[past])
	}
	w.band.Seal()
}

// whole searches all of a small item.
func (w *worker) whole(item Item) []lattice.Bead {
	w.span = lattice.MaxSpan
	w.band.Reset(item.First, item.Last)
	w.band.Add(item.First, item.Last, 0)
	w.band.Seal()
	return w.search.Likeliest(&w.band, w.scorer, &w.next)
}

// refine searches around a path, and further around the result if that touches the band's edge.
func (w *worker) refine(path []lattice.Bead) []lattice.Bead {
	w.span = lattice.MaxSpan
	touches := func(bead lattice.Bead) bool { return w.band.Touches(bead.End) }
	for widening := range widenings {
		w.band.Reset(path[0].Start(), path[len(path)-1].End)
		for _, bead := range path {
			w.band.Add(bead.Start(), bead.End, refineMargin<<widening)
		}
		w.band.Seal()
		if path = w.search.Likeliest(&w.band, w.scorer, &w.next); !slices.ContainsFunc(path, touches) {
			break
		}
	}
	return path
}

// stretches cuts a path where it is safest: amid the longest run of sure one-to-one beads in sight.
// The first stretch is shorter by lead, so that each round can cut elsewhere.
func stretches(path []lattice.Bead, lead int) (cut [][]lattice.Bead) {
	const reach = 3 // beads on either side that vouch for a cut
	for from := stretchBeads - lead; from+stretchBeads < len(path); from = stretchBeads {
		best, safest := from, -1.0
		for at := from; at < from+stretchBeads/2; at++ {
			var safety float64
			for _, bead := range path[at-reach : at+reach] {
				if bead.Shape == lattice.Paired {
					safety += 1 + bead.Posterior
				}
			}
			if safety > safest {
				best, safest = at, safety
			}
		}
		cut, path = append(cut, path[:best]), path[best:]
	}
	return append(cut, path)
}
