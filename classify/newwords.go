package classify

import (
	"cmp"
	"slices"

	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/parallel"
)

// Material is what new words are judged by.
type Material struct {
	Known
	Language *token.Language
	To       string   // the language of the translations; empty if there is none
	Past     []string // sentences in Language, in their order

	// Tokens cuts a sentence, with one token for each word of text without spaces.
	// If it is nil, the language does, which gives such text letter by letter.
	Tokens func(sentence string) []token.Token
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

// NewWords returns the words of some texts that the approved lexicon lacks.
func NewWords(m Material, texts []string) Report {
	s := newStudy(&m, texts)
	words := s.lacking()
	if len(words) == 0 {
		return Report{}
	}
	relatives, models := newRelatives(s), newModels(&m.Known)
	parallel.For(len(words), func(i int) {
		s.guessTranslation(&words[i])
		relatives.identify(&words[i])
	})
	views := newViews(s, words)
	classes, parts := views.classes(), views.partsOfSpeech()
	parallel.For(len(words), func(i int) {
		w := &words[i]
		if w.Suggestions = []Suggestion{}; w.Kind == Code {
			return
		}
		w.Suggestions = append(w.Suggestions, classes.suggest(i)...)
		w.Class = choose(w.Suggestions, false)
		if w.POS = views.partOfSpeechIn(w.Class); w.POS == "" {
			w.POS = choose(parts.suggest(i), w.Class != "")
		}
		if w.Kind != Misspelling {
			s.propose(w, models)
		}
	})
	slices.SortStableFunc(words, func(a, b Word) int { return cmp.Or(cmp.Compare(b.worth, a.worth), b.Count-a.Count) })
	known, right := classes.recalled()
	return Report{Words: words, Known: known, Right: right, Induced: classes.induced}
}

// maxGuessed is the most sentences that a word may stand in and have its translation guessed. If
// learning has found no good row for a commoner one, it has no translation of its own.
const maxGuessed = 100

// guessTranslation gives a word the translation that learning proposes, or else a guess.
func (s *study) guessTranslation(w *Word) {
	if c := s.learned[w.key]; c != nil {
		target, _ := c.Row.Word(s.To)
		w.Translation, w.TranslationConfidence = target.Text, c.Confidence
	} else if s.Translate != nil && w.Kind != Code && len(s.places[w.key]) <= maxGuessed {
		if w.gloss, w.TranslationConfidence = s.Translate(w.Text); w.TranslationConfidence > 0 {
			w.Translation = w.gloss
		}
	}
}
