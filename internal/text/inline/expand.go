package inline

import (
	"cmp"
	"slices"
	"strings"

	"golang.org/x/net/html"

	"github.com/alewright/alewright/internal/text/code"
	"github.com/alewright/alewright/internal/text/runes"
)

// This file turns the markup that a text holds as characters into codes, and back.

// expand turns the markup among t's characters into codes. It also returns how new characters are
// to be spelled among them, or nil if there was none.
func (t Text) expand() (Text, func(string) string) {
	var escape func(string) string
	if slices.ContainsFunc(t, holdsHTML) {
		t, escape = t.expandHTML()
	}
	if t = t.expandTextual(); escape == nil && slices.ContainsFunc(t, func(p Piece) bool { return p.embedded }) {
		escape = asItIs
	}
	return t, escape
}

func asItIs(s string) string { return s }

// expandHTML parses t's characters as HTML. A writer who left an ampersand bare, and escaped
// nothing, gets nothing escaped.
func (t Text) expandHTML() (expanded Text, escape func(string) string) {
	var bare, escaped bool
	for _, p := range t {
		if p.Kind != Chars {
			expanded = append(expanded, p)
			continue
		}
		for _, q := range HTML(p.Text) {
			q.embedded = true
			if expanded = append(expanded, q); q.Kind == Chars {
				bare, escaped = bare || strings.ContainsAny(q.Raw, "&<>"), escaped || q.Raw != q.Text
			}
		}
	}
	if bare && !escaped {
		return expanded, asItIs
	}
	return expanded, EscapeHTML
}

// spelled returns a piece as it is written: as in its file, or else as a reader sees it.
func (p Piece) spelled() string { return cmp.Or(p.Raw, p.Text) }

// expandTextual cuts t's characters at the markup that package code finds. It is looked for in all
// of them together, since the branches of a message or the text of a link may hold tags.
func (t Text) expandTextual() Text {
	var all strings.Builder
	for _, p := range t {
		if p.Kind == Chars {
			all.WriteString(p.spelled())
		} else {
			all.WriteByte(0)
		}
	}
	text := all.String()
	codes := markupIn(text)
	if len(codes) == 0 {
		return t
	}
	var expanded Text
	at := 0
	for _, p := range t {
		if p.Kind != Chars {
			expanded, at = append(expanded, p), at+1
			continue
		}
		end := at + len(p.spelled())
		for ; len(codes) > 0 && codes[0].End <= end; codes = codes[1:] {
			c := codes[0]
			spelled := text[c.Start:c.End]
			expanded = append(p.appendPart(expanded, text[at:c.Start]), Piece{
				Kind: textualKinds[c.Kind], Text: spelled, Raw: spelled, ID: cmp.Or(c.ID, spelled),
				embedded: p.embedded || p.Raw == "", textual: true, midSentence: c.MidSentence,
			})
			at = c.End
		}
		expanded, at = p.appendPart(expanded, text[at:end]), end
	}
	return expanded
}

var textualKinds = [...]Kind{code.Count: Single, code.Open: Open, code.Close: Close, code.Single: Single, code.Break: Break}

// appendPart appends some of a piece's characters, given as they are spelled.
func (p Piece) appendPart(t Text, spelled string) Text {
	switch {
	case spelled == "":
		return t
	case p.Raw == "":
		return append(t, Piece{Text: spelled})
	}
	return append(t, Piece{Text: html.UnescapeString(spelled), Raw: spelled, embedded: p.embedded})
}

// markupIn returns the codes that are taken out of a text, where a zero byte stands for each that is
// out already. Placeholders stay in, since entries match them, and so does a <name> that nothing closes.
func markupIn(text string) []code.Code {
	codes := code.Find(text)
	closed := map[string]bool{}
	for i := range codes {
		if i > 0 && encloseWords(text, codes[i-1], codes[i]) {
			codes[i-1].Kind, codes[i-1].ID, codes[i].Kind, codes[i].ID = code.Open, "%", code.Close, "%"
		}
		if codes[i].Kind == code.Close {
			closed[codes[i].ID] = true
		}
	}
	return slices.DeleteFunc(codes, func(c code.Code) bool {
		return c.Kind == code.Placeholder || c.Kind == code.Open && !closed[c.ID] || strings.Contains(text[c.Start:c.End], "\x00")
	})
}

// minEnclosed is the fewest bytes between two placeholders that are taken for words, and not for the x of %dx%d.
const minEnclosed = 3

// encloseWords reports whether two placeholders stand for a pair of tags, as in "read %sthe guide%s".
// They do if they touch the words between them, and none outside.
func encloseWords(text string, open, end code.Code) bool {
	inside := text[open.End:end.Start]
	return open.Kind == code.Placeholder && end.Kind == code.Placeholder && len(inside) >= minEnclosed &&
		!runes.InWord(runes.Last(text[:open.Start])) && runes.Cased(runes.First(inside)) && runes.Cased(runes.Last(inside)) && !runes.InWord(runes.First(text[end.End:]))
}

// collapse undoes expand.
func (t Text) collapse(escape func(string) string) Text {
	var collapsed Text
	var chars strings.Builder
	for _, p := range t {
		switch {
		case p.embedded && p.Raw != "":
			chars.WriteString(p.Raw)
		case p.Kind == Chars:
			chars.WriteString(escape(p.Text))
		default:
			collapsed = append(collapsed.Append(chars.String()), p)
			chars.Reset()
		}
	}
	return collapsed.Append(chars.String())
}
