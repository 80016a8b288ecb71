package newwords

import (
	"slices"

	"github.com/alewright/alewright/classify"
	"github.com/alewright/alewright/engine/ale"
	"github.com/alewright/alewright/engine/lexicon"
	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/generalise/candidate"
	"github.com/alewright/alewright/internal/project"
	"github.com/alewright/alewright/internal/text"
	"github.com/alewright/alewright/internal/text/segment"
)

// Answer returns the row for a translator's own translation of a word, with the class, part of
// speech and forms that were guessed.
func Answer(w classify.Word, from string, translation lexicon.Word) candidate.Candidate {
	row := &lexicon.Row{Words: []lexicon.Word{{Lang: from, Text: w.Text}, translation}}
	c := candidate.Candidate{Kind: candidate.NewWord, From: from, To: translation.Lang, Row: row}
	if guess := w.Candidate; guess != nil {
		row.POS, row.Class = guess.Row.POS, guess.Row.Class
		c.ID, c.Features, c.Forms = guess.ID, guess.Features, inherit(row, guess)
	}
	return c
}

// Inflected returns a word's candidate with the genders and forms that its row lacks, guessed from the project's other words.
func Inflected(p *project.Project, c candidate.Candidate) (candidate.Candidate, error) {
	k, err := known(p, c.From)
	if err != nil {
		return c, err
	}
	one := []candidate.Candidate{c}
	classify.Inflect(k, one)
	return one[0], nil
}

// Wording returns the entry for a translator's own translation of a sentence. It leaves to the
// engine the first capital, and final punctuation that both sides have.
func Wording(from, to *token.Language, source, target string) candidate.Candidate {
	var sides [2]segment.Sentence
	languages := [...]*token.Language{from, to}
	for side, str := range [...]string{source, target} {
		reader := segment.NewWholeReader(languages[side], nil)
		if text.Capitalised(source) {
			sides[side] = reader.Past(str)
		} else {
			sides[side] = reader.Sentence(languages[side].Tokens(str))
		}
	}
	endAlike := slices.EqualFunc(sides[0].Words[sides[0].Body:], sides[1].Words[sides[1].Body:], func(a, b phrase.Word) bool { return a.Key() == b.Key() })
	entry := &ale.Entry{Name: string(candidate.Sentence)}
	for side, s := range sides {
		if endAlike {
			s.Words = s.Words[:s.Body]
		}
		entry.Patterns = append(entry.Patterns, ale.Pattern{Lang: languages[side].Code, Constituents: segment.AppendLiterals(nil, languages[side], s.Words)})
	}
	return candidate.Candidate{Kind: candidate.Sentence, From: from.Code, To: to.Code, Entry: entry}
}
