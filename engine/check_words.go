package engine

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/finding"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/project/bank"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate"
	"github.com/alewright/alewright/internal/translate/chart"
)

// vocabulary is the words that a language is known to have.
type vocabulary struct {
	lang   *token.Language
	reader *segment.Reader
	counts map[string]int  // by folded text
	parts  map[string]bool // that only start compounds
	past   bool            // it has the words of past sentences
	common func() []string // the words, commonest first
}

func newVocabulary(m *translate.Model, entries []*ale.Entry) *vocabulary {
	v := &vocabulary{lang: m.From.Language, reader: m.From, counts: map[string]int{}, parts: map[string]bool{}}
	v.common = sync.OnceValue(func() []string {
		return slices.SortedFunc(maps.Keys(v.counts), func(a, b string) int { return cmp.Or(cmp.Compare(v.counts[b], v.counts[a]), cmp.Compare(a, b)) })
	})
	lex := m.Lexicon()
	for _, reading := range lex.Readings(v.lang.Code) {
		v.add(reading.Text)
	}
	addPattern := func(p ale.Pattern) {
		for c := range p.All() {
			if c.Kind == ale.Literal || c.Kind == ale.Lexeme {
				v.add(c.Text)
			}
			if c.Kind == ale.Lexeme {
				for _, form := range lex.Forms(v.lang.Code, c.Text, nil) {
					v.add(form.Text)
				}
			}
		}
	}
	for _, e := range entries {
		if p := e.Pattern(v.lang.Code); p != nil {
			addPattern(*p)
		}
		if slices.ContainsFunc(e.Patterns, func(p ale.Pattern) bool { return p.Lang == v.lang.Code }) {
			addPattern(ale.Pattern{Constituents: e.Repair})
		}
	}
	return v
}

func (v *vocabulary) add(text string) {
	if stem, ok := strings.CutSuffix(text, phrase.Joint); ok {
		v.parts[token.Fold(stem)] = true
		return
	}
	for _, t := range v.reader.Tokens(text) {
		if t.Kind == token.Word {
			v.counts[v.reader.Fold(t.Text)]++
		}
	}
}

// addPast adds the words of past sentences: an author has not erred in using one that awaits review.
func (v *vocabulary) addPast(b *bank.Bank) error {
	directions, err := b.Directions()
	if err != nil {
		return err
	}
	for _, d := range directions {
		var other string
		switch v.lang.Code {
		case d.From:
			other = d.To
		case d.To:
			other = d.From
		default:
			continue
		}
		pairs, err := b.Pairs(v.lang.Code, other)
		if err != nil {
			return err
		}
		for _, p := range pairs {
			v.add(p.Source)
			v.past = true
		}
	}
	return nil
}

// knows reports whether a word is known, or is a compound of the given known parts.
func (v *vocabulary) knows(word string, parts []phrase.Word) bool {
	return v.counts[word] > 0 || len(parts) > 1 && !slices.ContainsFunc(parts, func(w phrase.Word) bool {
		part := strings.TrimSuffix(w.Key(), phrase.Joint)
		return v.counts[part] == 0 && (!w.Part() || !v.parts[part])
	})
}

// unknownWords returns a finding for each word of a sentence that nothing else accounts for.
// Unless the checker is strict, it names no word twice: reported holds those that it has met.
func (c *Checker) unknownWords(r *reading, reported map[string]bool) (findings []finding.Finding) {
	next := 0
	for _, t := range c.words.reader.Unspaced.Join(r.tokens) {
		span := chart.Span{Start: next, End: next} // of the token's words, which are several in a compound
		for ; next < len(r.Words) && r.Words[next].Span.Start < t.Span().End; next++ {
			span.End++
		}
		word := c.words.reader.Fold(t.Text)
		prohibits := func(v chart.Violation) bool { return v.Start <= span.Start && span.End <= v.End }
		if t.Kind != token.Word || t.Tag != token.NoTag || reported[word] || c.words.knows(word, r.Words[span.Start:span.End]) ||
			slices.ContainsFunc(r.Violations, prohibits) {
			continue
		}
		reported[word] = !c.strict
		if f, ok := c.unknownWord(t); ok {
			findings = append(findings, f)
		}
	}
	return findings
}

// unknownWord returns the finding for a word that is not known. A learned grammar lacks many good
// words, so a checker that is not strict suggests another only for what looks like a slip. With no
// past text to go by, it reports nothing but slips.
func (c *Checker) unknownWord(t token.Token) (f finding.Finding, ok bool) {
	f = finding.Finding{Kind: UnknownWord, Span: t.Span(), Message: fmt.Sprintf("unknown word “%s”", t.Text)}
	word := c.words.reader.Fold(t.Text)
	nearest, found := text.Nearest(word, c.words.common())
	if !found || !c.strict && !slip(word, nearest) {
		return f, c.strict || c.words.past
	}
	switch {
	case text.AllCapitals(t.Text):
		nearest = c.words.reader.Casing().Upper(nearest)
	case text.Capitalised(t.Text):
		nearest = c.words.reader.Casing().Capitalise(nearest)
	}
	f.Suggestion, f.Message = nearest, f.Message+fmt.Sprintf("; did you mean “%s”?", nearest)
	return f, true
}

// leastSlip is the fewest letters in a word whose neighbour is more likely a slip than another word.
const leastSlip = 6

// slip reports whether a word looks like a mistyping of a known one.
func slip(word, known string) bool {
	return utf8.RuneCountInString(known) >= leastSlip && text.OneSlip(word, known)
}
