package segment

import (
	"strings"

	"github.com/alewright/alewright/engine/phrase"
	"github.com/alewright/alewright/engine/token"
)

// Copy returns a word that translation leaves as it is, in the digits and marks of the target.
func Copy(from, to *token.Language, w phrase.Word) phrase.Word {
	source := w.Text
	if w.Text = from.Copy(w.Token(), to); w.Kind != token.Mark || w.Tag == token.Currency || w.Text == source {
		return w
	}
	// The source's spacing was that of another mark. No habit says which way a quotation mark faces.
	switch w.Before, w.After = phrase.Habit, phrase.Habit; w.Text {
	case "“":
		w.After = phrase.Join
	case "”":
		w.Before = phrase.Join
	}
	return w
}

// Ending returns the final punctuation of a sentence as the target writes it.
func (s Sentence) Ending(from, to *token.Language) (marks []phrase.Word) {
	for _, w := range s.Words[s.Body:] {
		w.Before, w.After = phrase.Habit, phrase.Habit
		marks = append(marks, Copy(from, to, w))
	}
	if len(marks) == 1 && token.Fold(marks[0].Text) == "." {
		if marks[0].Text = to.Stop(); to.NoFullStop {
			return nil
		}
	}
	return marks
}

// SentenceGap returns the white space after the translation of a sentence, given that after the
// sentence, where another follows. A wide mark needs no space after it, and any other does.
func SentenceGap(gap, source, target string) string {
	endsWide := func(s string) bool {
		s = strings.TrimRight(s, `”’"')`)
		return strings.TrimRight(s, "。．｡！？」』）") != s
	}
	switch {
	case gap == " " && endsWide(target) && !endsWide(source):
		return ""
	case (gap == "" || gap == "\u3000") && endsWide(source) && !endsWide(target):
		return " "
	}
	return gap
}

// Mark returns the punctuation mark of a tag as the language writes it, or no word if the tag is no mark.
func (r *Reader) Mark(tag token.Tag) []phrase.Word {
	return r.Literal(r.Language.Copy(token.Token{Text: tag.Mark(), Kind: token.Mark}, r.Language), false)
}
