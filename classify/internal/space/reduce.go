package space

import (
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// powerSteps is how often the random subspace is refined. More separates singular values that
// lie close together, which matters little for cosines.
const powerSteps = 3

// Reduce projects the rows on their strongest singular directions, so that two words can be alike
// without a feature in common. It uses the randomised subspace iteration of Halko, Martinsson and
// Tropp, whose time is linear in the cells. Rows that are too few to reduce are returned as they are.
func Reduce(rows []Vector, dimensions int) []Vector {
	features := width(rows)
	if min(len(rows), features) <= dimensions {
		return rows
	}
	random := rand.New(rand.NewPCG(1, 1))
	right, left := mat.NewDense(features, dimensions, nil), mat.NewDense(len(rows), dimensions, nil)
	right.Apply(func(_, _ int, _ float64) float64 { return random.NormFloat64() }, right)
	project := func() {
		left.Zero()
		eachCell(rows, func(i int, c Cell) { floats.AddScaled(left.RawRowView(i), c.Value, right.RawRowView(c.Feature)) })
	}
	for range powerSteps {
		project()
		right.Zero()
		eachCell(rows, func(i int, c Cell) { floats.AddScaled(right.RawRowView(c.Feature), c.Value, left.RawRowView(i)) })
		if !orthonormalise(right) {
			return rows
		}
	}
	project()
	reduced := make([]Vector, len(rows))
	for i := range reduced {
		for d, x := range left.RawRowView(i) {
			reduced[i] = append(reduced[i], Cell{d, x})
		}
	}
	return weigh(reduced, func(_ int, c Cell) float64 { return c.Value })
}

func eachCell(rows []Vector, visit func(row int, c Cell)) {
	for i, row := range rows {
		for _, c := range row {
			visit(i, c)
		}
	}
}

// orthonormalise replaces a tall matrix by its left singular vectors, which it finds from the
// small square of the matrix. Directions that the matrix lacks become zero.
func orthonormalise(m *mat.Dense) bool {
	var square, basis, product mat.Dense
	square.Mul(m.T(), m)
	var svd mat.SVD
	if !svd.Factorize(&square, mat.SVDThinV) {
		return false
	}
	svd.VTo(&basis)
	values := svd.Values(nil)
	const roundingError = 1e-12
	basis.Apply(func(_, j int, x float64) float64 {
		if values[j] <= roundingError*values[0] {
			return 0
		}
		return x / math.Sqrt(values[j])
	}, &basis)
	product.Mul(m, &basis)
	m.Copy(&product)
	return true
}
