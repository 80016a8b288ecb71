package lattice

// Band is the set of nodes that a search visits: in each row a run of columns, neither end of
// which ever moves back.
type Band struct {
	First, Last Node
	lo, hi      []int // each row's first column, and the one after its last
	offset      []int // how many nodes the rows before it hold
}

// Reset empties the band, for paths from first to last. Add must then cover a path, and Seal follow.
func (b *Band) Reset(first, last Node) {
	b.First, b.Last = first, last
	b.lo, b.hi = b.lo[:0], b.hi[:0]
	for range last.I - first.I + 1 {
		b.lo, b.hi = append(b.lo, last.J), append(b.hi, first.J+1)
	}
}

// Add widens the band to hold the rectangle between two nodes, and a margin around it.
func (b *Band) Add(from, to Node, margin int) {
	lo, hi := max(from.J-margin, b.First.J), min(to.J+margin, b.Last.J)+1
	for i := max(from.I-margin, b.First.I); i <= min(to.I+margin, b.Last.I); i++ {
		row := i - b.First.I
		b.lo[row], b.hi[row] = min(b.lo[row], lo), max(b.hi[row], hi)
	}
}

// Seal makes the band ready to search.
func (b *Band) Seal() {
	for row := len(b.lo) - 2; row >= 0; row-- {
		b.lo[row] = min(b.lo[row], b.lo[row+1])
	}
	b.offset = append(b.offset[:0], 0)
	for row := range b.hi {
		b.hi[row] = max(b.hi[row], b.hi[max(row-1, 0)])
		b.offset = append(b.offset, b.offset[row]+b.hi[row]-b.lo[row])
	}
}

// Columns returns the first column of row i, and the one after its last.
func (b *Band) Columns(i int) (lo, hi int) { return b.lo[i-b.First.I], b.hi[i-b.First.I] }

// Holds reports whether the band holds a bead that ends at one of its nodes: the bead's start,
// and the node after each pair of its sentences.
func (b *Band) Holds(end Node, shape Shape) bool {
	row, column := end.I-b.First.I-shape.Source, end.J-shape.Target
	if row < 0 || column < b.lo[row] || column >= b.hi[row] {
		return false
	}
	return shape.Source == 0 || column+1 >= b.lo[row+shape.Source] && end.J < b.hi[row+1]
}

// Size returns how many nodes the band holds.
func (b *Band) Size() int { return b.offset[len(b.lo)] }

// index numbers the band's nodes row by row.
func (b *Band) index(i, j int) int { return b.offset[i-b.First.I] + j - b.lo[i-b.First.I] }

// start returns the index of the node at which a bead starts.
func (b *Band) start(end Node, shape int) int {
	return b.index(end.I-Shapes[shape].Source, end.J-Shapes[shape].Target)
}

// nodes yields each node with its index, in order.
func (b *Band) nodes(yield func(Node, int) bool) {
	for row, lo := range b.lo {
		for j := lo; j < b.hi[row]; j++ {
			if !yield(Node{b.First.I + row, j}, b.offset[row]+j-lo) {
				return
			}
		}
	}
}

// Touches reports whether a node lies on an edge of the band beyond which a path could have gone.
func (b *Band) Touches(n Node) bool {
	lo, hi := b.Columns(n.I)
	return n.J == lo && lo > b.First.J || n.J == hi-1 && n.J < b.Last.J
}

// AddDiagonal is like Add, but keeps within stray of the rectangle's diagonal.
func (b *Band) AddDiagonal(from, to Node, margin, stray int) {
	rows, columns := to.I-from.I, to.J-from.J
	steps := max(min(rows, columns)/stray, 1)
	at := func(step int) Node {
		step = max(0, min(step, steps))
		return Node{from.I + rows*step/steps, from.J + columns*step/steps}
	}
	for step := range steps {
		b.Add(at(step), at(step+2), margin)
	}
}
