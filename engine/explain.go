package engine

import (
	"fmt"
	"slices"
	"strings"

	"github.com/alewright/alewright/internal/chart"
	"github.com/alewright/alewright/internal/model"
)

// maxRivals and maxMisses are how many losing translations and failed entries are explained.
const maxRivals, maxMisses = 3, 3

// Explain translates a text as [Translator.Translate] does, and accounts for each sentence.
// The first call reads the grammar and the bank, which translating may not have needed.
func (t *Translator) Explain(text string) (Explanation, error) { return t.explain(text, nil) }

// ExplainExpected is like Explain, and also says what stands between the grammar and an expected
// translation. That must have as many sentences as the text, unless the text has only one.
func (t *Translator) ExplainExpected(text, expected string) (Explanation, error) {
	var sentences []string
	for _, span := range t.model.To.Language.Sentences(expected) {
		sentences = append(sentences, expected[span.Start:span.End])
	}
	n := len(t.pieces(text))
	if n == 1 && len(sentences) > 1 {
		sentences = []string{strings.TrimSpace(expected)}
	}
	if n != len(sentences) {
		return Explanation{}, fmt.Errorf("the text has %d sentences and the expected translation has %d; explain one sentence at a time", n, len(sentences))
	}
	return t.explain(text, sentences)
}

func (t *Translator) explain(text string, expected []string) (Explanation, error) {
	translation := t.Translate(text)
	result := Explanation{Source: text, Target: translation.Target, Sentences: []Account{}}
	for n, p := range t.pieces(text) {
		x, err := t.explainer(p)
		if err != nil {
			return Explanation{}, err
		}
		account := x.account(translation.Sentences[n])
		if expected != nil {
			account.Expected = x.expect(expected[n])
		}
		if x.err != nil {
			return Explanation{}, x.err
		}
		result.Sentences = append(result.Sentences, account)
	}
	return result, nil
}

// explainer accounts for one sentence. It keeps the first error in reading the bank.
type explainer struct {
	*sources
	translator *Translator
	model      *model.Model
	piece      model.Piece
	out        *model.Outcome
	err        error
}

func (t *Translator) explainer(p model.Piece) (*explainer, error) {
	s, err := t.sources()
	if err != nil {
		return nil, err
	}
	out := t.model.Translate(p.Tokens, t.beam(), t.options.Alternatives)
	return &explainer{sources: s, translator: t, model: t.model, piece: p, out: &out}, nil
}

func (x *explainer) account(s Sentence) Account {
	best := &x.out.Translations[0]
	a := Account{Sentence: s, Derivation: x.units(best, &best.Tree), Dependencies: x.dependencies(&best.Tree), Misses: x.misses()}
	bans := slices.Clone(x.out.Bans)
	for _, v := range chart.Disjoint(x.out.Violations) {
		bans = append(bans, model.Ban{Entry: v.Entry, Text: x.source(v.Span)})
	}
	for _, b := range bans {
		a.Bans = append(a.Bans, Ban{Text: b.Text, Repair: b.Repair, Translation: b.Translation, Rule: x.rule(entryOrigin(b.Entry))})
	}
	for i := 1; i < min(len(x.out.Translations), 1+maxRivals); i++ {
		a.Rivals = append(a.Rivals, x.rival(&x.out.Translations[i]))
	}
	return a
}

func entryOrigin(entry int) chart.Origin {
	return chart.Origin{Kind: chart.FromEntry, Index: int32(entry)}
}
