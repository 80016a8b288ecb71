package engine

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alewright/alewright/engine/finding"
	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate/chart"
)

var messageVariable = regexp.MustCompile(`\(\p{Lu}[\p{L}\p{N}_]*\)`)

// corrections returns a finding for each entry that prohibits some words of a sentence.
// Of the overlapping matches of one entry, only the longest are reported.
func (c *Checker) corrections(text string, r *reading) (findings []finding.Finding) {
	for _, v := range r.Violations {
		longer := func(w chart.Violation) bool { return w.Entry == v.Entry && w.Len() > v.Len() && w.Overlaps(v.Span) }
		if slices.ContainsFunc(r.Violations, longer) {
			continue
		}
		e, place := c.entries[v.Entry], r.place(v.Span)
		f := finding.Finding{Kind: Prohibited, Span: place, Message: fill(e.Message, text, r, &v)}
		if f.Message == "" {
			f.Message = "“" + text[place.Start:place.End] + "” is prohibited by " + e.Name + " (" + e.Pos.String() + ")"
		}
		f.Suggestion = c.repair(r, &v)
		if !slices.Contains(findings, f) {
			findings = append(findings, f)
		}
	}
	return findings
}

// fill puts the matched text in place of each variable of a message.
func fill(message, text string, r *reading, v *chart.Violation) string {
	var b strings.Builder
	done := 0
	for _, at := range messageVariable.FindAllStringIndex(message, -1) {
		bound, ok := v.Bound(message[at[0]+1 : at[1]-1])
		if !ok {
			continue
		}
		b.WriteString(message[done:at[0]])
		if before, _ := utf8.DecodeLastRuneInString(message[:at[0]]); unicode.IsLetter(before) {
			b.WriteByte(' ') // the thesis writes "instead of word(A)"
		}
		place := r.place(bound.Span)
		b.WriteString(text[place.Start:place.End])
		done = at[1]
	}
	return b.String() + message[done:]
}

// repair returns the text to put in place of a violation, or "" if its entry gives none.
func (c *Checker) repair(r *reading, v *chart.Violation) string {
	text, _ := segment.Write(c.model.From.Language, v.Repaired(r.Words, c.input(r.Sentence).Morphology))
	return text
}

// Fix returns a text with the repairs of the correction entries made, and all else as it was.
// What a repair writes is repaired in turn, but by no entry twice.
func (c *Checker) Fix(text string) string {
	var fixed strings.Builder
	done := 0
	for _, span := range c.model.From.Language.Sentences(text) {
		fixed.WriteString(text[done:span.Start])
		fixed.WriteString(c.fixSentence(text[span.Start:span.End]))
		done = span.End
	}
	return fixed.String() + text[done:]
}

// fixSentence repairs a sentence in rounds, until no entry is left that has not had its turn.
func (c *Checker) fixSentence(text string) string {
	var spent []int // the entries of earlier rounds
	for {
		var repairs []finding.Finding
		var applied []int
		for _, r := range c.read(text) {
			usable := slices.DeleteFunc(r.Violations, func(v chart.Violation) bool { return !v.Repairable() || slices.Contains(spent, v.Entry) })
			for _, v := range chart.Disjoint(usable) {
				repairs = append(repairs, finding.Finding{Span: r.place(v.Span), Suggestion: c.repair(&r, &v)})
				applied = append(applied, v.Entry)
			}
		}
		if len(repairs) == 0 {
			return text
		}
		text, spent = finding.Apply(text, repairs), append(spent, applied...)
	}
}
