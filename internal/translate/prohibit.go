package translate

import (
	"slices"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text/segment"
	"github.com/alewright/alewright/internal/translate/chart"
	"github.com/alewright/alewright/internal/translate/rank"
)

// Ban is a wording that an entry prohibits, in a sentence or in a translation of it.
type Ban struct {
	Entry        int
	Text, Repair string
	Translation  string // that it stands in, if it is not in the sentence
}

// prohibitions is what a model needs to act on prohibited patterns. Learned corrections are
// advice to the author, and have no part in it.
type prohibitions struct {
	Repairs bool           // some prohibited pattern of the source language has a repair
	Censor  *chart.Grammar // finds those of the target language; nil if there is none
}

// censorBeam is searched when every translation in the usual one is prohibited.
var censorBeam = chart.Beam{Margin: 40, Size: 200}

func (m *Model) compileProhibitions(material *Material, lex *lexicon.Lexicon) (found prohibitions, err error) {
	if material.From.Code == material.To.Code {
		return found, nil
	}
	censors, entries := false, make([]*ale.Entry, len(material.Entries))
	for i, e := range material.Entries {
		if entries[i] = e; len(e.Weights) > 0 {
			entries[i] = &ale.Entry{}
		}
		for _, p := range entries[i].Patterns {
			in := func(lang *token.Language) bool { return p.Prohibited && (p.Lang == "" || p.Lang == lang.Code) }
			found.Repairs, censors = found.Repairs || in(material.From) && e.Repair != nil, censors || in(material.To)
		}
	}
	if censors {
		found.Censor, err = chart.Compile(chart.Source{From: m.To, To: m.To, Entries: entries, Lexicon: lex, Support: material.support})
		found.Censor.Weigh(rank.Reference(), &rank.NGrams{})
	}
	return found, err
}

// Parsing returns the input that has a sentence parsed in the language of a reader.
func (m *Model) Parsing(reader *segment.Reader, sentence segment.Sentence) chart.Input {
	return chart.Input{Sentence: sentence, From: reader.Language, To: reader.Language, Morphology: chart.Morphology{Lexicon: m.Lexicon, Reader: reader}}
}

// repair applies the repairs of a grammar to a sentence, and then to what they have made of it.
// An entry applies in one round only, so repairs that undo each other end.
func (m *Model) repair(g *chart.Grammar, reader *segment.Reader, s segment.Sentence) (_ segment.Sentence, made []Ban) {
	for {
		in := m.Parsing(reader, s)
		violations := chart.Disjoint(slices.DeleteFunc(g.Analyse(in).Violations, func(v chart.Violation) bool {
			return !v.Repairable() || slices.ContainsFunc(made, func(b Ban) bool { return b.Entry == v.Entry })
		}))
		if len(violations) == 0 {
			return s, made
		}
		var words []phrase.Word
		done, ending := 0, len(s.Words)-s.Body
		for _, v := range violations {
			repaired := v.Repaired(s.Words, in.Morphology)
			if len(repaired) == 0 {
				repaired = s.Words[v.Start:v.End]
			}
			made = append(made, Ban{Entry: v.Entry, Text: segment.Text(reader.Language, s.Words[v.Start:v.End]), Repair: segment.Text(reader.Language, repaired)})
			words, done = append(append(words, s.Words[done:v.Start]...), repaired...), v.End
			ending = min(ending, len(s.Words)-v.End)
		}
		words = append(words, s.Words[done:]...)
		s = segment.Sentence{Words: words, Body: len(words) - ending}
	}
}

// repairSource returns a sentence as the grammar's repairs would have it written.
func (m *Model) repairSource(s segment.Sentence) (segment.Sentence, []Ban) {
	if !m.Prohibitions.Repairs {
		return s, nil
	}
	return m.repair(m.Grammar, m.From, s)
}

// TargetBans returns the prohibited wordings in a text of the target language.
func (m *Model) TargetBans(text string) (bans []Ban) {
	s := m.To.Sentence(m.To.Language.Tokens(text))
	if m.Prohibitions.Censor == nil || s.Body == 0 || len(s.Words) > 2*MaxTokens {
		return nil
	}
	for _, v := range chart.Disjoint(m.Prohibitions.Censor.Analyse(m.Parsing(m.To, s)).Violations) {
		bans = append(bans, Ban{Entry: v.Entry, Text: segment.Text(m.To.Language, s.Words[v.Start:v.End]), Translation: text})
	}
	return bans
}

// censor drops the translations that have a prohibited wording. If all have, also in a wider
// search, the best is repaired as far as may be, and does not count as covered.
func (m *Model) censor(out *Outcome) {
	prohibited := func(t Translation) bool { return len(m.TargetBans(t.Text)) > 0 }
	best := out.Translations[0]
	bans := m.TargetBans(best.Text)
	out.Translations = slices.DeleteFunc(out.Translations, prohibited)
	if len(out.Translations) == 0 {
		wide := out.input
		wide.Beam, wide.Wanted = censorBeam, censorBeam.Size
		out.Translations = slices.DeleteFunc(m.write(out, m.Grammar.Translate(wide).Derivations), prohibited)
	}
	if len(out.Translations) > 0 {
		out.Bans = append(out.Bans, bans...)
		return
	}
	repaired, made := m.repair(m.Prohibitions.Censor, m.To, m.To.Sentence(m.To.Language.Tokens(best.Text)))
	for i := range made {
		made[i].Translation = best.Text
	}
	if len(made) > 0 {
		best.reword(m.To.Language, repaired.Words)
	}
	best.Flaws |= chart.Prohibited
	out.Translations, out.Bans = []Translation{best}, slices.Concat(out.Bans, made, m.TargetBans(best.Text))
}

// reword replaces a translation's text by words that know their places in it.
func (t *Translation) reword(lang *token.Language, words []phrase.Word) {
	var spans []token.Span
	t.Text, spans = segment.Write(lang, words)
	for i, old := range t.Spans {
		n := slices.IndexFunc(words, func(w phrase.Word) bool { return w.Span.Start < old.End && old.Start < w.Span.End })
		if t.Spans[i] = (token.Span{}); n >= 0 {
			t.Spans[i] = spans[n]
		}
	}
}
