package translate

import (
	"context"

	"github.com/alewright/alewright/internal/parallel"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/translate/chart"
)

// Needs returns the IDs of the pending candidates that would translate some texts, if all were approved.
func Needs(ctx context.Context, p *project.Project, from, to string, texts []string) (map[string]bool, error) {
	o := Options{From: from, To: to, Draft: true}
	m, err := Open(p, o)
	if err != nil {
		return nil, err
	}
	material, err := Gather(p, o)
	if err != nil {
		return nil, err
	}
	m.Draft = false // the bank lends nothing
	var pieces []Piece
	seen := map[string]bool{}
	for _, text := range texts {
		for _, piece := range Pieces(m.From.Language, text) {
			if sentence := text[piece.Span().Start:piece.Span().End]; !seen[sentence] {
				seen[sentence], pieces = true, append(pieces, piece)
			}
		}
	}
	needed := map[string]bool{}
	parallel.Ordered(len(pieces), func(_ *struct{}, i int) (ids []string) {
		if ctx.Err() == nil {
			m.Translate(pieces[i].Tokens, chart.DefaultBeam, 1).Translations[0].Tree.Walk(func(n *chart.Node) {
				if material.Pending[n.Origin] {
					ids = append(ids, material.Candidates[n.Origin].ID)
				}
			})
		}
		return ids
	}, func(_ int, ids []string) {
		for _, id := range ids {
			needed[id] = true
		}
	})
	return needed, ctx.Err()
}
