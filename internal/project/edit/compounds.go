package edit

import (
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
)

// This file lets a term reach the compounds that hold it, in a language that writes them as one word.

// minPartLetters is the length of the shortest part of a compound. Shorter ones are in many words by chance.
const minPartLetters = 3

// learnedWords holds the learned rows under their source word, without its joint.
type learnedWords map[string][]lexicon.Row

// knowWords gives the term base the learned words, if its source language has compounds. It needs them to
// tell a compound from a word that merely ends like a term.
func (b termBase) knowWords(p *project.Project, rows []lexicon.Row, candidates []candidate.Candidate) {
	if !p.Language(b.source).Compounds {
		return
	}
	rows = slices.Clip(rows)
	for i := range candidates {
		if r := candidates[i].Row; r != nil {
			rows = append(rows, *r)
		}
	}
	for _, r := range rows {
		if word := strings.TrimSuffix(rowTexts(r)(b.source), phrase.Joint); word != "" {
			b.learned[word] = append(b.learned[word], r)
		}
	}
}

// termsOfPart returns the terms that the first part of a compound stands for. It may add a linking letter.
func (b termBase) termsOfPart(part string) []term {
	_, last := utf8.DecodeLastRuneInString(part)
	if terms := b.byWord[key{b.source, part}]; len(terms) > 0 || utf8.RuneCountInString(part) <= minPartLetters {
		return terms
	}
	return b.byWord[key{b.source, part[:len(part)-last]}]
}

// contradictedInCompound returns a term that is a part of a compound in the source text, and whose learned
// translation the text has in place of its own, or nil. A compound with a meaning of its own is left alone.
func (b termBase) contradictedInCompound(text texts) *term {
	if len(b.learned) == 0 {
		return nil
	}
	displaced := func(part string, terms []term) bool {
		return len(terms) > 0 && !slices.ContainsFunc(terms, func(t term) bool { return translatesAs(text, t.Row, b.source) }) &&
			slices.ContainsFunc(b.learned[part], func(r lexicon.Row) bool { return translatesAs(text, r, b.source) })
	}
	for word := range strings.FieldsSeq(strings.ReplaceAll(text(b.source), gap, phrase.Joint+" ")) {
		word = strings.Trim(word, `,.:;!?()"`)
		if len(b.byWord[key{b.source, word}]) > 0 { // it is a term itself
			continue
		}
		word, isPart := strings.CutSuffix(word, phrase.Joint)
		if terms := b.termsOfPart(word); isPart && displaced(word, terms) {
			return &terms[0]
		}
		for at := range word {
			first, head := word[:at], word[at:]
			if min(utf8.RuneCountInString(first), utf8.RuneCountInString(head)) < minPartLetters {
				continue
			}
			if terms := b.termsOfPart(first); b.learned[head] != nil && displaced(first, terms) {
				return &terms[0]
			}
			if terms := b.byWord[key{b.source, head}]; b.learned[first] != nil && displaced(head, terms) {
				return &terms[0]
			}
		}
	}
	return nil
}

// translatesAs reports whether a text shares a target language with a row, and has the row's word in each that it shares.
func translatesAs(text texts, r lexicon.Row, source string) bool {
	r.Words = slices.DeleteFunc(slices.Clone(r.Words), func(w lexicon.Word) bool { return w.Lang == source || text(w.Lang) == "" })
	return len(r.Words) > 0 && uses(text, r)
}

// addParts gives each term the form in which it begins a compound, where learning has found one with another translation.
func (m *importer) addParts() {
	for _, part := range slices.Sorted(maps.Keys(m.learned)) {
		source := lexicon.Word{Lang: m.source, Text: part + phrase.Joint}
		terms := m.termsOfPart(part)
		at := slices.IndexFunc(m.learned[part], func(r lexicon.Row) bool { return m.head(r) == keyOf(source) })
		if len(terms) == 0 || at < 0 || len(m.byWord[keyOf(source)]) > 0 || m.contradictedInCompound(rowTexts(m.learned[part][at])) == nil {
			continue
		}
		learned := m.learned[part][at]
		t := term{lexicon.Row{Words: []lexicon.Word{source}}, terms[0].concept}
		for _, w := range terms[0].Words {
			if w.Lang == m.source {
				continue
			}
			if old, _ := learned.Word(w.Lang); strings.HasSuffix(old.Text, phrase.Joint) {
				w.Text += phrase.Joint
			}
			t.Words = append(t.Words, w)
		}
		m.terms, m.byWord[keyOf(source)] = append(m.terms, t), []term{t}
	}
}
