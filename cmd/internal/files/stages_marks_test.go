package files

import (
	"slices"
	"testing"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/split"
)

func block(start, end int) align.Block {
	return align.Block{Source: align.Range{Start: start, End: end}, Target: align.Range{Start: start, End: end}}
}

func TestMarksDecideWhatBelongsTogether(t *testing.T) {
	leaf := func(start, end int) *split.Node {
		return &split.Node{Block: block(start, end), Regent: split.None, Leaf: true}
	}
	// coat of (wool for young women)
	coat, wool, women := leaf(0, 1), leaf(2, 3), leaf(4, 6)
	tree := &split.Node{Block: block(0, 6), Children: []*split.Node{coat, {Block: block(2, 6), Children: []*split.Node{wool, women}}}}

	cut := cutAsMarked(tree, []align.Block{block(4, 6), block(0, 3)})
	if len(cut.Children) != 2 || !slices.Equal(cut.Children[0].Children, []*split.Node{coat, wool}) || cut.Children[1] != women {
		t.Errorf("got %+v, want (coat of wool) for young women", cut.Children)
	}
	if cutAsMarked(tree, []align.Block{block(0, 5), block(5, 6)}) != tree {
		t.Error("a mark inside a term changed the tree")
	}
}
