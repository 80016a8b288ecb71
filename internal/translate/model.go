// Package translate builds the model of one direction, and translates a sentence with it.
//
// A grammar, a lexicon, past translations and tuned weights go into [Build], which compiles the
// grammar and learns the statistical models around it. Out comes a model that can be cached, and
// from it each sentence's best translations with their confidence. Package chart does the parsing
// and the search. This package offers it what the grammar lacks (guesses by analogy, and in a draft
// pieces of fuzzy matches), and restores capitals and punctuation.
package translate

import (
	"iter"
	"slices"
	"strings"

	"github.com/alewright/alewright/align"
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate/audit"
	"github.com/alewright/alewright/internal/translate/chart"
	"github.com/alewright/alewright/internal/translate/fuzzy"
	"github.com/alewright/alewright/internal/translate/guess"
	"github.com/alewright/alewright/internal/translate/rank"
)

// Model translates sentences in one direction. It is safe for concurrent use.
type Model struct {
	stored
	Memory   *fuzzy.Memory
	Selector *selector
	From, To *segment.Reader
	Lexicon  func() *lexicon.Lexicon
	recalls  bool // see [Options.Memory]
}

// stored is the part of a model that is cached, besides its translation memory and its lexical selection.
type stored struct {
	Grammar      *chart.Grammar
	Prohibitions prohibitions
	Elisions     elisionModel
	Guesses      *guess.Model
	Vocabularies [2]segment.Vocabulary
	KeptCapitals float32
	Percentages  percentages
	Evidence     audit.Evidence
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
	m.Vocabularies, m.Draft = [2]segment.Vocabulary{m.From.Vocabulary, m.To.Vocabulary}, material.Draft
	m.Grammar, err = chart.Compile(chart.Source{From: m.From, To: m.To, Entries: material.Entries, Lexicon: lex, Support: material.support})
	if err != nil {
		return nil, err
	}
	if m.Prohibitions, err = m.compileProhibitions(material, lex); err != nil {
		return nil, err
	}
	m.Memory = fuzzy.New(material.Pairs, material.Corrections, &m.Grammar.Symbols)
	m.Evidence = audit.Learn(material.Pairs, m.From.Language, m.To.Language)
	m.Selector = learnSelector(material.Pairs, &m.Grammar.Symbols)
	weights := material.Tuning.Weights
	if m.Trust = material.Tuning.Trust; material.Draft {
		weights, m.Trust = material.Tuning.DraftWeights, material.Tuning.DraftTrust
	}
	if material.learned() {
		if len(material.Pairs) == 0 {
			weights = weights.WithoutBank()
		}
		texts := m.targetTexts(material.Pairs)
		m.Grammar.Weigh(weights, rank.CountNGrams(texts))
		m.Grammar.Shapes = rank.CountShapes(texts, &m.Grammar.Symbols)
		m.KeptCapitals = keptCapitals(material.Pairs)
		if material.To.Percent == "" {
			m.Percentages = learnPercentages(material.Pairs)
		}
		m.learnElisions(texts)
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
func (m *Model) targetTexts(pairs []align.Pair) []rank.Text {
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
	var counts elisionCounts
	for words := range m.spelled(texts) {
		counts.Add(words)
	}
	m.Elisions = counts.Model()
}

// reader returns the reader of one side: that of the past translations, or without them one
// that knows the words of the grammar.
func (material *Material) reader(side int) *segment.Reader {
	lang := [...]*token.Language{material.From, material.To}[side]
	var texts, cells, forms []string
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
			cells = append(cells, word.Text)
		}
	}
	for _, form := range material.Tables.Forms {
		if form.Lang == lang.Code {
			forms = append(forms, form.Text)
		}
	}
	if past := material.Readers[side]; past != nil {
		return past.Knowing(slices.Concat(cells, forms), texts)
	}
	if !material.learned() {
		return segment.NewWholeReader(lang, slices.Concat(texts, cells)).Knowing(slices.Concat(cells, forms), texts)
	}
	return segment.NewReader(lang, slices.Concat(texts, cells)).Knowing(slices.Concat(cells, forms), texts)
}

// Empty reports whether the model can translate nothing.
func (m *Model) Empty() bool {
	return !m.Grammar.Translates() && (!m.usesBank() || len(m.Memory.Examples) == 0)
}
