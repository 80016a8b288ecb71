package translate

import (
	"slices"

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate/audit"
	"github.com/alewright/alewright/internal/translate/chart"
	"github.com/alewright/alewright/internal/translate/fuzzy"
	"github.com/alewright/alewright/internal/translate/guess"
	"github.com/alewright/alewright/internal/translate/rank"
)

// Outcome is what a model makes of one sentence.
type Outcome struct {
	Source       segment.Sentence
	Translations []Translation // distinct, best first; there is always one
	Violations   []chart.Violation
	Offers       []chart.Offer     // that the derivations' origins refer to
	Neighbours   []fuzzy.Neighbour // the most like past sentences, nearest first
	Remembered   bool              // one of them is the same, but for its numbers and codes
	Signals      rank.Signals      // of the best translation
	Confidence   float64           // that it is right
	Bans         []Ban             // that were repaired in the sentence, or that stand in the translation which scores best

	input             chart.Input
	repaired, shouted bool
	cut               bool // an unknown word was taken for a compound
}

// Translation is a derivation as text.
type Translation struct {
	chart.Derivation
	Text   string
	Spans  []token.Span  // of its words in the text
	Faults []audit.Fault // of the best translation, and of those that it was preferred to
	Share  float64       // its probability among the translations found
}

// rivals is how many translations the winner is measured against.
const rivals = 4

// Translate returns at least the wanted number of translations of a sentence, if the beam holds
// as many. The sentence is not empty, and should be within [MaxTokens].
func (m *Model) Translate(tokens []token.Token, beam chart.Beam, wanted int) Outcome {
	sentence, repairs := m.repairSource(m.From.Sentence(tokens))
	guesser, cut := guess.Guesser{Model: m.Guesses, Grammar: m.Grammar, To: m.To}, false
	if m.From.Language.Compounds {
		sentence, cut = guesser.Cut(sentence, m.seen)
	}
	in := chart.Input{
		Sentence: sentence, From: m.From.Language, To: m.To.Language,
		Morphology: chart.Morphology{Lexicon: m.Lexicon, Reader: m.To}, Beam: beam, Wanted: max(wanted, rivals),
	}
	out := Outcome{Source: in.Sentence, Bans: repairs, repaired: len(repairs) > 0, cut: cut, shouted: m.From.Shouted(tokens)}
	if !out.shouted {
		in.KeptCapitals = m.KeptCapitals
	}
	if m.Grammar.Weights[rank.Fluency] != 0 {
		guesser.Suits = m.Selector.Prefer(in.Words[:in.Body], in.Echoes.Prefer).Suits
		out.Neighbours = m.Memory.Nearest(in.Sentence)
		m.Memory.Echo(out.Neighbours, &m.Grammar.Symbols, &in.Echoes)
		if m.Draft {
			in.Offers = m.respectTerms(m.Memory.Lend(in, out.Neighbours, &m.Grammar.Symbols), in.Words)
		}
	}
	in.Offers = append(in.Offers, m.recall(&out, in)...)
	in.Offers = guesser.AppendOffers(in.Offers, in.Words[:in.Body])
	result := m.Grammar.Translate(in)
	out.Violations, out.Offers, out.input = result.Violations, in.Offers, in
	if out.Translations = m.write(&out, result.Derivations); m.Prohibitions.Censor != nil {
		m.censor(&out)
	}
	m.account(&out)
	m.judge(&out)
	return out
}

// write returns the distinct texts of a sentence's derivations.
func (m *Model) write(out *Outcome, derivations []chart.Derivation) (translations []Translation) {
	for _, t := range m.pairBrackets(out.Source.Words, derivations) {
		if out.repaired {
			t.Flaws |= chart.Prohibited
		}
		if out.cut {
			t.Flaws |= chart.Guessed
		}
		t.Text, t.Spans = segment.Write(m.To.Language, m.finish(out.Source, t.Derivation, out.shouted))
		n := slices.IndexFunc(translations, func(other Translation) bool { return other.Text == t.Text })
		if n < 0 {
			translations = append(translations, t)
		} else if kept := &translations[n]; t.Flaws < kept.Flaws {
			t.Score, t.Features = kept.Score, kept.Features
			*kept = t
		}
	}
	return translations
}

// seen reports whether some entry or past sentence has a word whole.
func (m *Model) seen(w phrase.Word) bool {
	return m.Grammar.Keys.Find(w.Key()) >= 0 || m.usesBank() && m.Memory.Shapes.Find(w.Key()) >= 0
}

// finish gives a derivation's words their elisions and spacing, and the source's capitals and final punctuation.
func (m *Model) finish(source segment.Sentence, d chart.Derivation, shouted bool) []phrase.Word {
	words := slices.Clone(d.Words)
	shorten(m.To.Language, words, &d.Tree)
	m.Elisions.Mend(words, func(first, second phrase.Word) bool { return m.seams([]phrase.Word{first, second}) == 0 })
	m.Percentages.respace(words, &d.Tree)
	m.keepTouching(source.Words, words, &d.Tree)
	if last := len(words) - 1; !d.Ended && (last < 0 || !words[last].Token().Final()) {
		words = append(words, source.Ending(m.From.Language, m.To.Language)...)
	}
	m.To.Capitals(words, source, shouted)
	return words
}
