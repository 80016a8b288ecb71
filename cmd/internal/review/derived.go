package review

import (
	"context"
	"maps"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/project/bank"
	"github.com/alewright/alewright/internal/project/queue"
	"github.com/alewright/alewright/internal/text/score"
	"github.com/alewright/alewright/internal/translate"
	"github.com/alewright/alewright/internal/translate/chart"
)

// This file finds the outdated entries and rows whose work the rest of the grammar does.

// idSet holds the IDs of entries and rows, each in all its languages.
type idSet map[string]bool

// Derived returns the IDs of the outdated entries and rows that the others derive, in each pair of
// languages that was learned. It keeps any that a past sentence needs to stay covered and right.
func Derived(ctx context.Context, p *project.Project) ([]string, error) {
	outdated, err := queue.FindOutdated(p)
	if err != nil || len(outdated.Entries)+len(outdated.Rows) == 0 {
		return nil, err
	}
	tests, err := derivationTests(p, outdated)
	if err != nil {
		return nil, err
	}
	verdicts := idSet{}
	for _, t := range tests {
		if err := t.judge(ctx, verdicts); err != nil {
			return nil, err
		}
	}
	maps.DeleteFunc(verdicts, func(_ string, derived bool) bool { return !derived })
	// What one pair of languages takes back may change the choices of another.
	for size := -1; size != len(verdicts); {
		size = len(verdicts)
		for _, t := range tests {
			if err := t.keepNeeded(ctx, verdicts); err != nil {
				return nil, err
			}
		}
	}
	return slices.Sorted(maps.Keys(verdicts)), nil
}

// derivationTest tries grammars on the past sentences of one pair of languages.
type derivationTest struct {
	*testGrammar
	outdated  queue.Outdated
	pairs     []bank.Pair
	tokens    [][]token.Token
	wereRight []idSet // what the approved grammar uses for each sentence, once that is known
}

func derivationTests(p *project.Project, outdated queue.Outdated) (tests []*derivationTest, err error) {
	learned, err := p.Bank().Candidates("", "")
	if err != nil {
		return nil, err
	}
	done := map[[2]string]bool{}
	for _, c := range learned {
		if done[[2]string{c.From, c.To}] || c.Kind == candidate.NewWord {
			continue
		}
		done[[2]string{c.From, c.To}] = true
		material, err := translate.Gather(p, translate.Options{From: c.From, To: c.To})
		if err != nil {
			return nil, err
		}
		pairs, err := p.Bank().Pairs(c.From, c.To)
		if err != nil {
			return nil, err
		}
		seen := map[[2]string]bool{}
		pairs = slices.DeleteFunc(slices.Clone(pairs), func(pair bank.Pair) bool {
			again := seen[[2]string{pair.Source, pair.Target}]
			seen[[2]string{pair.Source, pair.Target}] = true
			return again
		})
		t := &derivationTest{testGrammar: newGrammar(*material), outdated: outdated}
		t.pairs, t.tokens = t.sentences(pairs)
		tests = append(tests, t)
	}
	return tests, nil
}

// without returns the grammar less some entries and rows. The entries keep their names, which others may refer to.
func (g *testGrammar) without(entry func(*ale.Entry) bool, rows idSet) *testGrammar {
	material := g.material
	material.Entries = slices.Clone(material.Entries)
	for i, e := range material.Entries {
		if entry(e) {
			material.Entries[i] = &ale.Entry{Name: e.Name, Weights: e.Weights}
		}
	}
	material.Tables.Rows = slices.DeleteFunc(slices.Clone(material.Tables.Rows), func(r lexicon.Row) bool { return rows[candidate.RowID(&r)] })
	return newGrammar(material)
}

// uses returns the entries and rows that a grammar derives each past sentence with, or nil where it is not covered and right.
func (t *derivationTest) uses(ctx context.Context, g *testGrammar) ([]idSet, error) {
	used := make([]idSet, len(t.pairs))
	return used, g.translate(ctx, t.tokens, func(i int, found *translate.Translation) {
		if found.Flaws != 0 || !score.Exact(found.Text, t.pairs[i].Target) {
			return
		}
		used[i] = idSet{}
		found.Tree.Walk(func(n *chart.Node) {
			switch n.Origin.Kind {
			case chart.FromEntry:
				used[i][candidate.EntryID(g.material.Entries[n.Origin.Index])] = true
			case chart.FromRow:
				used[i][candidate.RowID(&g.material.Tables.Rows[n.Origin.Index])] = true
			}
		})
	})
}

// judge notes for each outdated entry and row of these languages whether it is derived. One no is final.
func (t *derivationTest) judge(ctx context.Context, verdicts idSet) error {
	derived, err := t.derivedTemplates(ctx)
	if err != nil {
		return err
	}
	current, err := t.without(t.isOutdated, t.outdated.Rows).compiled()
	if err != nil {
		return err
	}
	note := func(id string, derived bool) {
		earlier, judged := verdicts[id]
		verdicts[id] = derived && (earlier || !judged)
	}
	from, to := t.material.From, t.material.To
	for _, e := range t.material.Entries {
		if t.isOutdated(e) && e.Pattern(from.Code) != nil && e.Pattern(to.Code) != nil {
			id := candidate.EntryID(e)
			note(id, derived[id] || gives(current, fixedText(e.Pattern(from.Code)), fixedText(e.Pattern(to.Code))))
		}
	}
	inflected := t.inflectedPairs()
	for _, r := range t.material.Tables.Rows {
		source, hasSource := r.Word(from.Code)
		target, hasTarget := r.Word(to.Code)
		if id := candidate.RowID(&r); t.outdated.Rows[id] && hasSource && hasTarget {
			note(id, inflected[[2]string{source.Text, target.Text}] || gives(current, source.Text, target.Text))
		}
	}
	return ctx.Err()
}

func (t *derivationTest) isOutdated(e *ale.Entry) bool {
	return t.outdated.Entries[candidate.EntryID(e)]
}

// derivedTemplates returns the outdated entries with slots that get some past sentences right,
// all of which the current entries get right too without remembering them whole.
func (t *derivationTest) derivedTemplates(ctx context.Context) (idSet, error) {
	phrases := idSet{} // which would hide the templates that do the same
	for _, r := range t.material.Tables.Rows {
		source, _ := r.Word(t.material.From.Code)
		phrases[candidate.RowID(&r)] = t.outdated.Rows[candidate.RowID(&r)] && strings.Contains(source.Text, " ")
	}
	before, err := t.uses(ctx, t.without(func(e *ale.Entry) bool {
		return len(e.Weights) > 0 && (!t.isOutdated(e) || fixedText(e.Pattern(t.material.From.Code)) != "")
	}, phrases))
	if err != nil {
		return nil, err
	}
	after, err := t.uses(ctx, t.without(func(e *ale.Entry) bool {
		return t.isOutdated(e) || strings.HasPrefix(e.Name, string(candidate.Sentence)+".")
	}, nil))
	derived := idSet{}
	for i := range before {
		for id := range before[i] {
			earlier, judged := derived[id]
			derived[id] = after[i] != nil && (earlier || !judged)
		}
	}
	return derived, err
}

// inflectedPairs returns each form of a current row's word with each form of its translation.
func (t *derivationTest) inflectedPairs() map[[2]string]bool {
	forms := map[[2]string][]string{}
	for _, f := range t.material.Tables.Forms {
		forms[[2]string{f.Lang, f.Lexeme}] = append(forms[[2]string{f.Lang, f.Lexeme}], f.Text)
	}
	spellings := func(r *lexicon.Row, lang string) []string {
		w, _ := r.Word(lang)
		return append(slices.Clip(forms[[2]string{lang, w.Text}]), w.Text)
	}
	pairs := map[[2]string]bool{}
	for _, r := range t.material.Tables.Rows {
		if t.outdated.Rows[candidate.RowID(&r)] {
			continue
		}
		for _, source := range spellings(&r, t.material.From.Code) {
			for _, target := range spellings(&r, t.material.To.Code) {
				pairs[[2]string{source, target}] = true
			}
		}
	}
	return pairs
}

// keepNeeded takes out of a set what the past sentences use that would be lost without it.
func (t *derivationTest) keepNeeded(ctx context.Context, derived idSet) (err error) {
	if t.wereRight == nil {
		if t.wereRight, err = t.uses(ctx, t.testGrammar); err != nil {
			return err
		}
	}
	now, err := t.uses(ctx, t.without(func(e *ale.Entry) bool { return derived[candidate.EntryID(e)] }, derived))
	for i, used := range t.wereRight {
		if now[i] == nil {
			for id := range used {
				delete(derived, id)
			}
		}
	}
	return err
}

// fixedText returns the words of a pattern, or "" if anything in it varies.
func fixedText(p *ale.Pattern) string {
	if p == nil {
		return ""
	}
	var text string
	for _, c := range p.Constituents {
		switch c.Kind {
		case ale.Literal:
			text += c.Text + " "
		case ale.Join:
			text = strings.TrimSuffix(text, " ")
		default:
			return ""
		}
	}
	return strings.TrimSpace(text)
}

// gives reports whether a model covers a text, and translates it as given but for capitals and spacing.
func gives(m *translate.Model, source, target string) bool {
	pieces := translate.Pieces(m.From.Language, source)
	if len(pieces) != 1 || target == "" {
		return false
	}
	bare := func(text string) string { return strings.Join(strings.Fields(token.Fold(text)), "") }
	found := &m.Translate(pieces[0].Tokens, chart.DefaultBeam, 1).Translations[0]
	return found.Flaws == 0 && bare(found.Text) == bare(target)
}
