package engine

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/chart"
	"github.com/alewright/alewright/engine/finding"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/model"
	"github.com/alewright/alewright/internal/phrase"
)

// The kinds of finding in a text.
const (
	Prohibited  finding.Kind = "prohibited"      // a correction entry matches; its repair is the suggestion
	UnknownWord finding.Kind = "unknown-word"    // the nearest known word is the suggestion
	Outside     finding.Kind = "outside-grammar" // no derivation spans the sentence
	Ambiguous   finding.Kind = "ambiguous"       // the grammar allows two readings, and prefers neither
	Structure   finding.Kind = "structure"       // the parts of an item are not those that an entry asks for
)

// CheckOptions chooses a language, and what to hold its texts to.
type CheckOptions struct {
	Lang string   // the project's first language by default
	Only []string // if it is not empty, the groups of entries to use
	// Strict holds a text to a learned grammar as it would to a hand-written one. Much good text
	// is outside a learned grammar, so by default such sentences are not reported.
	Strict bool
	// Structure names the group of entries that describe whole items. By default it is
	// "description" or "document", if the grammar has such a group.
	Structure string
}

// Checker checks texts of one language against the controlled language. It is safe for concurrent use.
type Checker struct {
	options CheckOptions
	model   *model.Model // from the language to itself
	entries []*ale.Entry
}

// Checker returns a checker for one of the project's languages. The project needs no other.
func (e *Engine) Checker(o CheckOptions) (*Checker, error) {
	var err error
	if o.Lang, err = e.project.Match(o.Lang); err != nil {
		return nil, err
	}
	m, material, err := model.Analyser(e.project, o.Lang, o.Only)
	if err != nil {
		return nil, err
	}
	return &Checker{options: o, model: m, entries: material.Entries}, nil
}

// Language returns the language that the checker reads, as the project names it.
func (c *Checker) Language() string { return c.options.Lang }

// reading is a sentence of a text, parsed.
type reading struct {
	phrase.Sentence
	chart.Analysis
	tokens []token.Token
}

// place returns the bytes of the text that some words occupy.
func (r *reading) place(span chart.Span) token.Span {
	return token.Span{Start: r.Words[span.Start].Span.Start, End: r.Words[span.End-1].Span.End}
}

func (c *Checker) input(sentence phrase.Sentence) chart.Input {
	lang := c.model.From.Language
	return chart.Input{Sentence: sentence, From: lang, To: lang, Morphology: chart.Morphology{Lexicon: c.model.Lexicon, Reader: c.model.From}}
}

func (c *Checker) read(text string) (readings []reading) {
	lang := c.model.From.Language
	for _, sentence := range lang.Split(lang.Tokens(text)) {
		for _, tokens := range model.Pieces(sentence) {
			s := c.model.From.Sentence(tokens)
			readings = append(readings, reading{s, c.model.Grammar.Analyse(c.input(s)), tokens})
		}
	}
	return readings
}

// Check returns the findings in a text, in order. They name no file.
func (c *Checker) Check(text string) []finding.Finding {
	var findings []finding.Finding
	for _, r := range c.read(text) {
		findings = append(findings, c.corrections(text, &r)...)
	}
	locate(text, findings)
	return findings
}

// locate sorts findings by their spans, and gives them their lines and columns.
func locate(text string, findings []finding.Finding) {
	finding.Sort(findings)
	line, column, done := 1, 1, 0
	for i := range findings {
		f := &findings[i]
		passed := text[done:f.Span.Start]
		if last := strings.LastIndexByte(passed, '\n'); last >= 0 {
			line, column, passed = line+strings.Count(passed, "\n"), 1, passed[last+1:]
		}
		column, done = column+utf8.RuneCountInString(passed), f.Span.Start
		f.Line, f.Column = line, column
	}
}

var messageVariable = regexp.MustCompile(`\(\p{Lu}[\p{L}\p{N}_]*\)`)

// corrections returns a finding for each entry that prohibits some words of a sentence.
func (c *Checker) corrections(text string, r *reading) (findings []finding.Finding) {
	for _, v := range r.Violations {
		e, place := c.entries[v.Entry], r.place(v.Span)
		f := finding.Finding{Kind: Prohibited, Span: place, Message: fill(e.Message, text, r, &v)}
		if f.Message == "" {
			f.Message = "“" + text[place.Start:place.End] + "” is prohibited by " + e.Name + " (" + e.Pos.String() + ")"
		}
		f.Suggestion, _ = phrase.Write(c.model.From.Language, v.Repaired(r.Words, c.input(r.Sentence).Morphology))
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
