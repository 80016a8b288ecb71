package translate

import (
	"context"
	"slices"

	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/parallel"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/translate/chart"
)

// Prospect is a project's grammar as it would be if its whole queue were approved. It has no draft material.
type Prospect struct {
	model   *Model
	pending map[chart.Origin]string // the candidates' IDs
}

// OpenProspect compiles one.
func OpenProspect(p *project.Project, from, to string) (*Prospect, error) {
	material, err := Gather(p, Options{From: from, To: to})
	if err != nil {
		return nil, err
	}
	queue, err := p.Pending(from, to)
	if err != nil {
		return nil, err
	}
	material.AddPending(slices.DeleteFunc(queue, func(c candidate.Candidate) bool { return c.Kind == candidate.Correction }))
	prospect := &Prospect{pending: map[chart.Origin]string{}}
	for origin := range material.Pending {
		prospect.pending[origin] = material.Candidates[origin].ID
	}
	prospect.model, err = Build(material)
	return prospect, err
}

// Needs returns the IDs of the pending candidates that the translations of some texts use.
func (p *Prospect) Needs(ctx context.Context, texts ...string) (map[string]bool, error) {
	var pieces []Piece
	seen := map[string]bool{}
	for _, text := range texts {
		for _, piece := range Pieces(p.model.From.Language, text) {
			if sentence := text[piece.Span().Start:piece.Span().End]; !seen[sentence] {
				seen[sentence], pieces = true, append(pieces, piece)
			}
		}
	}
	needed := map[string]bool{}
	parallel.Ordered(len(pieces), func(_ *struct{}, i int) (ids []string) {
		if ctx.Err() == nil {
			p.model.Translate(pieces[i].Tokens, chart.DefaultBeam, 1).Translations[0].Tree.Walk(func(n *chart.Node) {
				if id := p.pending[n.Origin]; id != "" {
					ids = append(ids, id)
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
