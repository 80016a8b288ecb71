// Package lattice searches the ways of cutting two runs of sentences into beads.
//
// A band of nodes and a scorer go in, and a path of beads comes out. Node (i, j) is the point after
// i source and j target sentences, and a bead leads from one node to a later one. The model is a
// pair hidden Markov model whose three states make a long omission cheaper than many short ones.
package lattice

// Shape is how many sentences a bead has on each side.
type Shape struct{ Source, Target int }

// MaxSpan is the most sentences that one side of a bead can hold.
const MaxSpan = 5

// Shapes lists the beads that a path may use: the omissions, then by their longer side.
var Shapes = [...]Shape{
	{1, 0}, {0, 1}, {1, 1},
	{2, 1}, {1, 2}, {2, 2},
	{3, 1}, {1, 3}, {3, 2}, {2, 3}, {3, 3},
	{4, 1}, {1, 4}, {4, 2}, {2, 4}, {4, 3}, {3, 4}, {4, 4},
	{5, 1}, {1, 5},
}

// The states of a path, named after its last bead. Each is also an index in Shapes.
const (
	SourceOnly = iota
	TargetOnly
	Paired
	States
)

// State returns the state that a bead of the given index in Shapes leads to.
func State(shape int) int { return min(shape, Paired) }

// Impossible is the score of a bead that cannot be.
const Impossible = -1e30

// Scores holds the log weight of each shape of bead that ends at one node.
type Scores [len(Shapes)]float32

// Transitions holds the log probability of each state after each state.
type Transitions [States][States]float64

// A Scorer weighs beads.
type Scorer interface {
	// Row fills in rough scores for the nodes in row i of the band. It is called for each row in
	// turn. A bead that the band does not hold must score Impossible.
	Row(band *Band, i int, scores []Scores)
	// Exact returns a better and dearer score for one bead that has two sides.
	Exact(end Node, shape int) float32
}

// Node is a point between sentences.
type Node struct{ I, J int }

// Bead is one step of a path.
type Bead struct {
	End       Node
	Shape     int // index in Shapes
	Posterior float64
}

// Start returns the node that the bead leaves.
func (b Bead) Start() Node {
	return Node{b.End.I - Shapes[b.Shape].Source, b.End.J - Shapes[b.Shape].Target}
}
