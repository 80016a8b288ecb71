package review

import (
	"context"
	"slices"
	"sync"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/bank"
	"github.com/alewright/alewright/internal/translate"
	"github.com/alewright/alewright/internal/translate/chart"
)

// This file shows what a grammar would do, without changing the project. A project's approved grammar
// goes in, with candidates to add or a rule to take out. It is compiled in memory exactly as for
// translating, and run on past sentences or on a new catalogue. Out come the sentences that get better
// or worse, those that use a rule, and the share covered.

// pastTranslations is what a model takes from past translations. It is slow to read, and serves every
// grammar until the pairs, the settings or the tuning change.
type pastTranslations struct{ material *translate.Material }

// readPastTranslations reads a project's past translations in one direction.
func readPastTranslations(p *project.Project, from, to string) (*pastTranslations, error) {
	material, err := translate.Gather(p, translate.Options{From: from, To: to})
	if err != nil {
		return nil, err
	}
	return &pastTranslations{material}, nil
}

// testGrammar is compiled when it is first used. It is safe for concurrent use.
type testGrammar struct {
	material translate.Material
	compiled func() (*translate.Model, error)
}

func newGrammar(material translate.Material) *testGrammar {
	g := &testGrammar{material: material}
	g.compiled = sync.OnceValues(func() (*translate.Model, error) { return translate.Build(&g.material) })
	return g
}

// Approved returns the grammar that a project has.
func (past *pastTranslations) Approved(p *project.Project) (*testGrammar, error) {
	material := *past.material
	now, err := translate.Approved(p, material.From.Code, material.To.Code)
	if err != nil {
		return nil, err
	}
	material.Entries, material.Tables = now.Entries, now.Tables
	return newGrammar(material), nil
}

// With returns the grammar as it would be if candidates were approved, each in place of what it replaces.
func (g *testGrammar) With(candidates ...candidate.Candidate) *testGrammar {
	material := g.material
	candidates = slices.Clone(candidates)
	for i := range candidates {
		if id := candidates[i].Replaces; id != "" {
			material.Entries = slices.DeleteFunc(slices.Clone(material.Entries), func(e *ale.Entry) bool { return g.entryHas(e, id) })
			material.Tables.Rows = slices.DeleteFunc(slices.Clone(material.Tables.Rows), func(r lexicon.Row) bool { return g.rowHas(&r, id) })
		}
	}
	material.AddPending(candidates)
	material.Candidates, material.Pending = nil, nil // they count as written in the files
	return newGrammar(material)
}

// entryHas reports whether an entry has an ID, as a whole or in the grammar's two languages.
func (g *testGrammar) entryHas(e *ale.Entry, id string) bool {
	return candidate.EntryID(e) == id || len(e.Patterns) > 2 && candidate.EntryID(e, g.material.From.Code, g.material.To.Code) == id
}

// rowHas is like entryHas.
func (g *testGrammar) rowHas(r *lexicon.Row, id string) bool {
	return candidate.RowID(r) == id || len(r.Words) > 2 && candidate.RowID(r, g.material.From.Code, g.material.To.Code) == id
}

// sentences returns the pairs whose source is translated in one piece, and those pieces.
func (g *testGrammar) sentences(pairs []bank.Pair) (kept []bank.Pair, sentences [][]token.Token) {
	for _, p := range pairs {
		if pieces := translate.Pieces(g.material.From, p.Source); len(pieces) == 1 {
			kept, sentences = append(kept, p), append(sentences, pieces[0].Tokens)
		}
	}
	return kept, sentences
}

// translate gives the best translation of each sentence, and stops early if ctx is done.
// It keeps to one core, so that decisions do not wait for it.
func (g *testGrammar) translate(ctx context.Context, sentences [][]token.Token, visit func(i int, t *translate.Translation)) error {
	m, err := g.compiled()
	for i := 0; i < len(sentences) && err == nil; i++ {
		visit(i, &m.Translate(sentences[i], chart.DefaultBeam, 1).Translations[0])
		err = ctx.Err()
	}
	return err
}
