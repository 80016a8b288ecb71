package review

import (
	"context"

	"github.com/alewright/alewright/internal/project/bank"
	"github.com/alewright/alewright/internal/translate"
	"github.com/alewright/alewright/internal/translate/chart"
)

// Using returns the pairs whose best derivation has the entry or row with an ID.
func (g *testGrammar) Using(ctx context.Context, id string, pairs []bank.Pair) (using []bank.Pair, err error) {
	pairs, sentences := g.sentences(pairs)
	err = g.translate(ctx, sentences, func(i int, t *translate.Translation) {
		used := false
		t.Tree.Walk(func(n *chart.Node) {
			used = used || n.Origin.Kind == chart.FromEntry && g.entryHas(g.material.Entries[n.Origin.Index], id) ||
				n.Origin.Kind == chart.FromRow && g.rowHas(&g.material.Tables.Rows[n.Origin.Index], id)
		})
		if used {
			using = append(using, pairs[i])
		}
	})
	return using, err
}
