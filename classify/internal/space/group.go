package space

import "slices"

// Group clusters vectors by average linkage, and cuts the tree at each of some falling cosines.
// For each cut it returns the cluster of each vector, which is the number of its first member.
// Time and memory grow with the square of the vectors.
func Group(vectors []Vector, cuts ...float64) [][]int {
	index := NewIndex(vectors)
	g := grouping{}
	for i, v := range vectors {
		g.likeness, g.size, g.cluster = append(g.likeness, index.Cosines(v)), append(g.size, 1), append(g.cluster, i)
	}
	levels := make([][]int, len(cuts))
	for level, cut := range cuts {
		for g.mergeMutual(cut) {
		}
		levels[level] = slices.Clone(g.cluster)
	}
	return levels
}

type grouping struct {
	likeness [][]float64 // the mean cosine between the members of two clusters
	size     []float64   // 0 for a cluster that has joined another
	cluster  []int
}

// mergeMutual joins the clusters that are each other's nearest, and reports whether any were.
// Under average linkage that gives the same tree as always joining the nearest two.
func (g *grouping) mergeMutual(cut float64) (merged bool) {
	nearest := make([]int, len(g.size))
	for a := range nearest {
		if nearest[a] = a; g.size[a] == 0 {
			continue
		}
		best := cut
		for b, x := range g.likeness[a] {
			if x > best && b != a && g.size[b] > 0 {
				nearest[a], best = b, x
			}
		}
	}
	for a, b := range nearest {
		if a < b && nearest[b] == a {
			g.merge(a, b)
			merged = true
		}
	}
	return merged
}

func (g *grouping) merge(a, b int) {
	for c := range g.size {
		mean := (g.size[a]*g.likeness[a][c] + g.size[b]*g.likeness[b][c]) / (g.size[a] + g.size[b])
		g.likeness[a][c], g.likeness[c][a] = mean, mean
		if g.cluster[c] == b {
			g.cluster[c] = a
		}
	}
	g.size[a], g.size[b] = g.size[a]+g.size[b], 0
}
