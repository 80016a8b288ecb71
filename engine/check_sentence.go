package engine

import (
	"fmt"
	"slices"

	"github.com/alewright/alewright/engine/finding"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/translate/chart"
)

// sentence returns what there is to say of a sentence whose words are all allowed.
func (c *Checker) sentence(text string, r *reading) []finding.Finding {
	if !slices.ContainsFunc(r.Words, func(w phrase.Word) bool { return w.Kind == token.Word }) {
		return nil
	}
	quote := func(start, end int) string {
		place := r.place(chart.Span{Start: start, End: end})
		return quoted(text, place)
	}
	if !r.Spans(r.Sentence) {
		return []finding.Finding{c.outside(r, quote)}
	}
	f := finding.Finding{Kind: Ambiguous, Span: r.place(chart.Span{End: r.Body})}
	if a, ok := c.model.Grammar.Ambiguity(c.input(r.Sentence)); ok {
		regent := func(at int) string {
			if at < 0 {
				return "no other word"
			}
			return quote(at, at+1)
		}
		f.Span = r.place(chart.Span{Start: a.Word, End: a.Word + 1})
		f.Message = fmt.Sprintf("%s can belong to %s or to %s", quote(a.Word, a.Word+1), regent(slices.Min(a.Regents[:])), regent(slices.Max(a.Regents[:])))
		return []finding.Finding{f}
	}
	for _, t := range c.translators {
		found := t.model.Translate(r.tokens, t.beam(), 2).Translations
		if len(found) > 1 && found[0].Flaws|found[1].Flaws == 0 && found[0].Score-found[1].Score < chart.Tie {
			f.Message = fmt.Sprintf("in %s this can be “%s” or “%s”", t.options.To, found[0].Text, found[1].Text)
			return []finding.Finding{f}
		}
	}
	return nil
}

// outside returns the finding for a sentence that no derivation spans. Analysis stops where the
// longest unit that opens the sentence ends.
func (c *Checker) outside(r *reading, quote func(start, end int) string) finding.Finding {
	stop := 0
	for _, u := range r.Units {
		if u.Start == 0 && u.End < r.Body {
			stop = max(stop, u.End)
		}
	}
	for stop > 0 && r.Words[stop-1].Part() {
		stop--
	}
	f := finding.Finding{Kind: Outside, Span: r.place(chart.Span{Start: stop, End: r.Body})}
	if f.Message = "no entry matches " + quote(0, r.Body); stop > 0 {
		f.Message = fmt.Sprintf("no entry joins %s to %s", quote(0, stop), quote(stop, r.Body))
	}
	for _, miss := range c.model.Misses(r.Sentence, c.patterns) {
		if miss.Start <= stop && stop < miss.End {
			f.Message += fmt.Sprintf("; %s comes near, but %s", c.entries[miss.Entry].Name, describeFault(c.model, r.Words, miss.Faults[0]).Text)
			break
		}
	}
	return f
}
