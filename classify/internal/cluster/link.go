package cluster

import (
	"math"
	"slices"
)

// Link joins groups into families whose contexts overlap, even where they clearly differ. The overlap
// of two groups is the Bhattacharyya coefficient of their outcomes, as a mean over the contexts. That of two
// families is the mean over their groups, so a large and mixed family does not draw in all the rest.
// Each family lists its groups by their places, and families are in the order of their first groups.
func (d *Data) Link(groups [][]int, minOverlap float64) (families [][]int) {
	profiles, overlap := make([]profile, len(groups)), make([][]float64, len(groups))
	for i, g := range groups {
		families = append(families, []int{i})
		profiles[i] = d.profile(Model{Concentration: 1, Cap: 1}, d.summed(g)) // so that counts are shares
		overlap[i] = make([]float64, len(groups))
		for j := range i {
			var sum float64
			shared(profiles[i].events, profiles[j].events, func(x, y term) { sum += math.Sqrt(x.n * y.n) })
			overlap[i][j] = sum / float64(max(1, len(profiles[i].contexts), len(profiles[j].contexts)))
			overlap[j][i] = overlap[i][j]
		}
	}
	for {
		from, into, best := 0, 0, minOverlap
		for i := range families {
			for j := range i {
				if families[i] != nil && families[j] != nil && overlap[i][j] > best {
					from, into, best = i, j, overlap[i][j]
				}
			}
		}
		if from == into {
			return slices.DeleteFunc(families, func(f []int) bool { return f == nil })
		}
		a, b := float64(len(families[into])), float64(len(families[from]))
		for k := range families {
			overlap[into][k] = (a*overlap[into][k] + b*overlap[from][k]) / (a + b)
			overlap[k][into] = overlap[into][k]
		}
		families[into], families[from] = append(families[into], families[from]...), nil
	}
}
