// Package phrase defines the word as the learning stages and the translator see it.
//
// It is a token or one part of a compound, with its spacing noted only where that departs from
// the language's habit. Package align makes such words from text.
package phrase

import (
	"unicode"
	"unicode/utf8"

	"github.com/alewright/alewright/engine/token"
	"github.com/alewright/alewright/internal/text"
)

// Gap is the spacing on one side of a word.
type Gap uint8

// The gaps.
const (
	Habit Gap = iota // whatever the language does
	Join             // no space
	Space            // a space
)

// Word is a token, or one part of a compound.
type Word struct {
	Text          string
	Span          token.Span // in the text that it was read from
	Kind          token.Kind
	Tag           token.Tag
	Before, After Gap
	// Hidden is the folded word, if capitals hide it from [token.Fold]: weiß for WEISS.
	// Whoever makes Text another word must empty it.
	Hidden string
}

// Joint ends the first part of a compound in keys and in the lexicon: ull+.
const Joint = "+"

// Part reports whether the word is a part of a compound other than the last.
func (w Word) Part() bool {
	r, _ := utf8.DecodeLastRuneInString(w.Text)
	return w.Kind == token.Word && w.After == Join && unicode.IsLetter(r) && !text.Unspaced(w.Text)
}

// Key returns what a source pattern matches: the folded text, and a joint if it is a part.
func (w Word) Key() string {
	key := w.Hidden
	if key == "" {
		key = token.Fold(w.Text)
	}
	if w.Part() {
		return key + Joint
	}
	return key
}

// Open reports whether any other value could stand where this one does. The number one
// cannot: the words around it take the singular, and it is often spelled out.
func (w Word) Open() bool { return w.Kind == token.Value && w.Text != "1" }

// MayBeName reports whether the word, at its place in a sentence, has capitals that only a name would.
func (w Word) MayBeName(at int) bool {
	return at > 0 && text.Capitalised(w.Text) || text.AllCapitals(w.Text)
}

// Shape returns the key, or for an open value its tag.
func (w Word) Shape() string {
	if w.Open() {
		return w.Tag.String()
	}
	return w.Key()
}

var gapSigns = [...]string{Habit: "", Join: "\x01", Space: "\x02"}

// Symbol returns what tells two target words apart: their text, case and spacing.
func (w Word) Symbol() string { return w.spaced(token.Plain(w.Text)) }

// TagSymbol is the symbol of any value with this one's tag and spacing.
func (w Word) TagSymbol() string { return w.spaced(w.Tag.String()) }

func (w Word) spaced(text string) string { return gapSigns[w.Before] + text + gapSigns[w.After] }

// Token returns the word as a token.
func (w Word) Token() token.Token {
	return token.Token{Text: w.Text, Offset: w.Span.Start, Kind: w.Kind, Tag: w.Tag}
}
