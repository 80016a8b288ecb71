package bitext

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Opening classes the start of a sentence.
type Opening uint8

// The openings.
const (
	opensCapital Opening = iota // or a letter that has no case
	opensSmall
	opensDigit
	opensMark
	Openings // how many there are
)

// Ending classes the end of a sentence by its last character, and by whether a paragraph ends there.
type Ending uint8

// The endings within a paragraph.
const (
	endsStop Ending = iota
	endsQuestion
	endsExclamation
	endsColon
	endsSemicolon
	endsMark
	endsWord
	endsLabel                 // a stop after too little to be a sentence, such as "2." or "Mr."
	paragraph                 // added to any of the above
	Endings   = 2 * paragraph // how many there are
)

// labelBytes is the length up to which a sentence is taken for a label.
const labelBytes = 6

// Paragraph reports whether the sentence ends a paragraph.
func (e Ending) Paragraph() bool { return e >= paragraph }

func opening(sentence string) Opening {
	switch r, _ := utf8.DecodeRuneInString(strings.TrimSpace(sentence)); {
	case unicode.IsLower(r):
		return opensSmall
	case unicode.IsLetter(r):
		return opensCapital
	case unicode.IsDigit(r):
		return opensDigit
	}
	return opensMark
}

func ending(sentence string) Ending {
	if line, ok := strings.CutSuffix(sentence, "\n"); ok {
		return paragraph + ending(strings.TrimSpace(line))
	}
	sentence = strings.TrimRightFunc(sentence, func(r rune) bool {
		return unicode.In(r, unicode.White_Space, unicode.Quotation_Mark, unicode.Pe)
	})
	switch r, _ := utf8.DecodeLastRuneInString(sentence); {
	case strings.ContainsRune("?？؟", r):
		return endsQuestion
	case strings.ContainsRune("!！", r):
		return endsExclamation
	case strings.ContainsRune(":：", r):
		return endsColon
	case strings.ContainsRune(";；؛", r):
		return endsSemicolon
	case unicode.In(r, unicode.Letter, unicode.Digit, unicode.Mark):
		return endsWord
	case !unicode.Is(unicode.Sentence_Terminal, r):
		return endsMark
	case len(sentence) <= labelBytes:
		return endsLabel
	}
	return endsStop
}
