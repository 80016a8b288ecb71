// Package document prepares whole documents for sentence alignment.
//
// The lines of a document go in, and its sentences come out with the ends of paragraphs marked.
// Two folders go in, and the pairs of files that their names match come out.
package document

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/alewright/alewright/engine/token"
)

// Line is a line of text or a block of HTML, with its number in the file.
type Line struct {
	Number int
	Text   string
}

// Sentences cuts lines into sentences, each with the number of the line on which its text began.
// One that ends a paragraph ends in a line feed, as align.Item asks. Blank lines part the
// paragraphs, and where there are none each line is one.
func Sentences(lines []Line, language *token.Language) (sentences []Line) {
	lines = unwrap(lines)
	spaced := false
	for n := 1; n < len(lines)-1; n++ {
		spaced = spaced || !blank(lines[n-1]) && blank(lines[n]) && !blank(lines[n+1])
	}
	for n, line := range lines {
		for _, span := range language.Sentences(line.Text) {
			sentences = append(sentences, Line{line.Number, line.Text[span.Start:span.End]})
		}
		if last := len(sentences) - 1; last >= 0 && (!spaced || n+1 == len(lines) || blank(lines[n+1])) {
			sentences[last].Text = strings.TrimSuffix(sentences[last].Text, "\n") + "\n"
		}
	}
	return sentences
}

func blank(line Line) bool { return strings.TrimSpace(line.Text) == "" }

const (
	// minWidth and maxWidth bound the widths to which people wrap text.
	minWidth, maxWidth = 40, 132
	// fullShare is the share of the width that a line and the next word must exceed for the line to be full.
	fullShare = 0.9
	// minWraps is how many full lines must run on in small letters. Fewer could be a list's longest items.
	minWraps = 2
)

// unwrap joins the lines that were broken only because they were full, if the text is wrapped at all.
func unwrap(lines []Line) []Line {
	var width, written, wraps int
	for _, line := range lines {
		width = max(width, utf8.RuneCountInString(line.Text))
	}
	full := make([]bool, len(lines))
	for n := range max(len(lines)-1, 0) {
		if blank(lines[n]) || blank(lines[n+1]) {
			continue
		}
		word, _, _ := strings.Cut(strings.TrimSpace(lines[n+1].Text), " ")
		full[n] = float64(utf8.RuneCountInString(lines[n].Text)+1+utf8.RuneCountInString(word)) > fullShare*float64(width)
		written++
		if first, _ := utf8.DecodeRuneInString(word); full[n] && unicode.IsLower(first) {
			wraps++
		}
	}
	if width < minWidth || width > maxWidth || wraps < max(minWraps, written/3) {
		return lines
	}
	var joined []Line
	for n := 0; n < len(lines); n++ {
		first, parts := lines[n].Number, []string{strings.TrimSpace(lines[n].Text)}
		for ; full[n]; n++ {
			parts = append(parts, strings.TrimSpace(lines[n+1].Text))
		}
		joined = append(joined, Line{first, strings.Join(parts, " ")})
	}
	return joined
}
