package queue

import (
	"cmp"
	"slices"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/text/featuretree"
)

// Glossary knows what the classes and features of a project stand for, pending ones included.
type Glossary struct {
	Tree    featuretree.Tree
	project *project.Project
	rows    []*lexicon.Row // those with a class, commonest first
	forms   []lexicon.Form
}

// NewGlossary reads a project's tables, and adds what the pending candidates would.
func NewGlossary(p *project.Project, pending []candidate.Candidate) (*Glossary, error) {
	tables, err := p.Tables()
	if err != nil {
		return nil, err
	}
	g := &Glossary{Tree: featuretree.Of(lexicon.Tables{Features: tables.Features}), project: p, forms: slices.Clip(tables.Forms)}
	g.Tree.AddCandidates(pending)
	g.Tree.AddRows(tables.Rows...)
	for i := range tables.Rows {
		g.rows = append(g.rows, &tables.Rows[i])
	}
	for i := range pending {
		if c := &pending[i]; c.Row != nil {
			g.rows, g.forms = append(g.rows, c.Row), append(g.forms, c.Forms...)
		}
	}
	seen := func(r *lexicon.Row) (n int) {
		for _, w := range r.Weights {
			n = max(n, w.Seen)
		}
		return n
	}
	g.rows = slices.DeleteFunc(g.rows, func(r *lexicon.Row) bool { return r.Class == "" })
	slices.SortStableFunc(g.rows, func(a, b *lexicon.Row) int { return seen(b) - seen(a) })
	return g, nil
}

// Members returns the commonest words of a class and of those under it, in one language.
func (g *Glossary) Members(class, lang string, most int) (words []string) {
	for _, r := range g.rows {
		if w, ok := r.Word(lang); ok && g.Tree.Under(r.Class, class) && !slices.Contains(words, w.Text) {
			if words = append(words, w.Text); len(words) == most {
				break
			}
		}
	}
	return words
}

// sample returns a form that shows a feature value, such as a case. It prefers the earliest of some lexemes.
func (g *Glossary) sample(lang, value string, lexemes []string) (best lexicon.Form) {
	rank := func(f lexicon.Form) int {
		if n := slices.Index(lexemes, f.Lexeme); n >= 0 {
			return n
		}
		return len(lexemes)
	}
	for _, f := range g.forms {
		if f.Lang == lang && f.Text != f.Lexeme && slices.Contains(f.Features, value) &&
			(best.Text == "" || cmp.Or(rank(f)-rank(best), len(f.Features)-len(best.Features)) < 0) {
			best = f
		}
	}
	return best
}
