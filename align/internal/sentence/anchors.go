package sentence

import (
	"cmp"
	"slices"

	"github.com/alewright/alewright/align/internal/bitext"
	"github.com/alewright/alewright/align/internal/lattice"
)

const (
	// rare is the most sentences that a word may be in for each to be tried with each of its
	// translation's. It trades anchors in a repetitive text for time.
	rare = 8
	// anchorYield is how surely two words must translate each other to make an anchor.
	anchorYield = 0.2
)

// anchor is the node before two sentences that share a word.
type anchor struct {
	i, j   int32
	weight float32
}

func (a anchor) node() lattice.Node { return lattice.Node{I: int(a.i), J: int(a.j)} }

// anchors returns the heaviest chain of places in an item where rare words meet their translations.
func (m *model) anchors(item Item) []anchor {
	sources := holders(&m.text.Sides[bitext.Source], item.First.I, item.Last.I)
	targets := holders(&m.text.Sides[bitext.Target], item.First.J, item.Last.J)
	var found []anchor
	for word, is := range sources {
		for _, entry := range m.glossary.Entries(word) {
			js := targets[entry.Target]
			weight := 1 / float32(max(len(is), len(js)))
			switch {
			case min(entry.Yields[0], entry.Yields[1]) < anchorYield:
			case max(len(is), len(js)) <= rare:
				for _, i := range is {
					for _, j := range js {
						found = append(found, anchor{i, j, weight})
					}
				}
			case len(is) == len(js):
				for n := range is {
					found = append(found, anchor{is[n], js[n], weight})
				}
			}
		}
	}
	// Within a row the columns fall, so that a chain takes one of them at most.
	slices.SortFunc(found, func(a, b anchor) int {
		return cmp.Or(cmp.Compare(a.i, b.i), cmp.Compare(b.j, a.j), cmp.Compare(a.weight, b.weight))
	})
	summed := found[:0]
	for _, a := range found {
		if last := len(summed) - 1; last >= 0 && summed[last].i == a.i && summed[last].j == a.j {
			summed[last].weight += a.weight
		} else {
			summed = append(summed, a)
		}
	}
	return chain(summed, item)
}

// holders lists the sentences that hold each word.
func holders(text *bitext.Side, start, end int) map[bitext.Word][]int32 {
	held := map[bitext.Word][]int32{}
	for i := start; i < end; i++ {
		for _, word := range text.Span(i, i+1) {
			if list := held[word]; len(list) == 0 || list[len(list)-1] != int32(i) {
				held[word] = append(list, int32(i))
			}
		}
	}
	return held
}

// chain returns the heaviest subsequence of anchors that rises on both sides.
func chain(anchors []anchor, item Item) []anchor {
	type link struct {
		weight float64
		last   int // one more than the index of the chain's last anchor
	}
	tree := make([]link, item.Last.J-item.First.J+1) // a Fenwick tree of the heaviest chains by last column
	heaviest := func(columns int) (best link) {
		for at := columns; at > 0; at &= at - 1 {
			if tree[at].weight > best.weight {
				best = tree[at]
			}
		}
		return best
	}
	before := make([]int, len(anchors))
	for n, a := range anchors {
		column := int(a.j) - item.First.J
		best := heaviest(column)
		before[n], best = best.last, link{best.weight + float64(a.weight), n + 1}
		for at := column + 1; at < len(tree); at += at & -at {
			if best.weight > tree[at].weight {
				tree[at] = best
			}
		}
	}
	var linked []anchor
	for n := heaviest(len(tree) - 1).last; n > 0; n = before[n-1] {
		linked = append(linked, anchors[n-1])
	}
	slices.Reverse(linked)
	return linked
}
