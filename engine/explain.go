package engine

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/alewright/alewright/internal/translate"
	"github.com/alewright/alewright/internal/translate/chart"
)

// maxRivals and maxMisses are how many losing translations and failed entries are explained.
const maxRivals, maxMisses = 3, 3

// Explain translates a text as [Translator.Translate] does, and accounts for each sentence.
// The account is of the text without its markup. The first call reads the grammar and the bank, which translating may not have needed.
func (t *Translator) Explain(text string) (Explanation, error) {
	text, _ = t.unmarked(text, "")
	return t.explain(text, nil)
}

// ExplainExpected is like Explain, and also says what stands between the grammar and an expected
// translation. That must have as many sentences as the text, unless the text has only one.
func (t *Translator) ExplainExpected(text, expected string) (Explanation, error) {
	text, expected = t.unmarked(text, expected)
	var sentences []string
	for _, span := range t.model.To.Language.Sentences(expected) {
		sentences = append(sentences, expected[span.Start:span.End])
	}
	n := len(t.pieces(text))
	if n == 1 && len(sentences) > 1 {
		sentences = []string{strings.TrimSpace(expected)}
	}
	switch {
	case len(sentences) == n:
		return t.explain(text, sentences)
	case len(sentences) == 0:
		return Explanation{}, errors.New("the expected translation is empty; give the wording that you want")
	}
	return Explanation{}, fmt.Errorf("the text and the expected translation have %d and %d sentences; explain one sentence at a time", n, len(sentences))
}

// explain accounts for each sentence of a text. expected is nil, or has a translation of each.
func (t *Translator) explain(text string, expected []string) (Explanation, error) {
	accounts := []Account{}
	var sentences []Sentence
	for s := range t.sentences(text) {
		x, err := t.explainer(s.piece, s.out)
		if err != nil {
			return Explanation{}, err
		}
		account := x.account(s.Sentence)
		if expected != nil {
			account.Expected = x.expect(expected[len(accounts)])
		}
		if x.err != nil {
			return Explanation{}, x.err
		}
		accounts, sentences = append(accounts, account), append(sentences, s.Sentence)
	}
	return Explanation{Source: text, Target: assemble(text, sentences), Sentences: accounts}, nil
}

// explainer accounts for one sentence.
type explainer struct {
	*sources
	translator *Translator
	model      *translate.Model
	piece      translate.Piece
	out        *translate.Outcome
	err        error // the first in reading the project, which its methods do not return
}

func (t *Translator) explainer(p translate.Piece, out *translate.Outcome) (*explainer, error) {
	s, err := t.sources()
	if err != nil {
		return nil, err
	}
	return &explainer{sources: s, translator: t, model: t.model, piece: p, out: out}, nil
}

// failed reports whether there is an error, and keeps it if it is the first.
func (x *explainer) failed(err error) bool {
	x.err = cmp.Or(x.err, err)
	return err != nil
}

func (x *explainer) account(s Sentence) Account {
	best := &x.out.Translations[0]
	a := Account{Sentence: s, Derivation: x.units(best, &best.Tree), Dependencies: x.dependencies(&best.Tree), Misses: x.misses()}
	bans := slices.Clone(x.out.Bans)
	for _, v := range chart.Disjoint(x.out.Violations) {
		bans = append(bans, translate.Ban{Entry: v.Entry, Text: x.source(v.Span)})
	}
	for _, b := range bans {
		a.Bans = append(a.Bans, Ban{Text: b.Text, Repair: b.Repair, Target: b.Translation, Rule: x.rule(entryOrigin(b.Entry))})
	}
	for _, f := range best.Faults {
		a.Faults = append(a.Faults, f.String())
	}
	for i := 1; i < min(len(x.out.Translations), 1+maxRivals); i++ {
		a.Rivals = append(a.Rivals, x.rival(&x.out.Translations[i]))
	}
	return a
}

func entryOrigin(entry int) chart.Origin {
	return chart.Origin{Kind: chart.FromEntry, Index: int32(entry)}
}
