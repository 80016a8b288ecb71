// Package inline holds text with markup in it, and carries the markup across a translation.
//
// A Text goes in. Paired codes are stripped and standalone codes become placeholders
// such as {1}, which gives the plain runs that learning and translation see. Word
// links then put each pair back around the words that translate what it enclosed.
package inline

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Kind is the kind of a piece.
type Kind uint8

// The kinds of piece. All but Chars are codes.
const (
	Chars  Kind = iota
	Open        // starts a span, such as bold
	Close       // ends the span with the same ID
	Single      // stands alone, such as an image
	Break       // parts two texts that are translated apart, such as a paragraph tag
)

// A Piece is a stretch of characters or one code.
type Piece struct {
	Kind Kind
	Text string // the characters, or the code as a reader should see it
	Raw  string // the piece as its file spells it, if it came from one
	ID   string // joins an Open to its Close, and a source's code to the target's

	embedded    bool // markup that the file holds as characters, or the HTML text between it
	textual     bool // a code that is no part of HTML, such as a shortcode
	midSentence bool // a Break that cuts a sentence in two
}

// Text is a segment with its markup.
type Text []Piece

// Of returns s as a text without codes.
func Of(s string) Text {
	if s == "" {
		return nil
	}
	return Text{{Text: s}}
}

// maxJoined is the size from which Append starts a new piece, so that a text in countless scraps is not copied for each.
const maxJoined = 16 << 10

// Append adds characters to the end of t.
func (t Text) Append(s string) Text {
	if last := len(t) - 1; last >= 0 && t[last].Kind == Chars && t[last].Raw == "" && len(t[last].Text) < maxJoined {
		t[last].Text += s
		return t
	}
	return append(t, Of(s)...)
}

// String returns the text with its codes as a reader should see them.
func (t Text) String() string {
	if len(t) == 1 {
		return t[0].Text
	}
	var b strings.Builder
	for _, p := range t {
		b.WriteString(p.Text)
	}
	return b.String()
}

// Markup returns the text as its file spells it, with new characters passed through escape.
func (t Text) Markup(escape func(string) string) string {
	var b strings.Builder
	for _, p := range t {
		if p.Raw != "" {
			b.WriteString(p.Raw)
		} else {
			b.WriteString(escape(p.Text))
		}
	}
	return b.String()
}

// Blank reports whether t has nothing but codes and white space.
func (t Text) Blank() bool {
	return !slices.ContainsFunc(t, func(p Piece) bool { return p.Kind == Chars && strings.TrimSpace(p.Text) != "" })
}

// Clean returns t with composed accents, LF for every line ending, and a space for each
// control character. It also returns the first control character, or -1 if there is none.
func (t Text) Clean() (Text, rune) {
	first, cloned := rune(-1), false
	for i, p := range t {
		s := p.Text
		if strings.Contains(s, "\r") {
			s = strings.ReplaceAll(strings.ReplaceAll(s, "\r\n", "\n"), "\r", "\n")
		}
		s = strings.Map(func(r rune) rune {
			if r == '\uFEFF' { // left where two files were joined
				return -1
			}
			if !Control(r) {
				return r
			}
			if first < 0 {
				first = r
			}
			return ' '
		}, norm.NFC.String(s))
		if s == p.Text {
			continue
		}
		if !cloned {
			t, cloned = slices.Clone(t), true
		}
		t[i].Text = s
	}
	return t, first
}

// Control reports whether r is a character that no text should hold and XML cannot.
func Control(r rune) bool {
	return r < ' ' && r != '\t' && r != '\n' && r != '\r' || r == 0xFFFE || r == 0xFFFF
}

// WithoutControls returns s with a space for each control character.
func WithoutControls(s string) string {
	return strings.Map(func(r rune) rune {
		if Control(r) {
			return ' '
		}
		return r
	}, s)
}

// Trim returns t without the white space around it.
func (t Text) Trim() Text {
	if len(t) == 0 {
		return t
	}
	t = slices.Clone(t)
	if first := &t[0]; first.Kind == Chars {
		*first = Piece{Text: strings.TrimLeftFunc(first.Text, unicode.IsSpace)}
	}
	if last := &t[len(t)-1]; last.Kind == Chars {
		*last = Piece{Text: strings.TrimRightFunc(last.Text, unicode.IsSpace)}
	}
	return t
}

// Partners returns for each piece the index of the code that it pairs with, or -1.
// The pairs are well nested: of two that overlap, the inner one has no partner.
func (t Text) Partners() []int {
	partners := make([]int, len(t))
	var open []int
	waiting := map[string]int{}
	for i, p := range t {
		partners[i] = -1
		if p.Kind == Open {
			open = append(open, i)
			waiting[p.ID]++
		}
		for p.Kind == Close && partners[i] < 0 && waiting[p.ID] > 0 {
			top := open[len(open)-1]
			open = open[:len(open)-1]
			waiting[t[top].ID]--
			if t[top].ID == p.ID {
				partners[i], partners[top] = top, i
			}
		}
	}
	return partners
}
