package lexicon

import (
	"fmt"
	"strings"
)

// Word returns the row's word in a language.
func (r Row) Word(lang string) (Word, bool) {
	for _, w := range r.Words {
		if w.Lang == lang {
			return w, true
		}
	}
	return Word{}, false
}

// Weight returns the weight that applies in translating from one language to another: that of
// the target cell, or else of the source cell, or else of the row as a whole.
func (r Row) Weight(from, to string) (Weight, bool) {
	for _, lang := range [...]string{to, from, ""} {
		for _, w := range r.Weights {
			if w.Lang == lang {
				return w, true
			}
		}
	}
	return Weight{}, false
}

// ParseWord reads a cell of the lexicon, such as jupe{fem}.
func ParseWord(lang, cell string) (Word, error) {
	w := Word{Lang: lang, Text: cell}
	if brace := strings.LastIndexByte(cell, '{'); brace >= 0 {
		inside, closed := strings.CutSuffix(cell[brace+1:], "}")
		w.Text, w.Inherent = strings.TrimSpace(cell[:brace]), splitNames(inside)
		if !closed || w.Text == "" {
			return w, fmt.Errorf("in %q, features should follow the word, as in jupe{fem}; if the brace is text, add {} at the end", cell)
		}
	}
	return w, nil
}

// String returns the word as its cell has it.
func (w Word) String() string {
	if len(w.Inherent) == 0 && !strings.Contains(w.Text, "{") {
		return w.Text
	}
	return w.Text + "{" + strings.Join(w.Inherent, " ") + "}"
}
