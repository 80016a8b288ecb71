package classify

import (
	"cmp"
	"slices"
	"strings"

	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/candidate"
	"github.com/alewright/alewright/internal/parallel"
)

// Material is what new words are judged by.
type Material struct {
	Known
	Language *token.Language
	To       string   // the language of the translations; empty if there is none
	Past     []string // sentences in Language, in their order

	// Untranslated returns the words of a sentence that the approved grammar leaves as they are.
	// If it is nil, those are the words that the lexicon lacks. Like Translate, it must be safe
	// for concurrent use.
	Untranslated func(sentence string) []string
	// Translate guesses the translation of a word. One with a confidence of 0, such as half of a
	// compound, is evidence for the class and is not offered. It may be nil.
	Translate func(word string) (translation string, confidence float64)
}

// Kind says why the lexicon lacks a word.
type Kind string

// The kinds of word.
const (
	New         Kind = "new"
	Form        Kind = "form"        // of a known word
	Misspelling Kind = "misspelling" // of a known word
	Name        Kind = "name"
	Code        Kind = "code" // letters and digits, which translation copies
)

// Word is a word that the lexicon lacks, with what is guessed of it.
type Word struct {
	Text     string   `json:"word"`
	Kind     Kind     `json:"kind"`
	Relative string   `json:"relative,omitempty"` // the known word that it is a form or a misspelling of
	Count    int      `json:"count"`              // in the text
	Examples []string `json:"examples"`
	Unlocks  []string `json:"unlocks,omitempty"` // the sentences in which no other word is untranslated

	Suggestions []Suggestion `json:"suggestions"`     // best first
	Class       string       `json:"class,omitempty"` // the first of them, if it is likely enough
	POS         string       `json:"pos,omitempty"`

	Translation           string     `json:"translation,omitempty"`
	TranslationConfidence float64    `json:"translation_confidence,omitempty"`
	Paradigms             []Paradigm `json:"paradigms,omitempty"` // of the word and of its translation

	// Candidate proposes all this. If learning has proposed the word already, it is that
	// candidate, with the class. Codes and misspellings have none.
	Candidate *candidate.Candidate `json:"-"`

	key   string
	gloss string  // a guess at its translation, however poor
	worth float64 // the sentences that it would unlock, each shared among its untranslated words
}

// Suggestion is a class that a word may have.
type Suggestion struct {
	Class      string   `json:"class"`
	Confidence float64  `json:"confidence"` // the probability that the word is in it
	Reasons    []string `json:"reasons,omitempty"`
}

// Report is the new words of a text.
type Report struct {
	Words []Word // the most useful first
	// Known is how many words with a class the suggestions were learned from, and Right the share
	// of them that got their own class when they were left out.
	Known   int
	Right   float64
	Induced bool // the classes are not all the user's own
}

// maxExamples is how many sentences a word is shown in.
const maxExamples = 3

// NewWords returns the words of some texts that the approved lexicon lacks.
func NewWords(m Material, texts []string) Report {
	s := newStudy(&m, texts)
	words := s.lacking()
	if len(words) == 0 {
		return Report{}
	}
	relatives, models := newRelatives(s), newModels(&m)
	parallel.For(len(words), func(i int) {
		s.translate(&words[i])
		relatives.identify(&words[i])
	})
	views := s.look(words)
	classes, parts := views.classes(), views.partsOfSpeech()
	parallel.For(len(words), func(i int) {
		w := &words[i]
		if w.Suggestions = []Suggestion{}; w.Kind == Code {
			return
		}
		w.Suggestions = append(w.Suggestions, classes.suggest(i)...)
		w.Class = choose(w.Suggestions, false)
		w.POS = choose(parts.suggest(i), w.Class != "")
		if w.Kind == New {
			w.Paradigms = models.paradigms(w)
		}
		if w.Kind != Misspelling {
			w.Candidate = s.propose(w)
		}
	})
	slices.SortStableFunc(words, func(a, b Word) int { return cmp.Or(cmp.Compare(b.worth, a.worth), b.Count-a.Count) })
	return Report{Words: words, Known: len(classes.known), Right: classes.right(), Induced: classes.induced}
}

// lacking returns the words of the text that no row translates, in order of appearance. It leaves
// out those that the grammar translates wherever they stand, as part of an entry or a longer term.
func (s *study) lacking() []Word {
	fresh := s.sentences[:s.fresh]
	untranslated := make([][]string, len(fresh))
	mentioned, written := s.mentioned()
	parallel.For(len(fresh), func(i int) {
		// A hand-written entry fails for want of one word, and then leaves its own words untranslated too.
		untranslated[i] = s.untranslated(&fresh[i])
		if causes := slices.DeleteFunc(slices.Clone(untranslated[i]), func(key string) bool { return written[key] }); len(causes) > 0 {
			untranslated[i] = causes
		}
	})
	var words []Word
	place := map[string]int{}
	for i, sentence := range fresh {
		for at, t := range sentence.tokens {
			key := sentence.words[at].Key
			if !isWord(t) && t.Tag != token.Code || s.has(key) {
				continue
			}
			if _, ok := place[key]; !ok {
				place[key], words = len(words), append(words, Word{Text: strings.ToLower(t.Text), Kind: New, key: key})
			}
			w := &words[place[key]]
			if w.Count += sentence.count; t.Tag == token.Code {
				w.Text, w.Kind = t.Text, Code
			}
			if !slices.Contains(sentence.words[:at], sentence.words[at]) {
				w.seenIn(&sentence, untranslated[i])
			}
		}
	}
	return slices.DeleteFunc(words, func(w Word) bool { return w.worth == 0 && mentioned[w.key] })
}

// has reports whether a word is in a row, with a translation if one is wanted.
func (s *study) has(key string) bool {
	return slices.ContainsFunc(s.readings[key], func(r *lexicon.Row) bool {
		_, translated := r.Word(s.To)
		return translated || s.To == ""
	})
}

func isWord(t token.Token) bool { return t.Kind == token.Word && t.Tag == token.NoTag }

func (w *Word) seenIn(s *sentence, untranslated []string) {
	if len(w.Examples) < maxExamples {
		w.Examples = append(w.Examples, s.text)
	}
	if slices.Contains(untranslated, w.key) {
		if w.worth += float64(s.count) / float64(len(untranslated)); len(untranslated) == 1 {
			w.Unlocks = append(w.Unlocks, s.text)
		}
	}
}

// untranslated returns the keys of a sentence's untranslated words, each once.
func (s *study) untranslated(sentence *sentence) (keys []string) {
	if s.Untranslated != nil {
		for _, word := range s.Untranslated(sentence.text) {
			keys = append(keys, token.Fold(word))
		}
	} else {
		for at, w := range sentence.words {
			if isWord(sentence.tokens[at]) && !s.has(w.Key) {
				keys = append(keys, w.Key)
			}
		}
	}
	slices.Sort(keys)
	return slices.Compact(keys)
}

// mentioned returns the words that approved entries and terms spell out, and those of them that
// are in a hand-written entry.
func (s *study) mentioned() (all, written map[string]bool) {
	all, written = map[string]bool{}, map[string]bool{}
	add := func(text string, byHand bool) {
		for _, t := range s.Language.Tokens(text) {
			key := token.Fold(t.Text)
			all[key], written[key] = true, written[key] || byHand
		}
	}
	for key := range s.readings {
		if strings.Contains(key, " ") {
			add(key, false)
		}
	}
	for _, e := range s.Entries {
		if p := e.Pattern(s.Language.Code); p != nil {
			for c := range p.All() {
				if c.Kind == ale.Literal || c.Kind == ale.Lexeme {
					add(c.Text, len(e.Weights) == 0)
				}
			}
		}
	}
	return all, written
}

// maxGuessed is the most sentences that a word may stand in and have its translation guessed. If
// learning has found no good row for a commoner one, it has no translation of its own.
const maxGuessed = 100

// translate gives a word the translation that learning proposes, or else a guess.
func (s *study) translate(w *Word) {
	if c := s.learned[w.key]; c != nil {
		target, _ := c.Row.Word(s.To)
		w.Translation, w.TranslationConfidence = target.Text, c.Confidence
	} else if s.Translate != nil && w.Kind != Code && len(s.places[w.key]) <= maxGuessed {
		if w.gloss, w.TranslationConfidence = s.Translate(w.Text); w.TranslationConfidence > 0 {
			w.Translation = w.gloss
		}
	}
}
