package engine

import (
	"errors"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/finding"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate"
	"github.com/alewright/alewright/internal/translate/chart"
)

// The kinds of finding in a text.
const (
	Prohibited  finding.Kind = "prohibited"      // a correction entry matches; its repair is the suggestion
	UnknownWord finding.Kind = "unknown-word"    // the nearest known word is the suggestion
	Outside     finding.Kind = "outside-grammar" // no derivation spans the sentence
	WrongClass  finding.Kind = "wrong-class"     // a learned entry would cover the sentence, but for the class of one word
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
	model   *translate.Model // from the language to itself
	entries []*ale.Entry
	// strict is set if the grammar is meant to define the whole language, so that all else is a finding.
	strict      bool
	words       *vocabulary
	patterns    *chart.Patterns // for near misses
	standIns    standIns
	translators []*Translator // into each other language, if strict
	outline     *outline      // nil if no entry describes whole items
}

// Checker returns a checker for one of the project's languages. The project needs no other.
func (e *Engine) Checker(o CheckOptions) (*Checker, error) {
	var err error
	if o.Lang, err = e.project().Match(o.Lang); err != nil {
		return nil, err
	}
	m, material, err := translate.Analyser(e.project(), o.Lang, o.Only)
	if err != nil {
		return nil, err
	}
	c := &Checker{model: m, entries: material.Entries, strict: o.Strict || definesLanguage(material)}
	if c.outline, err = newOutline(c.entries, o); err != nil {
		return nil, err
	}
	c.words = newVocabulary(m, material.Entries)
	c.patterns, c.standIns = m.Patterns(material), newStandIns(m.Lexicon(), o.Lang, material.Entries)
	if c.strict {
		c.translators, err = e.translatorsFrom(o.Lang, o.Only)
	} else {
		err = c.words.addPast(e.project().Bank())
	}
	if err != nil {
		return nil, err
	}
	return c, nil
}

// definesLanguage reports whether a grammar says what is allowed. One that is mostly learned
// knows only what happened to be translated, and one of corrections alone only what is not allowed.
func definesLanguage(material *translate.Material) bool {
	var written, learned int
	for _, e := range material.Entries {
		switch {
		case e.Pattern(material.From.Code) == nil: // a correction, or an entry of other languages
		case len(e.Weights) > 0:
			learned++
		default:
			written++
		}
	}
	return written > learned
}

// translatorsFrom returns a translator into each language that a language can be translated into.
func (e *Engine) translatorsFrom(from string, only []string) (translators []*Translator, err error) {
	languages, err := e.project().Languages()
	if err != nil {
		return nil, err
	}
	for _, to := range slices.DeleteFunc(slices.Clone(languages), func(lang string) bool { return lang == from }) {
		if t, err := e.Translator(Options{From: from, To: to, Only: only}); err == nil {
			translators = append(translators, t)
		} else if !errors.Is(err, ErrNothingApproved) {
			return nil, err
		}
	}
	return translators, nil
}

// Strict reports whether the checker holds texts to the whole grammar. If not, it reports neither
// ambiguous sentences nor those outside the grammar, and an unknown word only once.
func (c *Checker) Strict() bool { return c.strict }

// Language returns the language that the checker reads, as the project names it.
func (c *Checker) Language() string { return c.model.From.Language.Code }

// reading is a sentence of a text, parsed.
type reading struct {
	segment.Sentence
	chart.Analysis
	tokens []token.Token
}

// place returns the bytes of the text that some words occupy.
func (r *reading) place(span chart.Span) token.Span {
	return token.Span{Start: r.Words[span.Start].Span.Start, End: r.Words[span.End-1].Span.End}
}

func (c *Checker) input(sentence segment.Sentence) chart.Input {
	return c.model.Parsing(c.model.From, sentence)
}

// read parses each sentence of a text.
func (c *Checker) read(text string) (readings []reading) {
	for _, p := range translate.Pieces(c.model.From.Language, text) {
		s := c.model.From.Sentence(p.Tokens)
		readings = append(readings, reading{s, c.model.Grammar.Analyse(c.input(s)), p.Tokens})
	}
	return readings
}

// Check returns the findings in a text, in order. They name no file.
func (c *Checker) Check(text string) []finding.Finding {
	var findings []finding.Finding
	readings, reported := c.read(text), map[string]bool{}
	for i := range readings {
		r := &readings[i]
		own := append(c.corrections(text, r), c.unknownWords(r, reported)...)
		if len(own) == 0 {
			own = c.wrongClass(text, r)
		}
		if len(own) == 0 && c.strict { // a wrong word is cause enough for a sentence to fail
			own = c.sentence(text, r)
		}
		findings = append(findings, own...)
	}
	if c.outline != nil {
		findings = append(findings, c.outline.check(text, readings)...)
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
