// Package model puts together all that translates one sentence in one direction.
//
// A grammar, a lexicon, past translations and tuned weights go in. Out comes a compiled model
// that can be cached, and from it each sentence's best translations with their confidence.
// The chart does the translating. This package offers it what the grammar lacks (guesses by
// analogy, and in a draft pieces of like past sentences), makes the words of its translations agree,
// and restores capitals and punctuation.
package model

import (
	"iter"
	"strings"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/chart"
	"github.com/alewright/alewright/internal/choice"
	"github.com/alewright/alewright/internal/concord"
	"github.com/alewright/alewright/internal/elision"
	"github.com/alewright/alewright/internal/flat"
	"github.com/alewright/alewright/internal/guess"
	"github.com/alewright/alewright/internal/memory"
	"github.com/alewright/alewright/internal/phrase"
	"github.com/alewright/alewright/internal/rank"
	"github.com/alewright/alewright/internal/wordlink"
)

// Model translates sentences in one direction. It is safe for concurrent use.
type Model struct {
	stored
	Memory   *memory.Memory
	Choices  *choice.Model
	From, To *phrase.Reader
	Lexicon  func() *lexicon.Lexicon
}

// stored is the part of a model that is cached, besides its memory and its choices.
type stored struct {
	Grammar      *chart.Grammar
	Prohibitions prohibitions
	Elisions     elision.Model
	Concord      concord.Model
	Listed       flat.Names // the target forms in forms.tsv
	Guesses      *guess.Model
	Vocabularies [2]phrase.Vocabulary
	KeptCapitals float32
	Percentages  percentages
	Trust        rank.Signals
	Draft        bool
	Tables       []byte // the lexicon, which is decoded only if a word inflects
}

// Build compiles a model. The error, if any, is an [ale.ErrorList].
func Build(material *Material) (*Model, error) {
	lex, err := lexicon.New(material.Tables)
	if err != nil {
		return nil, err
	}
	m := &Model{Lexicon: func() *lexicon.Lexicon { return lex }}
	m.From, m.To = material.reader(0), material.reader(1)
	m.Vocabularies, m.Draft = [2]phrase.Vocabulary{m.From.Vocabulary, m.To.Vocabulary}, material.Draft
	m.Grammar, err = chart.Compile(chart.Source{From: m.From, To: m.To, Entries: material.Entries, Lexicon: lex, Support: material.support})
	if err != nil {
		return nil, err
	}
	if m.Prohibitions, err = m.compileProhibitions(material, lex); err != nil {
		return nil, err
	}
	m.Memory = memory.New(material.Pairs, material.Corrections, &m.Grammar.Symbols)
	m.Choices = choice.Learn(material.Pairs, &m.Grammar.Symbols)
	if m.Trust = material.Tuning.Trust; material.Draft {
		m.Trust = material.Tuning.DraftTrust
	}
	if material.learned() {
		texts := m.targetTexts(material.Pairs)
		m.Grammar.Weigh(material.Tuning.Weights, rank.CountNGrams(texts))
		m.Grammar.Shapes = rank.CountShapes(texts, &m.Grammar.Symbols)
		m.KeptCapitals = keptCapitals(material.Pairs)
		if material.To.Percent == "" {
			m.Percentages = learnPercentages(material.Pairs)
		}
		m.learnElisions(texts)
		m.learnAgreement(material, texts)
	} else {
		m.Trust = rank.WrittenTrust()
		m.Grammar.Weigh(rank.Reference(), &rank.NGrams{})
	}
	m.Guesses = guess.Learn(m.Grammar, material.To)
	return m, nil
}

// Retune gives the model other weights. It must not be translating meanwhile.
func (m *Model) Retune(weights rank.Vector) { m.Grammar.Weigh(weights, m.Grammar.NGrams) }

// targetTexts returns what the n-gram model counts: past translations, or without them the grammar's own words.
func (m *Model) targetTexts(pairs []wordlink.Pair) []rank.Text {
	if len(pairs) == 0 {
		return m.Grammar.TargetTexts()
	}
	texts := make([]rank.Text, len(pairs))
	for i := range pairs {
		texts[i].Weight = pairs[i].Novelty()
		for _, w := range pairs[i].Target {
			texts[i].Words = append(texts[i].Words, m.Grammar.Symbols.Class(m.Grammar.Symbols.Add(w)))
		}
	}
	return texts
}

// spelled yields the words of each text. They are valid until the next.
func (m *Model) spelled(texts []rank.Text) iter.Seq[[]phrase.Word] {
	return func(yield func([]phrase.Word) bool) {
		var words []phrase.Word
		for _, text := range texts {
			words = words[:0]
			for _, class := range text.Words {
				words = append(words, m.Grammar.Symbols.Word(class))
			}
			if !yield(words) {
				return
			}
		}
	}
}

func (m *Model) learnElisions(texts []rank.Text) {
	if !m.To.Language.Elision {
		return
	}
	var counts elision.Counts
	for words := range m.spelled(texts) {
		counts.Add(words)
	}
	m.Elisions = counts.Model()
}

// reader returns the reader of one side: that of the past translations, or without them one
// that knows the words of the grammar.
func (material *Material) reader(side int) *phrase.Reader {
	if material.Readers[side] != nil {
		return material.Readers[side]
	}
	lang := [...]*token.Language{material.From, material.To}[side]
	var texts []string
	for _, e := range material.Entries {
		if p := e.Pattern(lang.Code); p != nil {
			var words []string
			for c := range p.All() {
				if c.Kind == ale.Literal || c.Kind == ale.Lexeme {
					words = append(words, c.Text)
				}
			}
			texts = append(texts, strings.Join(words, " "))
		}
	}
	for _, row := range material.Tables.Rows {
		if word, ok := row.Word(lang.Code); ok {
			texts = append(texts, word.Text)
		}
	}
	if !material.learned() {
		return phrase.NewWholeReader(lang, texts)
	}
	return phrase.NewReader(lang, texts)
}

// Empty reports whether the model can translate nothing.
func (m *Model) Empty() bool {
	return !m.Grammar.Translates() && (!m.Draft || len(m.Memory.Examples) == 0)
}
