package evaluation

import (
	"fmt"
	"slices"
	"strings"

	"github.com/alewright/alewright/internal/project/bank"
	"github.com/alewright/alewright/internal/text/score"
	"github.com/alewright/alewright/reports/internal/tm"
	"github.com/alewright/alewright/reports/internal/trace"
)

const (
	// mostRepeated is the share of its distinct texts that a truly new catalogue might have in the bank.
	mostRepeated = 0.9
	// mostCoincident is the share that might also have the same item by chance, as items that are numbered by line do.
	mostCoincident = 0.02
)

// leaks warns if the test text seems to have been learned. Catalogues repeat themselves, so that is
// when nearly all of it is in the bank, or some of it is there under the same items.
func leaks(doc *trace.Document, past *tm.Memory) []string {
	var known, sameItem int
	distinct := map[[2]string]bool{}
	for i, text := range doc.Texts {
		if inBank(doc, i, past, func(p *bank.Pair) bool { return p.Item == text.Item }) {
			sameItem++
		}
		key := [2]string{text.Source, score.Canonical(text.Reference)}
		if !distinct[key] && inBank(doc, i, past, func(*bank.Pair) bool { return true }) {
			known++
		}
		distinct[key] = true
	}
	const advice = ", so the scores say little about new text. Look at the unseen sentences, or use --holdout"
	switch {
	case float64(known) >= mostRepeated*float64(len(distinct)):
		return []string{fmt.Sprintf("the test text is in the bank: %d of its %d distinct pairs were learned from%s", known, len(distinct), advice)}
	case float64(sameItem) > mostCoincident*float64(len(doc.Texts)):
		return []string{fmt.Sprintf("part of the test text is in the bank: %d of its %d pairs were learned under the same items%s", sameItem, len(doc.Texts), advice)}
	}
	return nil
}

// inBank reports whether the pairs that count have a text, whole or sentence by sentence, in the words of its reference.
func inBank(doc *trace.Document, text int, past *tm.Memory, counts func(*bank.Pair) bool) bool {
	fold := func(s string) string { return strings.ToLower(score.Canonical(s)) }
	reference := fold(doc.Texts[text].Reference)
	has := func(source string) bool {
		return slices.ContainsFunc(past.Pairs(source), func(p *bank.Pair) bool { return counts(p) && strings.Contains(reference, fold(p.Target)) })
	}
	if has(doc.Texts[text].Source) {
		return true
	}
	for _, place := range doc.Places[text] {
		if !has(doc.Sentences[place.Sentence].Source) {
			return false
		}
	}
	return len(doc.Places[text]) > 0
}
