package review

import (
	"cmp"
	"context"
	"slices"

	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/project/bank"
	"github.com/alewright/alewright/internal/text/score"
	"github.com/alewright/alewright/internal/translate"
	"github.com/alewright/alewright/internal/translate/chart"
)

// Preview is what a change of grammar does to some past sentences.
type Preview struct {
	Tried   int      `json:"tried"`
	Better  int      `json:"better"`
	Nearer  int      `json:"nearer"` // they have fewer words to mend, and still some in the source language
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

// compareGrammars translates pairs with two grammars, and judges by the words left to mend.
func compareGrammars(ctx context.Context, before, after *testGrammar, pairs []bank.Pair) (Preview, error) {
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
		c := Change{Source: pairs[i].Source, Reference: pairs[i].Target, Before: was[i].text, After: now[i].text, Exact: score.Exact(now[i].text, pairs[i].Target)}
		c.gain = effort(c.Before, c.Reference, after.material.To) - effort(c.After, c.Reference, after.material.To)
		switch c.Better = c.gain > 0; {
		case c.gain == 0:
			continue
		case c.gain < 0:
			preview.Worse++
		case now[i].partial && !c.Exact:
			preview.Nearer++
			continue
		default:
			preview.Better++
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

// output is a translation, and whether words are left in the source language.
type output struct {
	text    string
	partial bool
}

// texts returns the translations of some sentences, and how many of them are covered.
func (g *testGrammar) texts(ctx context.Context, sentences [][]token.Token) (texts []output, covered int, err error) {
	err = g.translate(ctx, sentences, func(_ int, t *translate.Translation) {
		texts = append(texts, output{t.Text, t.Flaws&chart.Unknown != 0})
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
	deleted, typed := score.Differences(score.CutWords(lang, token.Fold(output)), score.CutWords(lang, token.Fold(reference)))
	return 1 + len(deleted) + len(typed)
}
