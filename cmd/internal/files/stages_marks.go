package files

import (
	"slices"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/split"
)

// cutAsMarked returns a tree whose clauses are the given parts, each with the phrases that lie
// within it. Marks that cut a term in two, or leave a part untranslated, leave the tree as it is.
func cutAsMarked(tree *split.Node, parts []align.Block) *split.Node {
	if len(parts) < 2 || slices.ContainsFunc(parts, func(b align.Block) bool { return b.Target.Len() == 0 }) {
		return tree
	}
	parts = slices.SortedFunc(slices.Values(parts), func(a, b align.Block) int { return a.Source.Start - b.Source.Start })
	root, placed := &split.Node{Block: tree.Block, Regent: split.None}, 0
	for _, part := range parts {
		clause := &split.Node{Block: part, Regent: split.None, Children: nodesWithin(tree, part)}
		if len(clause.Children) == 1 && clause.Children[0].Block == part {
			clause = clause.Children[0]
		}
		if placed += countLeaves(clause); clause.Leaf || len(clause.Children) > 0 || part.Source.Len() > 1 { // a value alone is no clause
			root.Children = append(root.Children, clause)
		}
	}
	if placed < countLeaves(tree) {
		return tree
	}
	return root
}

// nodesWithin returns the largest nodes of a tree that a block holds.
func nodesWithin(n *split.Node, b align.Block) (nodes []*split.Node) {
	if b.Holds(n.Block) {
		return []*split.Node{n}
	}
	for _, child := range n.Children {
		nodes = append(nodes, nodesWithin(child, b)...)
	}
	return nodes
}

func countLeaves(n *split.Node) (leaves int) {
	if n.Leaf {
		return 1
	}
	for _, child := range n.Children {
		leaves += countLeaves(child)
	}
	return leaves
}
