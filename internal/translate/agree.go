package translate

import (
	"cmp"
	"math"
	"slices"

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/translate/agreement"
	"github.com/alewright/alewright/internal/translate/chart"
	"github.com/alewright/alewright/internal/translate/rank"
)

// maxRivals is how many of a word's translations are searched for forms of one another.
const maxRivals = 12

func (m *Model) learnAgreement(material *Material, texts []rank.Text) {
	m.Agreement = agreement.Learn(m.learnedWords(), m.spelled(texts))
	for _, f := range material.Tables.Forms {
		if f.Lang == material.To.Code {
			m.Listed.Add(f.Text)
		}
	}
}

// learnedWords returns the rivals for each source key.
func (m *Model) learnedWords() [][]agreement.Rival {
	words := make([][]agreement.Rival, m.Grammar.Keys.Len())
	for n := range words {
		words[n] = m.rivalsFor(m.Grammar.Keys.Name(int32(n)))
	}
	return words
}

// rivalsFor returns the learned translations of a source key that are one word.
func (m *Model) rivalsFor(key string) (found []agreement.Rival) {
	for _, t := range m.Grammar.Lookup(key, maxRivals) {
		if len(t.Words) == 1 && !t.Words[0].Part() && t.Features[rank.Written] == 0 {
			found = append(found, agreement.Rival{Text: t.Words[0].Text, Weight: math.Exp(t.Features[candidate.Forward])})
		}
	}
	return found
}

// agree charges each derivation for its unpaired brackets and its words that fail to agree, and adds
// one in which the words are mended. It returns them all, best first.
func (m *Model) agree(source []phrase.Word, derivations []chart.Derivation) []Translation {
	var translations []Translation
	for _, d := range derivations {
		t := Translation{Derivation: d}
		m.charge(&t, rank.Unpaired, unpaired(source[:t.Tree.Source.End], t.Words))
		clashes := m.clashes(source, &t)
		for _, c := range clashes {
			m.charge(&t, rank.Discord, c.Odds)
		}
		mended := t
		for _, c := range clashes {
			if tried := m.mend(source, mended, c); tried.Score > mended.Score {
				mended = tried
			}
		}
		if translations = append(translations, t); len(mended.Mends) > 0 {
			translations = append(translations, mended)
		}
	}
	slices.SortStableFunc(translations, func(a, b Translation) int { return cmp.Compare(b.Score, a.Score) })
	return translations
}

// clashes returns the words of a translation that fail to agree, and that may change. Those of
// hand-written entries may not, nor those that came together with their controller, nor those
// whose form the source chooses.
func (m *Model) clashes(source []phrase.Word, t *Translation) []agreement.Clash {
	return slices.DeleteFunc(m.Agreement.Clashes(t.Words), func(c agreement.Clash) bool {
		n := t.Tree.Maker(c.At)
		fixes := func(w phrase.Word) bool { return agreement.Fixed(m.rivalsFor(w.Key()), t.Words[c.At].Text) }
		return n.Written || n.Origin.Kind == chart.FromCopy || n == t.Tree.Maker(c.Controller) ||
			slices.ContainsFunc(source[n.Source.Start:n.Source.End], fixes)
	})
}

// mend returns a translation with one word in the form that agrees. The form is a guess unless
// the lexicon has it for one of the source words behind it, or forms.tsv lists it.
func (m *Model) mend(source []phrase.Word, t Translation, c agreement.Clash) Translation {
	before := m.fluency(t.Words)
	t.Words, t.Mends = slices.Clone(t.Words), append(slices.Clip(t.Mends), c)
	t.Words[c.At].Text = c.Form
	m.charge(&t, rank.Discord, -c.Odds)
	m.charge(&t, rank.Fluency, m.fluency(t.Words)-before)
	behind := t.Tree.Maker(c.At).Source
	gives := func(w phrase.Word) bool { return m.Grammar.Gives(w, t.Words[c.At]) }
	if m.Listed.Find(c.Form) < 0 && !slices.ContainsFunc(source[behind.Start:behind.End], gives) {
		t.Flaws, t.Missing = t.Flaws|chart.Guessed, append(slices.Clip(t.Missing), c.At)
		m.charge(&t, rank.Guesses, 1)
		m.charge(&t, rank.Variants, 1)
	}
	return t
}

// charge adds to one of a translation's features, and to its score.
func (m *Model) charge(t *Translation, f rank.Feature, amount float64) {
	t.Features[f] += amount
	t.Score += m.Grammar.Weights[f] * amount
}

// fluency returns the log probability of a sentence under the n-gram model.
func (m *Model) fluency(words []phrase.Word) float64 {
	ngrams := m.Grammar.NGrams
	var sum, p float32
	context := ngrams.Begin()
	for _, w := range words {
		if _, class := m.Grammar.Symbols.Find(w); w.Text != "" {
			p, context = ngrams.Score(context, class)
			sum += p
		}
	}
	p, _ = ngrams.Score(context, rank.End)
	return float64(sum + p)
}
