package trial

import (
	"cmp"
	"context"
	"slices"

	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/bank"
	"github.com/alewright/alewright/internal/chart"
	"github.com/alewright/alewright/internal/model"
	"github.com/alewright/alewright/internal/score"
)

// Preview is what a change of grammar does to some past sentences.
type Preview struct {
	Tried   int      `json:"tried"`
	Better  int      `json:"better"`
	Worse   int      `json:"worse"`
	Covered int      `json:"covered"` // how many more are covered; it may be negative
	Changes []Change `json:"changes"` // the worse first, and then the better, each from the largest change down
}

// Change is a past sentence whose translation comes nearer to the translator's, or goes farther from it.
type Change struct {
	Source    string `json:"source"`
	Reference string `json:"reference"`
	Before    string `json:"before"`
	After     string `json:"after"`
	Better    bool   `json:"better"`
	Exact     bool   `json:"exact"` // After is what the translator wrote
	gain      int    // in words that need no mending now
}

// Compare translates pairs with two grammars, and judges by the words left to mend.
func Compare(ctx context.Context, before, after *Grammar, pairs []bank.Pair) (Preview, error) {
	pairs, sentences := before.sentences(pairs)
	was, wasCovered, err := before.texts(ctx, sentences)
	if err != nil {
		return Preview{}, err
	}
	now, nowCovered, err := after.texts(ctx, sentences)
	if err != nil {
		return Preview{}, err
	}
	preview := Preview{Tried: len(pairs), Covered: nowCovered - wasCovered, Changes: []Change{}}
	for i := range pairs {
		c := Change{Source: pairs[i].Source, Reference: pairs[i].Target, Before: was[i], After: now[i], Exact: score.Exact(now[i], pairs[i].Target)}
		c.gain = effort(c.Before, c.Reference, after.material.To) - effort(c.After, c.Reference, after.material.To)
		if c.Better = c.gain > 0; c.Better {
			preview.Better++
		} else if c.gain < 0 {
			preview.Worse++
		} else {
			continue
		}
		preview.Changes = append(preview.Changes, c)
	}
	slices.SortStableFunc(preview.Changes, func(a, b Change) int {
		if a.Better && b.Better {
			a, b = b, a
		}
		return cmp.Compare(a.gain, b.gain)
	})
	return preview, nil
}

// texts returns the translations of some sentences, and how many of them are covered.
func (g *Grammar) texts(ctx context.Context, sentences [][]token.Token) (texts []string, covered int, err error) {
	err = g.translate(ctx, sentences, func(_ int, t *model.Translation) {
		texts = append(texts, t.Text)
		if t.Flaws == 0 {
			covered++
		}
	})
	return texts, covered, err
}

// effort is how many words a translator would delete and type to make a translation their own,
// and one more unless it is theirs already. chrF would not do: while most of a sentence is
// untranslated, it rewards any word of the right language.
func effort(output, reference string, lang *token.Language) int {
	if score.Exact(output, reference) {
		return 0
	}
	own, wanted := lang.Tokens(token.Fold(output)), lang.Tokens(token.Fold(reference))
	common := make([]int, len(wanted)+1) // the longest common subsequence with each prefix of wanted
	for _, t := range own {
		diagonal := 0
		for j := range wanted {
			longest := max(common[j], common[j+1])
			if t.Text == wanted[j].Text {
				longest = diagonal + 1
			}
			diagonal, common[j+1] = common[j+1], longest
		}
	}
	return 1 + len(own) + len(wanted) - 2*common[len(wanted)]
}

// sentences returns the pairs whose source is translated in one piece, and those pieces.
func (g *Grammar) sentences(pairs []bank.Pair) (kept []bank.Pair, sentences [][]token.Token) {
	lang := g.material.From
	for _, p := range pairs {
		if split := lang.Split(lang.Tokens(p.Source)); len(split) == 1 && len(split[0]) <= model.MaxTokens {
			kept, sentences = append(kept, p), append(sentences, split[0])
		}
	}
	return kept, sentences
}

// Using returns the pairs whose best derivation has the entry or row with an ID.
func (g *Grammar) Using(ctx context.Context, id string, pairs []bank.Pair) (using []bank.Pair, err error) {
	pairs, sentences := g.sentences(pairs)
	err = g.translate(ctx, sentences, func(i int, t *model.Translation) {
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
