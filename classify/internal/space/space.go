// Package space gives words vectors, so that like words lie near each other.
//
// Counts of what each word was seen with go in. Out come unit vectors, weighted by inverse
// frequency or by positive pointwise mutual information (PPMI), and perhaps smoothed by a
// truncated singular value decomposition. [Group] clusters them.
package space

import (
	"cmp"
	"math"
	"slices"
)

// Vector is sparse, and sorted by feature. It starts with unit length, or empty.
type Vector []Cell

// Cell is one feature of a vector.
type Cell struct {
	Feature int
	Value   float64
}

// Scale shortens a vector, so that it is less like any other.
func (v Vector) Scale(factor float64) {
	for i := range v {
		v[i].Value *= factor
	}
}

// Counts is how often each of some rows was seen with each feature.
type Counts struct {
	rows     []Vector
	features map[string]int
}

// NewCounts returns counts of zero for so many rows.
func NewCounts(rows int) *Counts {
	return &Counts{rows: make([]Vector, rows), features: map[string]int{}}
}

// Add counts a feature for a row.
func (c *Counts) Add(row int, feature string, weight float64) {
	n, ok := c.features[feature]
	if !ok {
		n = len(c.features)
		c.features[feature] = n
	}
	c.rows[row] = append(c.rows[row], Cell{n, weight})
}

// merged returns the rows with each feature once.
func (c *Counts) merged() []Vector {
	rows := make([]Vector, len(c.rows))
	for i, row := range c.rows {
		slices.SortFunc(row, func(a, b Cell) int { return cmp.Or(a.Feature-b.Feature, cmp.Compare(a.Value, b.Value)) })
		for _, cell := range row {
			if last := len(rows[i]) - 1; last >= 0 && rows[i][last].Feature == cell.Feature {
				rows[i][last].Value += cell.Value
			} else {
				rows[i] = append(rows[i], cell)
			}
		}
	}
	return rows
}

// IDF returns vectors in which a feature counts for more the fewer rows have it.
func (c *Counts) IDF() []Vector {
	rows, having := c.merged(), make([]float64, len(c.features))
	for _, row := range rows {
		for _, cell := range row {
			having[cell.Feature]++
		}
	}
	return weigh(rows, func(_ int, cell Cell) float64 {
		return math.Sqrt(cell.Value) * math.Log1p(float64(len(rows))/having[cell.Feature])
	})
}

// smoothing is the power to which a feature's count is raised. Below one, it curbs the liking
// that mutual information has for rare features (Levy, Goldberg and Dagan).
const smoothing = 0.75

// PPMI returns vectors of how much oftener than by chance each row has each feature.
// A feature that only one row has relates it to no other, and is left out.
func (c *Counts) PPMI() []Vector {
	rows := c.merged()
	ofRow, ofFeature, having := make([]float64, len(rows)), make([]float64, len(c.features)), make([]int, len(c.features))
	for i, row := range rows {
		for _, cell := range row {
			ofRow[i] += cell.Value
			ofFeature[cell.Feature] += cell.Value
			having[cell.Feature]++
		}
	}
	var total float64
	for f := range ofFeature {
		ofFeature[f] = math.Pow(ofFeature[f], smoothing)
		total += ofFeature[f]
	}
	return weigh(rows, func(i int, cell Cell) float64 {
		if having[cell.Feature] == 1 {
			return 0
		}
		return max(0, math.Log(cell.Value/ofRow[i]*total/ofFeature[cell.Feature]))
	})
}

// weigh gives each cell a new value, drops the zeros and scales each row to unit length.
func weigh(rows []Vector, value func(row int, cell Cell) float64) []Vector {
	for i, row := range rows {
		var square float64
		for n, cell := range row {
			row[n].Value = value(i, cell)
			square += row[n].Value * row[n].Value
		}
		rows[i] = slices.DeleteFunc(row, func(cell Cell) bool { return cell.Value == 0 })
		for n := range rows[i] {
			rows[i][n].Value /= math.Sqrt(square)
		}
	}
	return rows
}

// Index compares a vector with many at once.
type Index struct {
	size     int
	postings [][]posting // by feature
}

type posting struct {
	vector int
	value  float64
}

// NewIndex indexes some vectors.
func NewIndex(vectors []Vector) *Index {
	x := &Index{size: len(vectors), postings: make([][]posting, width(vectors))}
	for i, v := range vectors {
		for _, cell := range v {
			x.postings[cell.Feature] = append(x.postings[cell.Feature], posting{i, cell.Value})
		}
	}
	return x
}

// Cosines returns how like v each of the indexed vectors is.
func (x *Index) Cosines(v Vector) []float64 {
	cosines := make([]float64, x.size)
	for _, cell := range v {
		if cell.Feature >= len(x.postings) {
			break
		}
		for _, p := range x.postings[cell.Feature] {
			cosines[p.vector] += cell.Value * p.value
		}
	}
	return cosines
}

func width(vectors []Vector) (features int) {
	for _, v := range vectors {
		if len(v) > 0 {
			features = max(features, v[len(v)-1].Feature+1)
		}
	}
	return features
}
