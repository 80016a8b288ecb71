package inline

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/net/html"
)

// This file serves a caller whose text is one string, and who needs to know where in that the
// words of the plain texts stand. Both have the same visible characters in the same order.

// Marked reports whether the text held any markup as characters.
func (f Frame) Marked() bool { return f.escape != nil }

// Places finds spans of some plain texts in the string that has them with their markup.
type Places struct {
	plain  [][]int // for each plain text, where its visible characters start
	marked [][]Span
	starts map[int]int // from the end of a code that belongs with what follows it, to its start
	ends   map[int]int // from the start of a code that belongs with what is before it, to its end
}

// SourcePlaces returns the places of Texts in the string that a marked frame was taken from.
func (f Frame) SourcePlaces() Places { return f.places(slices.Concat(f.runs...), f.Texts()) }

// RestoreString is like Restore for a marked frame of one string, and also returns the places of the translations.
func (f Frame) RestoreString(translations []Translation) (text string, places Places, sure bool) {
	pieces, sure := f.restore(translations)
	texts := make([]string, len(translations))
	for i, t := range translations {
		texts[i] = t.Text
	}
	return pieces.Markup(f.escape), f.places(pieces, texts), sure
}

func blank(r rune) bool { return unicode.IsSpace(r) || Control(r) || string(r) == NoSpace }

func (f Frame) places(pieces Text, texts []string) Places {
	p := Places{starts: map[int]int{}, ends: map[int]int{}}
	var marked []Span
	at := 0
	for _, piece := range pieces {
		spelled := piece.Raw
		if spelled == "" {
			spelled = f.escape(piece.Text)
		}
		if piece.Kind == Chars {
			marked = appendVisible(marked, spelled, at, spelled != piece.Text)
		}
		if piece.Kind == Open || piece.Kind == Single {
			p.starts[at+len(spelled)] = at
		}
		if piece.Kind == Close {
			p.ends[at] = at + len(spelled)
		}
		at += len(spelled)
	}
	for i, text := range texts {
		starts := f.stripped[i].visible(text)
		starts = starts[:min(len(starts), len(marked))]
		p.plain, p.marked, marked = append(p.plain, starts), append(p.marked, marked[:len(starts)]), marked[len(starts):]
	}
	return p
}

// maxEntity is the length of the longest name of a character in HTML, with its two signs.
const maxEntity = 33

// appendVisible appends the span of each visible character of a string that starts at an offset.
func appendVisible(spans []Span, spelled string, offset int, escaped bool) []Span {
	for at := 0; at < len(spelled); {
		_, size := utf8.DecodeRuneInString(spelled[at:])
		chars := spelled[at : at+size]
		if escaped && chars == "&" {
			ahead := spelled[at:min(len(spelled), at+maxEntity)]
			if entity := htmlEntity.FindString(ahead); strings.HasPrefix(ahead, entity) && holdsEntity(entity) {
				chars, size = html.UnescapeString(entity), len(entity)
			}
		}
		for _, r := range chars {
			if !blank(r) {
				spans = append(spans, Span{offset + at, offset + at + size})
			}
		}
		at += size
	}
	return spans
}

// visible returns where the characters of a plain text or its translation start, but for blank ones and those of placeholders.
func (s stripped) visible(text string) (starts []int) {
	names := map[string]bool{}
	for _, c := range s.codes {
		names[c.name] = true
	}
	text = placeholder.ReplaceAllStringFunc(text, func(name string) string {
		if names[name] {
			return strings.Repeat(" ", len(name))
		}
		return name
	})
	for at, r := range text {
		if !blank(r) {
			starts = append(starts, at)
		}
	}
	return starts
}

// Word returns the place of a span of the nth text, or false if it has no visible character.
func (p Places) Word(n int, s Span) (Span, bool) {
	from, _ := slices.BinarySearch(p.plain[n], s.Start)
	to, _ := slices.BinarySearch(p.plain[n], s.End)
	if from >= to {
		return Span{}, false
	}
	return Span{p.marked[n][from].Start, p.marked[n][to-1].End}, true
}

// Sentence is like Word, and takes in the tags that open and close at the span's ends.
func (p Places) Sentence(n int, s Span) (Span, bool) {
	s, ok := p.Word(n, s)
	for start, more := p.starts[s.Start]; ok && more && start < s.Start; start, more = p.starts[s.Start] {
		s.Start = start
	}
	for ok && p.ends[s.End] > s.End {
		s.End = p.ends[s.End]
	}
	return s, ok
}
